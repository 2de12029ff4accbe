import type { Counsel } from '@/analysis/findings/counsel';
import { isWarning } from '@/analysis/findings/finding';
import type { Result } from '@/figures/result';
import { list, outOf, phrase, text, type Text } from '@/i18n/text';
import { chartOf } from '../charts/build-chart';
import type { ChartSpec } from '../charts/chart-spec';
import type { Study } from '@/analysis/study';
import type { Cell } from '@/methods/cells';
import { figureRef, STABILITY } from '@/methods/references';
import { counselView, type CounselView } from '../findings/counsel-view';
import { debtRuleView, type DebtRuleView } from './debt-rule';
import { ownRulesViews, type OwnRulesView } from './own-rules';
import { disagreements, verdictView, weakestUnder, type VerdictView } from './verdicts';

export interface Overview {
  counsel: CounselView;
  /** Of the grades and the key figures. */
  year: number;
  /** Why the last year in view has no grade, where the year before it stands in. */
  passedOver?: Result;
  stability: VerdictView;
  sentence: Text;
  debtRule: DebtRuleView;
  keyFigures: { name: Text; cell: Cell; chart: ChartSpec }[];
  ownRules: OwnRulesView[];
  others: VerdictView[];
  disagreements: Text[];
}

const SAVINGS = { id: 'savings', name: text('Úspory', 'Savings') } as const;
const DEBT = { id: 'debt', name: text('Dluh', 'Debt') } as const;
const LIABILITIES = { id: 'liabilities', name: text('Závazky celkem', 'All liabilities') } as const;
const OPERATING = { id: 'currentBalance', name: text('Provozní saldo', 'Operating balance') } as const;
const INVESTMENT = { id: 'capitalExpenditure', name: text('Investice', 'Investment') } as const;

/** Where it is the other liabilities that weigh, the debt alone would mislead. */
function keyFiguresOf({ findings }: Counsel) {
  const isOwing = findings.some((finding) => finding.id === 'liabilities' && isWarning(finding));
  return [SAVINGS, isOwing ? LIABILITIES : DEBT, OPERATING, INVESTMENT];
}

function stabilitySentence(study: Study, { cell, id, lacking }: VerdictView): Text {
  if (!cell.grade) return lacking?.reason ?? text('', '');
  const measure = study.rulebook.measure(id);
  const grades = study.rulebook
    .indicatorsUnder(measure)
    .flatMap((indicator) => study.cell(indicator, study.latest).grade ?? []);
  const values = {
    good: grades.filter(({ tone }) => tone === 'good').length,
    of: outOf(grades.length),
    weakest: list(weakestUnder(study, measure, study.latest)),
  };
  if (values.good === grades.length)
    return text(
      'Všechny hodnocené ukazatele mají doporučenou hodnotu.',
      'Every rated indicator is at its recommended level.',
    );
  return phrase(
    'Obec dosahuje doporučené hodnoty u {good} {of} ukazatelů. Nejslabší: {weakest}.',
    'The town is at the recommended level on {good} {of} indicators. The weakest: {weakest}.',
    values,
  );
}

export function overviewOf(study: Study, counsel: Counsel): Overview {
  const year = study.latest;
  const stability = verdictView(study, study.rulebook.measure(STABILITY.verdict.id));
  const others = study.rulebook
    .headlines()
    .filter(({ id }) => id !== stability.id)
    .map((measure) => verdictView(study, measure));
  return {
    counsel: counselView(counsel),
    year,
    passedOver: year < study.to ? study.cell(STABILITY.verdict, study.to).result : undefined,
    stability,
    sentence: stabilitySentence(study, stability),
    debtRule: debtRuleView(study, year, counsel.headline),
    keyFigures: keyFiguresOf(counsel).map(({ id, name }) => ({
      name,
      cell: study.cell(figureRef(id), year),
      chart: { ...chartOf(study, figureRef(id)), title: name },
    })),
    ownRules: ownRulesViews(study),
    others,
    disagreements: disagreements(
      study,
      stability,
      others.filter(({ isOwn }) => !isOwn),
    ),
  };
}
