import type { Crowns } from '@/i18n/money';
import type { Limit } from '@/methods/grades';
import type { Indicator } from '@/methods/method';
import type { MeasureRef } from '@/methods/references';
import type { Stream } from '../budget/streams';
import type { Section } from '../budget/tally';

export type FindingKind = 'risk' | 'watch' | 'strength' | 'context';

/** What a chart can show: a measure, or something summed from statement rows. */
export type Quantity =
  /** `isAgainstPeers` where the claim is about the peers' median too. */
  | { of: 'measure'; measure: MeasureRef; isAgainstPeers?: boolean }
  | { of: 'stream'; stream: Stream }
  /** The debt over the years, and then what it has come to since. */
  | { of: 'debtSince'; debt: number }
  /** The largest gaps from the peers in one part of the budget, which is no chart over years. */
  | { of: 'gaps'; section: Section }
  | { of: 'advances' | 'investmentDone' | 'operatingMiss' };

export const measured = (measure: MeasureRef): Quantity => ({ of: 'measure', measure });

/** The years that a claim is about. */
export interface Years {
  from: number;
  year: number;
}

/** Where the town stands among the peers that have a value of the measure. */
export interface Standing {
  indicator: Indicator;
  count: number;
  better: number;
  worse: number;
  /** How many miss the limit that the town misses. */
  missing?: number;
}

/** A statement about a town as data. Both languages and the chart are made from `claim` and `quantity`. */
export interface FindingOf<Claim extends Years> {
  /** Stable across runs and versions, so that a slide keeps its edited headline. */
  id: string;
  kind: FindingKind;
  claim: Claim;
  quantity: Quantity;
  /** Kč that it puts in question. What recurs counts for a council's whole term. */
  stake: Crowns;
  /** One of the few things that no headline may pass over. */
  isGrave?: boolean;
  /** A measure that towns of any size can be compared on, with the limit of it that the town misses. */
  yardstick?: { measure: MeasureRef; limit?: Limit };
  standing?: Standing;
}

export const COUNCIL_TERM = 4;

export const isWarning = ({ kind }: { kind: FindingKind }): boolean => kind === 'risk' || kind === 'watch';
