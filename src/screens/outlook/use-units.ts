import { LONGEST_TERM } from '@/analysis/outlook/plan';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';

/** The last year of actual figures, and the first year that is still ahead. */
export interface Years {
  baseYear: number;
  openYear: number;
}

const LATEST_START = 10;

export const startYear = ({ baseYear, openYear }: Years) => ({
  whole: true,
  min: baseYear + 1,
  max: openYear + LATEST_START,
});

export function useUnits() {
  const t = useText();
  return {
    millions: { scale: 1e6, min: 0, max: 1e5, suffix: t(m.millions), placeholder: '0' },
    percent: { scale: 0.01, min: 0, max: 100, suffix: '%', placeholder: '0' },
    years: { whole: true, min: 1, max: LONGEST_TERM, suffix: t(m.yearsUnit) },
  };
}
