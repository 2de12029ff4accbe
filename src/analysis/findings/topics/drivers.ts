import type { Crowns } from '@/i18n/money';
import { isCost, STREAMS, type Stream } from '../../budget/streams';
import type { Evidence } from '../evidence';

const CLASSES = ['taxRevenue', 'nonTaxRevenue', 'currentTransfers'] as const;
export type Source = Stream | (typeof CLASSES)[number];

export interface Driver {
  source: Source;
  isCost: boolean;
  change: Crowns;
}

/** What moved the operating balance since an earlier year. */
export interface Movement {
  revenueChange: Crowns;
  costChange: Crowns;
  /** Those that pushed it the way that it went, the strongest first. */
  drivers: Driver[];
}

const MOST_DRIVERS = 3;
/** Of the balance's own change. */
const TELLING = 0.25;
/** The tax that a town pays to itself moves both sides alike. */
const NEUTRAL: Stream[] = ['ownIncomeTax', 'taxesPaid'];

function changesOf(evidence: Evidence, from: number): Driver[] {
  const before = evidence.book(from).streams;
  const after = evidence.book().streams;
  if (before && after) {
    const telling = STREAMS.filter((stream) => !NEUTRAL.includes(stream));
    return telling.map((source) => ({ source, isCost: isCost(source), change: after[source] - before[source] }));
  }
  return CLASSES.map((source) => {
    const change = (evidence.amount(source) ?? NaN) - (evidence.amount(source, from) ?? NaN);
    return { source, isCost: false, change };
  });
}

export function movementSince(evidence: Evidence, from: number): Movement | undefined {
  const changeOf = (id: 'currentRevenue' | 'currentExpenditure') =>
    (evidence.amount(id) ?? NaN) - (evidence.amount(id, from) ?? NaN);
  const revenueChange = changeOf('currentRevenue');
  const costChange = changeOf('currentExpenditure');
  const moved = revenueChange - costChange;
  if (!moved) return undefined;
  const shareOf = (driver: Driver) => (driver.isCost ? -driver.change : driver.change) / moved;
  const drivers = changesOf(evidence, from)
    .filter((driver) => shareOf(driver) >= TELLING)
    .sort((a, b) => shareOf(b) - shareOf(a))
    .slice(0, MOST_DRIVERS);
  return { revenueChange, costChange, drivers };
}
