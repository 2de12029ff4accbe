import { fold, text } from '@/i18n/text';
import { placeOfRow } from '../../cells/sheet';
import { refusal, type Refusal } from '../../refusal';
import { clueOf } from '../clues';
import { dataRowsOf, type Block } from './blocks';
import { columnWith, type Column } from './columns';
import { natureOfKind, type RowGroup } from './row-groups';

const DATE = /^(?:(\d{1,2})\. ?(\d{1,2})\. ?(\d{4})|(\d{4})-(\d\d)-(\d\d))/;
const SIDES_OF_ACCOUNT = /^(castka[ _]?)?(md|ma dati|dal)\b/;
/** A year's postings start by February. */
const LATEST_FIRST_MONTH = 2;

function dateIn(cell: unknown): { year: number; month: number; day: number } | undefined {
  const match = DATE.exec(String(cell ?? '').trim());
  if (!match) return undefined;
  const [, day = match[6], month = match[5], year = match[4]] = match;
  return { year: Number(year), month: Number(month), day: Number(day) };
}

/** Single postings, each with its date, as against a statement's sums at a month's end. */
export function isLedgerExport(columns: Column[]): boolean {
  const dates = columnWith(columns, 'date')?.contents.cells.flatMap((cell) => dateIn(cell) ?? []) ?? [];
  const hasVouchers = columns.some(({ header }) => /doklad/.test(header.folded));
  const days = new Set(dates.filter(({ day }) => day < 28).map(({ month, day }) => `${month} ${day}`));
  return (
    days.size > 1 ||
    (hasVouchers && dates.length > 0) ||
    columns.filter(({ header }) => SIDES_OF_ACCOUNT.test(header.folded)).length > 1
  );
}

const unreadable = (): Refusal =>
  refusal(
    'Je to výpis jednotlivých účetních zápisů, z něhož nelze bezpečně sestavit skutečnost od začátku roku. Požádejte účetní o výkaz FIN 2-12 M.',
    'This is a ledger export of single postings, from which the year’s actual amounts cannot safely be summed. Ask the accountant for the budget statement (FIN 2-12 M).',
  );

export const LEDGER_NOTE = text(
  'Je to výpis jednotlivých účetních zápisů. Sečetli jsme je až do posledního měsíce, který výpis obsahuje, bez zápisů rozpočtu. Zda v něm nic nechybí, ukáže jen výkaz FIN 2-12 M.',
  'This is a ledger export of single postings. We summed them to the last month in it, without the entries of the budget. Only the budget statement (FIN 2-12 M) can show that nothing is missing.',
);

/** Each year's postings, without the entries that book the plan. */
export function postingsByYear(block: Block, columns: Column[], rows: number[]): RowGroup[] {
  const { sheet } = block;
  const dates = columnWith(columns, 'date');
  if (!dates || columns.some(({ header }) => SIDES_OF_ACCOUNT.test(header.folded))) throw unreadable();
  const kinds = columns.filter(({ role, header }) => role === 'basis' || /agenda|\btyp|druh|rada/.test(header.folded));
  const isPlan = (row: number) =>
    kinds.some(({ index }) => (natureOfKind(fold(String(sheet.rows[row]?.[index] ?? ''))) ?? 'actual') !== 'actual');
  const isData = new Set(dataRowsOf(block));
  const postings = rows.flatMap((row) => {
    const date = isData.has(row) && !isPlan(row) ? dateIn(sheet.rows[row]?.[dates.index]) : undefined;
    return date ? { row, ...date } : [];
  });
  // Nothing is paid on New Year's Day: what is booked then is the plan, under a code that we do not know.
  if (postings.length === 0 || postings.filter(({ month, day }) => month === 1 && day === 1).length > 2)
    throw unreadable();

  return [...new Set(postings.map(({ year }) => year))].map((year) => {
    const ofYear = postings.filter((posting) => posting.year === year);
    const last = ofYear.reduce((latest, posting) => (posting.month >= latest.month ? posting : latest));
    if (!ofYear.some(({ month }) => month <= LATEST_FIRST_MONTH)) throw unreadable();
    const written = clueOf(String(sheet.rows[last.row]?.[dates.index]), placeOfRow(sheet, last.row));
    const period = { ...written, periods: [{ year, month: last.month, isCued: true, use: 'period' as const }] };
    return { rows: ofYear.map(({ row }) => row), period, stated: 'actual' as const };
  });
}
