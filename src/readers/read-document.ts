import { delimitedGrid, delimiterOf } from './cells/delimited';
import { allRows, gridOf, type Grid, rowText } from './cells/grid';
import { linesOfText } from './cells/lines';
import type { Sheet } from './cells/sheet';
import {
  decoderFor,
  detectEncoding,
  openText,
  tidy,
  wholeText,
  wideEncodingOf,
  type TextSource,
} from './decoding/encoding';
import { LineLength } from './decoding/line-length';
import type { Interpreter } from './interpreter/interpreter';
import { checkLimit } from './limits';
import { keyedHeaderIn, readLongTable } from './long-table';
import { isExtractHeader, isOfCityDistricts, isOtherConsolidationLevel } from './monitor/layout';
import { isLoanRegister, readLoanRegister, unquotedRows } from './monitor/loan-register';
import { isMachineDialect, readExtract, readResavedExtract } from './monitor/read-extract';
import { withPrintoutsSet } from './printout/in-grids';
import { typeset } from './printout/typeset';
import type { Reading } from './reading';
import { foreignFile } from './refusal';
import { bytesOf, readOnce, type Source } from './source';
import { readXml } from './xml/read-xml';

/** A file, or a member of an archive, being read. */
export interface Target {
  reading: Reading;
  interpreter: Interpreter;
  name: string;
  /** Shared by the tables of one MONITOR archive, which add up to one statement. */
  extractName: string;
}

/** A longer table of many towns is read a stretch at a time. */
const LARGEST_HELD_WHOLE = 20 * 2 ** 20;

export const headTextOf = async (head: Uint8Array): Promise<string> =>
  tidy(decoderFor(await detectEncoding(head))(head, true));

