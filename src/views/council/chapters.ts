// The written report, for paper and for Word. It tells the slides' story in full, and adds the indicators.
import type { FindingKind } from '@/analysis/findings/finding';
import { formatMoney } from '@/i18n/format';
import { join, phrase, text, type Text } from '@/i18n/text';
import type { Grade } from '@/methods/grades';
import type { BarsView } from '../budget/money-flow';
import { isDrawable, isFlatZero, type ChartSpec } from '../charts/chart-spec';
import { causesOf } from '../charts/gaps-spec';
import type { Remark } from '../findings/counsel-view';
import { BY_RULES } from '../findings/labels';
import { MEANS_NAMES } from '../outlook/means-in-words';
import { gradesOnly, same, sliceColumns, type TableSpec, type ToldTable } from '../tables/table-spec';
import { isRated, verdictInWords } from '../town/verdict-words';
import type { CouncilReport } from './council-report';
import { OUTLOOK_YEARS, RANKING_LEAD } from './figure-slides';
import type { Picture } from './slide';
import { answerInWords, budgetInWords, roomInWords } from './summaries';

/** What stays together on a page. */
export interface Passage {
  heading?: Text;
  tag?: FindingKind;
  grade?: Grade;
  paragraphs: Text[];
  picture?: Picture;
  table?: TableSpec;
}

export interface ReportChapter {
  heading: Text;
  passages: Passage[];
}

const BUDGET_YEARS = 5;
const MOST_GRADE_COLUMNS = 8;
/** With no more columns than this, values fit beside the grades. */
const MOST_VALUE_COLUMNS = 4;

const pictureOf = (chart: ChartSpec | undefined): Picture | undefined =>
  chart && isDrawable(chart) ? { kind: 'chart', chart } : undefined;

function remarkPassage({ kind, title, sentences }: Remark, chart: ChartSpec | undefined): Passage {
  const paragraphs = sentences.length > 0 ? [join(sentences)] : [];
  return { heading: title, tag: kind, paragraphs, picture: chart && isFlatZero(chart) ? undefined : pictureOf(chart) };
}

function advicePassages({ overview: { counsel }, charts }: CouncilReport): Passage[] {
  const shownCharts = counsel.findings.map(({ id }) => charts[id]?.id);
  const passages = counsel.advice.map((remark): Passage => {
    const chart = charts[remark.id];
    if (!chart || !shownCharts.includes(chart.id)) return { ...remarkPassage(remark, chart), tag: undefined };
    const above = phrase('Viz graf „{title}“ výše.', 'See the chart “{title}” above.', { title: chart.title });
    return { heading: remark.title, paragraphs: [join([...remark.sentences, above])] };
  });
  return [...passages, { paragraphs: [BY_RULES] }];
}

const barsPassages = (view: BarsView | undefined): Passage[] =>
  view
    ? [{ heading: view.headline, paragraphs: [join(view.sentences)], picture: { kind: 'bars', bars: view.chart } }]
    : [];

const tablePassages = (view: ToldTable | undefined): Passage[] =>
  view
    ? [
        {
          heading: view.headline,
          paragraphs: [join([join([view.table.title, '.'], ''), ...view.notes])],
          table: view.table,
        },
      ]
    : [];

const storyPassages = ({ story: { growth, partYear, met } }: CouncilReport): Passage[] => [
  ...barsPassages(growth),
  ...tablePassages(partYear),
  ...tablePassages(met),
];

function gapPassages({ peerBudget: { basis, sections, cover } }: CouncilReport): Passage[] {
  const passages = sections
    .filter(({ chart }) => chart.rows.length > 0)
    .map(({ headline, whole, caveat, chart }, at): Passage => ({
      heading: headline,
      paragraphs: [join([...(at === 0 ? basis : []), whole, ...(caveat ? [caveat] : [])]), ...causesOf(chart)],
      picture: { kind: 'gaps', gaps: chart },
    }));
  return [...passages, ...tablePassages(cover)];
}

function budgetPassages({ budget }: CouncilReport): Passage[] {
  const sides = (['revenue', 'expenditure'] as const).flatMap((side): Passage | [] => {
    const heading = budgetInWords(side, budget[side]);
    return heading ? { heading, paragraphs: [], picture: { kind: 'stack', stack: budget[side].stack } } : [];
  });
  const recent = sliceColumns(budget.revenue.currentAndCapital, -BUDGET_YEARS);
  const table = { ...recent, rows: recent.rows.filter(({ cells }) => cells.some(Boolean)) };
  return table.rows.length > 0 ? [...sides, { heading: table.title, paragraphs: [], table }] : sides;
}

