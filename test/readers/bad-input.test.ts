import { describe, expect, test } from 'vitest';
import { LIMITS } from '@/readers/limits';
import { seededRandom } from '@/samples/invented/random';
import { importFile } from '@/storage/importer';
import { everyFormat, extracts, zipOf } from '../support/formats/all';
import { asWorkbook } from '../support/formats/containers';
import { envelope } from '../support/formats/xml';
import { blankPdf } from '../support/formats/pdf';
import { drop, emptyLibrary, figuresOf, libraryOf, outcomeOf } from '../support/library';

const random = seededRandom(7);
const noise = (length) => Uint8Array.from({ length }, () => random(0, 256));
const nested = (depth) => (depth ? zipOf({ 'inner.zip': nested(depth - 1) }) : 'ico,year,debt\n1,2020,1');

/** Makes an archive's directory claim another size for its only member. */
function claiming(size, zip) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  ['an empty file', '', /empty/],
  ['a truncated ZIP', zipOf(extracts()).subarray(0, 900), /cut short or damaged/],
  ['a RAR', 'Rar!\x1a\x07\x00', /RAR archive/],
  ['a photo', Uint8Array.of(0xff, 0xd8, 0xff, 0xe0, ...noise(200)), /picture/],
  ['an encrypted blob', noise(5000), /encrypted/],
  [
    'an encrypted envelope',
    envelope('<EncryptedData><CipherValue>QUJD</CipherValue></EncryptedData>'),
    /encrypted copy.*unencrypted XML export/,
  ],
  ['another statement', envelope('<Priloha><Radek><A>1</A></Radek></Priloha>'), /statement we do not use/],
  ['a letter', 'Dobrý den,\nposílám výkazy.\n', /no statement/],
  ['a scanned PDF', blankPdf(1), /scanned picture/],
  ['entities', '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', /defines entities/],
  ['deep XML', '<a>'.repeat(LIMITS.xmlDepth.most + 1), /depth of XML/],
  ['archives within archives', nested(LIMITS.archiveDepth.most + 1), /archives nested/],
  ['an archive that lies about its size', claiming(10, zipOf({ a: 'x'.repeat(1e6) })), /damaged/],
  [
    'a workbook that would unpack too large',
    claiming(4e9, zipOf({ 'xl/workbook.xml': 'x' })),
    /unpacked size of a workbook/,
  ],
  ['too many pages', blankPdf(LIMITS.pdfPages.most + 1), /pages of a PDF may be at most 500/],
  ['too wide a sheet', asWorkbook([Array(LIMITS.sheetColumns.most + 1).fill('x')]), /columns of a sheet/],
])('%s is refused with its cause, while the rest of the drop loads', async (_, bad, cause) => {
  const library = await libraryOf({ earlier: 'ico,year,debt\n1,2020,5' });
  const [refused, loaded] = await drop(library, { 'bad.zip': bad, good: 'ico,year,debt\n2,2020,6' });
  expect([refused.name, refused.reason.en, loaded.status]).toEqual([
    'bad.zip',
    expect.stringMatching(cause),
    'imported',
  ]);
  expect(figuresOf(library)).toMatchObject({ '00000001 2020 debt': 5, '00000002 2020 debt': 6 });
});

test('archives nest up to the limit', async () =>
  expect((await outcomeOf(nested(LIMITS.archiveDepth.most))).status).toBe('imported'));

test('an oversized file is refused unread', async () => {
  const source = {
    name: 'huge',
    size: LIMITS.file.most + 1,
    chunks: () => expect.unreachable(),
  };
  expect((await importFile(await emptyLibrary(), { name: 'huge', sources: [source] })).reason.en).toMatch(
    /file size may be at most 2,048 MB/,
  );
});

test('one damaged member refuses the whole archive, and is named', async () => {
  const library = await emptyLibrary();
  const [outcome] = await drop(library, {
    zip: zipOf({ 'good.csv': 'ico,year,debt\n1,2020,5', 'bad.csv': 'ico,year,debt\n2,2020,?!' }),
  });
  expect([outcome.reason.en, library.records]).toEqual([expect.stringMatching(/^bad.csv: line 2/), []]);
});

describe.each(Object.entries(everyFormat()))('%s, truncated and corrupted', (_, files) => {
  test('ends in a worded outcome, and stores all of the file or nothing', async () => {
    const whole = new Uint8Array(await new Blob([Object.values(files)[0]]).arrayBuffer());
    const place = () => Math.floor(random(0, whole.length));
    for (let round = 0; round < 12; round++) {
      const damaged = round % 2 ? whole.slice(0, place()) : whole.slice();
      if (round % 2 === 0) for (let flips = 0; flips <= round; flips++) damaged[place()] = random(0, 256);
      const library = await emptyLibrary();
      const [{ status, reason }] = await drop(library, { damaged });
      expect(reason?.en ?? '').not.toMatch(/could not be read/);
      expect([library.records.length, library.store.rows.size > 0 && status !== 'imported']).toEqual([
        status === 'imported' ? 1 : 0,
        false,
      ]);
    }
  });
});
