import type { FigureId } from '@/figures/catalogue';
import { aggregate } from './aggregate/aggregate';
import { renewal } from './aggregate/indicators';
import type { Method } from './method';
import { debtRule, debtRuleWide, liabilityShare, liquidity, requiredCut } from './monitoring/indicators';
import { monitoring, verdict as monitoringVerdict } from './monitoring/monitoring';
import { BUKBV, CDSBR, DSC, DSSBR, OL, RS, VPCP } from './stability/indicators';
import { groupVerdicts, overallVerdict, stability } from './stability/stability';

/** A measure under its public id. Other layers name measures through these, so that a rename fails to compile. */
export interface MeasureRef {
  readonly id: string;
}

const within =
  (method: Method) =>
  <Part extends { id: string }>(part: Part): Part => ({ ...part, id: `${method.id}.${part.id}` });

export const figureRef = (id: FigureId): MeasureRef => ({ id: `figure.${id}` });

const ofStability = within(stability);
export const STABILITY = {
  method: stability,
  verdict: ofStability(overallVerdict),
  groups: groupVerdicts.map(ofStability),
  RS: ofStability(RS),
  BUKBV: ofStability(BUKBV),
  VPCP: ofStability(VPCP),
  CDSBR: ofStability(CDSBR),
  DSSBR: ofStability(DSSBR),
  DSC: ofStability(DSC),
  OL: ofStability(OL),
};

const ofMonitoring = within(monitoring);
export const MONITORING = {
  method: monitoring,
  verdict: ofMonitoring(monitoringVerdict),
  debtRule: ofMonitoring(debtRule),
  debtRuleWide: ofMonitoring(debtRuleWide),
  liabilityShare: ofMonitoring(liabilityShare),
  liquidity: ofMonitoring(liquidity),
  requiredCut: ofMonitoring(requiredCut),
};

export const AGGREGATE = { renewal: within(aggregate)(renewal) };
