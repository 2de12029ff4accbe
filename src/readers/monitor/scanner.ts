import { lineCode } from '@/statements/line-code';
import { atCell, atLine, excerpt, notANumber, Refusal, refusal } from '../refusal';
import type { ExtractRows } from './extract-rows';
import { Role, type Layout } from './layout';

const NEWLINE = 10;
const SPACE = 32;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const SEMICOLON = 59;
const LONGEST_NUMBER = 17;

/**
 * Reads MONITOR's machine dialect straight from bytes, which is some twenty times faster than making strings.
 * A cell that is not what its role expects becomes NaN, and is looked at only if its row is wanted.
 */
export class Scanner {
  line = 1;
  private readonly roles: Uint8Array;
  /** The columns before this one repeat for all of a town's rows, and are compared instead of parsed. */
  private readonly firstOwnColumn: number;
  private readonly lineCodes = new Map<number, number>();

  constructor(
    private readonly layout: Layout,
    private readonly rows: ExtractRows,
  ) {
    this.roles = Uint8Array.from(layout.roles);
    this.firstOwnColumn = layout.roles.findIndex((role) => role <= Role.line);
  }

  /** `end` is just past a newline. */
  scan(bytes: Uint8Array, start: number, end: number): void {
    const { roles, rows, firstOwnColumn } = this;
    const { cells } = rows;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let prefixAt = 0;
    let prefixLength = 0;
    let at = start;

    while (at < end) {
      const lineStart = at;
      let column = 0;
      let odd = false;
      this.line++;
      if (prefixLength >= 8 && at + prefixLength < end && samePrefix(view, prefixAt, at, prefixLength)) {
        at += prefixLength;
        column = firstOwnColumn;
      } else prefixLength = 0;

      let byte = 0;
      for (; column < roles.length && byte !== NEWLINE; column++) {
        if (column === firstOwnColumn && prefixLength === 0 && !odd) {
          prefixAt = lineStart;
          prefixLength = at - lineStart;
        }
        const role = roles[column]!;
        const cellStart = at;
        byte = bytes[at++]!;
        if (role === Role.skip) {
          while (byte !== SEMICOLON && byte !== NEWLINE) byte = bytes[at++]!;
          continue;
        }
        let value = 0;
        if (role === Role.line) {
          for (; byte !== SEMICOLON && byte !== NEWLINE; byte = bytes[at++]!) value = (value * 131 + byte) & 0x3fffffff;
          value = this.lineCodes.get(value) ?? this.learnLine(value, bytes.subarray(cellStart, at - 1));
        } else {
          const leadingMinus = byte === MINUS && role <= Role.third;
          if (leadingMinus) byte = bytes[at++]!;
          for (; byte >= ZERO && byte <= ZERO + 9; byte = bytes[at++]!) value = value * 10 + (byte - ZERO);
          if (role <= Role.third && byte === POINT) {
            const tens = bytes[at]! - ZERO;
            const ones = bytes[at + 1]! - ZERO;
            if (tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9) {
              value = value * 100 + tens * 10 + ones;
              byte = bytes[at + 2]!;
              at += 3;
              if (byte === MINUS || leadingMinus) value = 0 - value;
              if (byte === MINUS) byte = bytes[at++]!;
            }
          } else if (role <= Role.third && value !== 0) value = NaN;
          if (at - cellStart > LONGEST_NUMBER + 1) value = NaN;
          for (; byte !== SEMICOLON && byte !== NEWLINE; byte = bytes[at++]!) if (byte > SPACE) value = NaN;
        }
        cells[role] = value;
        if (value !== value) odd = true;
      }
      const complete = column === roles.length;
      let surplus = false;
      for (; byte !== NEWLINE; byte = bytes[at++]!) if (byte > SPACE && byte !== SEMICOLON) surplus = true;

      if (complete && !odd && !surplus) this.take();
      else {
        prefixLength = 0;
        this.examine(bytes.subarray(lineStart, at - 1));
      }
    }
  }

  private take(): void {
    try {
      if (this.rows.isWanted()) this.rows.take();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.rows.setAside(error.at(atLine(this.line)));
    }
  }

  private learnLine(hash: number, label: Uint8Array): number {
    const code = lineCode(new TextDecoder().decode(label)) ?? NaN;
    this.lineCodes.set(hash, code);
    return code;
  }

  /** Passes over an empty line, a closing line of one cell and a row that we do not read; sets aside a unit with an odd cell. */
  private examine(bytes: Uint8Array): void {
    const row = new TextDecoder().decode(bytes).split(';');
    const { names, roles } = this.layout;
    if (row.slice(1).every((cell) => cell.trim() === '') || !this.rows.isWanted()) return;
    const column =
      row.length < roles.length
        ? -1
        : roles.findIndex((role) => role !== Role.skip && Number.isNaN(this.rows.cells[role]));
    const value = row[column]?.trim() ?? '';
    if (roles[column] === Role.line) return this.rows.setAside(unknownLine(value).at(atLine(this.line)));
    if (column >= 0) return this.rows.setAside(notANumber(value).at(atCell(this.line, names[column] ?? '')));
    throw refusal(
      'Počet buněk v řádku je {found} místo {expected}; soubor je useknutý nebo poškozený.',
      'The row has {found} cells, not {expected}; the file is cut short or damaged.',
      {
        found: row.length,
        expected: roles.length,
      },
    ).at(atLine(this.line));
  }
}

export const unknownLine = (label: string): Refusal =>
  refusal('„{label}“ není označení řádku výkazu.', '“{label}” is not the code of a statement line.', {
    label: excerpt(label),
  });

/** Eight bytes at a time. Should they spell NaN, the row is merely parsed in full. */
function samePrefix(view: DataView, earlier: number, here: number, length: number): boolean {
  const last = length - 8;
  for (let at = 0; at < last; at += 8)
    if (view.getFloat64(earlier + at, true) !== view.getFloat64(here + at, true)) return false;
  return view.getFloat64(earlier + last, true) === view.getFloat64(here + last, true);
}
