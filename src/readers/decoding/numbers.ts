import { phrase, type Text } from '@/i18n/text';
import type { DecimalMark, Question } from '../questions';
import { excerpt, notANumber, refusal } from '../refusal';

/** A workbook's numbers arrive as numbers; everything else is text. */
export type CellValue = string | number;

interface Numeral {
  negative: boolean;
  digits: string;
  exponent: number;
  /** What its separators prove the decimal mark to be; `either` for the likes of 1.234. */
  mark?: DecimalMark | 'either';
}

const PLAIN = /^\d+$/;
const SHAPE = /^(\(?)([-+]?) ?(\d[\d .,']*|[.,]\d+)(?:e([-+]?\d+))? ?(%?) ?(-?)\)?$/i;
const other = (mark: string): DecimalMark => (mark === ',' ? '.' : ',');

function markOf(digits: string): Numeral['mark'] {
  const marks = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1) as DecimalMark | undefined;
  if (!last) return undefined;
  if (marks.length > 1) return marks.every((mark) => mark === last) ? other(last) : last;
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) ? 'either' : last;
}

const ZERO = 48;
const NINE = 57;
const POINT = 46;
const MINUS = 45;
const LONGEST_BARE = 24;

/**
 * Where the point stands in the likes of -123.45, which is how programs write: 0 for none, -1 for any other cell.
 * A long table has a million of these, and they are told without a pattern.
 */
function pointInBare(cell: string): number {
  const first = cell.charCodeAt(0) === MINUS ? 1 : 0;
  if (cell.length === first || cell.length > LONGEST_BARE) return -1;
  let point = 0;
  for (let at = first; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= ZERO && code <= NINE) continue;
    if (code !== POINT || point > 0 || at === first || at === cell.length - 1) return -1;
    point = at;
  }
  return point;
}

