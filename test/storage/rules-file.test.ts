import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indicatorShelves } from '@/methods/rules/rule-set';
import { rulesFromJson, rulesToJson } from '@/storage/rules-file';
import { drop, emptyLibrary } from '../support/library';
import { rulesOf } from '../support/own-rules';

const fileWith = (rule, more) =>
  JSON.stringify({
    format: 'kondice-rules',
    name: 'Ours',
    rules: [{ indicator: 'stability.DSC', relation: '<=', limit: 0.3, ...rule }],
    ...more,
  });

test('any set comes back from its file as it was', () => {
  const rule = fc.record({
    indicator: fc.constantFrom(...indicatorShelves().flatMap(({ indicators }) => indicators.map(({ id }) => id))),
    relation: fc.constantFrom('≥', '>', '≤', '<'),
    limit: fc.integer({ min: -999, max: 999 }).map((hundredths) => hundredths / 100),
  });
  const set = fc.record({
    name: fc.string({ unit: 'grapheme', maxLength: 9 }).map((name) => `a${name}b`),
    rules: fc.array(rule, { minLength: 1, maxLength: 20 }),
  });
  fc.assert(
    fc.property(set, (each) => void expect(rulesFromJson(rulesToJson(each))).toEqual(each)),
    { seed: 1 },
  );
});

test.each([
  ['{"format": "kondice-rules",', /not valid JSON/],
  [fileWith({ indicator: 'stability.verdict' }), /rules\[0\]: there is no indicator “stability.verdict”/],
  [fileWith({ limit: 30 }), /rules\[0\]: a share is written as a fraction/],
  [fileWith({ indicator: 'extended.PUSBR', limit: 4 }), /rules\[0\]: a share is written as a fraction/],
  [fileWith({ limit: '0,3' }), /rules\[0\].limit: is missing/],
  [fileWith({ relation: '=' }), /rules\[0\].relation/],
  [fileWith({ limt: 1 }), /unknown field “limt”/],
  [fileWith({}, { rules: [] }), /rules: must be at least 1/],
  [fileWith({}, { name: ' ' }), /name: must be at least 1/],
  [fileWith({}, { version: 2 }), /newer Kondice/],
])('a dropped %s is refused with its place and cause', async (content, reason) => {
  const library = await emptyLibrary();
  expect([await drop(library, { any: content }), library.notes.size]).toMatchObject([
    [{ status: 'refused', reason: { en: expect.stringMatching(reason) } }],
    0,
  ]);
});

test('a dropped file joins the sets once, and replaces none', async () => {
  const library = await emptyLibrary();
  const [first, second] = [rulesOf('stability.DSC ≤ 0.3'), rulesOf('stability.DSC ≤ 0.4')].map(rulesToJson);
  const outcomes = await drop(library, { a: `\uFEFF${first}`, b: first, c: second, d: second });
  expect([outcomes.map(({ status }) => status), library.ruleSets().map(([id, { name }]) => `${id} ${name}`)]).toEqual([
    ['imported', 'unchanged', 'imported', 'unchanged'],
    ['rules Ours', 'rules2 Ours (2)'],
  ]);
});

test.each(['latin1', 'utf16le'])('a file that Notepad saved as %s keeps its name', async (encoding) => {
  const library = await emptyLibrary();
  await drop(library, { any: Buffer.from(fileWith({}, { name: 'Zásady' }), encoding) });
  expect(library.ruleSets().map(([, { name }]) => name)).toEqual(['Zásady']);
});
