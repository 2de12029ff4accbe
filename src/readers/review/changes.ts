import { buildTracedFrame, type Offer } from '@/figures/build-frame';
import { FIGURES, isFigureId, type FigureId } from '@/figures/catalogue';
import { differsBeyondRounding } from '@/figures/disagreement';
import { cellOf, fileOf, periodOfEntry, type Entry, type Entity } from '@/figures/ledger';
import { formatExactMoney } from '@/i18n/format';
import { join, lowerFirst, phrase, type Text } from '@/i18n/text';
import { CLASS_FIGURES } from '@/statements/budget';
import { findSum } from '@/statements/forms';
import { monthOf, yearOf, type Period } from '@/statements/identity';
import { Column } from '@/statements/import-record';
import { Part, toCrowns } from '@/statements/model';
import type { Change } from '../questions';
import type { Reading } from '../reading';
import { excerpt } from '../refusal';
import type { Comparison } from './entries';
import { about } from './totals';

const MOST_NAMED = 3;
const LEAST_KEPT = 0.85;
const CLASSES: Record<number, string[]> = {
  [Part.revenue]: Object.values(CLASS_FIGURES.revenue),
  [Part.expenditure]: Object.values(CLASS_FIGURES.expenditure),
};
const MAIN_FIGURES = [...Object.values(CLASSES).flat(), 'totalAssets', 'totalRevenue', 'totalExpenditure'];

const isStatement = ({ table }: Entry) => table.kind !== 'summary';
const valueIn = (entry: Entry, id: string) =>
  cellOf(entry, entry.table.columns.indexOf(id) < 0 ? Infinity : entry.table.columns.indexOf(id));

/** The amounts of money that an entry knows in one part of its statement, or in all of a summary. */
function figuresIn(entry: Entry, part: number): FigureId[] {
  const ids = entry.table.columns.filter((id): id is FigureId => isFigureId(id) && FIGURES[id].unit === 'czk');
  return ids.filter((id) => (!isStatement(entry) || findSum(id)?.part === part) && !Number.isNaN(valueIn(entry, id)));
}

export function offersIn(entity: Entity, period: Period): (id: string) => Offer[] {
  const year = yearOf(period);
  const { provenance } = buildTracedFrame([entity], { from: year, to: year, month: monthOf(period) });
  return (id) => provenance.offersFor(id, 0);
}

/** What one part of a new entry would do to the figures loaded before it. */
interface Effect {
  changes: Change[];
  /** The file that gave them. */
  earlier?: Entry;
  isLessFull: boolean;
  addsFigures: boolean;
}

function effectOf(entry: Entry, part: number, offersOf: (id: string) => Offer[]): Effect {
  const ids = figuresIn(entry, part);
  const replaced = ids.flatMap((id) => {
    const offer = offersOf(id).find((each) => each.entry !== undefined);
    // A summary never replaces a statement; it is shown beside it.
    return offer?.entry && (isStatement(entry) || !isStatement(offer.entry))
      ? { id, value: offer.value, entry: offer.entry }
      : [];
  });
  const earlier = replaced[0]?.entry;
  const toleranceOf = (each: Entry) => (isStatement(each) ? cellOf(each, Column.tolerance) : 0);
  const isChanged = ({ id, value, entry: old }: (typeof replaced)[number]) => {
    if (!isStatement(old)) return differsBeyondRounding(toCrowns(value), toCrowns(valueIn(entry, id)), 'czk');
    return Math.abs(value - valueIn(entry, id)) > Math.max(toleranceOf(entry), toleranceOf(old));
  };
  const known = earlier ? figuresIn(earlier, part) : [];
  const lacksClass = (CLASSES[part] ?? []).some((id) => !ids.includes(id as FigureId));
  const isCoarser = earlier !== undefined && toleranceOf(entry) > 100 * toleranceOf(earlier);
  const isBelowStatement =
    earlier !== undefined && isStatement(earlier) && known.some((id) => !ids.includes(id) && id !== 'openingSavings');
  const changes = replaced.filter(isChanged).map(({ id, value }) => ({
    ico: cellOf(entry, Column.ico),
    period: periodOfEntry(entry),
    id,
    before: toCrowns(value),
    after: toCrowns(valueIn(entry, id)),
  }));
  return {
    changes,
    earlier,
    isLessFull:
      isStatement(entry) &&
      (isBelowStatement ||
        (earlier !== undefined && !isStatement(earlier) && lacksClass) ||
        (isCoarser && isStatement(earlier) && changes.length === 0)),
    addsFigures: replaced.length < ids.length || replaced.some((each) => !isStatement(each.entry)),
  };
}

