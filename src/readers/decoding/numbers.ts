import { phrase, type Text } from '@/i18n/text';
import type { DecimalMark } from '../questions';
import type { Reading } from '../reading';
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
  return {
    negative: Boolean(bracket || sign === '-' || trailingSign),
    digits,
    exponent: Number(power ?? 0) - (percent ? 2 : 0),
    mark: power && mark === 'either' ? (digits.includes(',') ? ',' : '.') : mark,
  };
}

export const isBlank = (cell: CellValue | undefined): cell is undefined | '' =>
  cell === undefined ||
  cell === '' ||
  (typeof cell === 'string' && /^\s*([-–—]|x|n\/?a|null|none|nan)?\s*$/i.test(cell));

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
    const mark = typeof cell === 'string' && cell !== '' ? numeralOf(cell)?.mark : undefined;
    if (mark) this.seen[mark] ??= { value: String(cell), line };
  }

  /** Blank is undefined. */
  parse(cell: CellValue | undefined): number | undefined {
    return isBlank(cell) ? undefined : parseNumber(cell, this.mark);
  }

  private get proven(): DecimalMark | undefined {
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
  static settle(columns: NumberColumn[], reading: Reading): void {
    const marks = new Set(columns.flatMap((column) => column.proven ?? []));
    const shared = marks.size === 1 ? [...marks][0] : undefined;
    for (const column of columns) {
      const { either } = column.seen;
      const separator = either?.value.includes(',') ? ',' : '.';
      const borrowed =
        column.decimals === 0 ? other(separator) : shared === separator && column.decimals < 3 ? undefined : shared;
      const mark = column.proven ?? (column.decimals === 0 ? borrowed : (reading.answers.decimal ?? borrowed));
      if (either && !mark) reading.ask({ kind: 'decimal', message: ambiguity(column.name, either) });
      column.mark = mark ?? other(separator);
    }
  }
}

const ambiguity = (name: string, { value, line }: Sighting): Text =>
  phrase(
    'Řádek {line}, sloupec „{name}“: u čísla „{value}“ není jasné, zda tečka či čárka odděluje tisíce, nebo desetinná místa.',
    'Line {line}, column “{name}”: in “{value}” it is not clear whether the mark separates thousands or decimals.',
    { name: excerpt(name), value: excerpt(value), line },
  );
