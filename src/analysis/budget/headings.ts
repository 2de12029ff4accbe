// The headings under which budgets are shown in plain words and set beside each other.
import { streamOf, type Stream } from './streams';

/** Paragraphs that towns use for one another stand together. A paragraph goes to the first that it starts like. */
const PARAGRAPHS = {
  forests: '10',
  roads: '221 2223 2229',
  transit: '22',
  water: '231 232',
  ponds: '23',
  economy: '2',
  schools: '31 32',
  culture: '33',
  sport: '34',
  health: '35',
  housing: '361',
  lighting: '3631',
  upkeep: '3639 3745',
  utilities: '36',
  waste: '372',
  nature: '37',
  social: '4',
  police: '53',
  fire: '52 55',
  council: '611',
  office: '61',
  banking: '631 632',
  settlements: '63 6402',
  otherPurposes: '',
} as const;

type ByParagraph = keyof typeof PARAGRAPHS;
/** Money that is lent comes back, so it is no cost of the purpose that it is booked on. */
export type Purpose = ByParagraph | 'loansGiven';

const PREFIXES = (Object.keys(PARAGRAPHS) as ByParagraph[]).flatMap((purpose) =>
  PARAGRAPHS[purpose].split(' ').map((prefix) => ({ purpose, prefix })),
);

export const isParagraph = (code: number): boolean => code >= 1000 && code < 10_000;

export function purposeOf(paragraph: number): Purpose {
  const found = isParagraph(paragraph) && PREFIXES.find(({ prefix }) => String(paragraph).startsWith(prefix));
  return found ? found.purpose : 'otherPurposes';
}

type CostStream =
  | 'pay'
  | 'interest'
  | 'energy'
  | 'services'
  | 'repairs'
  | 'goods'
  | 'subsidies'
  | 'contributions'
  | 'taxesPaid'
  | 'otherCosts';

export type RevenueKind =
  | Exclude<Stream, CostStream>
  | 'wasteFee'
  | 'stateAdministration'
  | 'fromTowns'
  | 'assetSales'
  | 'capitalGrants'
  | 'loansRepaid'
  | 'ownFunds';

const OWN_KINDS: Record<number, RevenueKind> = {
  1337: 'wasteFee',
  1340: 'wasteFee',
  1345: 'wasteFee',
  4112: 'stateAdministration',
  4121: 'fromTowns',
  4132: 'ownFunds',
  4140: 'ownFunds',
};

export function revenueKindOf(item: number, year: number): RevenueKind {
  const stream = streamOf(item, year) as RevenueKind | undefined;
  if (stream === 'visitorFee') return stream;
  if (Math.floor(item / 100) === 24) return 'loansRepaid';
  return OWN_KINDS[item] ?? stream ?? (item < 4000 ? 'assetSales' : 'capitalGrants');
}

export const isCurrent = (heading: Purpose | RevenueKind): boolean =>
  heading !== 'assetSales' && heading !== 'capitalGrants';

const OF_BOOKKEEPING: (Purpose | RevenueKind)[] = [
  'settlements',
  'ownIncomeTax',
  'loansGiven',
  'loansRepaid',
  'ownFunds',
];

/** Money that only passes through the budget, or comes back to it. */
export const isBookkeeping = (heading: Purpose | RevenueKind): boolean => OF_BOOKKEEPING.includes(heading);

/** What a town either has or has not, under any of the paragraphs that towns use for it. */
const FACILITY_PARAGRAPHS = {
  primarySchool: /^311[3-47-9]/,
  nursery: /^311[125]/,
  sewers: /^232/,
  waterworks: /^231/,
  careHome: /^43(16|17|50|57)/,
  hospital: /^352/,
};

export type Facility = keyof typeof FACILITY_PARAGRAPHS;
const FACILITIES = Object.keys(FACILITY_PARAGRAPHS) as Facility[];

export const facilityOf = (paragraph: number): Facility | undefined =>
  FACILITIES.find((facility) => FACILITY_PARAGRAPHS[facility].test(String(paragraph)));

/** Services whose users pay, with the paragraphs that they are booked on. */
const SERVICE_PARAGRAPHS = { waste: /^372/, water: /^23[12]/, housing: /^3612/ };

export type Service = keyof typeof SERVICE_PARAGRAPHS;
export const SERVICES = Object.keys(SERVICE_PARAGRAPHS) as Service[];

export const serviceOf = (paragraph: number): Service | undefined =>
  SERVICES.find((service) => SERVICE_PARAGRAPHS[service].test(String(paragraph)));