function described(changes: Change[], earlier: Entry, isLessFull: boolean): Text {
  const main = changes.filter(({ id }) => MAIN_FIGURES.includes(id));
  const named = (main.length > 0 ? main : changes).slice(0, MOST_NAMED).map(({ id, before, after }) =>
    phrase('{name} z {before} na {after}', '{name} from {before} to {after}', {
      name: lowerFirst(FIGURES[id].name),
      before: formatExactMoney(before),
      after: formatExactMoney(after),
    }),
  );
  const values = { file: excerpt(fileOf(earlier), 80), changes: join(named, '; ') };
  return isLessFull
    ? phrase(
        'Soubor je méně úplný než načtený „{file}“, a přitom mění tyto údaje: {changes}.',
        'The file is less full than the loaded “{file}”, yet changes {changes}.',
        values,
      )
    : phrase(
        'Soubor mění údaje načtené z „{file}“: {changes}.',
        'The file changes figures loaded from “{file}”: {changes}.',
        values,
      );
}

const addsNothing = (earlier: Entry) =>
  phrase(
    'Tytéž údaje jsou v úplnější podobě v načteném souboru „{file}“, který zůstává v platnosti.',
    'The loaded file “{file}” has the same more fully, and stays in force.',
    { file: excerpt(fileOf(earlier), 80) },
  );

const partsOf = (entry: Entry) =>
  isStatement(entry) ? Object.values(Part).filter((part) => cellOf(entry, Column.parts) & part) : [0];
/** A correction moves amounts a little, and between classes. A selection, or a part of the year, only takes away. */
function looksLikeAPart(changes: Change[]): boolean {
  const hasShrunk = ({ before, after }: Change) => Math.abs(after) < Math.abs(before) * LEAST_KEPT;
  const isMain = ({ id }: Change) => ['taxRevenue', 'currentExpenditure', 'totalAssets'].includes(id);
  const hasVanished = ({ id, after }: Change) => after === 0 && findSum(id)?.part === Part.financing;
  return changes.some((change) => (isMain(change) && hasShrunk(change)) || hasVanished(change));
}

/**
 * No file replaces fuller data unasked. A part that only repeats a fuller one is taken out of the record;
 * one that would change loaded figures is a question, with the changes.
 */
export function checkChanges({ fresh, loaded }: Comparison, reading: Reading): Text[] {
  const remarks: Text[] = [];
  const periods = new Set(loaded.entries.map(periodOfEntry));
  for (const entry of fresh.entries.filter(
    (each) => each.table.kind !== 'register' && periods.has(periodOfEntry(each)),
  )) {
    const offersOf = offersIn(loaded, periodOfEntry(entry));
    const effects = partsOf(entry).map((part) => ({ part, ...effectOf(entry, part, offersOf) }));
    const tell = (what: Text) => about(fresh.ico, periodOfEntry(entry), what);
    for (const { part, changes, earlier, isLessFull, addsFigures } of effects) {
      if (!earlier || !isLessFull || changes.length > 0 || addsFigures) continue;
      entry.table.values[entry.offset + Column.parts] = cellOf(entry, Column.parts) & ~part;
      remarks.push(tell(addsNothing(earlier)));
    }
    // A statement outranks a summary, and their disagreement is told apart.
    const changing = effects.filter(
      ({ changes, earlier, isLessFull }) =>
        changes.length > 0 && earlier && (isLessFull || isStatement(earlier) === isStatement(entry)),
    );
    const earlier = changing[0]?.earlier;
    if (!earlier) continue;
    const changes = changing.flatMap((effect) => effect.changes);
    const isLessFull = changing.some((effect) => effect.isLessFull);
    const message = tell(described(changes, earlier, isLessFull));
    const member = cellOf(entry, Column.member);
    if (reading.official.has(member) || (reading.ownFormat.has(member) && !isStatement(entry))) remarks.push(message);
    else reading.doubt({ kind: isLessFull || looksLikeAPart(changes) ? 'replace' : 'version', message, changes });
  }
  return remarks;
}
