// The ids that `kondice report` can print.
import { Rulebook } from '@/methods/rulebook';

export interface IdFamily {
  /** What comes before the dot. */
  prefix: string;
  /** What comes after it. Capitals in angle brackets stand for any such word. */
  ids: string[];
}

const words = (list: string) => list.trim().split(/\s+/);

/** These are made where their rows are, and a test holds the lists against that code. */
const WORDED: IdFamily[] = [
  {
    prefix: 'outlook',
    ids: words(`answer debtCeiling safeLoan room currentBalance currentBalanceLow currentBalanceHigh
      savings savingsLow savingsHigh debt draft <RULES> draft.<RULES>`),
  },
  {
    prefix: 'finding',
    ids: words(`headline debt wider-debt new-debt liabilities liquidity operating past-losses repayments savings
      own-rules advances idle dependence independence renewal investment budgets spending-gap revenue-gap balance
      investment-<YEAR> grant-<YEAR> loan-<YEAR>`),
  },
  { prefix: 'advice', ids: words('debt surplus bills liabilities reserve renewal dependence budget invest none') },
];

export function reportIds(): IdFamily[] {
  const { figures, chapters } = new Rulebook();
  const measures = [...figures.filter(({ unit }) => unit !== 'choice'), ...chapters.flatMap((each) => each.measures)];
  const families = new Map<string, string[]>();
  for (const { id } of measures) {
    const [prefix = '', ...rest] = id.split('.');
    families.set(prefix, [...(families.get(prefix) ?? []), rest.join('.')]);
  }
  return [
    ...[...families].map(([prefix, ids]) => ({ prefix, ids })),
    { prefix: '<RULES>', ids: ['verdict', '<INDICATOR>'] },
    { prefix: 'plan', ids: ['<FIGURE>'] },
    ...WORDED,
  ];
}
