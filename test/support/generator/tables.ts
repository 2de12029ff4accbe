// Writes one town's budget as people do: a seed picks the header, subtotals, period, unit, sheets, signs and container.
import { utils, write } from '@e965/xlsx';
import { seededRandom } from '@/samples/invented/random';
import { zipOf } from '../formats/all';
import { CLASS_STYLES, ITEM_STYLES } from './row-styles';
import { classOf, figuresOfBudget, sumOf, townBudget } from './town-budget';
import { COLUMN_WORDINGS, doubtfulWordings, periodWordings, TOTAL_WORDINGS, UNIT_WORDINGS } from './wordings';

export const ICO = '99000101';
const WORKBOOKS = ['xlsx', 'biff8', 'ods'];
const HEADERS = [
  'one row',
  'words over two rows',
  'a plan over two columns',
  'years over columns',
  'with percentages',
  'percentages unlabelled',
  'last year beside',
  'one column',
  'extra codes and notes',
];

function styleOf(seed) {
  const random = seededRandom(seed);
  const pick = (options) => options[Math.floor(random(0, options.length))];
  for (let warming = 0; warming < 5; warming++) random(0, 1);
  const container = pick([...WORKBOOKS, 'xlsx', 'xlsx', 'semicolons', 'commas', 'tabs', 'html', 'text', 'zip']);
  const hasSheets = WORKBOOKS.includes(container);
  const month = pick([12, 12, 12, 12, 12, 3, 6, 9, 11]);
  const year = pick([2016, 2019, 2022, 2024]);
  const unit = pick([1, 1, 1e3, 1e3, 1e6]);
  const places = ['title', 'title', 'header', 'footnote', 'file name', ...(hasSheets ? ['sheet name'] : [])];
  const isDoubtful = random(0, 1) < 0.02;
  return {
    random,
    container,
    year,
    month,
    unit,
    isDoubtful,
    grain: pick({ 1: [0.01, 1, 1e3, 1e5], 1e3: [10, 1e3, 1e5], 1e6: [1e4, 1e5] }[unit]),
    rows: pick([...Object.keys(ITEM_STYLES), ...Object.keys(CLASS_STYLES)]),
    header: pick(HEADERS),
    names: pick(COLUMN_WORDINGS),
    total: pick([undefined, ...TOTAL_WORDINGS]),
    period: pick(isDoubtful ? doubtfulWordings() : periodWordings(month))(year, month),
    periodAt: pick(places),
    unitWords: pick(UNIT_WORDINGS[unit]),
    unitAt: pick([
      ...places,
      'row of its own',
      ...(hasSheets ? ['first sheet'] : []),
      ...(unit === 1 ? ['nowhere', 'nowhere', 'nowhere'] : []),
    ]),
    split:
      container === 'zip'
        ? 'by side'
        : pick([
            'none',
            'none',
            'headings',
            'stacked',
            'side by side',
            ...(hasSheets ? ['by side', 'by class', 'with other sheets'] : []),
          ]),
    sign: pick([1, 1, 1, 1, -1]),
  };
}

const wordsAt = (style, place, isFirst = true) =>
  [
    style.periodAt === place && style.period,
    (style.unitAt === place || (place === 'title' && isFirst && style.unitAt === 'first sheet')) && style.unitWords,
  ]
    .filter(Boolean)
    .join(' ');

/** Columns of amounts, each with its header's lines and its cell for a row. */
function amountColumns(style) {
  const { header, names, year, unit } = style;
  const own = wordsAt(style, 'header');
  const amount = (column) => (row) => Number((row[column] / unit).toFixed(6));
  const share = (scale) => (row) => Number(((scale * row.actual) / row.amended).toFixed(scale === 1 ? 4 : 1));
  const ofUnit = style.unitAt === 'header' ? style.unitWords : '';
  const trio = (lines) =>
    ['approved', 'amended', 'actual'].map((column, at) => ({
      lines: lines(names[at], at),
      cell: amount(column),
      isMoney: true,
    }));
  const plain = trio((name, at) => [`${name} ${at === 2 ? own : ofUnit}`.trim()]);
  const lastYear = { lines: [`Skutečnost ${year - 1} ${ofUnit}`.trim()], cell: amount('lastYear'), isMoney: true };
  const thisYear = style.periodAt === 'header' ? own : `${year} ${ofUnit}`.trim();
  return {
    'one row': plain,
    'words over two rows': trio((name, at) => [
      name.split(' ')[0],
      `${name.split(' ').slice(1).join(' ')} ${at === 2 ? own : ofUnit}`.trim(),
    ]),
    'a plan over two columns': trio((name, at) => [
      ['Rozpočet', '', `Skutečnost ${own}`.trim()][at],
      ['schválený', 'po změnách', ''][at],
    ]),
    'years over columns': [
      ...['lastYear', 'lastYear', 'lastYear'].map((column, at) => ({
        lines: [at ? '' : `${year - 1} ${ofUnit}`.trim(), names[at]],
        cell: amount(column),
        isMoney: true,
      })),
      ...trio((name, at) => [at ? '' : thisYear, name]),
    ],
    'with percentages': [...plain, { lines: ['% plnění'], cell: share(100) }],
    'percentages unlabelled': [...plain, { lines: ['Plnění k rozpočtu'], cell: share(style.grain > 1 ? 100 : 1) }],
    'last year beside': [lastYear, { ...plain[2], lines: [`Skutečnost ${thisYear}`] }],
    'one column': [{ ...plain[2], lines: [`Částka ${own}`.trim()] }],
    'extra codes and notes': [
      ...plain,
      { lines: ['Poznámka'], cell: (row) => (row.item === 5171 ? 'viz faktury' : '') },
    ],
  }[header];
}

