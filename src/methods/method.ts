import type { Formula } from '@/figures/formula';
import type { Unit } from '@/i18n/format';
import type { Text } from '@/i18n/text';
import type { Limits, Scale } from './grades';

export interface Indicator {
  id: string;
  name: Text;
  /** What it says, for a reader who is no accountant. */
  meaning: Text;
  unit: Unit;
  formula: Formula;
  better?: 'higher' | 'lower';
  scale?: Scale;
  limits?: Limits;
  /** Limits that differ by year, such as ones indexed by inflation. */
  limitsIn?: (year: number) => Limits;
  /** Decides between the last two grades where a limit on the value cannot. */
  worstWhen?: WorstWhen;
  weight?: number;
  /** What an unbounded value means here. */
  unbounded?: Text;
  /** Shown only for a town where this is positive in some year. */
  relevantWhere?: Formula;
  /** The public id of the indicator that it repeats under other limits. */
  sameAs?: string;
}

export interface WorstWhen {
  wording: Text;
  amount: Formula;
  /** The first of these that is known is the one compared with. */
  exceeds: Formula[];
  /** The flag raised when none of them is known. */
  unverified: Text;
}

export interface IndicatorGroup {
  id: string;
  name: Text;
  indicators: Indicator[];
  /** `charts` by default; `table` for amounts that only inform. */
  shownAs?: 'charts' | 'table';
  /** It rests on the town's organisations, which the user can pick beside it. */
  isOfOrganisations?: boolean;
}

/** One town-year of a verdict's inputs, in the order of `inputs`. Unknown is NaN and UNGRADED. */
export interface VerdictInputs {
  year: number;
  grades: Int8Array;
  value: (index: number) => number;
}

/** How many indicators a verdict rests on, and how many it could. */
export interface Basis {
  rated: number;
  of: number;
}

/** Where a verdict chooses among its inputs: which it took, by their places in `inputs`, and why. */
export interface Choice {
  inputs: readonly number[];
  note: Text;
}

/** Gives its own basis only where a plain count of known indicators would mislead. */
export interface Decision extends Partial<Basis> {
  grade: number;
  value?: number;
}

export interface Verdict {
  id: string;
  name: Text;
  /** How it is reached, in words. */
  rule: Text;
  unit: Unit;
  /** Of its value; `higher` unless stated. */
  better?: 'higher' | 'lower';
  scale: Scale;
  /** Ids within the method, or `figure.` ids. */
  inputs: string[];
  /** Nothing when too little is known. */
  decide(inputs: VerdictInputs): Decision | undefined;
  /** For a verdict that does not rest on all of its inputs at once. */
  choose?(inputs: VerdictInputs): Choice;
}

/** A measure over a frame. */
export interface Series {
  values: Float64Array;
  grades: Int8Array;
  /** For verdicts. */
  basis?(row: number): Basis;
  choice?(row: number): Choice | undefined;
}

/** A result over several years, for one town. */
export interface PeriodResult extends Partial<Basis> {
  value: number;
  grade: number;
  points?: number;
  rank?: number;
  /** How many towns were ranked, and their mean. */
  among?: number;
  groupMean?: number;
  /** Share of each grade of the scale. */
  shares?: number[];
}

export interface PeriodInputs {
  townCount: number;
  yearCount: number;
  series(id: string): Series;
  /** The row of the town's first year of the period; its other years follow. */
  firstRow(townIndex: number): number;
}

/** By measure id, then by town. The numbers are held in columns, and put together for the town asked about. */
export type PeriodResults = Map<string, (townIndex: number) => PeriodResult | undefined>;

export interface Setting {
  id: string;
  name: Text;
  /** Offered only with the whole country loaded. */
  needsCountry?: boolean;
  /** The first is the default. */
  options: { id: string; name: Text }[];
}

export interface MethodContext {
  settings: Readonly<Record<string, string>>;
  /** The ratio of all municipalities' sums, when the whole country is loaded. */
  nationalRatio?: (formula: Formula, year: number) => number | undefined;
}

export interface Caveat {
  label: Text;
  note: Text;
}

export interface Measures {
  groups: IndicatorGroup[];
  /** A verdict may use the ones before it. */
  verdicts: Verdict[];
  /** What a reader should know about the limits in force. */
  notices?: Text[];
  /** Goes with every verdict wherever it is shown: `label` in its name, `note` beside its grade. */
  caveat?: Caveat;
}

export interface Method {
  id: string;
  name: Text;
  shortName: Text;
  purpose: Text;
  weaknesses: Text;
  departures: Text[];
  source: string;
  settings?: Setting[];
  /** A council's own rules, and no published method. */
  isOwn?: boolean;
  /** Ids of the verdicts to show beside other methods', the main one first. */
  headlines: string[];
  measures(context: MethodContext): Measures;
  period?: {
    rule: Text;
    /** Results depend on the other towns of the group. */
    comparative?: boolean;
    /** A value above this counts as unbounded in means, by indicator id. */
    ceilings?: Record<string, number>;
    compute(inputs: PeriodInputs): PeriodResults;
  };
}
