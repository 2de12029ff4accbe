import Papa from 'papaparse';
import type { TextSource } from '../decoding/encoding';
import { LIMITS } from '../limits';
import { atLine, refusal } from '../refusal';
import { HEAD_ROWS, type Grid, type Row } from './grid';

export const DELIMITERS = [';', '\t', ',', '|'];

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
      let [pending, rowCount] = ['', 0];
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

/** The delimiter of a printout saved from a spreadsheet; nothing for fixed-width text, whose commas are decimal. */
export function printoutDelimiter(headText: string): string | undefined {
  const lines = headText.split('\n', 300).filter((line) => line.trim());
  const common = (pattern: RegExp) => lines.filter((line) => pattern.test(line)).length > lines.length * 0.3;
  return common(/\t/)
    ? '\t'
    : common(/;/)
      ? ';'
      : common(/,,|,"|",|^\d+,\d{4},|\.\d+,\d/) && !common(/\d {2,}\S/)
        ? ','
        : undefined;
}
