import { infinityOf } from '@/figures/result';
import { isGradeOnly, unitOf, type TableSpec } from '@/views/tables/table-spec';
import { UNIT_LABELS, type Unit } from '@/i18n/format';
import { text, type Language } from '@/i18n/text';
import { partialLabel } from '@/methods/cells';
import { icoLabel } from '@/statements/identity';

export type SheetCell = string | { value: number; unit: Unit };

const GRADE = text('známka', 'grade');
const UNIT = text('Jednotka', 'Unit');

/** A table for a spreadsheet: numbers stay numbers, so grades get columns of their own at the right. */
export function sheetRows({ corner, columns, rows }: TableSpec, language: Language): SheetCell[][] {
  const graded = columns.flatMap((_, index) => (rows.some(({ cells }) => cells[index]?.grade) ? index : []));
  const hasIco = rows.every((row) => row.ico !== undefined) && rows.length > 0;
  const hasUnit = rows.some((row) => row.unit !== undefined);
  const header = [
    corner[language],
    ...(hasIco ? ['IČO'] : []),
    ...(hasUnit ? [UNIT[language]] : []),
    ...columns.map(({ label }) => label[language]),
    ...graded.map((index) => `${columns[index]?.label[language]} – ${GRADE[language]}`),
  ];
  const body = rows.map((row): SheetCell[] => {
    const label = row.code ? `${row.label[language]} (${row.code})` : row.label[language];
    if (row.style === 'heading') return [label];
    const values = columns.map((column, index): SheetCell => {
      const { result, grade } = row.cells[index] ?? {};
      if (result?.kind === 'unbounded') return infinityOf(result.sign);
      if (result?.kind !== 'value') return '';
      // Over a period, a graded indicator's value is the mean of its grades.
      return {
        value: result.value,
        unit: grade && column.year === 'period' && isGradeOnly(row, column) ? 'score' : unitOf(row, column),
      };
    });
    const grades = graded.map((index) => {
      const { grade, partial } = row.cells[index] ?? {};
      return [grade?.symbol, partial && `(${partialLabel(partial)[language]})`].filter(Boolean).join(' ');
    });
    return [
      label,
      ...(hasIco ? [icoLabel(row.ico ?? 0)] : []),
      ...(hasUnit ? [row.unit ? UNIT_LABELS[row.unit][language] : ''] : []),
      ...values,
      ...grades,
    ];
  });
  return [header, ...body];
}
