import { text, type Text } from '@/i18n/text';
import { DEBT_RULE_LIMIT } from '@/methods/monitoring/indicators';
import type { ProjectedYear } from './projection';

export type Affordability = 'affordable' | 'tight' | 'notAffordable';

export interface OutlookLimit {
  id: string;
  /** What it means for the plan when the limit is hit. */
  means: Affordability;
  /** The chart that shows it. */
  measure: string;
  /** Haléře to spare; negative when the limit is hit. */
  room(year: ProjectedYear): number;
  /** Completes "In 2029, …". */
  breach: Text;
}

const serviceRoom =
  (share: number) =>
  ({ capacity, interest, repayments }: ProjectedYear) =>
    share * Math.max(0, capacity) - interest - repayments;

export const DEBT_RULE: OutlookLimit = {
  id: 'debtRule',
  measure: 'monitoring.debtRule',
  means: 'notAffordable',
  room: ({ debt, meanRevenue }) => DEBT_RULE_LIMIT * meanRevenue - debt,
  breach: text(
    'by dluh překročil zákonných 60\u00a0% průměrných příjmů',
    'debt would pass the legal 60% of mean revenue',
  ),
};

export const DEBT_SERVICE: OutlookLimit = {
  id: 'debtService',
  measure: 'stability.DSSBR',
  means: 'tight',
  room: serviceRoom(0.4),
  breach: text(
    'by splátky a úroky spotřebovaly přes 40\u00a0% provozního přebytku',
    'repayments and interest would take over 40% of the operating surplus',
  ),
};

const LIMITS: OutlookLimit[] = [
  {
    id: 'cash',
    measure: 'figure.savings',
    means: 'notAffordable',
    room: ({ savings }) => savings,
    breach: text('by obci došly peníze', 'the town would run out of money'),
  },
  DEBT_RULE,
  {
    id: 'heavyService',
    measure: 'stability.DSSBR',
    means: 'notAffordable',
    room: serviceRoom(0.8),
    breach: text(
      'by splátky a úroky spotřebovaly přes 80\u00a0% provozního přebytku',
      'repayments and interest would take over 80% of the operating surplus',
    ),
  },
  DEBT_SERVICE,
  {
    id: 'reserve',
    measure: 'stability.BUKBV',
    means: 'tight',
    room: ({ savings, currentExpenditure }) => savings - currentExpenditure / 12,
    breach: text('by úspory nestačily ani na měsíc provozu', 'savings would not cover even a month of running costs'),
  },
  {
    id: 'operating',
    measure: 'scoring.U1',
    means: 'tight',
    room: ({ capacity, interest }) => capacity - interest,
    breach: text('by běžné příjmy nestačily na provoz', 'current revenue would not cover running costs'),
  },
];

export interface Breach {
  year: number;
  limit: OutlookLimit;
}

/** The earliest breach of the gravest kind. */
export function firstBreach(years: ProjectedYear[]): Breach | undefined {
  const breaches = years.flatMap((projected) =>
    LIMITS.filter((limit) => limit.room(projected) < 0).map((limit) => ({ year: projected.year, limit })),
  );
  return breaches.find(({ limit }) => limit.means === 'notAffordable') ?? breaches[0];
}
