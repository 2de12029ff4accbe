// Three vendors' printouts of the same statements. Each is a list of rows; a row of one cell is a heading.
import {
  assets,
  consolidated,
  costs,
  czech,
  expenditure,
  financing,
  ICO,
  liabilities,
  revenue,
  totalOf,
  written,
  YEAR,
} from '../town-year';

const paragraphOf = (row) => String(row.paragraph).padStart(4, '0');
const share = (amounts, column, none) =>
  amounts[column] ? ((100 * amounts[2]) / amounts[column]).toFixed(2).replace('.', ',') : none;
const byParagraph = (rows) =>
  [...new Set(rows.map(({ paragraph }) => paragraph))].map((paragraph) =>
    rows.filter((row) => row.paragraph === paragraph),
  );
const SIDES = [
  ['I.', 'příjmy', revenue],
  ['II.', 'výdaje', expenditure],
];

function otherStatements(amount, top, codeOf) {
  const name = (row) => (row.isTotal ? `${row.label} CELKEM` : `Název řádku ${row.code % 7}`);
  const lead = (row) => [row.isTotal ? '' : codeOf(row.label), name(row), row.code % 100 > 2 ? '321' : ''];
  return [
    ...top('ROZVAHA'),
    ['Číslo', 'Název položky', 'Účet', 'Brutto', 'Korekce', 'Netto', 'Minulé'],
    ...assets.map(({ amounts: [gross, net, previous], ...row }) => [
      ...lead(row),
      ...[gross, gross - net, net, previous].map(amount),
    ]),
    ['Číslo', 'Název položky', 'Účet', 'Běžné', 'Minulé'],
    ...liabilities.map(({ amounts: [, net, previous], ...row }) => [...lead(row), amount(net), amount(previous)]),
    ...top('VÝKAZ ZISKU A ZTRÁTY'),
    ['', '', '', 'Běžné období', '', 'Minulé období', ''],
    ['Číslo', 'Název položky', 'Účet', 'Hlavní', 'Hospodářská', 'Hlavní', 'Hospodářská'],
    ...costs.map((row) => [...lead(row), ...[row.amounts[0], 0, 77_700, 11_100].map(amount)]),
  ];
}

const recapitulation = (cells) => [
  ['IV. REKAPITULACE PŘÍJMŮ, VÝDAJŮ A FINANCOVÁNÍ'],
  cells(4010, 'Třída 1', [100, 100, 100]),
  cells(4200, 'Příjmy po konsolidaci', consolidated(revenue)),
  cells(4430, 'Výdaje po konsolidaci', consolidated(expenditure)),
];

/** Zeros blank, dots for thousands, a trailing minus, a boxed header on every page, and a later part that repeats items. */
export function boxed() {
  const amount = (halere) => (halere ? written(halere, { thousands: '.', decimal: ',', trailingMinus: true }) : '');
  const cells = (paragraph, item, name, amounts) => [
    paragraph,
    item,
    name,
    ...amounts.map(amount),
    share(amounts, 0, '*******'),
    share(amounts, 1, '*******'),
  ];
  const top = (title) => [
    [title],
    ['v Kč'],
    ['|  Rok  | Měsíc |    IČO   |'],
    ['|-------|-------|----------|'],
    [`|  ${YEAR} |   12  | ${ICO} |`],
    ['Strana 1'],
  ];
  const header = ['OdPa', 'Pol', 'Popis', 'Schválený', 'Po změnách', 'Výsledek', '%SR', '%UR'];
  const page = (section) => [...top('VÝKAZ PRO HODNOCENÍ PLNĚNÍ ROZPOČTU'), [section], header];
  return [
    ...SIDES.flatMap(([numeral, name, rows]) => [
      ...byParagraph(rows).flatMap((group, index) => [
        ...(index % 9 === 0 ? page(`${numeral} ROZPOČTOVÉ ${name.toUpperCase()}`) : []),
        ...group.map((row) =>
          cells(row.paragraph ? paragraphOf(row) : '', String(row.code), 'Název položky zkrác.', row.amounts),
        ),
        cells(paragraphOf(group[0]), '', 'Název paragrafu', totalOf(group)),
      ]),
      cells('', '', `Rozpočtové ${name} celkem`, totalOf(rows)),
    ]),
    ...page('III. FINANCOVÁNÍ - třída 8'),
    ...financing.map((row) => cells('', String(row.code), 'Změna stavu', row.amounts)),
    cells('', '8000', 'Financování', totalOf(financing)),
    ...recapitulation((code, name, amounts) => cells('', String(code), name, amounts)),
    ...page('IX. PŘIJATÉ TRANSFERY ZE STÁTNÍHO ROZPOČTU'),
    ...revenue.slice(0, 4).map((row) => cells('', String(row.code), 'Opakovaná položka', row.amounts)),
    ...otherStatements(amount, top, (label) => label),
  ];
}

