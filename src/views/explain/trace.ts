import type { Offer, Origin } from '@/figures/build-frame';
import { FIGURES, fromHeld, type FigureId } from '@/figures/catalogue';
import { DERIVED } from '@/figures/derived';
import { disagreeingOffers } from '@/figures/disagreement';
import { evaluate } from '@/figures/evaluate';
import { termsOf, type Formula, type Term } from '@/figures/formula';
import { cellOf, fileOf, type Entry, type RowsOf } from '@/figures/ledger';
import {
  amountOn,
  filedAmong,
  isOrganisationFigure,
  organisationName,
  organisationSheets,
} from '@/figures/organisations';
import { nameOf, printFormula } from '@/figures/print-formula';
import { formatResult, toResult, type Result } from '@/figures/result';
import { whyUnknown } from '@/figures/unknowns';
import { formatExact, type Unit } from '@/i18n/format';
import type { Crowns } from '@/i18n/money';
import { join, text, type Text } from '@/i18n/text';
import { findSum } from '@/statements/forms';
import { icoLabel, periodOf } from '@/statements/identity';
import { Column } from '@/statements/import-record';
import { lineLabel } from '@/statements/line-code';
import { balanceLineName } from '@/statements/line-names';
import { toCrowns } from '@/statements/model';
import { codeName } from '../budget/code-names';
import type { Study } from '@/analysis/study';

export interface Source {
  origin: Origin;
  value: number;
  file?: string;
  line?: number;
}

export interface PrintedFormula {
  words: Text;
  amounts: Text;
}

/** An amount, down to the statement rows and the file behind it. */
export interface Trace {
  name: Text;
  figure?: FigureId;
  year: number;
  unit: Unit;
  result: Result;
  shown: Text;
  source?: Source;
  /** Other sources that differ by more than rounding. */
  disagreeing: Source[];
  rows: { code: string; name?: Text; crowns: Crowns }[];
  formula?: PrintedFormula;
  parts: Trace[];
}

const unitOf = (formula: Term['formula']): Unit => (formula.op === 'figure' ? FIGURES[formula.id].unit : formula.unit);

function resultOf(study: Study, formula: Term['formula'], year: number): Result {
  const { frame } = study.own;
  return toResult(fromHeld(evaluate(formula, frame)[frame.row(0, year)] ?? NaN, unitOf(formula)), () =>
    whyUnknown(formula, frame, 0, year),
  );
}

function shownResult(formula: Term['formula'], result: Result): Text {
  const choices = formula.op === 'figure' ? FIGURES[formula.id].choices : undefined;
  return (
    (result.kind === 'value' && choices?.[result.value]?.name) || formatResult(result, unitOf(formula), formatExact)
  );
}

export function printedFormula(study: Study, formula: Formula, year: number): PrintedFormula {
  const amount = ({ formula: term, lag }: Term) => {
    const result = resultOf(study, term, year - lag);
    if (result.kind === 'unknown') return text('?', '?');
    return result.kind === 'value' && result.value < 0
      ? join(['(', shownResult(term, result), ')'], '')
      : shownResult(term, result);
  };
  return { words: printFormula(formula), amounts: printFormula(formula, amount) };
}

function sourceOf({ origin, value, entry }: Offer, unit: Unit): Source {
  const line = entry && origin === 'summary' ? cellOf(entry, Column.line) : NaN;
  return {
    origin,
    value: fromHeld(value, unit),
    file: entry && fileOf(entry),
    line: Number.isNaN(line) ? undefined : line,
  };
}

/** Where a figure came from, and which other sources say something else. */
export function sourcesOf(
  study: Study,
  id: FigureId,
  year: number,
): { offer?: Offer; source?: Source; disagreeing: Source[] } {
  const offers = study.provenance.offersFor(id, study.own.frame.row(0, year));
  const { unit } = FIGURES[id];
  const [offer] = offers;
  return {
    offer,
    source: offer && sourceOf(offer, unit),
    disagreeing: disagreeingOffers(offers, unit).map((other) => sourceOf(other, unit)),
  };
}

async function rowsBehind(
  study: Study,
  id: FigureId,
  year: number,
  entry: Entry,
  rowsOf: RowsOf,
): Promise<Trace['rows']> {
  const sum = findSum(id);
  if (!sum) return [];
  const amounts = new Map<number, number>();
  for (const { code, amounts: columns } of await rowsOf(entry))
    amounts.set(code, (amounts.get(code) ?? 0) + sum.weight(code, year) * columns[sum.column]);
  return [...amounts]
    .filter(([, amount]) => amount !== 0)
    .sort(([a], [b]) => a - b)
    .map(([code, amount]) => ({
      code: sum.kind === 'budget' ? String(code) : lineLabel(code),
      name:
        sum.kind === 'budget' ? codeName(study.input.ledger, 'item', String(code), year) : balanceLineName(code, year),
      crowns: toCrowns(amount),
    }));
}

function organisationsBehind({ input: { town } }: Study, id: FigureId, year: number): Trace['rows'] {
  const found = organisationSheets(town, periodOf(year));
  if (!found || !isOrganisationFigure(id)) return [];
  return filedAmong(found).map((sheet) => {
    const name = organisationName(town, sheet.ico);
    return { code: icoLabel(sheet.ico), name: text(name, name), crowns: toCrowns(amountOn(sheet, id)) };
  });
}

async function rowsOfOffer(study: Study, id: FigureId, year: number, { origin, entry }: Offer, rowsOf: RowsOf) {
  if (origin === 'organisations') return organisationsBehind(study, id, year);
  return entry && origin === 'statement' ? rowsBehind(study, id, year, entry, rowsOf) : [];
}

async function traceTerm(study: Study, formula: Term['formula'], year: number, rowsOf: RowsOf): Promise<Trace> {
  const figure = formula.op === 'figure' ? formula.id : undefined;
  const { offer, source, disagreeing } = figure ? sourcesOf(study, figure, year) : { disagreeing: [] };
  const derivedHere = !source || source.origin === 'derived' || source.origin === 'assumed';
  const derivationOf = (id: FigureId) =>
    derivedHere && (source || FIGURES[id].group === 'derived') ? DERIVED[id] : undefined;
  const inner = formula.op === 'named' ? formula.of : derivationOf(formula.id);
  const result = resultOf(study, formula, year);
  return {
    name: nameOf(formula),
    figure,
    year,
    unit: unitOf(formula),
    result,
    shown: shownResult(formula, result),
    source,
    disagreeing,
    rows: figure && offer ? await rowsOfOffer(study, figure, year, offer, rowsOf) : [],
    formula: inner && printedFormula(study, inner, year),
    parts: inner ? await traceTerms(study, inner, year, rowsOf) : [],
  };
}

export const traceTerms = (study: Study, formula: Formula, year: number, rowsOf: RowsOf): Promise<Trace[]> =>
  Promise.all(termsOf(formula).map(({ formula: term, lag }) => traceTerm(study, term, year - lag, rowsOf)));