function leadColumns({ rows, header }) {
  const name = { lines: ['Text'], cell: (row) => row.name };
  const item = { lines: ['Položka'], cell: (row) => row.item ?? '' };
  const paragraph = { lines: ['Paragraf'], cell: (row) => row.paragraph || '' };
  const codes =
    header === 'extra codes and notes'
      ? [{ lines: ['ORJ'], cell: (row) => (typeof row.item === 'number' && row.item > 1000 ? 2 + (row.item % 7) : '') }]
      : [];
  if (rows === 'classes as 1xxx') return [item, name];
  if (rows in CLASS_STYLES) return [{ ...name, lines: ['Ukazatel'] }];
  return rows === 'a pivot table’s' ? [item, paragraph, name] : [paragraph, item, ...codes, name];
}

function partOf(style, rows, side, { isWhole = true } = {}) {
  const signed = (row) =>
    side === 'Výdaje'
      ? { ...row, ...Object.fromEntries(Object.keys(sumOf([])).map((column) => [column, style.sign * row[column]])) }
      : row;
  const total = style.total ? [{ ...sumOf(rows), name: isWhole ? style.total(side) : 'Celkem' }] : [];
  return [...{ ...ITEM_STYLES, ...CLASS_STYLES }[style.rows](rows), ...total].map(signed);
}

function gridOf(style, rows) {
  const columns = [...leadColumns(style), ...amountColumns(style)];
  const depth = Math.max(...columns.map(({ lines }) => lines.length));
  const header = Array.from({ length: depth }, (_, line) => columns.map(({ lines }) => lines[line] ?? ''));
  const units =
    style.unitAt === 'row of its own' ? [columns.map(({ isMoney }) => (isMoney ? style.unitWords : ''))] : [];
  return [
    ...header,
    ...units,
    ...rows.map((row) => (typeof row === 'string' ? [row] : columns.map(({ cell }) => cell(row)))),
  ];
}

