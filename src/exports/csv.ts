import type { TableSpec } from '@/views/tables/table-spec';
import type { Language } from '@/i18n/text';
import { csvField, inertText, plainDecimal } from './safe-text';
import { sheetRows, type SheetCell } from './sheet-rows';

function fieldOf(cell: SheetCell): string {
  if (typeof cell === 'string') return csvField(inertText(cell), ';');
  const isPercent = cell.unit === 'percent';
  const value = Number((cell.value * (isPercent ? 100 : 1)).toFixed(cell.unit === 'czk' ? 2 : 6));
  return plainDecimal(value).replace('.', ',') + (isPercent ? '%' : '');
}

/** As Czech Excel opens it with a double click: a byte-order mark, semicolons and decimal commas. */
export function csvOf(table: TableSpec, language: Language): Blob {
  const lines = sheetRows(table, language).map((row) => `${row.map(fieldOf).join(';')}\r\n`);
  return new Blob(['\ufeff', ...lines], { type: 'text/csv;charset=utf-8' });
}
