import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STATEMENT_KINDS } from '@/statements/model';
import { decodeRuns, encodeRuns } from '@/statements/row-blocks';

const halere = fc.integer({ min: -1e15, max: 1e15 });
const row = fc.record({
  code: fc.integer({ min: 1, max: 300_000 }),
  paragraph: fc.nat(999_999),
  amounts: fc.tuple(halere, halere, halere),
});
const run = fc.record({
  kind: fc.constantFrom(...STATEMENT_KINDS),
  ico: fc.nat(99_999_999),
  period: fc.nat(210_012),
  member: fc.nat(2000),
  rows: fc.array(row, { minLength: 1 }),
});

test('rows come back from their bytes to the haléř', () => {
  fc.assert(fc.property(fc.array(run), (runs) => void expect(decodeRuns(encodeRuns(runs))).toEqual(runs)));
});
