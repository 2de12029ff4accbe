import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIGURE_IDS, FIGURES } from '@/figures/catalogue';
import { METHODS } from '@/methods/all-methods';
import { indicatorsIn, cellAt, periodCell } from '@/methods/cells';
import { Rulebook } from '@/methods/rulebook';
import { assess } from '../support/assess';

const amount = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: 1, max: 1e9 }) },
  fc.constant(0),
  fc.integer({ min: -1e9, max: -1 }),
  fc.constant(undefined),
);
const valueOf = (id) =>
  FIGURES[id].choices ? fc.option(fc.nat(FIGURES[id].choices.length - 1), { nil: undefined }) : amount;
const figures = fc.record(
  Object.fromEntries(FIGURE_IDS.filter((id) => FIGURES[id].group !== 'derived').map((id) => [id, valueOf(id)])),
);
const town = fc.record({ 2017: figures, 2018: figures, 2019: figures, 2020: figures });
const settings = fc.record(
  Object.fromEntries(
    METHODS.flatMap((method) => method.settings ?? []).map(({ id, options }) => [
      id,
      fc.constantFrom(...options.map((option) => option.id)),
    ]),
  ),
);
const measures = new Rulebook().chapters.flatMap((chapter) => chapter.measures);

test('for any figures, every result is a finite value, unbounded, or unknown with a reason', () => {
  fc.assert(
    fc.property(town, town, settings, (first, second, chosen) => {
      const assessment = assess([first, second], chosen);
      const cells = measures.flatMap(({ id }) =>
        [cellAt(assessment, id, 0, 2020), periodCell(assessment, id, 0, 2017, 2020) ?? []].flat(),
      );
      const isSound = ({ result, points = 0 }) =>
        Number.isFinite(points) &&
        (result.kind === 'value'
          ? Number.isFinite(result.value)
          : result.kind === 'unbounded' || (result.reason.cs !== '' && result.reason.en !== ''));
      expect(cells.filter((cell) => !isSound(cell))).toEqual([]);
    }),
    { numRuns: 150 },
  );
});

test('more debt, all else equal, never improves a grade', () => {
  const debts = fc.constantFrom('debt', 'longTermDebt', 'liabilities');
  fc.assert(
    fc.property(town, settings, debts, fc.integer({ min: 1, max: 1e9 }), (years, chosen, id, extra) => {
      // One reading of DSC divides by liabilities, so they cannot rise alone.
      fc.pre(id !== 'liabilities' || chosen.dsc !== 'liabilities');
      const [before, after] = [0, extra].map((more) =>
        assess([{ ...years, 2020: { ...years[2020], [id]: years[2020][id] + more } }], chosen),
      );
      const improved = measures.filter(
        ({ id: measure, kind }) =>
          kind === 'indicator' && after.series(measure).grades[3] < before.series(measure).grades[3],
      );
      expect(improved.map((measure) => measure.id)).toEqual([]);
    }),
    { numRuns: 300 },
  );
});

test('a verdict never looks complete while one of its indicators is unrated', () => {
  fc.assert(
    fc.property(town, (years) => {
      const assessment = assess([{ ...years, 2020: { ...years[2020], development: undefined } }]);
      for (const verdict of measures.filter(({ kind }) => kind === 'verdict')) {
        const { grade, partial } = cellAt(assessment, verdict.id, 0, 2020);
        const unrated = indicatorsIn(assessment, verdict, 0, 2020).some(({ id }) =>
          Number.isNaN(assessment.series(id).values[3]),
        );
        if (grade) expect(partial !== undefined, verdict.id).toBe(unrated);
      }
    }),
  );
});
