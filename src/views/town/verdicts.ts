import { FIGURES } from '@/figures/catalogue';
import { downloadsFor } from '@/figures/unknowns';
import type { Unit } from '@/i18n/format';
import { list, lowerFirst, phrase, type Text, text } from '@/i18n/text';
import { indicatorsIn, lacking, type Cell } from '@/methods/cells';
import type { Tone } from '@/methods/grades';
import { isComparative, type Measure } from '@/methods/rulebook';
import type { Study } from '@/analysis/study';
import type { Download } from '@/statements/monitor-downloads';

export interface VerdictView {
  id: string;
  methodId: string;
  isOwn?: boolean;
  caveat?: Text;
  name: Text;
  unit: Unit;
  /** What `cell` is for. */
  year: number | 'period';
  cell: Cell;
  history: { year: number; cell?: Cell }[];
  overPeriod?: Cell;
  /** What to add, when the verdict is unknown or partial. */
  lacking?: { reason: Text; form: boolean; downloads: Download[] };
}

export function verdictView(study: Study, measure: Measure): VerdictView {
  const comparative = isComparative(measure);
  const overPeriod = study.periodCell(measure);
  const cell = comparative && overPeriod ? overPeriod : study.cell(measure, study.latest);
  const unrated = cell.result.kind === 'unknown' && !cell.grade ? cell.result : undefined;
  const gap = unrated ?? (cell.partial && lacking(study.own, measure, 0, study.latest));
  return {
    id: measure.id,
    methodId: measure.method?.id ?? '',
    isOwn: measure.method?.isOwn,
    caveat: measure.kind === 'verdict' ? measure.caveat : undefined,
    name: measure.name,
    unit: measure.unit,
    year: comparative ? 'period' : study.latest,
    cell,
    history: comparative
      ? []
      : study.years.map((year) => ({ year, cell: study.has(year) ? study.cell(measure, year) : undefined })),
    overPeriod: comparative || study.from === study.to ? undefined : overPeriod,
    lacking: gap?.reason.en
      ? {
          reason: gap.reason,
          downloads: downloadsFor(gap.missing),
          form: gap.missing.some(({ id }) => ['local', 'register'].includes(FIGURES[id].group)),
        }
      : undefined,
  };
}

const SEVERITY: Record<Tone, number> = { good: 0, fair: 1, poor: 2 };
const MOST_BLAMED = 3;

/** The indicators that pull a verdict down the most. */
export function weakestUnder(study: Study, measure: Measure, year: number): Text[] {
  const indicators = indicatorsIn(study.own, measure, 0, year).map((indicator) => ({
    indicator,
    tone: study.cell(indicator, year).grade?.tone,
  }));
  const withTone = (tone: Tone) => indicators.filter((each) => each.tone === tone);
  const lowestScore = indicators
    .filter(({ indicator }) => indicator.unit === 'score')
    .sort((a, b) => (study.value(a.indicator, year) ?? 0) - (study.value(b.indicator, year) ?? 0));
  const blamed = [withTone('poor'), withTone('fair'), lowestScore.slice(0, 1)].find((group) => group.length > 0) ?? [];
  const names = blamed.map(({ indicator }) => lowerFirst(indicator.name));
  return names.length > MOST_BLAMED ? [...names.slice(0, MOST_BLAMED), text('další', 'others')] : names;
}

/** Where a method is harsher or milder than the headline one, a sentence on which indicators cause it. */
export function disagreements(study: Study, headline: VerdictView, others: VerdictView[]): Text[] {
  const tone = headline.cell.grade?.tone;
  if (!tone) return [];
  const gap = ({ cell }: VerdictView) => (cell.grade ? SEVERITY[cell.grade.tone] - SEVERITY[tone] : 0);
  const causes = ({ id }: VerdictView) => list(weakestUnder(study, study.rulebook.measure(id), study.latest));
  const harsher = others
    .filter((verdict) => gap(verdict) > 0)
    .map((verdict) =>
      phrase(
        '{name} vychází hůře než finanční stabilita. Příčina: {causes}.',
        '{name} comes out worse than financial stability. The cause: {causes}.',
        { name: verdict.name, causes: causes(verdict) },
      ),
    );
  const milder = others.filter((verdict) => gap(verdict) < 0).map((verdict) => lowerFirst(verdict.name));
  const stricter = phrase(
    'Finanční stabilita vychází hůře než {names}. Příčina: {causes}.',
    'Financial stability comes out worse than {names}. The cause: {causes}.',
    { names: list(milder), causes: causes(headline) },
  );
  return [...harsher, ...(milder.length ? [stricter] : [])];
}
