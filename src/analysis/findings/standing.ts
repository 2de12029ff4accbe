import { meets } from '@/methods/grades';
import { FEWEST_PEERS } from '../peers';
import type { Evidence } from './evidence';
import type { FindingOf, Standing, Years } from './finding';

/** Of the peers. */
const NEARLY_ALL = 0.8;
export const MOST_PEERS = 0.75;

/** Nearly all peers miss the limit too, and the town is not among the worst of them. */
export function isCommon(standing: Standing | undefined): boolean {
  if (standing?.missing === undefined) return false;
  return standing.missing >= NEARLY_ALL * standing.count && standing.better < MOST_PEERS * standing.count;
}

function standingOn({ study, year }: Evidence, { measure, limit }: NonNullable<FindingOf<Years>['yardstick']>) {
  const own = study.rawValue(measure, year);
  const values = [...study.peerValues(measure, year)];
  if (Number.isNaN(own) || values.length < FEWEST_PEERS) return undefined;
  const higher = values.filter((value) => value > own).length;
  const lower = values.filter((value) => value < own).length;
  const indicator = study.rulebook.indicator(measure);
  const isLowerBetter = indicator.better === 'lower';
  return {
    indicator,
    count: values.length,
    better: isLowerBetter ? lower : higher,
    worse: isLowerBetter ? higher : lower,
    missing: limit && values.filter((value) => !meets(value, limit)).length,
  };
}

/** A limit that nearly all peers miss says more about the limit than about the town. */
export function amongPeers<Claim extends Years>(evidence: Evidence, finding: FindingOf<Claim>): FindingOf<Claim> {
  const standing = finding.yardstick && standingOn(evidence, finding.yardstick);
  if (!standing) return finding;
  return isCommon(standing) ? { ...finding, standing, kind: 'context', isGrave: false } : { ...finding, standing };
}
