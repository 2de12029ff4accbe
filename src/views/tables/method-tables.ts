import { FIGURE_IDS, FIGURES } from '@/figures/catalogue';
import { phrase, text, yearSpan } from '@/i18n/text';
import { periodCell } from '@/methods/cells';
import type { IndicatorGroup } from '@/methods/method';
import { isComparative, type Chapter, type IndicatorMeasure, type Measure, codeOf } from '@/methods/rulebook';
import { evaluate } from '@/figures/evaluate';
import { mean } from '@/analysis/statistics';
import type { Study } from '@/analysis/study';
import { townName } from '@/analysis/towns';
import { figureRef, type MeasureRef } from '@/methods/references';
import { numberCell, same, type TableColumn, type TableRow, type TableSpec } from './table-spec';

const INDICATOR = text('Ukazatel', 'Indicator');
export const TOWN = text('Obec', 'Town');
const MOST_TOWNS_LISTED = 40;

export function indicatorsOf(study: Study, { method }: Chapter, group: IndicatorGroup): IndicatorMeasure[] {
  return group.indicators
    .filter(
      ({ relevantWhere }) => !relevantWhere || evaluate(relevantWhere, study.own.frame).some((value) => value > 0),
    )
    .flatMap(({ id }) => study.rulebook.indicatorsUnder(study.rulebook.measure(`${method.id}.${id}`)));
}

export const yearColumns = (years: number[]): TableColumn[] => years.map((year) => ({ label: same(year), year }));

function measureRow(study: Study, measure: Measure, withPeriod: boolean): TableRow {
  const yearly = study.years.map((year) =>
    study.has(year) && !isComparative(measure) ? study.cell(measure, year) : undefined,
  );
  return {
    label: measure.name,
    code: codeOf(measure),
    measure: measure.id,
    unit: measure.unit,
    ...(measure.kind === 'verdict' && { style: 'total', gradeOnly: measure.scale.length > 0 }),
    cells: withPeriod ? [...yearly, study.periodCell(measure)] : yearly,
  };
}

/** The mean of the whole group, the town included, leaving out years that count as unbounded. */
function groupMeanRow(study: Study, indicator: IndicatorMeasure): TableRow {
  const { id, localId, unit, method } = indicator;
  const { frame } = study.group;
  const { values } = study.group.series(id);
  const ceiling = method?.period?.ceilings?.[localId] ?? Number.MAX_VALUE;
  const meanIn = (year: number) =>
    mean(frame.towns.map((_, town) => values[frame.row(town, year)] ?? NaN).filter((value) => value <= ceiling));
  return {
    label: text('průměr skupiny', 'group mean'),
    unit,
    style: 'aside',
    cells: [...study.years.map(meanIn), study.periodCell(indicator)?.groupMean].map(numberCell),
  };
}

/** Indicators by year in their groups, each group closed by its verdict, with the period's column where there is one. */
export function yearTable(study: Study, chapter: Chapter): TableSpec {
  const { method, groups, measures } = chapter;
  const withPeriod = method.period !== undefined && (study.from < study.to || method.period.comparative === true);
  const verdicts = measures.filter((measure) => measure.kind === 'verdict');
  const row = (measure: Measure) => measureRow(study, measure, withPeriod);
  const rows = groups.flatMap((group): TableRow[] => {
    const verdict = verdicts.find(({ localId }) => localId === group.id);
    return [
      { label: group.name, style: 'heading', cells: [] },
      ...indicatorsOf(study, chapter, group).flatMap((indicator) =>
        method.period?.comparative && study.input.peers.length > 0
          ? [row(indicator), groupMeanRow(study, indicator)]
          : row(indicator),
      ),
      ...(verdict ? [{ ...row(verdict), label: text('Hodnocení skupiny', 'The group’s grade') }] : []),
    ];
  });
  const overall = verdicts.filter(({ localId }) => !groups.some((group) => group.id === localId)).map(row);
  const period: TableColumn = {
    label: phrase('Období {span}', 'Period {span}', { span: yearSpan(study.from, study.to) }),
    year: 'period',
    gradeOnly: !method.period?.comparative,
  };
  return {
    title: method.name,
    corner: INDICATOR,
    columns: [...yearColumns(study.years), ...(withPeriod ? [period] : [])],
    rows: [
      ...rows,
      ...(overall.length
        ? [{ label: text('Výsledek', 'Result'), style: 'heading' as const, cells: [] }, ...overall]
        : []),
    ],
  };
}

/** The rows of the indicators that a verdict rests on. */
export function gradesTable(study: Study, chapter: Chapter, verdict: MeasureRef): TableSpec {
  const { rulebook } = study;
  const ids = rulebook.indicatorsUnder(rulebook.measure(verdict.id)).map(({ id }) => id);
  const table = yearTable(study, chapter);
  return { ...table, rows: table.rows.filter(({ measure = '' }) => ids.includes(measure)) };
}

/** Towns by rank, with their points for each indicator. A large group is cut, but never loses the town itself. */
export function pointsTable(study: Study, { measures }: Chapter): TableSpec {
  const cellOf = (measure: Measure, town: number) => periodCell(study.group, measure.id, town, study.from, study.to);
  const indicators = measures.filter(({ kind }) => kind === 'indicator');
  const verdict = measures.find(isComparative) as Measure;
  const results = verdict.method && study.group.overPeriod(verdict.method, study.from, study.to).get(verdict.localId);
  const ranked = [study.input.town, ...study.input.peers]
    .map((entity, town) => ({ unit: entity, town, rank: results?.(town)?.rank ?? 0 }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => a.rank - b.rank)
    .filter(({ town }, position) => position < MOST_TOWNS_LISTED || town === 0);
  return {
    title: text('Body a pořadí', 'Points and ranks'),
    corner: TOWN,
    columns: [
      { label: text('Pořadí', 'Rank'), unit: 'count' },
      { label: text('Celkem', 'Total'), measure: verdict.id, year: 'period' },
      ...indicators.map((each): TableColumn => ({
        label: phrase('{id} ({weight} %)', '{id} ({weight}%)', {
          id: each.localId,
          weight: each.kind === 'indicator' ? (each.weight ?? 0) : 0,
        }),
      })),
    ],
    rows: ranked.map(({ unit: entity, town, rank }) => ({
      label: same(townName(entity)),
      unit: 'points',
      ico: town === 0 ? entity.ico : undefined,
      style: town === 0 ? 'total' : undefined,
      cells: [
        numberCell(rank),
        cellOf(verdict, town),
        ...indicators.map((each) => numberCell(cellOf(each, town)?.points)),
      ],
    })),
  };
}

export function figuresTable(study: Study): TableSpec {
  const rows = FIGURE_IDS.filter((id) => FIGURES[id].group !== 'local').map((id) =>
    measureRow(study, study.rulebook.indicator(figureRef(id)), false),
  );
  return { title: text('Údaje', 'Figures'), corner: text('Údaj', 'Figure'), columns: yearColumns(study.years), rows };
}
