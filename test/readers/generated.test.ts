import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generatedTable, ICO } from '../support/generator/tables';
import { drop, emptyLibrary, figuresOf } from '../support/library';

const FULL_RUN = 2000;
const COUNT = Number(process.env.TABLES ?? 300);
const MUST_BE_GIVEN = [
  'taxRevenue',
  'nonTaxRevenue',
  'capitalRevenue',
  'transfers',
  'currentExpenditure',
  'capitalExpenditure',
];

/** A misread is a figure that is wrong, or in a period that the file does not have. */
function faultsOf(figures, truth) {
  const periods = new Set(Object.keys(figures).map((key) => key.split(' ')[1]));
  const strays = [...periods].filter((period) => !truth[period]).map((period) => `has ${period}`);
  const compared = Object.entries(truth).flatMap(([period, values]) =>
    Object.entries(values).map(([id, value]) => ({ id, period, value, read: figures[`${ICO} ${period} ${id}`] })),
  );
  const describe = ({ period, id, read, value }) => `${period} ${id}: ${read}, not ${value}`;
  return {
    wrong: [...strays, ...compared.filter(({ read, value }) => Math.abs(read - value) > 0.005).map(describe)],
    lost: compared.filter(({ id, read }) => read === undefined && MUST_BE_GIVEN.includes(id)).map(describe),
  };
}

async function outcomeOfSeed(seed) {
  const { name, content, truth, style } = generatedTable(seed);
  const library = await emptyLibrary();
  const [{ status, questions, reason }] = await drop(library, { [name]: content });
  const { wrong, lost } = faultsOf(figuresOf(library), truth);
  const stop = reason?.en ?? questions?.[0].message.en;
  return { seed, style, stop, faults: status === 'imported' ? [...wrong, ...lost] : [] };
}

test(
  `of ${COUNT} generated tables none is misread, and at least 95 % need no question`,
  { timeout: 900_000 },
  async () => {
    const outcomes = [];
    for (let seed = 1; seed <= COUNT; seed++) outcomes.push(await outcomeOfSeed(seed));
    expect(outcomes.filter(({ faults }) => faults.length > 0)).toEqual([]);
    const share = outcomes.filter(({ stop }) => !stop).length / COUNT;
    expect(share).toBeGreaterThanOrEqual(0.95);
    if (COUNT === FULL_RUN)
      expect(readFileSync('docs/formats.md', 'utf8')).toContain(`${(100 * share).toFixed(1)} % need no question`);
  },
);
