import { rulesAhead, rulesInDraft, type RulesContext } from '@/analysis/outlook/answer/own-rules';
import { plansOf } from '@/figures/plans';
import type { Entity } from '@/figures/ledger';
import type { Unknown } from '@/figures/result';
import type { Halere } from '@/i18n/money';
import { join, phrase, text, type Language, type Text } from '@/i18n/text';
import { toCrowns } from '@/statements/model';
import { besideOwnRules, rulesAheadInWords, rulesInDraftInWords, type RulesAnswer } from '../outlook/own-rules';
import type { ReportRow } from './report-rows';
import { answerFor } from '@/analysis/outlook/answer/answer';
import { gradeDraft, lackingIn, totalsOf } from '@/analysis/outlook/answer/draft';
import { meansOf } from '@/analysis/outlook/answer/means';
import { runningYearInWords } from '../outlook/basis';
import { meansInWords } from '../outlook/means-in-words';
import { currentBalanceIn, pathsOf, type Paths, type ProjectedYear } from '@/analysis/outlook/path/projection';
import type { Span } from '@/analysis/outlook/path/range';
import type { Plan } from '@/analysis/outlook/plan';
import type { Baseline } from '@/analysis/outlook/start/baseline';

export interface OutlookQuery {
  town: Entity;
  context: RulesContext;
  year: number;
  plan: Plan;
  language: Language;
  wants(id: string): boolean;
}

const CLOSED = text('Za tento rok už známe skutečnost.', 'The actual figures of this year are known already.');
const MEANS_IDS = ['outlook.debtCeiling', 'outlook.safeLoan', 'outlook.room'];
const RANGED: [string, Span, (year: ProjectedYear) => number][] = [
  ['outlook.currentBalance', 'year', currentBalanceIn],
  ['outlook.savings', 'run', ({ savings }) => savings],
];

function yearRows({ middle, low, high }: Paths, notes: string[]): ReportRow[] {
  return middle.flatMap((year, at) => {
    const row = (id: string, halere: Halere, note = '') => ({
      period: String(year.year),
      id,
      value: toCrowns(halere),
      grade: '',
      note,
    });
    const ranged = RANGED.flatMap(([id, span, amountOf], index) => {
      const amounts = [year, low[span][at] ?? year, high[span][at] ?? year].map(amountOf);
      return [
        row(id, amountOf(year), index === 0 ? notes[at] : ''),
        row(`${id}Low`, Math.min(...amounts)),
        row(`${id}High`, Math.max(...amounts)),
      ];
    });
    return [...ranged, row('outlook.debt', year.debt)];
  });
}

function meansRows(baseline: Baseline, { plan, language, context }: OutlookQuery): ReportRow[] {
  const means = meansOf(baseline, plan);
  const plain = meansInWords(means, baseline.year);
  const terms = context.rulebook.ownChapters().length > 0 ? besideOwnRules(plain) : plain;
  return (['ceiling', 'safeLoan', 'room'] as const).map((key, at) => ({
    period: String(baseline.year),
    id: MEANS_IDS[at] ?? '',
    value: means[key],
    grade: '',
    note: terms[key][language],
  }));
}

const rulesRow =
  (period: string, prefix: string, language: Language) =>
  ({ methodId, grade, sentence }: RulesAnswer): ReportRow => ({
    period,
    id: `${prefix}.${methodId}`,
    grade: grade?.id ?? '',
    note: sentence[language],
  });

function draftRows(baseline: Baseline, { town, plan, language, context }: OutlookQuery): ReportRow[] {
  const dropped = plansOf(town);
  const years = new Set([...dropped, ...(plan.draft ? [plan.draft] : [])].map(({ year }) => year));
  return [...years].flatMap((year) => {
    const typed = plan.draft?.year === year ? plan.draft.totals : undefined;
    const totals = totalsOf(dropped.find((each) => each.year === year)?.figures, typed);
    const graded = gradeDraft(baseline, plan, { year, totals });
    const row = { period: String(year), id: 'outlook.draft' };
    if (graded) {
      const rules = rulesInDraft(context, baseline.year, graded.expected.with(-1, graded.drafted)).map(
        rulesInDraftInWords,
      );
      const note = join([graded.sentence, graded.comparison, ...rules.map(({ sentence }) => sentence)])[language];
      return [{ ...row, grade: graded.affordability, note }, ...rules.map(rulesRow(row.period, row.id, language))];
    }
    if (year <= baseline.year) return typed ? { ...row, grade: '', note: CLOSED[language] } : [];
    const lacking = lackingIn({ year, totals }).join(', ');
    return {
      ...row,
      grade: '',
      note: phrase('Návrhu chybí: {lacking}.', 'The draft lacks: {lacking}.', { lacking })[language],
    };
  });
}

/** The `outlook.` rows of `kondice report`. */
export function outlookRows(baseline: Baseline | Unknown, query: OutlookQuery): ReportRow[] {
  const { year, plan, language, wants } = query;
  const period = String(year);
  const say = (texts: Text[]) => join(texts)[language];
  if ('kind' in baseline)
    return ['outlook.answer', ...MEANS_IDS]
      .filter(wants)
      .map((id) => ({ period, id, grade: '', note: baseline.reason[language] }));

  const paths = pathsOf(baseline, plan);
  const rules = rulesAhead(query.context, baseline, plan, paths).map(rulesAheadInWords);
  const answerRow = (): ReportRow => {
    const { affordability, sentence, remedy, provisos } = answerFor(baseline, plan, paths);
    return {
      period,
      id: 'outlook.answer',
      grade: affordability,
      note: say([sentence, ...rules.map((each) => each.sentence), ...(remedy ? [remedy] : []), ...provisos]),
    };
  };
  const rows = [
    ...(wants('outlook.answer') ? [answerRow()] : []),
    ...rules.map(rulesRow(period, 'outlook', language)),
    ...(MEANS_IDS.some(wants) ? meansRows(baseline, query) : []),
    ...yearRows(paths, [say(runningYearInWords(baseline, plan))]),
    ...draftRows(baseline, query),
  ];
  return rows.filter(({ id }) => wants(id));
}
