import { formatLimit, type Unit } from '@/i18n/format';
import { join, text, type Text } from '@/i18n/text';

export type Tone = 'good' | 'fair' | 'poor';

export interface Grade {
  /** As the report prints it. */
  id: string;
  /** As a badge shows it. */
  symbol: string;
  tone: Tone;
  name: Text;
}

/** Best first. Columns hold a grade as its index here. */
export type Scale = readonly Grade[];
export const UNGRADED = -1;

export const grade = (id: string, tone: Tone, cs: string, en: string, symbol = id): Grade => ({
  id,
  symbol,
  tone,
  name: text(cs, en),
});

export const ABC: Scale = [
  grade('A', 'good', 'v doporučeném pásmu', 'in the recommended range'),
  grade('B', 'fair', 'v přijatelném pásmu', 'in the acceptable range'),
  grade('C', 'poor', 'v rizikovém pásmu', 'in the risk range'),
];
export const A = 0;
export const B = 1;
export const C = 2;

export const PASS_FAIL: Scale = [
  grade('pass', 'good', 'splněno', 'met', '✓'),
  grade('fail', 'poor', 'nesplněno', 'not met', '✕'),
];
export const PASS = 0;
export const FAIL = 1;

export interface Limit {
  relation: '≥' | '>' | '≤' | '<';
  value: number;
}

export const atLeast = (value: number): Limit => ({ relation: '≥', value });
export const above = (value: number): Limit => ({ relation: '>', value });
export const atMost = (value: number): Limit => ({ relation: '≤', value });
export const below = (value: number): Limit => ({ relation: '<', value });

export function meets(value: number, { relation, value: limit }: Limit): boolean {
  if (relation === '≥') return value >= limit;
  if (relation === '≤') return value <= limit;
  return relation === '>' ? value > limit : value < limit;
}

/** Within `best` lies the first grade, within `worst` the last, and the second everywhere else. */
export interface Limits {
  best: Limit;
  worst?: Limit;
}

export function gradeWithin(value: number, { best, worst }: Limits, scale: Scale): number {
  if (meets(value, best)) return 0;
  return worst && meets(value, worst) ? scale.length - 1 : 1;
}

export function scaleLimits({ best, worst }: Limits, factor: number): Limits {
  const scaled = (limit: Limit) => ({ ...limit, value: limit.value * factor });
  return { best: scaled(best), worst: worst && scaled(worst) };
}

const OPPOSITE = { '≥': '<', '>': '≤', '≤': '>', '<': '≥' } as const;
const negate = ({ relation, value }: Limit): Limit => ({ relation: OPPOSITE[relation], value });

const printLimit = (limit: Limit, unit: Unit): Text => join([limit.relation, formatLimit(limit.value, unit)], '\u00a0');

/** Each grade that the limits can give, with its range in print. */
export function printLimits({ best, worst }: Limits, scale: Scale, unit: Unit): { grade: Grade; range: Text }[] {
  const between = [negate(best), ...(worst ? [negate(worst)] : [])].sort((a, b) => a.value - b.value);
  const ranges = [[best], worst?.value === best.value ? [] : between, worst ? [worst] : []];
  return scale.flatMap((each, index) =>
    ranges[index]?.length
      ? {
          grade: each,
          range: join(
            ranges[index].map((limit) => printLimit(limit, unit)),
            ', ',
          ),
        }
      : [],
  );
}
