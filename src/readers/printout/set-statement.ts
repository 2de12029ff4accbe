import { fold } from '@/i18n/text';
import type { StatementKind } from '@/statements/model';
import type { Row } from '../cells/grid';
import { amountWordOf } from '../interpreter/words/column-words';
import { placeAmounts, type AmountRow } from './columns';
import type { Header, HeaderColumn } from './header';
import { budgetLeads, lineLead } from './lead-cells';
import type { PageLayout, PrintedLine } from './page-layouts';
import type { SetRow } from './set-row';
import { splitAmounts, type Token } from './tokens';

const LEAD_HEADERS: Record<StatementKind, string[]> = {
  budget: ['Paragraf', 'Položka', 'Text'],
  balance: ['Řádek výkazu', 'Text'],
  income: ['Řádek výkazu', 'Text'],
};
const AMOUNT_HEADERS: Record<StatementKind, string[]> = {
  budget: ['Schválený rozpočet', 'Rozpočet po změnách', 'Skutečnost'],
  balance: ['Brutto', 'Netto', 'Minulé období'],
  income: ['Hlavní činnost', 'Hospodářská činnost'],
};

const saysWhenOrMultiplier = (words: string) =>
  /\d{4}|\d\. ?\d|\b(tis|mil|kc)\b|ctvrtlet|pololet|leden/.test(fold(words)) && !words.includes('%');

/** The header as one row: each column under its usual name, with whatever its own words add of period and unit. */
function headerRows({ headerLines }: PageLayout, header: Header, kind: StatementKind): SetRow[] {
  const [first] = headerLines;
  if (!first) return [];
  const cells = headerLines.flatMap(({ line }) => line.cells);
  const isOver = (cell: { left: number; right: number }, column: HeaderColumn) =>
    cell.left < column.right && column.left < cell.right;
  const ownCells = (column: HeaderColumn) =>
    cells.filter((cell) => isOver(cell, column) && header.columns.filter((other) => isOver(cell, other)).length === 1);
  const names = AMOUNT_HEADERS[kind].map((name, amount) => {
    const column = header.columns.find((each) => each.amount === amount);
    const words = column ? ownCells(column).map(({ value }) => String(value)) : [];
    if (!column) return '';
    return amountWordOf(words) === 'estimate'
      ? words.join(' ')
      : [name, ...words.filter(saysWhenOrMultiplier)].join(' ');
  });
  const taken = new Set(header.columns.flatMap(ownCells));
  const rest = cells.filter(
    (cell) =>
      !taken.has(cell) && (saysWhenOrMultiplier(String(cell.value)) || /^\W*[IVX]+\. /.test(String(cell.value))),
  );
  return [
    ...rest.map(({ value }) => ({ cells: [String(value)], line: first.line })),
    { cells: [...LEAD_HEADERS[kind], ...names], line: first.line, isHeader: true },
  ];
}

/** The balance sheet to 2009 numbers its rows in a column of their own, which a pasted grid often shifts. */
function split({ line, tokens }: PrintedLine, header: Header): { lead: Token[]; amounts: Token[]; rowNumber?: Token } {
  const at = header.isOldForm && line.inGrid ? tokens.findIndex((token) => token.kind === 'number') : -1;
  if (at < 0 || header.anchor === undefined) return splitAmounts(tokens, header.columns[0]?.left ?? Infinity);
  return { lead: tokens.slice(0, at), amounts: tokens.slice(at + 1), rowNumber: tokens[at] };
}

/** Sets the lines under one statutory header as rows of cells: codes, name, and the statement's amounts. */
export function setStatement(layout: PageLayout): SetRow[] {
  const { header, headerLines, lines } = layout;
  const kind = lines.find(({ isRow }) => isRow)?.kind;
  const asText = ({ text, line }: PrintedLine): SetRow => ({ cells: [text], line });
  if (!header || !kind || kind === 'other') return lines.map(asText);

  const rows = lines.filter(({ isRow }) => isRow).map((printed) => ({ printed, ...split(printed, header) }));
  const leads =
    kind === 'budget'
      ? budgetLeads(
          rows.map(({ lead }) => lead),
          header,
        )
      : rows.map(({ lead }) => lineLead(lead));
  const amountRows = rows.map(({ printed, amounts, rowNumber }, at): AmountRow => {
    const anchor = rowNumber ?? leads[at]?.anchor;
    return {
      amounts,
      inGrid: printed.line.inGrid,
      shift: anchor && header.anchor !== undefined ? anchor.left - header.anchor : 0,
    };
  });
  const place = placeAmounts(amountRows, header);
  const set = new Map(
    rows.map(({ printed }, at) => {
      const row = amountRows[at] as AmountRow;
      const placed = place(row);
      const amounts: Row = placed
        ? AMOUNT_HEADERS[kind].map((_, amount) => placed[amount]?.value ?? '')
        : row.amounts.map(({ value }) => value).slice(0, 3);
      return [printed, { cells: [...(leads[at]?.cells ?? []), ...amounts], line: printed.line, isUnplaced: !placed }];
    }),
  );
  return lines.flatMap((printed) => {
    if (printed === headerLines[0]) return headerRows(layout, header, kind);
    const isLandmarkWithin =
      headerLines.includes(printed) &&
      printed.line.cells.length === 1 &&
      !/\d/.test(printed.text) &&
      printed.text === printed.text.toUpperCase() &&
      /P[ŘR][ÍI]JMY|V[ÝY]DAJE/.test(printed.text);
    return headerLines.includes(printed) && !isLandmarkWithin ? [] : (set.get(printed) ?? asText(printed));
  });
}
