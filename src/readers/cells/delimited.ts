import Papa from 'papaparse';
import type { TextSource } from '../decoding/encoding';
import { LIMITS } from '../limits';
import { atLine, refusal } from '../refusal';
import { HEAD_ROWS, type Grid, type Row } from './grid';

const DELIMITERS = [';', '\t', ',', '|'];
const SAMPLE_LINES = 300;

interface Parsed {
  data: Row[];
  errors: { code: string; row?: number }[];
  meta: { cursor: number };
}

/** Tabbed text is often copied from a page, where a quotation mark is only a character. */
const parse = (text: string, delimiter: string, holdLastRow: boolean, quoted = true) =>
  new Papa.Parser({ delimiter, newline: '\n', quoteChar: quoted ? '"' : '\0' }).parse(text, 0, holdLastRow) as Parsed;

/** MONITOR's header is not valid CSV, and would swallow the whole file as one cell. */
const repairExtractHeader = (text: string): string =>
  text.replace(/^.*ZC_ICO.*$/im, (header) => header.replaceAll('"', ''));

const neverClosed = (line: number) =>
  refusal('Uvozovky nejsou uzavřeny.', 'A quotation mark is never closed.').at(atLine(line));

export function delimitedGrid(source: TextSource, headText: string, delimiter: string): Grid {
  const sample = repairExtractHeader(headText);
  const quoted = delimiter !== '\t' || parse(sample, delimiter, true).errors.length === 0;
  return {
    head: parse(sample, delimiter, false, quoted).data.slice(0, HEAD_ROWS),
    async *batches() {
      let pending = '';
      let rowCount = 0;
      for await (const { text, fraction } of source.pieces()) {
        const input = rowCount === 0 ? repairExtractHeader(pending + text) : pending + text;
        const { data, meta } = parse(input, delimiter, true, quoted);
        pending = input.slice(meta.cursor);
        if (pending.length > LIMITS.line.most + 1) throw neverClosed(rowCount + data.length + 1);
        rowCount += data.length;
        yield { rows: data, fraction };
      }
      const { data, errors } = parse(pending, delimiter, false, quoted);
      if (errors.length) throw neverClosed(rowCount + 1);
      yield { rows: data, fraction: 1 };
    },
  };
}

/** In fixed-width text commas are decimal, and bars are the frame. */
const isFixedWidth = (lines: string[]) =>
  lines.filter((line) => /\d {2,}\S|\S {2,}-?\d|[-=]{10}/.test(line)).length > lines.length * 0.3;

/** Text copied from a page has single spaces before its amounts. */
const hasDecimalCommas = (lines: string[]) =>
  lines.filter((line) => /^[^,]* -?\d[\d .]*,\d\d?-?( |$)/.test(line)).length > lines.length * 0.5;

/** The delimiter that parts the most lines into cells; nothing for fixed-width text. */
export function delimiterOf(headText: string): string | undefined {
  const lines = repairExtractHeader(headText)
    .split('\n', SAMPLE_LINES)
    .filter((line) => line.trim());
  const bare = lines.map((line) => line.replace(/"[^"]*"/g, '""'));
  const isParted = (delimiter: string) => {
    const parted = bare.filter((line) => line.includes(delimiter));
    if (parted.length <= lines.length * 0.3) return false;
    if (delimiter === ';' || delimiter === '\t') return true;
    return !isFixedWidth(bare) && (delimiter === '|' || !hasDecimalCommas(parted));
  };
  const countOf = (delimiter: string) => bare.filter((line) => line.includes(delimiter)).length;
  const [first, second] = DELIMITERS.filter(isParted);
  return first === ';' && second === '\t' && countOf(second) > countOf(first) ? second : first;
}
