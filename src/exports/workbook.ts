import { MEDIANS_DO_NOT_ADD, type PeerBudgetView } from '@/views/budget/peer-budget-view';
import { causesOf } from '@/views/charts/gaps-spec';
import type { CouncilReport } from '@/views/council/council-report';
import type { StatutoryOutlook } from '@/views/outlook/statutory';
import type { TableSpec } from '@/views/tables/table-spec';
import { verdictInWords } from '@/views/town/verdict-words';
import { FIGURES, type FigureId } from '@/figures/catalogue';
import { yearRange } from '@/figures/frame';
import { whereToFind } from '@/figures/where-to-find';
import type { Unit } from '@/i18n/format';
import { join, text, type Language, type Text } from '@/i18n/text';
import { icoLabel } from '@/statements/identity';
import { KIND_NAMES, BY_RULES } from '@/views/findings/labels';
import { inFull } from '@/views/findings/words';
import { sheetRows, type SheetCell } from './sheet-rows';
import { bookOf } from './xlsx/book';
import type { Cell, Row, Sheet } from './xlsx/sheet';

const FORMATS: Record<Unit, string> = {
  czk: '#,##0.00',
  czkPerHead: '#,##0',
  percent: '0.0%',
  months: '0.0',
  years: '0.0',
  times: '0.00',
  score: '0.00',
  points: '0.00',
  count: '#,##0',
  choice: '0',
};

const ROLES = { heading: 'title', total: 'total', aside: undefined } as const;
const BLANK: Row = { cells: [] };
/** Dots enough to make room for a date or a signature. */
const DOTTED_LINE = '…'.repeat(15);

const cellOf = (cell: SheetCell): Cell =>
  typeof cell === 'string' ? cell : { value: cell.value, format: FORMATS[cell.unit] };

/** As a number, a year lines up with the amounts under it. */
const headingOf = (cell: SheetCell, column: number): Cell =>
  column > 0 && typeof cell === 'string' && /^20\d\d$/.test(cell) ? { value: Number(cell), format: '0' } : cellOf(cell);

const headerOf = (cells: SheetCell[]): Row => ({ cells: cells.map(headingOf), role: 'header' });
const titleOf = (words: string): Row => ({ cells: [words], role: 'title' });
const notesOf = (texts: Text[], language: Language): Row[] =>
  texts.map((each) => ({ cells: [each[language]], role: 'note' }));

function tableRows(table: TableSpec, language: Language): Row[] {
  const [header = [], ...body] = sheetRows(table, language);
  const rows = body.map((cells, at): Row => {
    const style = table.rows[at]?.style;
    return { cells: cells.map(cellOf), role: style && ROLES[style] };
  });
  return [headerOf(header), ...rows];
}

function peerBudgetSheets({ basis, sections, cover }: PeerBudgetView, language: Language): Sheet[] {
  const sheetOf = (name: Text, table: TableSpec, notes: Text[]) => ({
    name: name[language],
    rows: [...tableRows(table, language), BLANK, ...notesOf([table.title, ...notes], language)],
  });
  const ofGaps = sections.map(({ name, table, chart, caveat }) => {
    // Paragraphs are set off from their headings, which already hold them.
    const rows = table.rows.map((row) => (row.under ? { ...row, label: join(['–', row.label]) } : row));
    const notes = [...basis, MEDIANS_DO_NOT_ADD, ...(caveat ? [caveat] : []), ...causesOf(chart)];
    return sheetOf(join([name, text('proti jiným obcím', 'against peers')]), { ...table, rows }, notes);
  });
  return cover ? [...ofGaps, sheetOf(text('Krytí provozu', 'Cost cover'), cover.table, cover.notes)] : ofGaps;
}

function summaryRows(
  { town, span, overview, outlook, dataSource, disclaimer }: CouncilReport,
  language: Language,
): Row[] {
  const { counsel } = overview;
  const say = (...texts: Text[]) => texts.map((each) => each[language]);
  const answers = outlook ? [outlook.answer, ...outlook.ownRules].map(({ sentence }) => sentence) : [];
  return [
    titleOf(town.name),
    { cells: [`IČO ${icoLabel(town.ico)}, ${span}`], role: 'note' },
    BLANK,
    ...[counsel.headline, ...counsel.findings].map(({ kind, title }) => ({ cells: say(title, KIND_NAMES[kind]) })),
    BLANK,
    ...notesOf([...counsel.advice.map((remark) => inFull(remark)), BY_RULES], language),
    BLANK,
    ...[overview.stability, ...overview.others].map((verdict) => ({
      cells: [...say(verdict.name, verdictInWords(verdict)), verdict.cell.grade?.symbol ?? ''],
    })),
    BLANK,
    ...(outlook ? [...notesOf(answers, language), BLANK] : []),
    ...notesOf([dataSource, disclaimer], language),
  ];
}