function sheetsOf(style, { revenue, expenditure }) {
  const income = partOf(style, revenue, 'Příjmy');
  const outgo = partOf(style, expenditure, 'Výdaje');
  const ofClass = (digit) =>
    partOf(
      style,
      expenditure.filter((row) => classOf(row) === digit),
      'Výdaje',
      { isWhole: false },
    );
  const beside = (left, right) =>
    Array.from({ length: Math.max(left.length, right.length) }, (_, at) => [
      ...(left[at] ?? left[0].map(() => '')),
      '',
      ...(right[at] ?? []),
    ]);
  const bodies = {
    none: { List1: gridOf(style, [...income, ...outgo]) },
    headings: { List1: gridOf(style, ['PŘÍJMY', ...income, 'VÝDAJE', ...outgo]) },
    stacked: { List1: [['Příjmy'], ...gridOf(style, income), [], ['Výdaje'], ...gridOf(style, outgo)] },
    'side by side': { List1: beside(gridOf(style, income), gridOf(style, outgo)) },
    'by side': { Příjmy: gridOf(style, income), Výdaje: gridOf(style, outgo) },
    'by class': {
      Příjmy: gridOf(style, income),
      Běžné: gridOf(style, ofClass(5)),
      Kapitálové: gridOf(style, ofClass(6)),
    },
    'with other sheets': { Plnění: gridOf(style, [...income, ...outgo]) },
  }[style.split];
  const footnote = wordsAt(style, 'footnote');
  const sheets = Object.entries(bodies).map(([name, body], at) => {
    const title = `Plnění rozpočtu ${wordsAt(style, 'title', at === 0)}`.trim();
    const rows = [
      [`Obec Zkušebná, IČO ${ICO}`],
      [title],
      [],
      ...body,
      ...(footnote ? [[], [`Údaje jsou ${footnote}`]] : []),
    ];
    return [`${name} ${wordsAt(style, 'sheet name')}`.replace(/\//g, ' ').trim(), rows];
  });
  const others = [
    [
      'Sociální fond',
      [
        ['Sociální fond'],
        ['', 'Rozpočet', 'Skutečnost'],
        ['Příjmy celkem', 90, 88],
        ['Stravenky', 50, 52],
        ['Výdaje celkem', 50, 52],
      ],
    ],
    [
      'Majetek',
      [
        ['Účet', 'Název', 'Stav'],
        ['021', 'Stavby', 1234567],
        ['022', 'Stroje', 234567],
      ],
    ],
  ];
  return style.split === 'with other sheets' ? [others[0], ...sheets, others[1]] : sheets;
}

function printed(cell, { decimal, thousands }) {
  if (typeof cell !== 'number') return cell;
  const [whole, fraction] = String(cell).split('.');
  const isCode = Number.isInteger(cell) && Math.abs(cell) < 1e4;
  const grouped = isCode ? whole : whole.replace(/\B(?=(\d{3})+$)/g, thousands);
  return fraction ? `${grouped}${decimal}${fraction}` : grouped;
}

const CZECH = { decimal: ',', thousands: ' ' };
const delimited = (delimiter, marks) => (rows) => {
  const width = Math.max(...rows.map((row) => row.length));
  const field = (cell) => (cell.includes(delimiter) ? `"${cell}"` : cell);
  return rows
    .map((row) => Array.from({ length: width }, (_, at) => field(printed(row[at] ?? '', marks))).join(delimiter))
    .join('\r\n');
};

function asText(rows) {
  const cells = rows.map((row) => row.map((cell) => printed(cell, CZECH)));
  const table = cells.filter((row) => row.length > 1);
  const widthOf = (column) => Math.max(...table.map((row) => row[column]?.length ?? 0));
  const isLeft = (column) => table.some((row) => /^(Text|Ukazatel|Položka|Paragraf|Poznámka)$/.test(row[column] ?? ''));
  return cells
    .map((row) =>
      row.length > 1
        ? row.map((cell, at) => cell[isLeft(at) ? 'padEnd' : 'padStart'](widthOf(at))).join('   ')
        : (row[0] ?? ''),
    )
    .join('\n');
}

const asHtml = (rows) =>
  `<html><meta charset="utf-8"><table>${rows.map((row) => `<tr>${row.map((cell) => `<td>${printed(cell, CZECH)}</td>`).join('')}</tr>`).join('')}</table></html>`;

function asBook(sheets, bookType) {
  const book = utils.book_new();
  for (const [name, rows] of sheets)
    utils.book_append_sheet(
      book,
      utils.aoa_to_sheet(rows.map((row) => row.map((cell) => (cell === '' ? null : cell)))),
      name,
    );
  return new Uint8Array(write(book, { type: 'array', bookType }));
}

const TEXTS = {
  semicolons: delimited(';', CZECH),
  commas: delimited(',', { decimal: '.', thousands: '' }),
  tabs: delimited('\t', CZECH),
  html: asHtml,
  text: asText,
};
const LONGEST_SHEET_NAME = 31;

/** A file of one town's budget, and the figures that it holds: `{ period: { figure: Kč } }`. */
export function generatedTable(seed) {
  const style = styleOf(seed);
  const budget = townBudget(style.random, style);
  const fits = () => sheetsOf(style, budget).every(([name]) => name.length <= LONGEST_SHEET_NAME);
  if (!fits() && style.periodAt === 'sheet name') style.periodAt = 'title';
  if (!fits()) style.unitAt = 'title';
  const sheets = sheetsOf(style, budget);
  const stem = `plneni ${wordsAt(style, 'file name')}`.trim().replace(/\//g, ' ');
  const contents = {
    zip: () => zipOf(Object.fromEntries(sheets.map(([name, rows]) => [`${name} ${stem}.csv`, TEXTS.semicolons(rows)]))),
    ...Object.fromEntries(WORKBOOKS.map((type) => [type, () => asBook(sheets, type)])),
    ...Object.fromEntries(Object.entries(TEXTS).map(([type, contain]) => [type, () => contain(sheets[0][1])])),
  };
  const period = style.month === 12 ? String(style.year) : `${style.year}-${String(style.month).padStart(2, '0')}`;
  const hasLastYear = ['years over columns', 'last year beside'].includes(style.header);
  const truth = {
    [period]: figuresOfBudget(budget, 'actual'),
    ...(hasLastYear && { [style.year - 1]: figuresOfBudget(budget, 'lastYear') }),
  };
  return {
    name: `${stem}.dat`,
    content: contents[style.container](),
    truth,
    style: { ...style, random: undefined },
    sheets,
  };
}
