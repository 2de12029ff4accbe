import type { Text } from '@/i18n/text';
import { StatementCollector, type OpenStatement } from '@/statements/collector';
import { periodOf, yearOf, type Ico, type Period } from '@/statements/identity';
import type { CodeName, ImportContent, Table, UnitFacts } from '@/statements/import-record';
import type { StatementKind } from '@/statements/model';
import type { RowBlock } from '@/statements/row-blocks';
import { ASK_TOWN, ASK_UNIT, ASK_YEAR, type Answers, type Question } from './questions';
import { refusal } from './refusal';

export interface ReadOptions {
  answers?: Answers;
  /** Takes statement rows as they are read, so that they need not stay in memory. */
  onBlocks?(blocks: RowBlock[]): Promise<void>;
  /** Called often, and may throw to cancel. */
  onProgress?(fraction: number): Promise<void> | void;
}

/** What a document says of itself. */
export interface Heading {
  ico?: Ico;
  name?: string;
  period?: Period;
  unit?: number | 'ambiguous';
}

/** Stand-ins that let a file be read to its end, and previewed, while a question is open. */
const UNKNOWN_ICO = 0;
const STAND_IN_YEAR = 2020;

export interface OpenedStatement {
  statement: OpenStatement;
  /** Haléřů in a printed 1. */
  scale: number;
}

/** One file being read: readers put here what they find and what they need to ask. */
export class Reading {
  readonly answers: Answers;
  readonly collector = new StatementCollector();
  readonly questions: Question[] = [];
  readonly warnings: Text[] = [];
  readonly tables: Table[] = [];
  readonly codeNames: CodeName[] = [];
  /** Members that are the Ministry's own data: a failed check there is noted, but is not the user's to fix. */
  readonly official = new Set<number>();
  private readonly members: string[] = [];
  private readonly units = new Map<Ico, UnitFacts>();
  private span = { from: 0, width: 1 };

  constructor(private readonly options: ReadOptions) {
    this.answers = options.answers ?? {};
  }

  /** Documents of one name add up; of different names, the later replaces the earlier. */
  member(name: string): number {
    return this.members.includes(name) ? this.members.indexOf(name) : this.members.push(name) - 1;
  }

  ask(question: Question): void {
    if (!this.questions.some(({ message }) => message.en === question.message.en)) this.questions.push(question);
  }

  /** Asks, or once the user has accepted the doubt, keeps it as a warning. */
  doubt(question: Question): void {
    if (this.answers.accepted?.some((kind) => kind === question.kind)) this.warnings.push(question.message);
    else this.ask(question);
  }

  describe(facts: UnitFacts): void {
    const earlier = this.units.get(facts.ico);
    if (earlier?.registered === undefined || facts.registered !== undefined) this.units.set(facts.ico, facts);
  }

  town({ ico, name }: Heading): Ico {
    const known = ico ?? this.answers.ico;
    if (known === undefined) this.ask(ASK_TOWN);
    const townName = name || (ico === undefined ? this.answers.townName : undefined);
    if (known !== undefined && townName) this.describe({ ico: known, name: townName });
    return known ?? UNKNOWN_ICO;
  }

  period(stated: Period | undefined, standInYear = STAND_IN_YEAR): Period {
    const { year, month } = this.answers;
    if (stated === undefined && year === undefined) this.ask(ASK_YEAR);
    return stated ?? periodOf(year ?? standInYear, month);
  }

  /** Kč in a printed 1. */
  unit(stated: Heading['unit'], period: Period): number {
    const { unit, rescale } = this.answers;
    if (stated === 'ambiguous' && unit === undefined) this.ask(ASK_UNIT);
    return (typeof stated === 'number' ? stated : (unit ?? 1)) * (rescale?.[yearOf(period)] ?? 1);
  }

  open(kind: StatementKind, member: number, heading: Heading): OpenedStatement {
    const period = this.period(heading.period);
    const unit = this.unit(heading.unit, period);
    return {
      statement: this.collector.open({ kind, ico: this.town(heading), period, member }, unit),
      scale: unit * 100,
    };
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
      units: [...this.units.values()],
      codeNames,
      warnings,
    };
  }

  private async flush(which: 'full' | 'all'): Promise<void> {
    const blocks = this.collector.takeBlocks(which);
    if (blocks.length) await this.options.onBlocks?.(blocks);
  }
}

/** The largest amount that whole haléře hold exactly, with room to add up. */
const LARGEST_AMOUNT = 1e15;

/** Adds a row given in printed units. */
export function addRow(
  { statement, scale }: OpenedStatement,
  code: number,
  paragraph: number,
  amounts: readonly (number | undefined)[],
): void {
  const [first = 0, second = 0, third = 0] = amounts.map((amount) => Math.round((amount ?? 0) * scale));
  if ([first, second, third].some((amount) => !(Math.abs(amount) < LARGEST_AMOUNT))) {
    throw refusal('Částka je na obec nemožně velká.', 'The amount is impossibly large for a town.');
  }
  statement.add(code, paragraph, first, second, statement.kind === 'income' ? first + second : third);
}