export function workbookOf(report: CouncilReport, language: Language): Blob {
  const { outlook, comparison, budget, peerBudget } = report;
  const tables = [
    ...report.sheets,
    ...[budget.revenue, budget.expenditure].map(({ overYears }) => ({ name: overYears.title, table: overYears })),
    ...(comparison ? [{ name: text('Srovnání', 'Comparison'), table: comparison.table }] : []),
    ...(outlook ? [{ name: text('Výhled', 'Outlook'), table: outlook.table }] : []),
  ];
  return bookOf([
    { name: text('Souhrn', 'Summary')[language], rows: summaryRows(report, language) },
    ...tables.map(({ name, table }) => ({ name: name[language], rows: tableRows(table, language) })),
    ...peerBudgetSheets(peerBudget, language),
  ]);
}

export function statutoryWorkbookOf(outlook: StatutoryOutlook, language: Language): Blob {
  const { title, subtitle, preamble, sections, formalities } = outlook;
  const cover = [
    titleOf(title[language]),
    ...notesOf([subtitle, preamble], language),
    BLANK,
    titleOf(formalities.heading[language]),
    ...notesOf([formalities.note], language),
    ...formalities.blanks.map((label) => ({ cells: [label[language], DOTTED_LINE] })),
  ];
  const sheets = sections.map(({ name, tables, isTitled, paragraphs }) => {
    const rows = tables.flatMap((table) => [
      ...(isTitled ? [titleOf(table.title[language])] : []),
      ...tableRows(table, language),
      BLANK,
    ]);
    return { name: name[language], rows: [...rows, ...notesOf(paragraphs, language)] };
  });
  return bookOf([{ name: text('Výhled', 'Outlook')[language], rows: cover }, ...sheets]);
}

const TEMPLATE_FIGURES: FigureId[] = [
  'population',
  'taxRevenue',
  'sharedTaxes',
  'nonTaxRevenue',
  'rentRevenue',
  'financialRevenue',
  'capitalRevenue',
  'currentTransfers',
  'capitalTransfers',
  'statutoryGrants',
  'currentExpenditure',
  'capitalExpenditure',
  'interest',
  'shortTermBorrowing',
  'longTermBorrowing',
  'shortTermRepayments',
  'longTermRepayments',
  'totalAssets',
  'grossAssets',
  'tangibleAssets',
  'mobileAssets',
  'currentAssets',
  'cash',
  'liabilities',
  'longTermLiabilities',
  'shortTermLiabilities',
  'debt',
  'longTermDebt',
  'depreciation',
];

/** An empty summary table to fill in, with years across. */
export function templateOf(language: Language, lastYear: number): Blob {
  const say = (cs: string, en: string) => text(cs, en)[language];
  const years = yearRange(lastYear - 5, lastYear).map(String);
  const rowOf = (id: FigureId): Row => {
    const toFill = { format: id === 'population' ? FORMATS.count : FORMATS.czk };
    return { cells: [FIGURES[id].name[language], whereToFind(id)?.[language] ?? '', ...years.map(() => toFill)] };
  };
  const rows = [
    titleOf(
      say(
        'Souhrnná tabulka pro Kondici. Částky v Kč po konsolidaci; co nevíte, nechte prázdné.',
        'Summary table for Kondice. Amounts in Kč after consolidation; leave blank what you do not know.',
      ),
    ),
    { cells: ['IČO'] },
    { cells: [say('Obec', 'Town')] },
    headerOf([say('Údaj', 'Figure'), say('Kde jej najdete', 'Where to find it'), ...years]),
    ...TEMPLATE_FIGURES.map(rowOf),
  ];
  return bookOf([{ name: say('Údaje', 'Figures'), rows }]);
}
