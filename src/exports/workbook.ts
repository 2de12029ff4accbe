import { utils, write, type CellObject } from '@e965/xlsx';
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
import { withoutControls } from './safe-text';
import { sheetRows, type SheetCell } from './sheet-rows';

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

/** Typed as a string, a cell is never a formula, whatever it starts with. */
const cellOf = (cell: SheetCell): CellObject | undefined =>
  typeof cell !== 'string'
    ? { t: 'n', v: cell.value, z: FORMATS[cell.unit] }
    : cell === ''
      ? undefined
      : { t: 's', v: withoutControls(cell) };

/** As a number, a year lines up with the amounts under it. */
const headingOf = (cell: SheetCell, column: number): CellObject | undefined =>
  column > 0 && typeof cell === 'string' && /^20\d\d$/.test(cell) ? { t: 'n', v: Number(cell), z: '0' } : cellOf(cell);

const LONGEST_SHEET_NAME = 31;

/** A set of rules names its sheet, and Excel refuses some characters, one word, and a name used twice. */
function sheetName(wanted: string, taken: string[]): string {
  const plain =
    withoutControls(wanted)
      .replace(/[\\/?*[\]:']/g, ' ')
      .trim() || '–';
  const used = ['history', ...taken.map((name) => name.toLowerCase())];
  for (let number = 1; ; number++) {
    const suffix = number > 1 ? ` ${number}` : '';
    const name = plain.slice(0, LONGEST_SHEET_NAME - suffix.length) + suffix;
    if (!used.includes(name.toLowerCase())) return name;
  }
}

function bookOf(sheets: { name: string; rows: SheetCell[][] }[]): Blob {
  const book = utils.book_new();
  for (const { name, rows } of sheets) {
    const sheet = utils.aoa_to_sheet(rows.map((row, index) => row.map(index === 0 ? headingOf : cellOf)));
    const widthOf = (cell: SheetCell | undefined) =>
      typeof cell === 'object' ? cell.value.toFixed(2).length * 1.3 : (cell?.length ?? 0);
    const columns = Math.max(...rows.map((row) => row.length));
    sheet['!cols'] = Array.from({ length: columns }, (_, column) => ({
      wch: Math.min(70, 2 + Math.max(6, ...rows.filter((row) => row.length > 1).map((row) => widthOf(row[column])))),
    }));
    utils.book_append_sheet(book, sheet, sheetName(name, book.SheetNames));
  }
  return new Blob([write(book, { type: 'array', bookType: 'xlsx', compression: true }) as ArrayBuffer], {
    type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  });
}

function peerBudgetSheets({ basis, sections, cover }: PeerBudgetView, language: Language) {
  const sheetOf = (name: Text, table: TableSpec, notes: Text[]) => ({
    name: name[language],
    rows: [...sheetRows(table, language), [], ...[table.title, ...notes].map((note) => [note[language]])],
  });
  const ofGaps = sections.map(({ name, table, chart, caveat }) => {
    // Paragraphs are set off from their headings, which already hold them.
    const rows = table.rows.map((row) => (row.under ? { ...row, label: join(['–', row.label]) } : row));
    const notes = [...basis, MEDIANS_DO_NOT_ADD, ...(caveat ? [caveat] : []), ...causesOf(chart)];
    return sheetOf(join([name, text('proti jiným obcím', 'against peers')]), { ...table, rows }, notes);
  });
  return cover ? [...ofGaps, sheetOf(text('Krytí provozu', 'Cost cover'), cover.table, cover.notes)] : ofGaps;
}

export function workbookOf(report: CouncilReport, language: Language): Blob {
  const { town, overview, outlook, comparison, budget, peerBudget } = report;
  const { counsel } = overview;
  const say = (...texts: Text[]) => texts.map((each) => each[language]);
  const summary = [
    [town.name],
    [`IČO ${icoLabel(town.ico)}, ${report.span}`],
    [],
    ...[counsel.headline, ...counsel.findings].map(({ kind, title }) => say(title, KIND_NAMES[kind])),
    [],
    ...counsel.advice.map((remark) => say(inFull(remark))),
    say(BY_RULES),
    [],
    ...[overview.stability, ...overview.others].map((verdict) => [
      ...say(verdict.name, verdictInWords(verdict)),
      verdict.cell.grade?.symbol ?? '',
    ]),
    [],
    ...(outlook ? [...[outlook.answer, ...outlook.ownRules].map(({ sentence }) => say(sentence)), []] : []),
    say(report.dataSource),
    say(report.disclaimer),
  ];
  const tables = [
    ...report.sheets,
    ...[budget.revenue, budget.expenditure].map(({ overYears }) => ({ name: overYears.title, table: overYears })),
    ...(comparison ? [{ name: text('Srovnání', 'Comparison'), table: comparison.table }] : []),
    ...(outlook ? [{ name: text('Výhled', 'Outlook'), table: outlook.table }] : []),
  ];
  return bookOf([
    { name: text('Souhrn', 'Summary')[language], rows: summary },
    ...tables.map(({ name, table }) => ({ name: name[language], rows: sheetRows(table, language) })),
    ...peerBudgetSheets(peerBudget, language),
  ]);
}

export function statutoryWorkbookOf(outlook: StatutoryOutlook, language: Language): Blob {
  const { title, subtitle, preamble, sections, formalities } = outlook;
  const linesOf = (texts: Text[]) => texts.map((each) => [each[language]]);
  const cover = [
    ...linesOf([title, subtitle, preamble]),
    [],
    ...linesOf([formalities.heading, formalities.note]),
    ...formalities.blanks.map((label) => [label[language], '…']),
  ];
  const sheets = sections.map(({ name, tables, isTitled, paragraphs }) => {
    const rows = tables.flatMap((table) => [
      ...linesOf(isTitled ? [table.title] : []),
      ...sheetRows(table, language),
      [],
    ]);
    return { name: name[language], rows: [...rows, ...linesOf(paragraphs)] };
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
  const rows = [
    [
      say(
        'Souhrnná tabulka pro Kondici. Částky v Kč po konsolidaci; co nevíte, nechte prázdné.',
        'Summary table for Kondice. Amounts in Kč after consolidation; leave blank what you do not know.',
      ),
    ],
    ['IČO', ''],
    [say('Obec', 'Town'), ''],
    [
      say('Údaj', 'Figure'),
      say('Kde jej najdete', 'Where to find it'),
      ...yearRange(lastYear - 5, lastYear).map(String),
    ],
    ...TEMPLATE_FIGURES.map((id) => [FIGURES[id].name[language], whereToFind(id)?.[language] ?? '']),
  ];
  return bookOf([{ name: say('Údaje', 'Figures'), rows }]);
}
