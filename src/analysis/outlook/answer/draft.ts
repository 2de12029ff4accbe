import type { PlannedYear } from '@/figures/plans';
import { join, phrase, text, type Text } from '@/i18n/text';
import { DEBT_RULE_YEARS } from '@/methods/monitoring/indicators';
import { toHalere } from '@/statements/model';
import { currentBalanceIn, project, type ProjectedYear } from '../path/projection';
import { DRAFT_TOTALS, type Draft, type DraftTotal, type Plan } from '../plan';
import type { Baseline } from '../start/baseline';
import { judgeYears, money, type Affordability } from './limits';

export interface GradedDraft {
  affordability: Affordability;
  sentence: Text;
  comparison: Text;
  /** The middle path up to the draft's year, and that year as the draft has it. */
  expected: ProjectedYear[];
  drafted: ProjectedYear;
}

const NEEDED: DraftTotal[] = ['currentRevenue', 'currentExpenditure', 'capitalIncome', 'capitalExpenditure'];

const LEADS: Record<Affordability, Text> = {
  affordable: text('Návrh rozpočtu obstojí', 'The draft budget holds'),
  tight: text('Návrh rozpočtu je napjatý', 'The draft budget is tight'),
  unaffordable: text('Návrh rozpočtu neobstojí', 'The draft budget does not hold'),
};
const HITS_NO_LIMIT = text(
  'provoz i splátky pokryje a ponechá aspoň měsíční rezervu.',
  'it covers running costs and repayments, and leaves at least a month’s reserve.',
);

const TOO_HOPEFUL = text(
  'spoléhá na vyšší provozní saldo, než jaké připouští i horní okraj rozpětí výhledu.',
  'it counts on an operating balance above even the top of the outlook’s range.',
);
const ONE_YEAR_ONLY = text(
  'Zda obec nový úvěr unese v dalších letech, tím posouzeno není; zadejte jej do plánu.',
  'This does not test whether the town can carry the new loan in later years; enter it in a plan.',
);

/** What a dropped budget gives of the totals, under those that the user typed. In Kč. */
export function totalsOf(dropped: PlannedYear['figures'] = {}, typed: Draft['totals'] = {}): Draft['totals'] {
  const currentRevenue = typed.currentRevenue ?? dropped.currentRevenue ?? NaN;
  const capitalParts = (dropped.capitalRevenue ?? NaN) + (dropped.capitalTransfers ?? NaN);
  const read: Draft['totals'] = {
    ...dropped,
    capitalIncome: Number.isNaN(capitalParts) ? (dropped.totalRevenue ?? NaN) - currentRevenue : capitalParts,
    borrowing: (dropped.longTermBorrowing ?? NaN) + (dropped.shortTermBorrowing ?? NaN),
  };
  const totals = DRAFT_TOTALS.map((id) => [id, typed[id] ?? read[id]] as const);
  return Object.fromEntries(totals.filter(([, amount]) => amount !== undefined && amount >= 0));
}

export const lackingIn = ({ totals }: Draft): DraftTotal[] => NEEDED.filter((id) => totals[id] === undefined);

/** Interest, and repayments unless the draft gives them, are those that the outlook expects. */
function asDrafted(
  expected: ProjectedYear,
  opening: Pick<Baseline, 'savings' | 'debt'>,
  { totals }: Draft,
): ProjectedYear {
  const amountOf = (id: DraftTotal) => toHalere(totals[id] ?? 0);
  const currentRevenue = amountOf('currentRevenue');
  const currentExpenditure = amountOf('currentExpenditure');
  const capitalExpenditure = amountOf('capitalExpenditure');
  const borrowing = amountOf('borrowing');
  const repayments = totals.repayments === undefined ? expected.repayments : amountOf('repayments');
  const lumpSums = Math.min(repayments, expected.lumpSums);
  const revenue = currentRevenue + amountOf('capitalIncome');
  const planGrants = Math.min(expected.planGrants, amountOf('capitalIncome'));
  const moreRevenue = revenue - planGrants - (expected.revenue - expected.planGrants);
  return {
    ...expected,
    // The totals do not split revenue, and no indicator shown for a draft needs them to.
    taxRevenue: currentRevenue,
    nonTaxRevenue: 0,
    currentTransfers: 0,
    capitalRevenue: 0,
    capitalTransfers: amountOf('capitalIncome'),
    planGrants,
    revenue,
    currentExpenditure,
    capitalExpenditure,
    capacity: currentRevenue - currentExpenditure + expected.interest,
    borrowing,
    repayments,
    lumpSums,
    service: expected.interest + repayments - lumpSums,
    savings: opening.savings + revenue - currentExpenditure - capitalExpenditure + borrowing - repayments,
    debt: Math.max(0, opening.debt + borrowing - repayments),
    meanRevenue: expected.meanRevenue + moreRevenue / DEBT_RULE_YEARS,
  };
}

function verdictOn(drafted: ProjectedYear, highest: ProjectedYear): { affordability: Affordability; reason: Text } {
  const { affordability, breach } = judgeYears([drafted]);
  if (breach) {
    const values = { year: drafted.year, breach: breach.limit.breach(drafted) };
    return { affordability, reason: phrase('v roce {year} {breach}.', 'in {year} {breach}.', values) };
  }
  const isHopeful = currentBalanceIn(drafted) > currentBalanceIn(highest);
  return isHopeful ? { affordability: 'tight', reason: TOO_HOPEFUL } : { affordability, reason: HITS_NO_LIMIT };
}

/** A draft is graded as it stands, from the savings and debt that the outlook expects its year to open with. */
export function gradeDraft(baseline: Baseline, plan: Plan, draft: Draft): GradedDraft | undefined {
  const horizon = draft.year - baseline.year;
  if (horizon < 1 || lackingIn(draft).length > 0) return undefined;
  const reaching = {
    ...plan,
    assumptions: { ...plan.assumptions, horizon: Math.max(horizon, baseline.defaults.horizon) },
  };
  const expected = project(baseline, reaching).slice(0, horizon);
  const own = expected.at(-1);
  if (own?.year !== draft.year) return undefined;
  const drafted = asDrafted(own, expected.at(-2) ?? baseline, draft);
  const highest = project(baseline, reaching, { off: { span: 'year', edge: 'high' } })[horizon - 1] ?? own;
  const { affordability, reason } = verdictOn(drafted, highest);
  const compared = phrase(
    'Návrh počítá s provozním saldem {drafted}, výhled předpokládá {expected}.',
    'The draft has an operating balance of {drafted}; the outlook expects {expected}.',
    { drafted: money(currentBalanceIn(drafted)), expected: money(currentBalanceIn(own)) },
  );
  return {
    affordability,
    sentence: join([LEADS[affordability], reason], ': '),
    comparison: drafted.borrowing > 0 ? join([compared, ONE_YEAR_ONLY]) : compared,
    expected,
    drafted,
  };
}