const fileNameOf = (source: Source) => source.name.replace(/^.*\//, '');
const extractHeaderIn = (rows: Sheet['rows']) =>
  rows.slice(0, 20).findIndex((row) => row.length > 3 && isExtractHeader(rowText(row)));

async function readExtractIn(grid: Grid, reading: Reading, member: number): Promise<void> {
  const headerIndex = extractHeaderIn(grid.head);
  if (!isLoanRegister(grid.head[headerIndex] ?? [])) return readResavedExtract(grid, headerIndex, reading, member);
  readLoanRegister(await allRows(grid, reading), headerIndex, reading, member);
}

async function readSheets(sheets: Sheet[], source: Source, { reading, interpreter, name }: Target): Promise<void> {
  const extracts = sheets.filter(({ rows }) => extractHeaderIn(rows) >= 0);
  for (const { rows, name: sheetName } of extracts) {
    const member = reading.member(sheets.length > 1 ? `${name} › ${sheetName}` : name);
    await readExtractIn(gridOf(rows), reading, member);
  }
  if (extracts.length === 0) interpreter.take({ name, fileName: fileNameOf(source), sheets: withPrintoutsSet(sheets) });
}

export async function readPdf(source: Source, target: Target): Promise<void> {
  checkLimit('document', source.size);
  const { linesOfPdf } = await import('./cells/pdf');
  await readSheets([typeset(await linesOfPdf(await bytesOf(source), target.reading))], source, target);
}

export async function readWorkbook(source: Source, target: Target): Promise<void> {
  checkLimit('document', source.size);
  const { sheetsOf } = await import('./cells/workbook');
  const sheets = await sheetsOf(await bytesOf(source));
  await readSheets(
    sheets.filter(({ rows }) => rows.length > 0),
    source,
    target,
  );
}

async function readHtml(source: Source, text: TextSource, target: Target): Promise<void> {
  if (/_Data_CSUIS_.*\.zip$|^ucjed.*\.xml$/i.test(source.name))
    throw foreignFile(
      'Místo souboru se stáhla webová stránka. MONITOR jej nejspíš ještě nezveřejnil, nebo jej přesunul.',
      'A web page was downloaded in place of the file. MONITOR has probably not published it yet, or has moved it.',
    );
  checkLimit('document', source.size);
  const { cellsOfHtml } = await import('./cells/html');
  const { sheet, preformatted } = cellsOfHtml(await wholeText(text));
  const isText =
    /\d{4}/.test(preformatted) && preformatted.split('\n').length > sheet.rows.filter((row) => row.length > 1).length;
  const asText = () => typeset(linesOfText([...sheet.rows.map(rowText), preformatted].join('\n')));
  await readSheets([isText ? asText() : sheet], source, target);
}

async function readPlainText(source: Source, text: TextSource, headText: string, target: Target): Promise<void> {
  const { reading, interpreter, name, extractName } = target;
  const lineLength = new LineLength();
  for await (const chunk of source.chunks()) lineLength.check(chunk);
  const delimiter = delimiterOf(headText);
  const grid = delimiter === undefined ? undefined : delimitedGrid(text, headText, delimiter);
  if (grid && extractHeaderIn(grid.head) >= 0) return readExtractIn(grid, reading, reading.member(extractName));
  if (grid && source.size > LARGEST_HELD_WHOLE && keyedHeaderIn(grid) >= 0)
    return readLongTable(grid, { name, fileName: fileNameOf(source) }, reading, interpreter);

  checkLimit('document', source.size);
  const sheet = grid
    ? { name: '', rows: await allRows(grid, reading), merges: [], isDelimited: delimiter !== '\t' }
    : typeset(linesOfText(await wholeText(text)));
  await readSheets([sheet], source, target);
}

const opensLoanRegister = (headText: string) => isLoanRegister((headText.split('\n', 1)[0] ?? '').split(';'));

function checkName({ name }: Source): void {
  if (isOtherConsolidationLevel(name)) {
    throw foreignFile(
      'Je to rozpočet konsolidovaný za kraj nebo republiku. Použijte soubor FINM01_UJ.',
      'This is the budget consolidated for a region or the country. Use the FINM01_UJ file.',
    );
  }
  if (isOfCityDistricts(name)) {
    throw foreignFile(
      'Jsou to výkazy městských částí, které by se k městu přičetly podruhé. Použijte soubor bez „MC“ v názvu.',
      'These are the statements of city districts, which would be added to their city twice. Use the file without “MC” in its name.',
    );
  }
}

export async function readText(source: Source, head: Uint8Array, target: Target): Promise<void> {
  const { reading, extractName } = target;
  const headText = await headTextOf(head);
  if (headText.trim() === '' && source.size <= head.length)
    throw foreignFile('Soubor je prázdný.', 'The file is empty.');
  if (isExtractHeader(headText)) checkName(source);
  if (!opensLoanRegister(headText) && !wideEncodingOf(head) && head.includes(10) && isMachineDialect(headText))
    return readExtract(source, headText, reading, reading.member(extractName));

  return readOtherText(source.size <= LARGEST_HELD_WHOLE ? readOnce(source) : source, head, headText, target);
}

async function readOtherText(source: Source, head: Uint8Array, headText: string, target: Target): Promise<void> {
  const { reading, name, extractName } = target;
  const isRegister = opensLoanRegister(headText);
  const text = await openText(source, head);
  if (isRegister) checkLimit('document', source.size);
  const loans = isRegister ? unquotedRows(await wholeText(text)) : undefined;
  if (loans) return readLoanRegister(loans, 0, reading, reading.member(extractName));
  if (!/^\s*</.test(headText)) return readPlainText(source, text, headText, target);
  if (headText.includes('urn:schemas-microsoft-com:office:spreadsheet') && /<(\w+:)?Workbook/.test(headText))
    return readWorkbook(source, target);
  return /<(!doctype html|html|table|pre|body|div)\b/i.test(headText)
    ? readHtml(source, text, target)
    : readXml(text, reading, reading.member(name));
}
