import { periodsOf, typedYears, type Entity } from '@/figures/ledger';
import { checksOf, entriesOf, entryWithPart } from '@/figures/statements-of';
import type { Check } from '@/statements/checks';
import { isFullYear, yearOf, type Period } from '@/statements/identity';
import { isSupplement } from '@/statements/import-record';
import { Part, STATEMENT_KINDS, type StatementKind } from '@/statements/model';
import { labelOf, type TownLabel } from '@/analysis/towns';

export type Presence = 'whole' | 'part' | 'none';

export interface PeriodCoverage {
  period: Period;
  statements: Record<StatementKind | 'summary', Presence>;
  checks: Check[];
}

export interface Coverage extends TownLabel {
  periods: PeriodCoverage[];
}

const PARTS: Record<StatementKind, number[]> = {
  budget: [Part.revenue, Part.expenditure, Part.financing],
  balance: [Part.assets, Part.liabilities],
  income: [Part.costs],
};

function periodCoverage(town: Entity, period: Period): PeriodCoverage {
  const presence = (kind: StatementKind): Presence => {
    const found = PARTS[kind].filter((part) => entryWithPart(entriesOf(town, kind, period), part)).length;
    if (found === 0) return 'none';
    return found === PARTS[kind].length ? 'whole' : 'part';
  };
  const hasSummary = entriesOf(town, 'summary', period).some(({ table }) => !isSupplement(table));
  const given = hasSummary || (isFullYear(period) && typedYears(town).includes(yearOf(period)));
  return {
    period,
    statements: {
      budget: presence('budget'),
      balance: presence('balance'),
      income: presence('income'),
      summary: given ? 'whole' : 'none',
    },
    checks: STATEMENT_KINDS.flatMap((kind) => checksOf(entriesOf(town, kind, period), kind)),
  };
}

export const coverageOf = (town: Entity): Coverage => ({
  ...labelOf(town),
  periods: periodsOf(town).map((period) => periodCoverage(town, period)),
});
