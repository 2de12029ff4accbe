import { FIGURE_IDS, FIGURES, type FigureId } from '@/figures/catalogue';
import { EVERY_YEAR } from '@/figures/ledger';
import type { Result } from '@/figures/result';
import { sourcesOf, type Source } from '../explain/trace';
import type { Study } from '@/analysis/study';
import { figureRef } from '@/methods/references';

export interface FigureLine {
  id: FigureId;
  result: Result;
  source?: Source;
  disagreeing: Source[];
  /** What the user typed for this year, and once for all years. */
  typed?: number;
  typedOnce?: number;
}

export function figureSheet(study: Study, year: number): FigureLine[] {
  const typed = study.input.town.typed?.years ?? {};
  return FIGURE_IDS.map((id) => {
    const { source, disagreeing } = sourcesOf(study, id, year);
    return {
      id,
      result: study.cell(figureRef(id), year).result,
      source,
      disagreeing,
      typed: typed[year]?.[id],
      typedOnce: typed[EVERY_YEAR]?.[id],
    };
  });
}

/** The years in which two sources give different amounts. */
export const yearsInDispute = (study: Study): number[] =>
  study.years.filter((year) =>
    FIGURE_IDS.some((id) => FIGURES[id].unit === 'czk' && sourcesOf(study, id, year).disagreeing.length > 0),
  );
