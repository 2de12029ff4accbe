import { headingOf, line } from './line-code';
import { Part, type StatementForm } from './model';

const OPERATING_COSTS = line('A.I.');

/** Account 551. */
export const depreciationLine = (year: number): number => line(year < 2012 ? 'A.I.25.' : 'A.I.28.');

const costs = { part: Part.costs, column: 2 } as const;

export const incomeForm: StatementForm = {
  partOf: (code) => (headingOf(code) === OPERATING_COSTS ? Part.costs : 0),
  sums: [
    { ...costs, id: 'depreciation', weight: (code, year) => Number(code === depreciationLine(year)) },
    { ...costs, id: 'costLines', weight: (code) => Number(headingOf(code) === OPERATING_COSTS) },
    { ...costs, id: 'statedCosts', stated: true, weight: (code) => Number(code === OPERATING_COSTS) },
  ],
};
