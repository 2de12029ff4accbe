import { utils, write } from '@e965/xlsx';

const NUMBER = /^-?\d[\d .]*,\d+-?$/;

/** Consecutive rows with the same number of cells are one table; a heading does not end it. */
function tablesOf(rows) {
  const tables = [[]];
  for (const row of rows) {
    const width = tables.at(-1).find((each) => each.length > 1)?.length;
    if (row.length > 1 && width && row.length !== width) tables.push([]);
    tables.at(-1).push(row);
  }
  return tables;
}

const isAmountColumn = (table, column) =>
  table.some((row) => row.length > 1 && (NUMBER.test(row[column]) || /^(Hosp|Kor)/.test(row[column])));

export const asFixedWidth = (rows) =>
  tablesOf(rows)
    .flatMap((table) => {
      const widthOf = (column) => Math.max(...table.map((row) => (row.length > 1 ? row[column].length : 0)));
      return table.map((row) =>
        row.length === 1
          ? row[0]
          : row
              .map((cell, column) =>
                isAmountColumn(table, column) ? cell.padStart(widthOf(column)) : cell.padEnd(widthOf(column)),
              )
              .join('  ')
              .trimEnd(),
      );
    })
    .join('\r\n');

export const asTabbed = (rows) => rows.map((row) => row.join('\t')).join('\n');

export const asCsv = (rows, delimiter = ';') =>
  rows
    .map((row) => row.map((cell) => (String(cell).includes(delimiter) ? `"${cell}"` : cell)).join(delimiter))
    .join('\r\n');

export function asHtml(rows) {
  const html = (table) => {
    const cell = (row, content, column) =>
      row.length === 1
        ? `<td colspan="9">${content}</td>`
        : `<td${isAmountColumn(table, column) ? ' align="right"' : ''}>${content.replaceAll(' ', '&nbsp;')}</td>`;
    return `<table>${table.map((row) => `<tr>${row.map((content, column) => cell(row, content, column)).join('')}</tr>`).join('\n')}</table>`;
  };
  return `<!doctype html><meta charset="utf-8"><style>body{font:8pt sans-serif}td{padding:1px 8px}</style><script>document.title=1</script>${tablesOf(rows).map(html).join('')}`;
}

export const asPreformatted = (rows) =>
  `<html><meta charset="utf-8"><body><pre style="font-size:7pt">${asFixedWidth(rows)}</pre></body></html>`;

function asNumber(cell) {
  if (cell === '') return null;
  if (typeof cell !== 'string') return cell;
  if (/^\d+$/.test(cell)) return Number(cell);
  if (!NUMBER.test(cell)) return cell;
  return Number(cell.replace(/[ .-]/g, '').replace(',', '.')) * (cell.includes('-') ? -1 : 1);
}

/** Numbers become numbers, as they do in a spreadsheet. `sheets` is rows, or `{ name: rows }`. */
export function asWorkbook(sheets, bookType = 'xlsx') {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(Array.isArray(sheets) ? { List1: sheets } : sheets)) {
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows.map((row) => row.map(asNumber))), name);
  }
  return new Uint8Array(write(book, { type: 'array', bookType }));
}

export const CONTAINERS = {
  'fixed.txt': asFixedWidth,
  'tabbed.txt': asTabbed,
  'semicolons.csv': asCsv,
  'table.html': asHtml,
  'pre.html': asPreformatted,
  xlsx: asWorkbook,
  xls: (rows) => asWorkbook(rows, 'biff8'),
  ods: (rows) => asWorkbook(rows, 'ods'),
};