/** Zeros printed, spaces for thousands, XXXX subtotals, wrapped names, and line codes one level at a time. */
export function wrapped() {
  const top = (title) => [
    [title],
    [`Obec Ukázkov, IČO: ${ICO}`],
    [`sestavený k 31.12.${YEAR} (v Kč)`],
    [`Vytištěno dne 14.2.${YEAR + 1}`],
  ];
  const header = ['Paragraf', 'Položka', 'Text', 'Schválený rozpočet', 'Rozpočet po změnách', 'Výsledek od poč. roku'];
  const numbered = (code, name, amounts) => ['', '', `${name}  ${code}`, ...amounts.map(czech)];
  return [
    ...top('Výkaz FIN 2-12 M'),
    ...SIDES.flatMap(([numeral, name, rows]) => [
      [`${numeral} Rozpočtové ${name}`],
      header,
      ...byParagraph(rows).flatMap((group) => [
        ...group.flatMap((row, index) =>
          index % 2
            ? [
                [paragraphOf(row), String(row.code), 'Ostatní nedaňové a jiné', '', '', ''],
                ['', '', 'příjmy', ...row.amounts.map(czech)],
              ]
            : [
                [paragraphOf(row), String(row.code), 'Položka do 3 let a', ...row.amounts.map(czech)],
                ['', '', 'její pokračování', '', '', ''],
              ],
        ),
        [paragraphOf(group[0]), 'XXXX', 'Název paragrafu', ...totalOf(group).map(czech)],
      ]),
      ['', '', `${name.toUpperCase()} CELKEM`, ...totalOf(rows).map(czech)],
    ]),
    ['III. Financování'],
    ...financing.map((row) => numbered(row.code, 'Změna stavu', row.amounts)),
    numbered(8000, 'Financování', totalOf(financing)),
    ...recapitulation(numbered),
    ...otherStatements(czech, top, (label) => label.match(/[^.]+\.$/)[0]),
  ];
}

/** In thousands, with empty cells and "Součet za" rows. */
export function inThousands() {
  const amount = (halere) =>
    halere
      ? (halere / 1e5)
          .toFixed(5)
          .replace(/\B(?=(\d{3})+\.)/g, ' ')
          .replace('.', ',')
      : '';
  const top = (title) => [[title], [`Za období: 12/${YEAR}`], ['v tis. Kč'], [`IČ: ${ICO} OÚ Ukázkov DRI: 2`]];
  const cells = (first, second, amounts) => [first, second, ...amounts.map(amount), share(amounts, 1, '')];
  const part = (section, rows) => [
    ...top('Výkaz pro hodnocení plnění rozpočtů'),
    [section],
    ['Paragraf', 'Položka', 'Schválený rozpočet', 'Rozpočet po změnách', 'Výsledek od počátku roku', 'Plnění v %'],
    ['a', 'b', '1', '2', '3', ''],
    ...byParagraph(rows).flatMap((group) => [
      ...group.map((row) => cells(String(row.paragraph), String(row.code), row.amounts)),
      cells(`Součet za ${group[0].paragraph}`, '', totalOf(group)),
    ]),
    cells('CELKEM', '', totalOf(rows)),
  ];
  return [
    ...part('I. Rozpočtové příjmy', revenue),
    ...part('II. Rozpočtové výdaje', expenditure),
    ...part('III. Financování', financing),
    ...otherStatements(amount, top, (label) => label),
  ];
}

export const LAYOUTS = { boxed, wrapped, inThousands };
