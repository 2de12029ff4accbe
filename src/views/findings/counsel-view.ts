import type { Section } from '@/analysis/budget/tally';
import type { Counsel } from '@/analysis/findings/counsel';
import type { FindingKind, Quantity, Years } from '@/analysis/findings/finding';
import type { Study } from '@/analysis/study';
import type { RowsOf } from '@/figures/ledger';
import type { ChartSpec } from '../charts/chart-spec';
import { OWN_RULES_ASIDE } from '../town/own-rules';
import { OTHERWISE, stepInWords } from './advice-words';
import { findingInWords } from './finding-words';
import { headlineInWords } from './headline-words';
import { quantityChart } from './quantity-chart';
import { said, type Words } from './words';

/** A headline, a finding or a recommendation, in words. */
export interface Remark extends Words {
  /** As `kondice report` prints it: `finding.debt`, `advice.reserve`. */
  id: string;
  kind: FindingKind;
  hasChart: boolean;
  /** In place of a chart over years, it has that of the gaps in this part of the budget. */
  gaps?: Section;
  /** Of a recommendation, in Kč. */
  amount?: number;
}

export interface CounselView {
  year: number;
  headline: Remark;
  findings: Remark[];
  advice: Remark[];
}

const OTHERWISE_KINDS = { nothingToChange: 'strength', tooLittleData: 'context', noRule: 'context' } as const;

const findingId = ({ id }: { id: string }) => `finding.${id}`;
const adviceId = ({ id }: { id: string }) => `advice.${id}`;

export function counselView(counsel: Counsel): CounselView {
  const { headline, findings, advice } = counsel;
  const { year } = headline;
  const { otherwise } = advice;
  const none = otherwise
    ? [{ id: adviceId({ id: 'none' }), kind: OTHERWISE_KINDS[otherwise], hasChart: false, ...OTHERWISE[otherwise] }]
    : [];
  const recommendations = advice.recommendations.map((each) => {
    const { kind, step, mayMissOwnRules } = each;
    const { title, sentences } = stepInWords(step, year);
    const words = said(title, sentences, mayMissOwnRules && OWN_RULES_ASIDE);
    return { id: adviceId(each), kind, hasChart: true, amount: step.amount, ...words };
  });
  return {
    year,
    headline: { id: findingId({ id: 'headline' }), kind: headline.kind, hasChart: false, ...headlineInWords(counsel) },
    findings: findings.map((each) => ({
      id: findingId(each),
      kind: each.kind,
      hasChart: each.quantity.of !== 'gaps',
      ...(each.quantity.of === 'gaps' && { gaps: each.quantity.section }),
      ...findingInWords(each),
    })),
    advice: [...none, ...recommendations],
  };
}

/** The chart of a finding or a recommendation, by its remark's id. */
export async function chartFor(
  study: Study,
  counsel: Counsel,
  id: string,
  rowsOf: RowsOf,
): Promise<ChartSpec | undefined> {
  const { year } = counsel.headline;
  const chartOf = (quantity: Quantity, years: Years) =>
    quantity.of === 'gaps' ? undefined : quantityChart(study, quantity, years, rowsOf);
  const finding = counsel.findings.find((each) => findingId(each) === id);
  if (finding) return chartOf(finding.quantity, { from: finding.claim.from, year });
  const recommendation = counsel.advice.recommendations.find((each) => adviceId(each) === id);
  return recommendation && chartOf(recommendation.quantity, { from: year, year });
}
