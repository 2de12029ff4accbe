import { FIGURE_IDS, FIGURES, type FigureId } from '@/figures/catalogue';
import { figure } from '@/figures/formula';
import { text, join, type Text } from '@/i18n/text';
import { ADVISER } from './adviser/indicators';
import { METHODS } from './all-methods';
import type { Indicator, Measures, Method, MethodContext, Verdict } from './method';
import { figureRef, type MeasureRef } from './references';

/** Anything with a value for a town-year, under its public id: `figure.debt`, `stability.RS`, `quick.verdict`. */
export type Measure =
  | (Indicator & { kind: 'indicator'; method?: Method; localId: string })
  | (Verdict & { kind: 'verdict'; method: Method; localId: string; caveat?: Text });

export type IndicatorMeasure = Extract<Measure, { kind: 'indicator' }>;
export type VerdictMeasure = Extract<Measure, { kind: 'verdict' }>;

export interface Chapter extends Measures {
  method: Method;
  /** Indicators, then verdicts. */
  measures: Measure[];
}

const figureMeasure = (id: FigureId): Measure => ({
  kind: 'indicator',
  ...figureRef(id),
  localId: id,
  name: FIGURES[id].name,
  meaning: text('', ''),
  unit: FIGURES[id].unit,
  formula: figure[id],
});

const ADVISER_MEASURES = Object.entries(ADVISER).map(([localId, indicator]): Measure => ({
  ...indicator,
  kind: 'indicator',
  localId,
}));

function chapterOf(method: Method, context: MethodContext): Chapter {
  const { groups, verdicts, notices, caveat } = method.measures(context);
  const qualified = (id: string) => (id.includes('.') ? id : `${method.id}.${id}`);
  const place = (id: string) => ({ id: qualified(id), localId: id, method });
  const measures: Measure[] = [
    ...groups
      .flatMap((group) => group.indicators)
      .map((each) => ({ ...each, ...place(each.id), kind: 'indicator' as const })),
    ...verdicts.map((each) => ({
      ...each,
      ...place(each.id),
      name: caveat ? join([each.name, ' (', caveat.label, ')'], '') : each.name,
      caveat: caveat?.note,
      inputs: each.inputs.map(qualified),
      kind: 'verdict' as const,
    })),
  ];
  return { method, groups, verdicts, notices, measures };
}

/** Every method as it stands under one choice of settings. */
export class Rulebook {
  readonly chapters: Chapter[];
  readonly figures = FIGURE_IDS.map(figureMeasure);
  private readonly byId: Map<string, Measure>;

  constructor(context: MethodContext = { settings: {} }, methods = METHODS) {
    this.chapters = methods.map((method) => chapterOf(method, context));
    this.byId = new Map(
      [...this.figures, ...ADVISER_MEASURES, ...this.chapters.flatMap((chapter) => chapter.measures)].map((measure) => [
        measure.id,
        measure,
      ]),
    );
  }

  find(id: string): Measure | undefined {
    return this.byId.get(id);
  }

  /** As it stands under these settings. */
  indicator({ id }: MeasureRef): IndicatorMeasure {
    const measure = this.measure(id);
    if (measure.kind !== 'indicator') throw new Error(`Not an indicator: ${id}`);
    return measure;
  }

  measure(id: string): Measure {
    const measure = this.byId.get(id);
    if (!measure) throw new Error(`No such measure: ${id}`);
    return measure;
  }

  chapter(methodId: string): Chapter | undefined {
    return this.chapters.find((chapter) => chapter.method.id === methodId);
  }

  ownChapters(): Chapter[] {
    return this.chapters.filter(({ method }) => method.isOwn);
  }

  /** Each method's verdicts for showing side by side. */
  headlines(): Measure[] {
    return this.chapters.flatMap(({ method }) => method.headlines.map((id) => this.measure(`${method.id}.${id}`)));
  }

  /** The indicators that a measure finally rests on. */
  indicatorsUnder(measure: Measure): IndicatorMeasure[] {
    if (measure.kind === 'indicator') return [measure];
    const inputs = measure.inputs.length
      ? measure.inputs.map((id) => this.measure(id))
      : (this.chapter(measure.method.id)?.measures.filter((each) => each !== measure) ?? []);
    return inputs.filter((input) => input.method).flatMap((input) => this.indicatorsUnder(input));
  }
}

/** A verdict that exists only for a group of towns over a period. */
export const isComparative = (measure: Measure): boolean =>
  measure.kind === 'verdict' && measure.method.period?.comparative === true;

/** The source's abbreviation, where it has one. */
export const codeOf = ({ localId, kind }: Measure): string | undefined =>
  kind === 'indicator' && /^[A-Z]/.test(localId) ? localId : undefined;
