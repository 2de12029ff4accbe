// Small tables written as text: a line a row, cells parted by bars.
import { Interpreter } from '@/readers/interpreter/interpreter';
import { Reading } from '@/readers/reading';
import { asWorkbook } from './formats/containers';
import { drop, emptyLibrary, figuresOf } from './library';

export const TOWN = 'Obec Zkušebná, IČO 42';

const cellOf = (text) => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text);
export const rowsOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => (line.trim() ? line.split('|').map((cell) => cellOf(cell.trim())) : []));
export const sheetOf = (text, more = {}) => ({ name: '', rows: rowsOf(text), merges: [], ...more });

/** The tables that the interpreter makes of one sheet, or of `{ name: text }`. */
export function tablesOf(sheets, { fileName = 'file.xlsx', answers = {} } = {}) {
  const named = typeof sheets === 'string' ? { '': sheets } : sheets;
  const interpreter = new Interpreter(new Reading({ answers, thisYear: 2026 }));
  interpreter.take({
    name: fileName,
    fileName,
    sheets: Object.entries(named).map(([name, text]) => sheetOf(text, { name })),
  });
  interpreter.finish();
  return interpreter.tables;
}

export const bookOf = (sheets) =>
  asWorkbook(
    Object.fromEntries(
      Object.entries(typeof sheets === 'string' ? { List1: sheets } : sheets).map(([name, text]) => [
        name,
        rowsOf(text),
      ]),
    ),
  );

/** Drops files, each one sheet or `{ name: text }`, and tells what became of the last. `figure(id)` is town 42's. */
export async function readBooks(files, answers = {}, library = undefined) {
  const into = library ?? (await emptyLibrary());
  const books = Object.fromEntries(
    Object.entries(files).map(([name, sheets]) => [name, sheets instanceof Uint8Array ? sheets : bookOf(sheets)]),
  );
  const outcome = (await drop(into, books, { answers })).at(-1);
  const figures = figuresOf(into);
  return {
    ...outcome,
    library: into,
    figure: (id, period = 2024) => figures[`00000042 ${period} ${id}`],
    asked: (outcome.questions ?? []).map(({ kind }) => kind),
    said: [
      outcome.reason ?? [],
      ...(outcome.questions ?? []).map(({ message }) => message),
      ...(outcome.warnings ?? []),
    ]
      .flat()
      .map(({ en }) => en)
      .join(' ')
      .replaceAll('\u00a0', ' '),
  };
}

export const readBook = (sheets, answers, name = 'file.xlsx') => readBooks({ [name]: sheets }, answers);

export const REVENUE = `
  |1111|Daň z příjmů|5100000
  |1211|DPH|9200000
  3612|2132|Nájemné|730000
  3639|3111|Pozemky|410000
  |4112|Dotace|350000`.trim();
export const EXPENDITURE = `
  6171|5011|Platy|6100000
  6310|5141|Úroky|55000
  2212|5171|Opravy|3300000
  2212|6121|Stavby|4700000`.trim();

/** A whole budget with no totals: tax revenue 14.3 million, revenue 15.79, current expenditure 9.455, all 14.155. */
export const budget = (title = 'rok 2024', amounts = 'Skutečnost', rows = `${REVENUE}\n${EXPENDITURE}`) =>
  `${TOWN}\n${title}\nParagraf|Položka|Text|${amounts}\n${rows}`;
