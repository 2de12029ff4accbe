import { join, list, lowerFirst, phrase, text, type Text } from '@/i18n/text';
import { findSum } from '@/statements/forms';
import { Part, STATEMENT_NAMES } from '@/statements/model';
import { REGISTER, type Download } from '@/statements/monitor-downloads';
import { FIGURES, type FigureGroup } from './catalogue';
import { DERIVED } from './derived';
import { evaluate } from './evaluate';
import { operandsOf, termsOf, type Formula } from './formula';
import type { Frame } from './frame';
import { printFormula } from './print-formula';
import { unknown, type MissingInput, type Unknown } from './result';

const SUPPLIERS: Record<Exclude<FigureGroup, 'local'>, Text> = {
  ...STATEMENT_NAMES,
  organisations: text(
    'číselník účetních jednotek (nebo vlastní výběr organizací) a rozvahy všech organizací obce',
    'register of units (or pick the organisations yourself) and the balance sheets of all of them',
  ),
  register: text('číselník obcí nebo ruční zadání', 'register of units, or a typed-in value'),
  derived: text('souhrnná tabulka', 'summary table'),
};

const distinct = <Item>(items: Item[], keyOf: (item: Item) => string): Item[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];

/** The figures, as far down as derivation goes, whose absence leaves a formula unknown. */
export function missingInputs(formula: Formula, frame: Frame, townIndex: number, year: number): MissingInput[] {
  return termsOf(formula).flatMap(({ formula: term, lag }): MissingInput[] => {
    if (term.op === 'named') return missingInputs(term.of, frame, townIndex, year - lag);
    if (!Number.isNaN(frame.column(term.id)[frame.row(townIndex, year - lag)] ?? NaN)) return [];
    const derivation = FIGURES[term.id].group === 'derived' && DERIVED[term.id];
    return derivation ? missingInputs(derivation, frame, townIndex, year - lag) : [{ id: term.id, year: year - lag }];
  });
}

/** Often left off a printout that has the rest. */
const FINANCING = text('část Financování výkazu FIN 2-12 M', 'financing part of the budget statement (FIN 2-12 M)');

/** A sheet may be loaded and still not show the account. */
const LINE_BY_LINE = text(
  'rozvaha s dlouhodobými závazky po jednotlivých řádcích',
  'balance sheet with its long-term liabilities line by line',
);

function supplierOf(missing: MissingInput[], group: keyof typeof SUPPLIERS): Text {
  if (missing.every(({ id }) => findSum(id)?.part === Part.financing)) return FINANCING;
  return missing.every(({ id }) => id === 'grantAdvances') ? LINE_BY_LINE : SUPPLIERS[group];
}

function yearsOf(missing: MissingInput[]): Text {
  const years = [...new Set(missing.map(({ year }) => year))].sort();
  return phrase(years.length > 1 ? ' za roky {years}' : ' za rok {years}', ' for {years}', { years: list(years) });
}

const MOST_NAMED = 4;

/** Names what is missing and the file that would supply it. */
export function unknownFor(inputs: MissingInput[]): Unknown {
  const missing = distinct(inputs, ({ id, year }) => `${id}${year}`);
  const sentences = distinct(missing, ({ id }) => FIGURES[id].group).map(({ id: first }) => {
    const { group } = FIGURES[first];
    const here = missing.filter(({ id }) => FIGURES[id].group === group);
    const names = distinct(here, ({ id }) => id).map(({ id }) => lowerFirst(FIGURES[id].name));
    const shown = list(names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED - 1), text('další', 'more')] : names);
    if (group === 'local')
      return phrase(
        'Nejsou vyplněny místní podmínky ({names}).',
        'The form of local conditions is not filled in ({names}).',
        { names: shown },
      );
    return phrase(
      'Chybí: {names}. Potřebný podklad: {supplier}{years}.',
      'Missing: {names}. Add the {supplier}{years}.',
      {
        names: shown,
        supplier: supplierOf(here, group),
        years: yearsOf(here),
      },
    );
  });
  return unknown(join(sentences), missing);
}

const LOCAL_FORM = text('místní podmínky', 'local conditions');

/** The files alone, each with its years. */
export const suppliersOf = (missing: MissingInput[]): Text[] =>
  distinct(missing, ({ id }) => FIGURES[id].group).map(({ id: first }) => {
    const { group } = FIGURES[first];
    const here = missing.filter(({ id }) => FIGURES[id].group === group);
    return group === 'local' ? LOCAL_FORM : join([supplierOf(here, group), yearsOf(here)], '');
  });

/** The files of MONITOR that would supply them. */
export const downloadsFor = (missing: MissingInput[]): Download[] =>
  missing.flatMap(({ id, year }): Download[] => {
    const { group } = FIGURES[id];
    if (id === 'loansOutstanding') return [{ kind: 'loans', year }];
    if (group === 'local' || group === 'derived') return [];
    if (group === 'register') return [REGISTER];
    return group === 'organisations' ? [REGISTER, { kind: 'balance', year }] : [{ kind: group, year }];
  });

function emptyDenominator(formula: Formula, frame: Frame, row: number): Formula | undefined {
  if (formula.op === 'ratio' && evaluate(formula.bottom, frame)[row]! <= 0) return formula.bottom;
  return operandsOf(formula)
    .map((operand) => emptyDenominator(operand, frame, row))
    .find(Boolean);
}

export function whyUnknown(formula: Formula, frame: Frame, townIndex: number, year: number): Unknown {
  const missing = missingInputs(formula, frame, townIndex, year);
  if (missing.length) return unknownFor(missing);
  const denominator = emptyDenominator(formula, frame, frame.row(townIndex, year));
  return unknown(
    phrase(
      'Nehodnotí se: jmenovatel ({name}) je nulový nebo záporný.',
      'Not rated: the denominator ({name}) is zero or negative.',
      {
        name: printFormula(denominator ?? formula),
      },
    ),
  );
}