function numeralOf(input: string): Numeral | undefined {
  if (PLAIN.test(input)) return { negative: false, digits: input, exponent: 0 };
  const bare = input
    .replace(/[−–—‑]/g, '-')
    .replace(/’/g, "'")
    .replace(/k[čc]\.?|czk/gi, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^'|[.,]-+$/g, '');
  const [, bracket, sign, body, power, percent, trailingSign] = SHAPE.exec(bare) ?? [];
  if (body === undefined || Boolean(bracket) !== bare.endsWith(')') || (sign && trailingSign)) return undefined;
  const digits = body.trim();
  const mark = markOf(digits);
  const onlyMark = digits.includes(',') ? ',' : '.';
  return {
    negative: Boolean(bracket || sign === '-' || trailingSign),
    digits,
    exponent: Number(power ?? 0) - (percent ? 2 : 0),
    mark: power && mark === 'either' ? onlyMark : mark,
  };
}

export const isBlank = (cell: CellValue | undefined): cell is undefined | '' =>
  cell === undefined ||
  cell === '' ||
  (typeof cell === 'string' && /^\s*([-–—]|x|n\/?a|null|none|nan)?\s*$/i.test(cell));

export const isNumeric = (cell: CellValue | undefined): boolean =>
  typeof cell === 'number' ||
  (cell !== undefined && /^[\s'(+−–—‑-]*[\d.,]/.test(cell) && numeralOf(cell) !== undefined);

export const isPercentage = (cell: CellValue | undefined): boolean =>
  typeof cell === 'string' && /\d\s?%\s*$/.test(cell);

/** A cell's size, for comparing columns before their decimal mark is decided. NaN for anything else. */
export function roughNumber(cell: CellValue | undefined): number {
  if (typeof cell === 'number') return cell;
  const numeral = isNumeric(cell) ? numeralOf(cell ?? '') : undefined;
  if (!numeral) return NaN;
  const [whole = '', fraction = '0'] =
    numeral.mark === ',' || numeral.mark === '.' ? numeral.digits.split(numeral.mark) : [numeral.digits];
  return Number(`${numeral.negative ? '-' : ''}${whole.replace(/\D/g, '') || 0}.${fraction}e${numeral.exponent}`);
}

export function parseNumber(cell: CellValue, mark: DecimalMark): number {
  if (typeof cell === 'number') return cell;
  const numeral = numeralOf(cell);
  const [whole = '', fraction = '', surplus] = numeral?.digits.split(mark) ?? [];
  if (!numeral || surplus !== undefined || !/^(\d*|\d{1,3}([ .,']\d{3})+)$/.test(whole) || !/^\d*$/.test(fraction))
    throw notANumber(cell);
  if (numeral.exponent > fraction.length && fraction.length >= 2) {
    throw refusal(
      'Číslo „{value}“ tabulkový program zkrátil. Nastavte sloupci číselný formát a uložte znovu.',
      'The spreadsheet shortened the number “{value}”. Give the column a number format and save it again.',
      { value: excerpt(cell) },
    );
  }
  const value = Number(`${whole.replace(/\D/g, '') || 0}.${fraction || 0}e${numeral.exponent}`);
  if (!Number.isFinite(value)) throw notANumber(cell);
  return numeral.negative && value ? -value : value;
}

interface Sighting {
  value: string;
  line: number;
}

/** Watches one column's cells, so that its decimal mark is decided once for all of them. */
export class NumberColumn {
  private readonly seen: Partial<Record<DecimalMark | 'either', Sighting>> = {};
  mark: DecimalMark = '.';

  /** `decimals` is how many decimal places the column can sensibly have. */
  constructor(
    private readonly name: string,
    private readonly decimals: number,
  ) {}

  observe(cell: CellValue | undefined, line: number): void {
    if (typeof cell !== 'string' || cell === '') return;
    const point = pointInBare(cell);
    const isNoNews = point === 0 || (point > 0 && cell.length - point !== 4 && this.seen['.'] !== undefined);
    const mark = isNoNews || isPercentage(cell) ? undefined : numeralOf(cell)?.mark;
    if (mark) this.seen[mark] ??= { value: cell, line };
  }

  /** Blank is undefined. */
  parse(cell: CellValue | undefined): number | undefined {
    const point = typeof cell === 'string' ? pointInBare(cell) : -1;
    if (point === 0 || (point > 0 && this.mark === '.')) return Number(cell) + 0;
    if (isBlank(cell)) return undefined;
    // No percentage runs into thousands, so its mark is a decimal one.
    if (isPercentage(cell)) return parseNumber(cell, String(cell).includes(',') ? ',' : '.');
    return parseNumber(cell, this.mark);
  }

  get proven(): DecimalMark | undefined {
    const { ',': comma, '.': point } = this.seen;
    if (comma && point) {
      throw refusal(
        'Sloupec „{name}“ míchá desetinnou čárku („{a}“, řádek {i}) a tečku („{b}“, řádek {j}).',
        'Column “{name}” mixes a decimal comma (“{a}”, line {i}) and a decimal point (“{b}”, line {j}).',
        { name: excerpt(this.name), a: excerpt(comma.value), i: comma.line, b: excerpt(point.value), j: point.line },
      );
    }
    return comma ? ',' : point && '.';
  }

  /** A column of nothing but the likes of 1.234 follows its neighbours where that makes sense; otherwise we ask. */
  settle(ofNeighbours: DecimalMark | undefined, answer: DecimalMark | undefined): Question | undefined {
    const { either } = this.seen;
    const separator = either?.value.includes(',') ? ',' : '.';
    const isTooPrecise = ofNeighbours === separator && this.decimals < 3;
    const borrowed = answer ?? (isTooPrecise ? undefined : ofNeighbours);
    const mark = this.proven ?? (this.decimals === 0 ? other(separator) : borrowed);
    this.mark = mark ?? other(separator);
    return either && !mark ? { kind: 'decimal', message: ambiguity(this.name, either) } : undefined;
  }
}

/** Decides the decimal mark of each of a table's columns. `witnesses` are columns of other tables on the same sheet. */
export function settleMarks(
  columns: NumberColumn[],
  answer: DecimalMark | undefined,
  witnesses: NumberColumn[] = [],
): Question[] {
  const marksOf = (among: NumberColumn[]) => [...new Set(among.flatMap((column) => column.proven ?? []))];
  const [mark, rival] = marksOf(columns).length > 0 ? marksOf(columns) : marksOf(witnesses);
  return columns.flatMap((column) => column.settle(rival ? undefined : mark, answer) ?? []);
}

const ambiguity = (name: string, { value, line }: Sighting): Text =>
  phrase(
    'Řádek {line}, sloupec „{name}“: u čísla „{value}“ není jasné, zda tečka či čárka odděluje tisíce, nebo desetinná místa.',
    'Line {line}, column “{name}”: in “{value}” it is not clear whether the mark separates thousands or decimals.',
    { name: excerpt(name), value: excerpt(value), line },
  );
