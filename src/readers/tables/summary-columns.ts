import { FIGURE_IDS, FIGURES, type Choice, type FigureId } from '@/figures/catalogue';
import type { Unit } from '@/i18n/format';
import { fold, list } from '@/i18n/text';
import { Rulebook } from '@/methods/rulebook';
import type { CellValue } from '../decoding/numbers';
import { excerpt, refusal } from '../refusal';
import { labelKey } from './rows';

/** A figure, or an indicator whose value the table gives directly. */
export interface SummaryColumn {
  id: string;
  unit: Unit;
  isFigure: boolean;
  choices?: Choice[];
}

const SYNONYMS: Partial<Record<FigureId, string[]>> = {
  population: ['obyvatel', 'obyvatelé'],
  transfers: ['transfery', 'přijaté dotace'],
  totalRevenue: ['celkové příjmy'],
  totalExpenditure: ['celkové výdaje'],
  interest: ['úroky'],
  debt: ['celkový dluh', 'dluh celkem', 'zadluženost'],
  totalAssets: ['celková aktiva'],
  repayments: ['splátky'],
};

const COLUMNS = new Map<string, SummaryColumn>([
  ...new Rulebook().chapters.flatMap(({ measures }) =>
    measures
      .filter(({ kind }) => kind === 'indicator')
      .map(({ id, unit }) => [labelKey(id), { id, unit, isFigure: false }] as const),
  ),
  ...FIGURE_IDS.flatMap((id) => {
    const { name, unit, choices } = FIGURES[id];
    const column = { id, unit, choices, isFigure: true };
    return [id, `figure.${id}`, name.cs, name.en, ...(SYNONYMS[id] ?? [])].map(
      (label) => [labelKey(label), column] as const,
    );
  }),
]);

/** Ids and the Czech and English labels all work as headers. */
export const summaryColumnOf = (cell: CellValue | undefined): SummaryColumn | undefined =>
  typeof cell === 'string' ? COLUMNS.get(labelKey(cell)) : undefined;

const BOOLEANS = [/^(0|false|nepravda|n)$/, /^(1|true|pravda|a|y)$/];

export function parseChoice(cell: CellValue, choices: Choice[]): number {
  const answer = fold(String(cell)).replace(/^'/, '').replace(/[–—]/, '-');
  const index = choices.findIndex(
    ({ id, name }, at) =>
      [id, fold(name.cs), fold(name.en)].includes(answer) || (choices[0]?.id === 'no' && BOOLEANS[at]?.test(answer)),
  );
  if (index >= 0) return index;
  throw refusal('„{value}“ není jedna z možností {options}.', '“{value}” is not one of {options}.', {
    value: excerpt(cell),
    options: list(choices.map(({ id }) => id)),
  });
}
