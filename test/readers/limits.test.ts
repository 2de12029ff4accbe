import { utils, write } from '@e965/xlsx';
import { describe, expect, test, vi } from 'vitest';
import { LIMITS } from '@/readers/limits';
import { importFile } from '@/storage/importer';
import { extracts } from '../support/formats/all';
import { asWorkbook } from '../support/formats/containers';
import { emptyLibrary, figuresOf, libraryOf, outcomeOf } from '../support/library';

const HEADER = ['ico', 'year', 'debt'];
const causeOf = async (file) => (await outcomeOf(file)).reason?.en;

describe('a limit holds exactly, and refuses by its own name', () => {
  test.each(['div', 'span', 'b'])('nesting of <%s>', async (element) => {
    // The table takes three levels, and <html> one.
    const nested = (depth) =>
      `<html>${`<${element}>`.repeat(depth - 4)}<table><tr><td>${HEADER.join('<td>')}<tr><td>1<td>2020<td>5</table>`;
    expect(await causeOf(nested(LIMITS.xmlDepth.most))).toBeUndefined();
    expect(await causeOf(nested(LIMITS.xmlDepth.most + 1))).toMatch(/depth of XML and HTML nesting/);
  });

  test.each(['xlsx', 'xlml'])('rows of a sheet after a gap, in %s', async (bookType) => {
    const endingAt = (row) => {
      const sheet = utils.aoa_to_sheet([HEADER, [1, 2020, 5]]);
      utils.sheet_add_aoa(sheet, [[1, 2021, 6]], { origin: row - 1 });
      return new Uint8Array(write(utils.book_new(sheet), { type: 'buffer', bookType }));
    };
    expect(figuresOf(await libraryOf({ file: endingAt(LIMITS.sheetRows.most) }))['00000001 2021 debt']).toBe(6);
    expect(await causeOf(endingAt(LIMITS.sheetRows.most + 1))).toMatch(/rows of a sheet may be at most 250,000/);
  });

  test.each([
    ['a table', 'ico,year,debt,note\n', '1,2020,5,', '\n1,2021,6,x\n'],
    ['an extract', extracts()['FINM201.csv'], '', '\n'],
  ])('the length of a line in %s', async (_, before, start, after) => {
    const withLine = (length) => before + start.padEnd(length, 'x') + after;
    expect(await causeOf(withLine(LIMITS.line.most))).toBeUndefined();
    expect(await causeOf(withLine(LIMITS.line.most + 1))).toMatch(/length of a line may be at most 1 MB/);
  });

  test('the size of a printout', async () => {
    const bytes = new TextEncoder().encode('Výkaz FIN 2-12 M\n');
    const source = { name: 'long', size: LIMITS.document.most + 1, chunks: () => [bytes] };
    const outcome = await importFile(await emptyLibrary(), { name: 'long', sources: [source] });
    expect(outcome.reason.en).toMatch(/size of a workbook, PDF or printout may be at most 50 MB/);
  });
});

test('libraries print nothing while a workbook is read', async () => {
  const rows = [HEADER, [1, 2020, 5]];
  const files = ['biff5', 'biff8', 'ods'].map((bookType) => asWorkbook(rows, bookType));
  const channels = ['log', 'warn', 'error'].map((channel) => vi.spyOn(console, channel));
  for (const file of files) expect((await outcomeOf(file)).status).toBe('imported');
  expect(channels.flatMap((channel) => channel.mock.calls)).toEqual([]);
});
