import { FIGURES, toHeld } from '@/figures/catalogue';
import { Frame } from '@/figures/frame';
import { Assessment } from '@/methods/assessment';
import { cellAt } from '@/methods/cells';
import { Rulebook } from '@/methods/rulebook';

/** `towns` is a list of `{ year: { figure: value in Kč } }`. Nothing is assumed. */
export function assess(towns, settings = {}) {
  const years = towns.flatMap(Object.keys).map(Number);
  const frame = new Frame(
    towns.map((_, index) => index + 1),
    Math.min(...years),
    Math.max(...years) - Math.min(...years) + 1,
  );
  towns.forEach((town, index) => {
    for (const [year, figures] of Object.entries(town)) {
      const row = frame.row(index, Number(year));
      frame.present[row] = 1;
      for (const [id, value] of Object.entries(figures))
        frame.column(id)[row] = toHeld(value ?? NaN, FIGURES[id]?.unit);
    }
  });
  return new Assessment(frame.derive(), new Rulebook({ settings }));
}

export const cellOf = (id, figures, { year = 2020, settings = {}, earlier = {} } = {}) =>
  cellAt(assess([{ ...earlier, [year]: figures }], settings), id, 0, year);

export const gradeOf = (...args) => cellOf(...args).grade?.id;
