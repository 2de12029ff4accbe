import { buildFrame } from '@/figures/build-frame';
import { yearRange } from '@/figures/frame';
import { fullYearsOf, type Entity } from '@/figures/ledger';
import type { Text } from '@/i18n/text';
import { Assessment } from '@/methods/assessment';
import { cellAt } from '@/methods/cells';
import type { Measure, Rulebook } from '@/methods/rulebook';
import { axisFor, type Axis } from '../charts/axis';
import { shownUnit, type Shown } from '../charts/chart-spec';
import { clamp } from '@/analysis/statistics';
import { TOWN, yearColumns } from '../tables/method-tables';
import { same, type TableSpec } from '../tables/table-spec';
import { townName } from '@/analysis/towns';

/** Several towns on one chart, in shown units and cut to the axis. */
export interface LinesSpec {
  title: Text;
  shown: Shown;
  axis: Axis;
  years: number[];
  series: { name: Text; values: (number | undefined)[]; beyond: boolean[] }[];
  source: string;
  table: TableSpec;
}

export function townLines(towns: Entity[], rulebook: Rulebook, measure: Measure): LinesSpec {
  const known = towns.flatMap(fullYearsOf).sort();
  const from = known[0] ?? 0;
  const to = known.at(-1) ?? -1;
  const assessment = new Assessment(buildFrame(towns, { from, to }), rulebook);
  const { frame } = assessment;
  const { values } = assessment.series(measure.id);
  const years = yearRange(from, to);
  const shown = shownUnit(measure.unit, Math.max(0, ...values.filter(Number.isFinite).map(Math.abs)));
  const axis = axisFor(
    [...values].map((value) => value * shown.factor),
    [],
  );
  return {
    title: measure.name,
    shown,
    axis,
    years,
    source: measure.method?.source ?? '',
    series: towns.map((town, index) => {
      const own = years.map((year) => values[frame.row(index, year)]! * shown.factor);
      return {
        name: same(townName(town)),
        values: own.map((value) => (Number.isNaN(value) ? undefined : clamp(value, axis.low, axis.high))),
        beyond: own.map((value) => value < axis.low || value > axis.high),
      };
    }),
    table: {
      title: measure.name,
      corner: TOWN,
      columns: yearColumns(years),
      rows: towns.map((town, index) => ({
        label: same(townName(town)),
        ico: town.ico,
        measure: measure.id,
        unit: measure.unit,
        cells: years.map((year) =>
          frame.present[frame.row(index, year)] ? cellAt(assessment, measure.id, index, year) : undefined,
        ),
      })),
    },
  };
}
