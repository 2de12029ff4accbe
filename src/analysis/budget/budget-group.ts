// Which years, and which of its peers, a town's budget can be set beside.
import { buildFrame } from '@/figures/build-frame';
import type { FigureId } from '@/figures/catalogue';
import { yearRange } from '@/figures/frame';
import type { DigestOf, RowsOf, Entity } from '@/figures/ledger';
import { digestOf as digestOfRows } from '@/statements/budget-digest';
import { FEWEST_PEERS } from '../peers';
import { sumOf } from '../statistics';
import type { Study } from '../study';
import { itemisedEntry, SECTIONS, tallyOf, type Section, type Tally } from './tally';

export const MEAN_YEARS = 3;

/** The town's rows come from wherever they are kept. Its peers' come as digests, which a pack has apart. */
export interface BudgetSources {
  rowsOf: RowsOf;
  digestOf: DigestOf;
}

const digesting =
  (rowsOf: RowsOf): DigestOf =>
  async (entry) =>
    digestOfRows(await rowsOf(entry));

/** Where all rows are at hand, digests are made from them. */
export const sourcesOver = (rowsOf: RowsOf, digestOf = digesting(rowsOf)): BudgetSources => ({ rowsOf, digestOf });

/** A town over the years that are compared. */
export interface Member {
  tallies: Tally[];
  /** Its populations in those years, added up. */
  people: number;
}

export interface BudgetGroup {
  years: number[];
  sections: Section[];
  town: Member;
  peers: Member[];
  /** Why it is not of the town's latest year. */
  later?: BudgetLack;
}

export const hasEarningsByPurpose = ({ tallies }: Pick<Member, 'tallies'>): boolean =>
  tallies.every((tally) => tally.hasEarningsByPurpose);

/** `year` is the one to add something for, and `usable` how many peers have all that it takes. */
export type BudgetLack =
  | { lacks: 'rows' | 'population' | 'peers' | 'newerPack'; year: number }
  | { lacks: 'peerRows' | 'peerPopulation'; year: number; usable: number };

const NO_TALLY: Tally = { amounts: new Map(), sections: [], hasEarningsByPurpose: false };

export async function ownTally(study: Study, year: number, rowsOf: RowsOf): Promise<Tally> {
  const { frame } = study.own;
  const figureOf = (id: FigureId) => frame.column(id)[frame.row(0, year)] ?? NaN;
  return (await tallyOf(study.input.town, year, figureOf, digesting(rowsOf))) ?? NO_TALLY;
}

const hasBudget = (town: Entity, year: number) =>
  itemisedEntry(town, 'revenue', year) !== undefined && itemisedEntry(town, 'expenditure', year) !== undefined;

interface PeerYear {
  tally: Tally;
  population: number;
}

/** Kept until the data changes, since neighbours share most of their peers. Nothing for too old a pack. */
async function peerYear({ input: { ledger } }: Study, peer: Entity, year: number, digestOf: DigestOf) {
  const kept = ledger.remember('peer years', () => new Map<string, PeerYear>());
  const key = `${peer.ico} ${year}`;
  if (kept.has(key)) return kept.get(key);
  const frame = buildFrame([peer], { from: year, to: year });
  const figureOf = (id: FigureId) => frame.column(id)[0] ?? NaN;
  const tally = await tallyOf(peer, year, figureOf, digestOf);
  if (tally) kept.set(key, { tally, population: figureOf('population') });
  return kept.get(key);
}

const isWhole = (year: PeerYear | undefined): year is PeerYear => year?.tally.sections.length === SECTIONS.length;
const isUsable = (year: PeerYear | undefined): year is PeerYear => isWhole(year) && year.population > 0;

const memberOf = (years: PeerYear[]): Member => ({
  tallies: years.map(({ tally }) => tally),
  people: sumOf(years.map(({ population }) => population)),
});

function lackIn(year: number, ofPeers: (PeerYear | undefined)[]): BudgetLack {
  if (ofPeers.includes(undefined)) return { lacks: 'newerPack', year };
  const lacks = ofPeers.filter(isWhole).length >= FEWEST_PEERS ? 'peerPopulation' : 'peerRows';
  return { lacks, year, usable: ofPeers.filter(isUsable).length };
}

async function groupEndingIn(study: Study, last: number, sources: BudgetSources): Promise<BudgetGroup | BudgetLack> {
  const { sections } = await ownTally(study, last, sources.rowsOf);
  if (sections.length === 0) return { lacks: 'rows', year: last };
  if (!study.amount('population', last)) return { lacks: 'population', year: last };
  const { peers } = study.input;
  if (peers.length < FEWEST_PEERS) return { lacks: 'peers', year: last };

  const years: number[] = [];
  const own: PeerYear[] = [];
  let members = peers.map((peer) => ({ peer, years: [] as PeerYear[] }));
  for (const year of yearRange(last - MEAN_YEARS + 1, last).reverse()) {
    const tally = await ownTally(study, year, sources.rowsOf);
    const population = study.amount('population', year);
    if (!population || !sections.every((section) => tally.sections.includes(section))) continue;
    const ofPeers = await Promise.all(members.map(({ peer }) => peerYear(study, peer, year, sources.digestOf)));
    const staying = members.flatMap((member, at) => {
      const ofPeer = ofPeers[at];
      return isUsable(ofPeer) ? { ...member, years: [ofPeer, ...member.years] } : [];
    });
    if (year === last && staying.length < FEWEST_PEERS) return lackIn(year, ofPeers);
    // A longer mean is not worth most of the peers.
    if (staying.length < FEWEST_PEERS || (year < last && staying.length * 2 < members.length)) continue;
    members = staying;
    years.unshift(year);
    own.unshift({ tally, population });
  }
  return { years, sections, town: memberOf(own), peers: members.map((member) => memberOf(member.years)) };
}

/** The latest years up to `last` that the town and enough peers have rows for; or else what the latest year lacks. */
export async function budgetGroup(
  study: Study,
  last: number,
  sources: BudgetSources,
): Promise<BudgetGroup | BudgetLack> {
  const { town, peers } = study.input;
  const hasRows = (year: number) => itemisedEntry(town, 'expenditure', year) ?? itemisedEntry(town, 'revenue', year);
  const [latest = last, ...earlier] = yearRange(study.own.frame.firstYear, last).filter(hasRows).reverse();
  const ofLatest = await groupEndingIn(study, latest, sources);
  if (!('lacks' in ofLatest)) return ofLatest;
  for (const year of earlier) {
    if (peers.filter((peer) => hasBudget(peer, year)).length < FEWEST_PEERS) continue;
    const group = await groupEndingIn(study, year, sources);
    if (!('lacks' in group)) return { ...group, later: ofLatest };
    if (group.lacks === 'newerPack') break;
  }
  return ofLatest;
}
