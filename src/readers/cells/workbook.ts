import { read, set_cptable, SSF, type CellObject, type WorkSheet } from '@e965/xlsx';
import type { CellValue } from '../decoding/numbers';
import { checkLimit } from '../limits';
import { Refusal, refusal, refusalFor } from '../refusal';
import { quietly } from './quietly';
import type { Sheet } from './sheet';

/** Formulas are never evaluated: a cell is the value it was saved with. */
function valueOf(cell: CellObject | undefined): CellValue {
  if (!cell) return '';
  if (cell.t === 'e') return cell.w ?? '#ERROR';
  if (cell.v === undefined || (cell.t === 'z' && cell.f)) return cell.f ? `=${cell.f}` : '';
  if (typeof cell.v !== 'number') return String(cell.v).normalize();
  if (typeof cell.z === 'string' && /%(?![^"]*")/.test(cell.z)) return `${Number((cell.v * 100).toPrecision(12))} %`;
  const isDate = typeof cell.z === 'string' && (SSF as { is_date(format: string): boolean }).is_date(cell.z);
  return isDate ? (SSF as { format(format: string, value: number): string }).format('dd"."mm"."yyyy', cell.v) : cell.v;
}

function sheetOf(name: string, sheet: WorkSheet, isHidden: boolean): Sheet {
  const all = sheet['!data'] ?? [];
  const height = all.findLastIndex((row: CellObject[] | undefined) => row?.some((cell) => valueOf(cell) !== '')) + 1;
  checkLimit('sheetRows', height);
  const cells = all.slice(0, height);
  const rows = Array.from(cells, (row: CellObject[] | undefined) => {
    const used = (row ?? []).findLastIndex((cell) => valueOf(cell) !== '') + 1;
    checkLimit('sheetColumns', used);
    return Array.from((row ?? []).slice(0, used), valueOf);
  });
  const merges = (sheet['!merges'] ?? []).map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c }));
  return { name, rows, merges, isHidden };
}

/** Excel 95 and older keep text in a code page, and name it unless it is the usual Czech one. */
const DEFAULT_CODE_PAGE = 1250;
const isZip = (bytes: Uint8Array) => bytes[0] === 0x50 && bytes[1] === 0x4b;

export async function sheetsOf(bytes: Uint8Array): Promise<Sheet[]> {
  if (!isZip(bytes)) set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs'));
  const codepage = bytes[0] === 0xd0 ? DEFAULT_CODE_PAGE : undefined;
  try {
    const book = await quietly(() =>
      read(bytes, { dense: true, cellNF: true, cellHTML: false, cellText: false, codepage }),
    );
    return book.SheetNames.map((name, at) =>
      sheetOf(name, book.Sheets[name] ?? {}, Boolean(book.Workbook?.Sheets?.[at]?.Hidden)),
    );
  } catch (error) {
    if (!(error instanceof Refusal) && /password|encrypt/i.test(String(error)))
      throw refusal(
        'Sešit je chráněn heslem. Uložte jej bez hesla.',
        'The workbook has a password. Save it without one.',
      );
    throw refusalFor(
      error,
      refusal(
        'Sešit nelze otevřít: je poškozený, nebo to není tabulka.',
        'The workbook cannot be opened: it is damaged, or is not a spreadsheet.',
      ),
    );
  }
}