function comparisonPassages({ peers, comparison }: CouncilReport): Passage[] {
  const ranking = comparison && { ...comparison, table: gradesOnly(comparison.brief, RANKING_LEAD) };
  return [peers, ranking].flatMap((each) =>
    each ? { heading: each.sentence, paragraphs: [each.table.title], table: each.table } : [],
  );
}

function outlookPassages({ outlook }: CouncilReport): Passage[] {
  if (!outlook) return [];
  const { answer, means, terms, charts, table } = outlook;
  const amounts = (['room', 'safeLoan', 'ceiling'] as const).map((id) =>
    phrase('{name}: {amount}. {terms}', '{name}: {amount}. {terms}', {
      name: MEANS_NAMES[id],
      amount: formatMoney(means[id]),
      terms: terms[id],
    }),
  );
  const { heading, reasons } = answerInWords(outlook);
  return [
    { heading, paragraphs: [join([...reasons, ...answer.provisos])], picture: pictureOf(charts[0]) },
    { heading: roomInWords(outlook), paragraphs: amounts },
    { heading: table.title, paragraphs: [], table: sliceColumns(table, 0, OUTLOOK_YEARS) },
  ];
}

function indicatorPassages({ stability, debtRule }: CouncilReport): Passage[] {
  const charts = [...stability.groups.flatMap((group) => group.charts), debtRule];
  const grades = sliceColumns(stability.table, -MOST_GRADE_COLUMNS);
  const table = gradesOnly(grades, grades.columns.length > MOST_VALUE_COLUMNS ? 0 : Infinity);
  const passages = charts.map((chart) => ({
    heading: chart.code ? join([chart.title, `(${chart.code})`]) : chart.title,
    paragraphs: [join([chart.meaning, chart.reading])],
    picture: pictureOf(chart),
  }));
  return table.columns.length > 0
    ? [...passages, { heading: text('Přehled známek', 'The grade table'), paragraphs: [], table }]
    : passages;
}

function otherMethodPassages({ overview: { others, disagreements } }: CouncilReport): Passage[] {
  const verdicts = others
    .filter((verdict) => isRated(verdict) && !verdict.isOwn)
    .map((verdict) => {
      const words = join([verdictInWords(verdict), '.'], '');
      return {
        heading: verdict.name,
        grade: verdict.cell.grade,
        paragraphs: [verdict.cell.note ? join([words, verdict.cell.note]) : words],
      };
    });
  return disagreements.length > 0 ? [...verdicts, { paragraphs: disagreements }] : verdicts;
}

const sourcePassages = ({ methods }: CouncilReport): Passage[] =>
  methods.map(({ name, purpose, source }) => ({
    heading: name,
    paragraphs: [join([purpose, text('Zdroj:', 'Source:'), same(`${source}.`)])],
  }));

/** All that follows the first page. */
export function chaptersOf(report: CouncilReport): ReportChapter[] {
  const findings = report.overview.counsel.findings.map((remark) => remarkPassage(remark, report.charts[remark.id]));
  const chapters = [
    { heading: text('Co za tím je', 'What lies behind it'), passages: findings },
    {
      heading: text('Vlastní pravidla obce', 'The town’s own rules'),
      passages: report.overview.ownRules.map(({ headline, notes, table }) => ({
        heading: headline,
        paragraphs: notes,
        table,
      })),
    },
    {
      heading: text('Odkud peníze přicházejí a kam jdou', 'Where the money comes from and goes'),
      passages: [...barsPassages(report.story.flow), ...budgetPassages(report), ...storyPassages(report)],
    },
    {
      heading: text('Srovnání s jinými obcemi', 'Beside other towns'),
      passages: [...comparisonPassages(report), ...gapPassages(report)],
    },
    { heading: text('Co si obec může dovolit', 'What the town can afford'), passages: outlookPassages(report) },
    { heading: text('Co doporučujeme', 'What we recommend'), passages: advicePassages(report) },
    {
      heading: text(
        'Příloha: ukazatele stability a dluhové pravidlo',
        'Annex: the stability indicators and the debt rule',
      ),
      passages: indicatorPassages(report),
    },
    { heading: text('Příloha: ostatní metody', 'Annex: the other methods'), passages: otherMethodPassages(report) },
    { heading: text('Příloha: metody a zdroje', 'Annex: methods and sources'), passages: sourcePassages(report) },
  ];
  return chapters.filter(({ passages }) => passages.length > 0);
}
