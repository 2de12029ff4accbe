// The grades, the comparison and the outlook.
import { join, lowerFirst, phrase, text, type Text } from '@/i18n/text';
import { FIRST_YEAR_OF_DEBT_RULE } from '@/methods/monitoring/monitoring';
import { isDrawable, type ChartSpec } from '../charts/chart-spec';
import { gradesOnly, sliceColumns, startAround } from '../tables/table-spec';
import { isRated, verdictInWords } from '../town/verdict-words';
import type { VerdictView } from '../town/verdicts';
import type { CouncilReport } from './council-report';
import { noteOf, type Slide } from './slide';
import { answerInWords, roomInWords } from './summaries';

/** What a room can still read. */
const MOST_COLUMNS = 8;
const MOST_ROWS = 7;
export const OUTLOOK_YEARS = 5;
/** A ranking's first columns are its rank, the population and the ranked value. */
export const RANKING_LEAD = 3;

const chartSlide = (chart: ChartSpec): Slide[] =>
  isDrawable(chart)
    ? [{ id: chart.id, headline: chart.title, note: chart.reading, body: { kind: 'chart', chart } }]
    : [];

export function debtRuleSlides({ debtRule, overview }: CouncilReport): Slide[] {
  const { cell, sentence } = overview.debtRule;
  const inForce = {
    good: text('Dluh je pod zákonnou mezí', 'Debt is within the legal limit'),
    poor: text('Dluh je nad zákonnou mezí', 'Debt is over the legal limit'),
    fair: debtRule.title,
  };
  const notYet = {
    good: text('Dluh je pod mezí, kterou zákon stanovil později', 'Debt is within the limit that the law set later'),
    poor: text('Dluh je nad mezí, kterou zákon stanovil později', 'Debt is over the limit that the law set later'),
    fair: debtRule.title,
  };
  const headlines = overview.year < FIRST_YEAR_OF_DEBT_RULE ? notYet : inForce;
  return chartSlide(debtRule).map((slide) => ({
    ...slide,
    headline: headlines[cell.grade?.tone ?? 'fair'],
    note: sentence,
  }));
}

export const indicatorSlides = ({ stability }: CouncilReport): Slide[] =>
  stability.groups.flatMap(({ charts }) => charts.flatMap(chartSlide));

export function gradeSlides({ grades, overview }: CouncilReport): Slide[] {
  if (!overview.stability.cell.grade) return [];
  // Of a year or two there is room for the values too.
  const table = gradesOnly(sliceColumns(grades, -MOST_COLUMNS), grades.columns.length > 2 ? 0 : Infinity);
  const headline = phrase(
    'Známky všech {count} ukazatelů stability',
    'The grades of all {count} stability indicators',
    {
      count: grades.rows.length,
    },
  );
  return [{ id: 'grades', headline, body: { kind: 'table', table } }];
}

/** A caveat that several verdicts share is said once, and first. Another note is of one verdict, and names it. */
function methodNotes(verdicts: VerdictView[]): Text[] {
  const caveat = verdicts.find((verdict) => verdict.caveat)?.caveat;
  const others = verdicts.flatMap(({ name, cell, caveat: own }) =>
    cell.note && !own ? join([name, lowerFirst(cell.note)], ': ') : [],
  );
  return caveat ? [caveat, ...others] : others;
}

export function methodSlides({ overview }: CouncilReport): Slide[] {
  const verdicts = [overview.stability, ...overview.others].filter((verdict) => isRated(verdict) && !verdict.isOwn);
  if (verdicts.length < 2) return [];
  const items = verdicts.map((verdict) => ({
    grade: verdict.cell.grade,
    label: verdict.name,
    detail: verdictInWords(verdict),
  }));
  const note = noteOf(methodNotes(verdicts));
  const headline = text('Hodnocení obce podle jednotlivých metod', 'How each method rates the town');
  return [{ id: 'methods', headline, note, body: { kind: 'list', items } }];
}

export const peerSlides = ({ peers }: CouncilReport): Slide[] =>
  peers
    ? [{ id: 'peers', headline: peers.sentence, note: peers.table.title, body: { kind: 'table', table: peers.table } }]
    : [];

export function rankingSlides({ comparison }: CouncilReport): Slide[] {
  if (!comparison) return [];
  const { brief, sentence } = comparison;
  const place = brief.rows.findIndex(({ style }) => style);
  const start = startAround(place, MOST_ROWS, brief.rows.length);
  const table = gradesOnly({ ...brief, rows: brief.rows.slice(start, start + MOST_ROWS) }, RANKING_LEAD);
  return [{ id: 'comparison', headline: sentence, note: brief.title, body: { kind: 'table', table } }];
}

export function answerSlides({ outlook }: CouncilReport): Slide[] {
  const chart = outlook?.charts[0];
  if (!outlook || !chart) return [];
  const { heading, reasons } = answerInWords(outlook);
  return [{ id: 'outlook', headline: heading, note: noteOf(reasons), body: { kind: 'chart', chart } }];
}

export function meansSlides({ outlook }: CouncilReport): Slide[] {
  if (!outlook) return [];
  const totals = { ...outlook.table, rows: outlook.table.rows.filter(({ style }) => style === 'total') };
  const body = { kind: 'table', table: sliceColumns(totals, 0, OUTLOOK_YEARS) } as const;
  return [{ id: 'outlook-table', headline: roomInWords(outlook), note: outlook.terms.safeLoan, body }];
}
