import { FIGURES, type FigureId } from '@/figures/catalogue';
import { figure } from '@/figures/formula';
import { text, type Text } from '@/i18n/text';
import { capacity } from '../common-ratios';
import type { Limit } from '../grades';
import type { Indicator } from '../method';
import { figureRef, MONITORING } from '../references';
import { Rulebook, type IndicatorMeasure } from '../rulebook';

/** A limit that a council sets on an indicator. It is in the indicator's own unit, a share being a fraction. */
export interface OwnRule {
  /** Its public id. */
  indicator: string;
  relation: Limit['relation'];
  limit: number;
}

export interface RuleSet {
  name: string;
  rules: OwnRule[];
}

/** Sets are the methods `rules`, `rules2` and so on. A set keeps its id when another is deleted. */
export function freeRuleSetId(taken: readonly string[]): string {
  for (let number = 1; ; number++) {
    const id = number === 1 ? 'rules' : `rules${number}`;
    if (!taken.includes(id)) return id;
  }
}

const AMOUNTS: FigureId[] = ['savings', 'debt', 'currentBalance', 'balance', 'capitalExpenditure', 'debtService'];

/** Under another limit these would no longer be what their names say. */
const RENAMED: Record<string, Pick<Indicator, 'name' | 'meaning'>> = {
  [MONITORING.debtRule.id]: {
    name: text('Dluh vůči průměru příjmů za čtyři roky', 'Debt against four years’ mean revenue'),
    meaning: text(
      'Ukazatel zákonného dluhového pravidla, jehož mez je 60 %.',
      'The indicator of the legal debt rule, whose limit is 60%.',
    ),
  },
  'stability.currentSurplus': {
    name: FIGURES.currentBalance.name,
    meaning: text('Běžné příjmy minus běžné výdaje.', 'Current revenue less current expenditure.'),
  },
  'stability.debtServiceCovered': {
    name: text('Provozní saldo po splátkách', 'Operating balance after repayments'),
    meaning: text(
      'Co z provozu zbývá po splátkách a úrocích.',
      'What running the town leaves after repayments and interest.',
    ),
  },
};

/** A method may leave a share of the surplus unrated where there is none. A rule must not let the worse town escape. */
function ratedWithoutSurplus({ formula }: Indicator): Partial<Indicator> {
  if (formula.op !== 'ratio' || formula.noDenominator !== 'notRated') return {};
  if (formula.bottom !== capacity && formula.bottom !== figure.currentBalance) return {};
  return {
    formula: { ...formula, noDenominator: 'unboundedUnlessZero' },
    unbounded: text('Obec nemá provozní přebytek.', 'The town has no operating surplus.'),
  };
}

export interface IndicatorShelf {
  name: Text;
  indicators: IndicatorMeasure[];
}

/** What a rule can be set on. Definitions are the default ones, so that a set means the same wherever it is opened. */
export function indicatorShelves(): IndicatorShelf[] {
  const rulebook = new Rulebook();
  const ofMethods = rulebook.chapters.map(({ method, measures }) => ({
    name: method.name,
    indicators: measures
      .filter((measure) => measure.kind === 'indicator')
      .filter(({ unit }) => unit !== 'choice')
      .map((each) => ({ ...each, ...RENAMED[each.id], ...ratedWithoutSurplus(each) })),
  }));
  return [
    ...ofMethods,
    { name: text('Částky', 'Amounts'), indicators: AMOUNTS.map((id) => rulebook.indicator(figureRef(id))) },
  ];
}

let byId: Map<string, IndicatorMeasure> | undefined;

export function ruleIndicator(id: string): IndicatorMeasure | undefined {
  byId ??= new Map(indicatorShelves().flatMap(({ indicators }) => indicators.map((each) => [each.id, each] as const)));
  return byId.get(id);
}
