import { fold, phrase, text, type Text } from '@/i18n/text';
import { rowText } from '../cells/grid';
import { columnLetter, placeOfRow, type Sheet } from '../cells/sheet';
import { excerpt } from '../refusal';
import { basisWords, type BasisWord } from './words/basis-words';
import { ownerMentions, withoutTownName, type OwnerMention } from './words/owner-words';
import { periodMentions, type PeriodMention } from './words/period-words';
import { isGenericTitle } from './words/title-words';
import { multiplierMentions } from './words/multiplier-words';

/** A text around the amounts, with its place and all that it says about them. */
export interface Clue {
  text: string;
  folded: string;
  place: Text;
  periods: PeriodMention[];
  multipliers: number[];
  basis: BasisWord[];
  owners: OwnerMention[];
  /** It says nothing but town, period, unit and words that any budget's title has. */
  isGeneric: boolean;
}

/** Titles and notes are short; a longer text is a paragraph of prose, and its start will do. */
const LONGEST_CLUE = 600;

export function clueOf(whole: string, place: Text): Clue {
  const shown = whole.slice(0, LONGEST_CLUE);
  const folded = fold(shown);
  const { multipliers, rest: withoutMultipliers } = multiplierMentions(fold(withoutTownName(shown)));
  const { mentions, rest } = periodMentions(withoutMultipliers);
  return {
    text: shown,
    folded,
    place,
    periods: mentions,
    multipliers,
    basis: basisWords(folded),
    owners: ownerMentions(shown),
    isGeneric: isGenericTitle(rest),
  };
}

export function placeOfCell(sheet: Sheet, row: number, column: number): Text {
  if (sheet.originOf) return placeOfRow(sheet, row);
  return phrase('buňka {cell}', 'cell {cell}', { cell: `${columnLetter(column)}${row + 1}` });
}

export const sheetNameClue = ({ name }: Sheet): Clue => clueOf(name, text('název listu', 'the sheet’s name'));

export const fileNameClue = (name: string): Clue =>
  clueOf(
    name.replace(/\.\w{2,4}$/, '').replace(/(?<=\p{L})_|_(?=\p{L})/gu, ' '),
    text('název souboru', 'the file’s name'),
  );

/** "buňka A2: „v tis. Kč“" */
export const quoted = ({ place, text: words }: Pick<Clue, 'place' | 'text'>): Text =>
  phrase('{place}: „{words}“', '{place}: “{words}”', { place, words: excerpt(words.replace(/\s+/g, ' ').trim(), 70) });

const partsOf = (line: string) =>
  line
    .split(/\s{2,}|[|│║]/)
    .map((part) => part.trim())
    .filter(Boolean);
const BOX_LABELS = /\brok\b\W+mesic\b|\b(obdobi|rok)\b\W+ico?\b|\bico?\b\W+(obdobi|rok)\b/;

/** A box has its labels in one line and their values in the next; so may an IČO. */
function joinedWithValues(labels: string, values: string): string | undefined {
  if (/\d{4}/.test(labels) || !/^\W*\d/.test(values)) return undefined;
  const folded = fold(labels);
  if (/\bico?\W*$/.test(folded) && !BOX_LABELS.test(folded)) return `${labels} ${values}`;
  if (!BOX_LABELS.test(folded)) return undefined;
  const isSpaced = partsOf(labels).length > 1;
  const names = isSpaced ? partsOf(labels) : labels.trim().split(' ');
  const parts = isSpaced ? partsOf(values) : values.trim().split(' ');
  const firstNumbered =
    Math.max(0, names.length - parts.length) && names.findIndex((name) => /^(rok|obdobi|ico?)$/.test(fold(name)));
  return parts.map((part, index) => `${names[index + firstNumbered] ?? ''} ${part}`).join(', ');
}

/** The clues in some rows of a sheet, one a row. */
export function cluesIn(sheet: Sheet, rows: number[], columns?: { from: number; to: number }): Clue[] {
  const lines = rows.flatMap((row) => {
    const cells = sheet.rows[row] ?? [];
    const own = columns
      ? cells.map((cell, column) => (column >= columns.from && column <= columns.to ? cell : ''))
      : cells;
    const line = rowText(own);
    return /[\p{L}\d]/u.test(line)
      ? {
          line,
          place: placeOfCell(
            sheet,
            row,
            own.findIndex((cell) => cell !== ''),
          ),
        }
      : [];
  });
  return lines.flatMap(({ line, place }, index) => {
    if (joinedWithValues(line, lines[index + 1]?.line ?? '')) return [];
    return clueOf(joinedWithValues(lines[index - 1]?.line ?? '', line) ?? line, place);
  });
}
