// The shortcuts for long files give what the careful ways give.
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { detectEncoding, openText, tidy, wholeText } from '@/readers/decoding/encoding';
import { isBlank, NumberColumn, parseNumber } from '@/readers/decoding/numbers';
import { groupFiles } from '@/readers/group-files';
import { fingerprintOf } from '@/storage/fingerprint';
import { kondice, scratchFolder, writeFiles } from '../support/command';
import { extracts, zipOf } from '../support/formats/all';
import { outcomeOf as outcomeOfFile } from '../support/library';

function outcomeOf(step) {
  try {
    return step();
  } catch (error) {
    return error.message;
  }
}

const cells = fc.oneof(fc.stringMatching(/^-?\d{1,9}(\.\d{1,4})?$/), fc.stringMatching(/^[-.,\d]{0,6}$/));

test('a bare number reads as any other would', () => {
  fc.assert(
    fc.property(cells, fc.constantFrom('.', ','), (cell, mark) => {
      const column = Object.assign(new NumberColumn('a', 2), { mark });
      expect(outcomeOf(() => column.parse(cell))).toBe(
        outcomeOf(() => (isBlank(cell) ? undefined : parseNumber(cell, mark))),
      );
    }),
    { seed: 15, numRuns: 3000 },
  );
});

test('bare numbers settle a column’s mark as they do with a space after them', () => {
  const settled = (written) => {
    const column = new NumberColumn('a', 2);
    written.forEach((cell, line) => column.observe(cell, line));
    return outcomeOf(() => [column.settle()?.kind, column.mark])
      .toString()
      .replaceAll(' ”', '”');
  };
  fc.assert(
    fc.property(fc.array(cells, { maxLength: 4 }), (written) => {
      expect(settled(written)).toBe(settled(written.map((cell) => `${cell} `)));
    }),
    { seed: 15, numRuns: 2000 },
  );
});

test('text is tidied the same whether or not it needs it', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'až\u030c\r\n\u001a\ufeff\u212b\u02db€') });
  fc.assert(
    fc.property(texts, (input) => {
      expect(tidy(input)).toBe(
        input
          .replace(/\r+\n?/g, '\n')
          .replace(/[\u001a\ufeff]/g, '')
          .normalize(),
      );
    }),
    { seed: 15 },
  );
});

test('UTF-8 is known wherever its chunks are cut, and a code page late in a file is not missed', async () => {
  const bytes = new TextEncoder().encode('Žďár € 😀 příjmy');
  for (let cut = 1; cut < bytes.length; cut++)
    expect(await detectEncoding(bytes, () => [bytes.subarray(0, cut), bytes.subarray(cut)])).toBe('utf-8');
  const head = new TextEncoder().encode('ico;rok\n');
  expect(await detectEncoding(head, () => [head, Uint8Array.of(0x8e, 0xef, 0xe1, 0x72)])).toBe('windows-1250');
});

test('a fingerprint is the one that stored imports have', () => {
  const table = { columns: ['ico', 'debt'], values: Float64Array.of(42, NaN, 43, -1.5) };
  expect(
    fingerprintOf({ tables: [table], units: [{ ico: 42, name: 'Žďár' }], codeNames: [] }, Float64Array.of(0.5)),
  ).toBe('42310cd6-2937131c');
});

test('the command refuses an archive with a changed byte, or a wrong checksum', async () => {
  const zip = zipOf({ 'FINM201.csv': extracts()['FINM201.csv'] });
  const central = Buffer.from(zip).lastIndexOf('PK\x01\x02');
  const flipped = (at) => zip.map((byte, index) => (index === at ? byte ^ 1 : byte));
  for (const path of writeFiles(scratchFolder(onTestFinished), {
    'data.zip': flipped(300),
    'sum.zip': flipped(central + 16),
  }))
    expect(await kondice('report', path)).toMatchObject({ status: 1, stderr: expect.stringContaining('damaged') });
});

test('a damaged table that we do not need is passed over, small as it is', async () => {
  const unneeded = `ZC_VYKAZ;0FISCPER;ZC_ICO;OTHER\n${Array.from({ length: 40_000 }, (_, at) => `051;2023012;${at};1\n`).join('')}`;
  const zip = zipOf({ 'FINM201.csv': extracts()['FINM201.csv'], 'FINM207.csv': unneeded });
  zip[Buffer.from(zip).lastIndexOf('PK\x01\x02') + 16] ^= 1;
  expect((await outcomeOfFile(zip)).status).toBe('imported');
});

const inChunks = (name, chunks) => ({ name, size: chunks.flatMap((chunk) => [...chunk]).length, chunks: () => chunks });

test('line ends count the same wherever a chunk ends', async () => {
  const bytes = new TextEncoder().encode('a\r\r\nb\r\nc\rd\r\r\n');
  for (let at = 1; at < bytes.length; at++) {
    const source = inChunks('a', [bytes.subarray(0, at), bytes.subarray(at)]);
    expect(await wholeText(await openText(source, bytes))).toBe('a\nb\nc\nd\n');
  }
});

test('the halves of a balance sheet are paired among more files than may be open at once', async () => {
  let open = 0;
  const fileOf = (name, content) => ({
    name,
    async *chunks() {
      try {
        if (++open > 100) throw new Error('EMFILE');
        yield await new Promise((resolve) => setTimeout(resolve, 0, new TextEncoder().encode(content)));
      } finally {
        open--;
      }
    },
  });
  const halves = ['A.', 'B.'].map((line, at) =>
    fileOf(
      `ROZV${at + 1}.csv`,
      `ZC_VYKAZ;ZC_VTAB;0FISCPER;ZC_ICO;ZC_POLVYK;ZU_AOBTTO;ZU_AONET;ZU_MONET\n001;000100;2020012;00000001;${line};1.00;1.00;1.00\n`,
    ),
  );
  const others = Array.from({ length: 300 }, (_, at) => fileOf(`${at}.csv`, 'ico,year'));
  expect((await groupFiles([...others, ...halves])).at(-1).sources).toEqual(halves);
});
