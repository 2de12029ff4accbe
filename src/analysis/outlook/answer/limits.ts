import { formatMoney, formatPercent } from '@/i18n/format';
import type { Halere } from '@/i18n/money';
import { phrase, text, type Text } from '@/i18n/text';
import { DEBT_RULE_LIMIT } from '@/methods/monitoring/indicators';
import { figureRef, MONITORING, STABILITY, type MeasureRef } from '@/methods/references';
import { toCrowns } from '@/statements/model';
import { currentBalanceIn, project, reserveOf, type ProjectedYear } from '../path/projection';
import type { Plan, Stress } from '../plan';
import type { Baseline } from '../start/baseline';

/** From best to worst. */
export const AFFORDABILITIES = ['affordable', 'tight', 'unaffordable'] as const;
export type Affordability = (typeof AFFORDABILITIES)[number];

export interface OutlookLimit {
  /** The chart that shows it. */
  measure: MeasureRef;
  /** Haléře to spare; negative when the limit is hit. */
  room(year: ProjectedYear): number;
  /** Completes "In 2029 …". */
  breach(year: ProjectedYear): Text;
}

export const money = (halere: Halere): Text => formatMoney(toCrowns(halere));

const CASH: OutlookLimit = {
  measure: figureRef('savings'),
  room: ({ savings }) => savings,
  breach: ({ savings }) =>
    phrase('by obci došly peníze (chybělo by {gap})', 'the town would run out of money ({gap} short)', {
      gap: money(-savings),
    }),
};

const RESERVE: OutlookLimit = {
  measure: STABILITY.BUKBV,
  room: (year) => year.savings - reserveOf(year),
  breach: () =>
    text('by úspory nestačily ani na měsíc provozu', 'savings would not cover even a month of running costs'),
};

export const DEBT_RULE: OutlookLimit = {
  measure: MONITORING.debtRule,
  room: ({ debt, meanRevenue }) => DEBT_RULE_LIMIT * meanRevenue - debt,
  breach: () =>
    text(
      'by dluh přesahoval 60\u00a0% průměrných příjmů a obec by jej ze zákona musela snižovat',
      'debt would be over 60% of mean revenue, which brings a legal duty to cut it',
    ),
};

const roomInDuty = ({ requiredCut, repayments, borrowing }: ProjectedYear) =>
  requiredCut > 0 ? repayments - borrowing - requiredCut : 0;

const DUTY: OutlookLimit = {
  measure: MONITORING.debtRule,
  room: (year) => (year.isBridging ? 0 : roomInDuty(year)),
  breach: ({ requiredCut }) =>
    phrase(
      'by obec nesnížila dluh o {cut}, jak zákon ukládá při dluhu nad 60\u00a0% příjmů, a stát by jí pozastavil převod sdílených daní',
      'the town would not cut its debt by the {cut} that the law asks of a debt over 60% of revenue, and the state would withhold taxes',
      { cut: money(requiredCut) },
    ),
};

/** The town can mend this one by when it draws and repays the bridge. */
const DUTY_WHILE_BRIDGING: OutlookLimit = {
  ...DUTY,
  room: (year) => (year.isBridging ? roomInDuty(year) : 0),
  breach: ({ requiredCut }) =>
    phrase(
      'by obec při dluhu nad 60\u00a0% příjmů musela ze zákona snížit dluh o {cut}, což plán nesplňuje; s bankou je třeba jinak načasovat čerpání a splátky',
      'the law would have the town cut its debt, being over 60% of revenue, by {cut}, which the plan does not do; drawing and repayments must be timed otherwise with the bank',
      { cut: money(requiredCut) },
    ),
};

const serviceLimit = (share: number): OutlookLimit => ({
  measure: STABILITY.DSSBR,
  room: ({ capacity, service }) => share * Math.max(0, capacity) - service,
  breach: ({ capacity }) =>
    capacity > 0
      ? phrase(
          'by splátky a úroky spotřebovaly přes {share} provozního přebytku',
          'repayments and interest would take over {share} of the operating surplus',
          { share: formatPercent(share, 0) },
        )
      : text(
          'by obec neměla provozní přebytek, z něhož by platila splátky a úroky',
          'the town would have no operating surplus to pay repayments and interest from',
        ),
});

export const DEBT_SERVICE = serviceLimit(STABILITY.DSSBR.limits.best.value);
const HEAVY = serviceLimit(STABILITY.DSSBR.limits.worst.value);
/** Of current expenditure. With no surplus any payment is too heavy, but one this small sinks no town. */
const TRIFLING_SERVICE = 0.002;
const HEAVY_DEBT_SERVICE: OutlookLimit = {
  ...HEAVY,
  room: (year) => (year.service < TRIFLING_SERVICE * year.currentExpenditure ? 0 : HEAVY.room(year)),
};

const OPERATING: OutlookLimit = {
  measure: figureRef('currentBalance'),
  room: currentBalanceIn,
  breach: (year) =>
    phrase(
      'by běžné příjmy nestačily na provoz (chybělo by {gap})',
      'current revenue would not cover running costs ({gap} short)',
      { gap: money(-currentBalanceIn(year)) },
    ),
};

/** What the town must be able to do on any path. */
export const COMMITMENTS = [CASH, DUTY];

export interface Breach {
  limit: OutlookLimit;
  year: ProjectedYear;
}

export interface Judgement {
  affordability: Affordability;
  breach?: Breach;
  /** The breach is on the cautious path alone. */
  isCautious?: boolean;
}

export function firstBreach(years: ProjectedYear[], limits: OutlookLimit[]): Breach | undefined {
  const isHit = (year: ProjectedYear) => limits.find((limit) => limit.room(year) < 0);
  const year = years.find(isHit);
  const limit = year && isHit(year);
  return limit && { limit, year };
}

/** The earliest breach of the gravest kind, in years that are taken as they stand. */
export function judgeYears(years: ProjectedYear[]): Judgement {
  const grave = firstBreach(years, [...COMMITMENTS, HEAVY_DEBT_SERVICE]);
  if (grave) return { affordability: 'unaffordable', breach: grave };
  const breach =
    firstBreach(years, [DUTY_WHILE_BRIDGING]) ?? firstBreach(years, [OPERATING, RESERVE, DEBT_SERVICE, DEBT_RULE]);
  return { affordability: breach ? 'tight' : 'affordable', breach };
}

/** Affordable only if the town also pays all that it owes, and keeps its reserve, on the cautious path. */
export function judge(baseline: Baseline, plan: Plan, stresses: readonly Stress[] = []): Judgement {
  const onMiddle = judgeYears(project(baseline, plan, { stresses }));
  if (onMiddle.breach) return onMiddle;
  const cautious = project(baseline, plan, { stresses, off: { span: 'run', edge: 'low' } });
  const breach = firstBreach(cautious, COMMITMENTS) ?? firstBreach(cautious, [RESERVE]);
  return breach ? { affordability: 'tight', breach, isCautious: true } : onMiddle;
}
