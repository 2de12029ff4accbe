import { isTown, Ledger } from '@/figures/ledger';
import { fold, type Text } from '@/i18n/text';
import { OpenStatement, StatementCollector } from '@/statements/collector';
import { periodOf, yearOf, type Ico, type Period } from '@/statements/identity';
import {
  Column,
  type BudgetPlan,
  type CodeName,
  type ImportContent,
  type RegisteredLoan,
  type Table,
  type EntityFacts,
} from '@/statements/import-record';
import type { StatementKind } from '@/statements/model';
import { BlockWriter, type RowBlock } from '@/statements/row-blocks';
import { CITIES_WITH_DISTRICTS, DISTRICT_NOTE, notTheTowns, ORGANISATION_NOTE, type Body } from './bodies';
import type { CutSheets } from './monitor/cut-sheets';
import type { OpenedStatement } from './opened-statement';
import { ASK_TOWN, ASK_MULTIPLIER, ASK_YEAR, type Answers, type LayoutChoices, type Question } from './questions';
import type { Refusal } from './refusal';

export interface ReadOptions {
  answers?: Answers;
  /** What is loaded already, to hold the file against. */
  loaded?: Ledger;
  /** The user's choices for earlier files, by layout. */
  layouts?: ReadonlyMap<string, LayoutChoices>;
  thisYear?: number;
  /** Takes statement rows as they are read, so that they need not stay in memory. */
  onBlocks?(blocks: RowBlock[]): Promise<void>;
  /** Called often, and may throw to cancel. */
  onProgress?(fraction: number): Promise<void> | void;
}

/** What a document says of itself. */
export interface Heading {
  ico?: Ico;
  name?: string;
  body?: Body;
  period?: Period;
  multiplier?: number | 'ambiguous';
}

/** Stand-ins that let a file be read to its end, and previewed, while a question is open. */
export const UNKNOWN_ICO = 0;
export const STAND_IN_YEAR = 2020;

/** One file being read: readers put here what they find and what they need to ask. */
export class Reading {
  readonly answers: Answers;
  readonly collector = new StatementCollector();
  readonly questions: Question[] = [];
  readonly warnings: Text[] = [];
  readonly tables: Table[] = [];
  readonly codeNames: CodeName[] = [];
  readonly loans: RegisteredLoan[] = [];
  /** Members that are the Ministry's own data: a failed check there is noted, but is not the user's to fix. */
  readonly official = new Set<number>();
  /** Members with a column of towns or years, as Kondice's own summary table has. */
  readonly ownFormat = new Set<number>();
  /** Towns and periods, as `ico period`, taken for whole years only because nothing said otherwise. */
  readonly assumedWhole = new Set<string>();
  /** Only with a lone half of MONITOR's balance sheets, as it costs time on every row. */
  cutSheets: CutSheets | undefined;
  readonly layouts: ReadonlyMap<string, LayoutChoices>;
  readonly thisYear: number;
  private readonly loaded: Ledger;
  private readonly plans: BudgetPlan[] = [];
  private readonly members: string[] = [];
  private readonly entities = new Map<Ico, EntityFacts>();
  private span = { from: 0, width: 1 };

  constructor(private readonly options: ReadOptions) {
    this.answers = options.answers ?? {};
    this.loaded = options.loaded ?? new Ledger();
    this.layouts = options.layouts ?? new Map();
    this.thisYear = options.thisYear ?? new Date().getFullYear();
  }

  /** Documents of one name add up; of different names, the later replaces the earlier. */
  member(name: string): number {
    return this.members.includes(name) ? this.members.indexOf(name) : this.members.push(name) - 1;
  }

  ask(question: Question): void {
    if (!this.questions.some(({ message }) => message.en === question.message.en)) this.questions.push(question);
  }

  warn(...warnings: Text[]): void {
    for (const warning of warnings) if (!this.warnings.some(({ en }) => en === warning.en)) this.warnings.push(warning);
  }

  /** Asks, or once the user has accepted the doubt, keeps it as a warning. */
  doubt(question: Question): void {
    if (this.answers.accepted?.some((kind) => kind === question.kind)) this.warn(question.message);
    else this.ask(question);
  }

  describe(facts: EntityFacts): void {
    const earlier = this.entities.get(facts.ico);
    if (earlier?.registered === undefined || facts.registered !== undefined) this.entities.set(facts.ico, facts);
  }

  /** Why a school's or a district's statement cannot be filed under the IČO that it would get. */
  objectionTo({ ico, body }: Pick<Heading, 'ico' | 'body'>): Refusal | undefined {
    if (!body) return undefined;
    const known = body === 'organisation' ? ico : (ico ?? this.answers.ico);
    const entity = this.loaded.entities.get(known ?? UNKNOWN_ICO);
    const hasBudget = entity?.entries.some(({ table }) => table.kind === 'budget') === true;
    const isOtherThanDistrict = entity?.name !== undefined && !fold(entity.name).startsWith('mestsk');
    const isATown =
      entity !== undefined &&
      isTown(entity) &&
      (entity.registered === true || (body === 'organisation' ? hasBudget : isOtherThanDistrict));
    const lacksOwnIco = body === 'section' || (body === 'organisation' && ico === undefined);
    return lacksOwnIco || isATown || CITIES_WITH_DISTRICTS.includes(known ?? UNKNOWN_ICO)
      ? notTheTowns(body)
      : undefined;
  }

