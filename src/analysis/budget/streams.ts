import { isBudgetItem, isInternalTransfer } from '@/statements/budget';
import { ACTUAL, toCrowns, type StatementRow } from '@/statements/model';

/** The operating budget in groups that last when items are renumbered. An item goes to the first that it starts like. */
const ITEMS = {
  sharedTaxes: '1111 1112 1113 1121 1211',
  /** The town pays this tax to itself, so it stands on both sides. */
  ownIncomeTax: '1122',
  propertyTax: '1511',
  visitorFee: '1342',
  landfillFee: '1333',
  miningFee: '1356',
  gambling: '1347 1351 1355 138',
  otherTaxes: '1',
  sales: '211',
  rent: '213',
  yields: '214',
  otherNonTax: '2',
  business: '4131',
  currentGrants: '41',
  pay: '50',
  interest: '514',
  energy: '515',
  services: '516',
  repairs: '5171',
  goods: '513',
  subsidies: '52',
  contributions: '533',
  taxesPaid: '536',
  otherCosts: '5',
} as const;

export type Stream = keyof typeof ITEMS;
/** In Kč. */
export type Streams = Record<Stream, number>;

export const STREAMS = Object.keys(ITEMS) as Stream[];
const PREFIXES = STREAMS.flatMap((stream) => ITEMS[stream].split(' ').map((prefix) => ({ stream, prefix })));

export const isCost = (stream: Stream): boolean => ITEMS[stream].startsWith('5');

/** Until it was given to the waste fee, this item was the fee on beds for visitors. */
const BED_FEE = { item: 1345, until: 2021 };

export function streamOf(item: number, year: number): Stream | undefined {
  if (!isBudgetItem(item) || isInternalTransfer(item)) return undefined;
  if (item === BED_FEE.item && year <= BED_FEE.until) return 'visitorFee';
  return PREFIXES.find(({ prefix }) => String(item).startsWith(prefix))?.stream;
}

export function streamsIn(rows: StatementRow[], year: number): Streams {
  const halere = new Map<Stream | undefined, number>();
  for (const { code, amounts } of rows) {
    const stream = streamOf(code, year);
    halere.set(stream, (halere.get(stream) ?? 0) + amounts[ACTUAL]);
  }
  return Object.fromEntries(STREAMS.map((stream) => [stream, toCrowns(halere.get(stream) ?? 0)])) as Streams;
}
