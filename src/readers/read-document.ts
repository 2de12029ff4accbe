import { list, phrase } from '@/i18n/text';
import { delimitedGrid, DELIMITERS, printoutDelimiter } from './cells/delimited';
import { allRows, gridOf } from './cells/grid';
import { linesOfRows, linesOfText } from './cells/lines';
import { decoderFor, detectEncoding, openText, tidy, wholeText, wideEncodingOf } from './decoding/encoding';
import { LineLength } from './decoding/line-length';
import { checkLimit } from './limits';
import { isOfCityDistricts, isOtherConsolidationLevel } from './monitor/layout';
import { isMachineDialect, readExtract } from './monitor/read-extract';
import { readPrintout } from './printout/read-printout';
import { tableReaderFor } from './read-cells';
import type { Reading } from './reading';
import { excerpt, foreignFile, Refusal } from './refusal';
import { bytesOf, type Source } from './source';
import { readXml } from './xml/read-xml';

export const headTextOf = async (head: Uint8Array): Promise<string> =>
  tidy(decoderFor(await detectEncoding(head, [head]))(head, true));

export async function readPdf(source: Source, reading: Reading, name: string): Promise<void> {
  checkLimit('document', source.size);
  const { linesOfPdf } = await import('./cells/pdf');
  readPrintout(await linesOfPdf(await bytesOf(source), reading), reading, reading.member(name));
}

/** Sheets that are tables are read each alone; the rest together, as a printout may go on over several. */
export async function readWorkbook(source: Source, reading: Reading, name: string): Promise<void> {
  checkLimit('document', source.size);
  const { sheetsOf } = await import('./cells/workbook');
  const sheets = (await sheetsOf(await bytesOf(source))).filter(({ rows }) => rows.some((row) => row.length > 0));
  const others = [];
  for (const sheet of sheets) {
    const read = tableReaderFor(gridOf(sheet.rows, sheet.name));
    if (!read) others.push(sheet);
    await read?.(reading, reading.member(sheets.length > 1 ? `${name} › ${sheet.name}` : name)).catch(
      (error: unknown) => {
        throw error instanceof Refusal
          ? error.at(phrase('list „{name}“', 'sheet “{name}”', { name: excerpt(sheet.name) }))
          : error;
      },
    );
  }
  if (others.length === 0 && sheets.length > 0) return;
  try {
    readPrintout(
      others.flatMap((sheet) => sheet.lines),
      reading,
      reading.member(name),
    );
  } catch (error) {
    if (!(error instanceof Refusal && error.foreign) || others.length === sheets.length) throw error;
    reading.warnings.push(
      phrase('Přeskočené listy: {names}.', 'Sheets passed over: {names}.', {
        names: list(others.map((sheet) => excerpt(sheet.name))),
      }),
    );
  }
}

async function readHtml(html: string, reading: Reading, member: number): Promise<void> {
  const { rows, lines } = (await import('./cells/html')).cellsOfHtml(html);
  const read = tableReaderFor(gridOf(rows));
  return read ? read(reading, member) : readPrintout(lines, reading, member);
}

/** `extractName` is shared by the tables of one MONITOR archive, which add up to one statement. */
export async function readText(
  source: Source,
  head: Uint8Array,
  reading: Reading,
  name: string,
  extractName: string,
): Promise<void> {
  const headText = await headTextOf(head);
  if (headText.trim() === '' && source.size <= head.length)
    throw foreignFile('Soubor je prázdný.', 'The file is empty.');
  if (isOtherConsolidationLevel(source.name)) {
    throw foreignFile(
      'Je to rozpočet konsolidovaný za kraj nebo republiku. Použijte soubor FINM01_UJ.',
      'This is the budget consolidated for a region or the country. Use the FINM01_UJ file.',
    );
  }
  if (isOfCityDistricts(source.name)) {
    throw foreignFile(
      'Jsou to výkazy městských částí, které by se k městu přičetly podruhé. Použijte soubor bez „MC“ v názvu.',
      'These are the statements of city districts, which would be added to their city twice. Use the file without “MC” in its name.',
    );
  }
  if (!wideEncodingOf(head) && head.includes(10) && isMachineDialect(headText))
    return readExtract(source, headText, reading, reading.member(extractName));

  const text = await openText(source, head);
  const isMarkup = /^\s*</.test(headText);
  if (
    isMarkup &&
    headText.includes('urn:schemas-microsoft-com:office:spreadsheet') &&
    /<(\w+:)?Workbook/.test(headText)
  )
    return readWorkbook(source, reading, name);
  if (isMarkup && !/<(!doctype html|html|table|pre|body)\b/i.test(headText))
    return readXml(text, reading, reading.member(name));
  if (isMarkup) {
    checkLimit('document', source.size);
    return readHtml(await wholeText(text), reading, reading.member(name));
  }

  const lineLength = new LineLength();
  for await (const chunk of source.chunks()) lineLength.check(chunk);
  for (const delimiter of DELIMITERS) {
    const read = tableReaderFor(delimitedGrid(text, headText, delimiter));
    if (read) return read(reading, reading.member(/ZC_ICO/i.test(headText) ? extractName : name));
  }
  checkLimit('document', source.size);
  const delimiter = printoutDelimiter(headText);
  const lines = delimiter
    ? linesOfRows(await allRows(delimitedGrid(text, headText, delimiter)))
    : linesOfText(await wholeText(text));
  readPrintout(lines, reading, reading.member(name));
}
