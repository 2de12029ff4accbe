import { list, outOf, phrase, text, type Text } from '@/i18n/text';
import type { Cell } from '@/methods/cells';
import { chartOf } from '../charts/build-chart';
import type { ChartSpec } from '../charts/chart-spec';
import { debtRuleSentence } from '@/analysis/findings/debt-rule';
import { findingsOf } from '@/analysis/findings/findings';
import type { Finding } from '@/analysis/findings/finding';
import type { Study } from '@/analysis/study';
import type { FigureId } from '@/figures/catalogue';
import { figureRef, MONITORING } from '@/methods/references';
import { disagreements, verdictView, weakestUnder, type VerdictView } from './verdicts';

export interface Overview {
  year: number;
  stability: VerdictView;
  sentence: Text;
  debtRule: { cell: Cell; sentence: Text };
  keyFigures: { name: Text; cell: Cell; chart: ChartSpec }[];
  findings: Finding[];
  others: VerdictView[];
  disagreements: Text[];
}

const KEY_FIGURES: [FigureId, Text][] = [
  ['savings', text('Úspory', 'Savings')],
  ['debt', text('Dluh', 'Debt')],
  ['currentBalance', text('Provozní přebytek', 'Operating surplus')],
  ['capitalExpenditure', text('Investice', 'Investment')],
];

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
    'Doporučené hodnoty obec dosahuje u {good} {of} ukazatelů. Nejslabší: {weakest}.',
    'The town is at the recommended level on {good} {of} indicators. The weakest: {weakest}.',
    values,
  );
}

export function overviewOf(study: Study): Overview {
  const year = study.latest;
  const verdicts = study.rulebook.headlines().map((measure) => verdictView(study, measure));
  const [stability, ...others] = verdicts as [VerdictView, ...VerdictView[]];
  return {
    year,
    stability,
    sentence: stabilitySentence(study, stability),
    debtRule: { cell: study.cell(MONITORING.debtRule, year), sentence: debtRuleSentence(study, year) },
    keyFigures: KEY_FIGURES.map(([id, name]) => ({
      name,
      cell: study.cell(figureRef(id), year),
      chart: { ...chartOf(study, figureRef(id)), title: name },
    })),
    findings: findingsOf(study),
    others,
    disagreements: disagreements(study, verdicts),
  };
}
