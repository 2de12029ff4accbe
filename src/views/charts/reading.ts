import { TREND_YEARS } from '@/analysis/findings/evidence';
import { valueOf } from '@/figures/result';
import { formatInWords } from '@/i18n/format';
import { join, lowerFirst, phrase, text, type Text } from '@/i18n/text';
import type { Grade } from '@/methods/grades';
import type { Indicator } from '@/methods/method';
import type { ChartPoint } from './chart-spec';

type Described = Pick<Indicator, 'unit' | 'better' | 'unbounded'>;

/** The mean yearly change, when each of the last three years moved the same way. `values` are consecutive years. */
function steadyChange(values: (number | undefined)[]): number | undefined {
  const recent = values.slice(-TREND_YEARS - 1).filter((value) => value !== undefined);
  const changes = recent.slice(1).map((value, index) => value - (recent[index] ?? 0));
  const steady =
    changes.length === TREND_YEARS && (changes.every((change) => change > 0) || changes.every((change) => change < 0));
  return steady ? changes.reduce((a, b) => a + b) / TREND_YEARS : undefined;
}

function gradeInWords(grade: Grade | undefined): Text | string {
  if (!grade) return '';
  if (grade.id === 'pass') return text(', mez je tedy dodržena', ', which meets the limit');
  if (grade.id === 'fail') return text(', mez tedy není dodržena', ', which misses the limit');
  return /^[ABC]$/.test(grade.id)
    ? phrase(', čemuž odpovídá známka {id}', ', grade {id}', { id: grade.id })
    : phrase(', což je {name}', ', which is {name}', { name: grade.name });
}

const valueAt = (point: ChartPoint | undefined) => valueOf(point?.cell?.result);

function badnessOf(point: ChartPoint, { better }: Described): number {
  const result = point.cell?.result;
  const value = result?.kind === 'unbounded' ? result.sign * Number.MAX_VALUE : (valueAt(point) ?? 0);
  return better === 'lower' ? value : -value;
}

const worstOf = (points: ChartPoint[], indicator: Described): ChartPoint | undefined =>
  points.toSorted((a, b) => badnessOf(b, indicator) - badnessOf(a, indicator))[0];

function history(indicator: Described, points: ChartPoint[], last: ChartPoint): Text | undefined {
  const known = points.filter((point) => point.at !== undefined);
  const first = known[0];
  const worst = worstOf(known, indicator);
  if (!first || !worst || known.length < 2) return undefined;
  const inWords = (point: ChartPoint) => formatInWords(valueAt(point) ?? 0, indicator.unit);
  const change = steadyChange(points.filter(({ year }) => year <= last.year).map(valueAt));
  if (change !== undefined)
    return change > 0
      ? text('hodnota poslední tři roky roste', 'the value has risen three years running')
      : text('hodnota poslední tři roky klesá', 'the value has fallen three years running');
  if (known.every((point) => point.cell?.result.kind === 'value' && valueAt(point) === valueAt(last)))
    return text('po celé období beze změny', 'unchanged throughout');
  if (last.cell?.grade && known.every((point) => point.cell?.grade?.id === last.cell?.grade?.id))
    return text('stejné hodnocení vyšlo ve všech letech, za něž máme údaje', 'every known year came out the same');
  if (indicator.better && badnessOf(worst, indicator) === badnessOf(last, indicator))
    return text('je to nejslabší výsledek za celé období', 'that is the weakest result of the period');
  if (indicator.better) {
    return phrase('nejslabší byl rok {year}{value}', 'the weakest year was {year}{value}', {
      year: worst.year,
      value: valueAt(worst) === undefined ? '' : join([' (', inWords(worst), ')'], ''),
    });
  }
  return valueAt(first) === undefined
    ? undefined
    : phrase('v roce {year} to bylo {value}', 'in {year} it was {value}', { year: first.year, value: inWords(first) });
}

/** One sentence on what a chart shows. */
export function readingOf(indicator: Described, points: ChartPoint[]): Text {
  const known = points.filter((point) => point.at !== undefined);
  const projected = known.filter((point) => point.projected);
  // Of an outlook it is the weakest year that matters, and that is seldom the last.
  const last = worstOf(projected, indicator) ?? known.at(-1);
  if (!last?.cell) {
    const result = points.findLast((point) => point.cell)?.cell?.result;
    return result?.kind === 'unknown'
      ? result.reason
      : text('Pro toto období nejsou data.', 'There is no data for this period.');
  }
  const value = valueAt(last);
  const unbounded = lowerFirst(indicator.unbounded ?? text('Hodnota je neomezená.', 'The value is unbounded.'));
  const values = {
    year: last.year,
    grade: gradeInWords(last.cell.grade),
    value:
      value === undefined
        ? text(unbounded.cs.slice(0, -1), unbounded.en.slice(0, -1))
        : formatInWords(value, indicator.unit),
  };
  if (last.projected)
    return phrase(
      'Nejslabší rok výhledu je {year}: {value}{grade}.',
      'The outlook’s weakest year is {year}: {value}{grade}.',
      values,
    );
  const now =
    value === undefined
      ? phrase('V roce {year} {value}{grade}', 'In {year} {value}{grade}', values)
      : phrase('V roce {year} činí {value}{grade}', 'In {year} it is {value}{grade}', values);
  const past = history(indicator, points, last);
  return phrase('{said}.', '{said}.', { said: past ? join([now, past], '; ') : now });
}
