// Where the money comes from and goes, and where that differs from the peers.
import type { Section } from '@/analysis/budget/tally';
import type { BarsView } from '../budget/money-flow';
import { footnoteOf } from '../charts/gaps-spec';
import type { ToldTable } from '../tables/table-spec';
import type { CouncilReport } from './council-report';
import { noteOf, type Slide } from './slide';
import { budgetInWords } from './summaries';

/** Characters in the two lines that a chart of rows leaves. */
const LONGEST_NOTE = 200;

export function stackSlides({ budget }: CouncilReport, side: 'revenue' | 'expenditure'): Slide[] {
  const headline = budgetInWords(side, budget[side]);
  return headline ? [{ id: side, headline, body: { kind: 'stack', stack: budget[side].stack } }] : [];
}

export const barsSlides = (id: string, view: BarsView | undefined): Slide[] =>
  view
    ? [
        {
          id,
          headline: view.headline,
          note: noteOf(view.sentences, LONGEST_NOTE),
          body: { kind: 'bars', bars: view.chart },
        },
      ]
    : [];

export const tableSlides = (id: string, view: ToldTable | undefined): Slide[] =>
  view ? [{ id, headline: view.headline, note: noteOf(view.notes), body: { kind: 'table', table: view.table } }] : [];

export function gapSlides({ peerBudget }: CouncilReport, wanted: Section): Slide[] {
  const view = peerBudget.sections.find(({ section }) => section === wanted);
  if (!view || view.chart.rows.length === 0) return [];
  const { headline, whole, caveat, chart } = view;
  const warning = caveat ?? footnoteOf(chart);
  const note = noteOf(warning ? [warning, whole] : [whole], LONGEST_NOTE);
  return [{ id: `gaps-${wanted}`, headline, note, body: { kind: 'gaps', gaps: chart } }];
}
