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

export type Purpose = keyof typeof PARAGRAPHS;

const PREFIXES = (Object.keys(PARAGRAPHS) as Purpose[]).flatMap((purpose) =>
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
  Exclude<Stream, CostStream> | 'wasteFee' | 'stateAdministration' | 'fromTowns' | 'assetSales' | 'capitalGrants';

const OWN_KINDS: Record<number, RevenueKind> = {
  1337: 'wasteFee',
  1340: 'wasteFee',
  1345: 'wasteFee',
  4112: 'stateAdministration',
  4121: 'fromTowns',
};

export function revenueKindOf(item: number, year: number): RevenueKind {
  const stream = streamOf(item, year) as RevenueKind | undefined;
  if (stream === 'visitorFee') return stream;
  return OWN_KINDS[item] ?? stream ?? (item < 4000 ? 'assetSales' : 'capitalGrants');
}

export const isCurrent = (heading: Purpose | RevenueKind): boolean =>
  heading !== 'assetSales' && heading !== 'capitalGrants';

/** Services whose users pay, with the paragraphs that they are booked on. */
const SERVICE_PARAGRAPHS = { waste: /^372/, water: /^23[12]/, housing: /^3612/ };

export type Service = keyof typeof SERVICE_PARAGRAPHS;
export const SERVICES = Object.keys(SERVICE_PARAGRAPHS) as Service[];

export const serviceOf = (paragraph: number): Service | undefined =>
  SERVICES.find((service) => SERVICE_PARAGRAPHS[service].test(String(paragraph)));
