import Papa from 'papaparse';

export const parseCsv = (text) => Papa.parse(text.trim(), { header: true }).data;

/** The rows of an expected.csv that a report does not reproduce. An empty expected cell is not compared. */
export function mismatches(expectedCsv, rows) {
  const keyOf = ({ ico, period, id }) => `${ico} ${period} ${id}`;
  const found = new Map(rows.map((row) => [keyOf(row), row]));
  const expected = parseCsv(expectedCsv);
  if (expected.length === 0) throw new Error('The expected file has no rows');
  return expected.flatMap((wanted) => {
    const row = found.get(keyOf(wanted));
    const valueHolds =
      !wanted.value || Math.abs(Number.parseFloat(row?.value) - Number(wanted.value)) <= Number(wanted.tolerance);
    return row && valueHolds && (!wanted.grade || row.grade === wanted.grade) ? [] : [{ wanted, row }];
  });
}
