// Where the town stands, why, and what to do.
import { formatResult } from '@/figures/result';
import { join, phrase, text } from '@/i18n/text';
import { isDrawable, isFlatZero } from '../charts/chart-spec';
import type { Remark } from '../findings/counsel-view';
import { BY_RULES } from '../findings/labels';
import { same } from '../tables/table-spec';
import type { CouncilReport } from './council-report';
import { noteOf, type Slide } from './slide';

const MOST_YEARS = 10;
/** The slide has no chart, and so more room. */
const LONGEST_VERDICT_NOTE = 420;

export const titleSlide = ({ town, invented, span }: CouncilReport): Slide => ({
  id: 'title',
  headline: same(town.name),
  note: invented ? text('Smyšlená obec', 'An invented town') : undefined,
  body: { kind: 'title', subtitle: phrase('Finanční kondice obce {span}', 'Financial health, {span}', { span }) },
});

export function verdictSlide({ overview }: CouncilReport): Slide {
  const { counsel, keyFigures, stability, year } = overview;
  const figures = keyFigures
    .filter(({ cell }) => cell.result.kind === 'value')
    .map(({ name, cell }) => ({ name: join([name, year]), amount: formatResult(cell.result, 'czk') }));
  const history = stability.history.map(({ year: each, cell }) => ({
    year: each,
    grade: cell?.grade,
    isPartial: cell?.partial !== undefined,
  }));
  const first = history.findIndex(({ grade }) => grade);
  const last = history.findLastIndex(({ grade }) => grade);
  const years = history.slice(first, last + 1).slice(-MOST_YEARS);
  const gradeName = join([
    text('Známka finanční stability', 'The grade of financial stability'),
    ...(years.some(({ isPartial }) => isPartial)
      ? [text('(* jen z části ukazatelů)', '(* from only some indicators)')]
      : []),
  ]);
  return {
    id: 'verdict',
    headline: counsel.headline.title,
    tag: counsel.headline.kind,
    note: noteOf(counsel.headline.sentences, LONGEST_VERDICT_NOTE),
    body: { kind: 'verdict', figures, gradeName, years },
  };
}

/** A line along zero tells a room nothing, so such a slide waits to be picked. */
export function remarkSlides({ charts }: CouncilReport, remarks: Remark[]): Slide[] {
  return remarks.flatMap(({ id, kind, title, sentences }) => {
    const chart = charts[id];
    if (!chart || !isDrawable(chart)) return [];
    const body = { kind: 'chart', chart } as const;
    return {
      id: id.replace('.', '-'),
      headline: title,
      tag: kind,
      note: noteOf(sentences),
      body,
      optional: isFlatZero(chart),
    };
  });
}

export function adviceSlide({ overview }: CouncilReport): Slide {
  const points = overview.counsel.advice.map(({ title, sentences }) => ({ title, detail: join(sentences) }));
  return {
    id: 'advice',
    headline: text('Co doporučujeme', 'What we recommend'),
    note: BY_RULES,
    body: { kind: 'points', points },
  };
}

export function sourcesSlide({ dataSource, stability, disclaimer }: CouncilReport): Slide {
  const lines = [dataSource, join([text('Hlavní metoda:', 'The main method:'), stability.source]), disclaimer];
  return {
    id: 'sources',
    headline: text('Odkud čísla pocházejí', 'Where the numbers come from'),
    body: { kind: 'list', items: lines.map((label) => ({ label })) },
  };
}