  town({ ico, name, body }: Heading): Ico {
    const objection = this.objectionTo({ ico, body });
    if (objection) throw objection;
    const known = ico ?? this.answers.ico;
    if (known === undefined) this.ask(ASK_TOWN);
    const townName = name || (ico === undefined ? this.answers.townName : undefined);
    if (body) this.warn(body === 'organisation' ? ORGANISATION_NOTE : DISTRICT_NOTE);
    if (known && body === 'organisation') this.describe({ ico: known, registered: false });
    else if (known && townName && this.entities.get(known)?.name !== townName)
      this.describe({ ico: known, name: townName });
    return known ?? UNKNOWN_ICO;
  }

  /** The one loaded town of this name. Names repeat, so with two it is still a question. */
  townNamed(name: string): Ico | undefined {
    const named = this.loaded.towns().filter((town) => fold(town.typed?.name ?? town.name ?? '') === fold(name));
    return named.length === 1 ? named[0]?.ico : undefined;
  }

  /** The latest that any loaded source gives. */
  populationOf(ico: Ico): number | undefined {
    const entity = this.loaded.entities.get(ico);
    const typed = Object.values(entity?.typed?.years ?? {}).map(({ population }) => population);
    const read = (entity?.entries ?? []).map(({ table, offset }) => {
      const column = table.kind === 'register' ? Column.population : table.columns.indexOf('population');
      return column < 0 ? undefined : table.values[offset + column];
    });
    return [entity?.listed?.population, ...read, ...typed].findLast(Boolean);
  }

  period(stated: Period | undefined, standInYear = STAND_IN_YEAR): Period {
    const { year, month } = this.answers;
    if (stated === undefined && year === undefined) this.ask(ASK_YEAR);
    return stated ?? periodOf(year ?? standInYear, month);
  }

  /** Kč in a printed 1. */
  multiplier(stated: Heading['multiplier'], period: Period): number {
    const { unit: multiplier, rescale } = this.answers;
    if (stated === 'ambiguous' && multiplier === undefined) this.ask(ASK_MULTIPLIER);
    return (typeof stated === 'number' ? stated : (multiplier ?? 1)) * (rescale?.[yearOf(period)] ?? 1);
  }

  open(kind: StatementKind, member: number, heading: Heading): OpenedStatement {
    const period = this.period(heading.period);
    const multiplier = this.multiplier(heading.multiplier, period);
    return {
      statement: this.collector.open({ kind, ico: this.town(heading), period, member }, multiplier),
      scale: multiplier * 100,
      isDistrict: heading.body === 'district',
    };
  }

  /** A budget that is only summed: its rows are not stored, and it never joins the actual statements. */
  openPlan({ ico = UNKNOWN_ICO, period = 0, body }: Heading): OpenedStatement {
    return {
      statement: new OpenStatement('budget', ico, period, 0, new BlockWriter(), 1),
      scale: 100,
      isDistrict: body === 'district',
    };
  }

  /** `figures` are in haléře. Tables of one town and year complete each other. */
  addPlan(ico: Ico, year: number, figures: Record<string, number>, member: number): void {
    const known = Object.fromEntries(Object.entries(figures).filter(([, value]) => Number.isFinite(value)));
    const earlier = this.plans.find((plan) => plan.ico === ico && plan.year === year);
    if (earlier) earlier.figures = { ...known, ...earlier.figures };
    else this.plans.push({ ico, year, member, figures: known });
  }

  /** Reports how far the current document is, and passes on the rows read so far. */
  async advance(fraction: number): Promise<void> {
    await this.flush('full');
    await this.options.onProgress?.(this.span.from + this.span.width * Math.min(1, fraction));
  }

  /** Runs a step that takes this stretch of the current document's progress. */
  async within<Value>(from: number, width: number, step: () => Promise<Value>): Promise<Value> {
    const outer = this.span;
    this.span = { from: outer.from + outer.width * from, width: outer.width * width };
    try {
      return await step();
    } finally {
      this.span = outer;
    }
  }

  async finish(): Promise<ImportContent> {
    await this.flush('all');
    const { members, codeNames, warnings } = this;
    return {
      members,
      tables: [...this.collector.tables(), ...this.tables],
      units: [...this.entities.values()],
      codeNames,
      warnings,
      ...(this.plans.length > 0 && { plans: this.plans }),
      ...(this.loans.length > 0 && { loans: this.loans }),
    };
  }

  private async flush(which: 'full' | 'all'): Promise<void> {
    const blocks = this.collector.takeBlocks(which);
    if (blocks.length) await this.options.onBlocks?.(blocks);
  }
}
