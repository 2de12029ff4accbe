import { periodOf, yearOf, type Ico } from '@/statements/identity';
import { KEY_COLUMNS, TableBuilder } from '@/statements/import-record';
import { lineNumberOf } from '../../cells/sheet';
import { addHeld } from '../../opened-statement';
import { STAND_IN_YEAR, UNKNOWN_ICO, type Heading, type Reading } from '../../reading';
import { FIRST_YEAR_WITH_LINE_CODES } from '@/statements/balance-eras';
import { refusal } from '../../refusal';
import type { Content } from '../contents';
import type { Column } from '../layout/columns';
import type { Piece } from '../piece';
import type { FigureSet } from '../rows/figure-set';
import { isOldForm } from '../rows/line-rows';
import { assembleBudget, type BudgetPiece } from './budget';
import { mergeFigures } from './figures';
import { assembleLines, type LinesPiece } from './lines';
import { memberNameOf } from './piece-name';
import { checkMonthsAddUp, multiplierDoubtOf, type Sizes } from './plausibility';

/** All that a file has on one town, period and basis. */
interface Subject {
  heading: Required<Pick<Heading, 'ico' | 'period'>> & Heading;
  isPlan: boolean;
  budgets: BudgetPiece[];
  balance: LinesPiece[];
  income: LinesPiece[];
  sets: FigureSet[];
}

/** A first push would reserve room for seventeen, a hundred thousand times over. */
function addSet(subject: Subject, set: FigureSet): void {
  if (subject.sets.length === 0) subject.sets = [set];
  else subject.sets.push(set);
}

function subjectsOf(contents: ReadonlyMap<Piece, Content>): Subject[] {
  const subjects: Subject[] = [];
  const byOccasion = new Map<string, Map<Ico, Subject>>();
  /** A piece of a national table has thousands of towns, so what they share is worked out once. */
  const finderFor = (piece: Piece) => {
    const { owner, year, month, basis, multiplier } = piece.facts;
    const standIn = isOldForm(piece) ? FIRST_YEAR_WITH_LINE_CODES - 1 : STAND_IN_YEAR;
    const isPlan = basis.value === 'plan';
    const period = periodOf(year.value ?? standIn, isPlan ? 12 : month.value);
    const occasion = `${period} ${isPlan} ${year.question?.message.en ?? ''}`;
    const byTown = byOccasion.get(occasion) ?? new Map<Ico, Subject>();
    byOccasion.set(occasion, byTown);
    return (own?: Pick<FigureSet, 'ico' | 'name'>) => {
      const town: Heading | undefined = own?.ico === undefined || piece.table.choices.ico ? owner.value : own;
      const ico = town?.ico ?? UNKNOWN_ICO;
      let subject = byTown.get(ico);
      if (subject) return subject;
      const heading = { ico, name: town?.name, body: town?.body, period, multiplier: multiplier.value };
      subject = { heading, isPlan, budgets: [], balance: [], income: [], sets: [] };
      byTown.set(ico, subject);
      subjects.push(subject);
      return subject;
    };
  };
  for (const [piece, content] of contents) {
    const subjectOf = finderFor(piece);
    if (content.kind === 'figures') for (const set of content.sets) addSet(subjectOf(set), set);
    else if (content.kind === 'budget') subjectOf().budgets.push({ piece, content });
    else subjectOf()[content.kind].push({ piece, content });
  }
  return subjects;
}

const isIcoColumn = ({ role }: Column) => role === 'ico';
/** As in a national table: there is nothing to put together, and no size to doubt. */
const isOneKeyedRow = ({ budgets, balance, income, sets }: Subject) =>
  budgets.length + balance.length + income.length === 0 &&
  sets.length === 1 &&
  sets[0]?.piece.table.columns.some(isIcoColumn) === true;

const coarsestMultiplier = (pieces: Piece[]) => Math.max(1, ...pieces.map(({ facts }) => facts.multiplier.value ?? 1));

/** Turns what was read into the import's statements, summary tables and plans. */
class Writer {
  private readonly summaries: { member: number; ids: string[]; table: TableBuilder }[] = [];
  private readonly members = new Map<Piece, number>();
  readonly sizes: Sizes[] = [];

  constructor(
    private readonly reading: Reading,
    private readonly subjectCount: number,
  ) {}

  write(subject: Subject): void {
    const { heading, sets } = subject;
    this.reading.town(heading);
    if (isOneKeyedRow(subject)) return this.writeFigures(subject, sets[0] as FigureSet);
    const sizes: Sizes = { ico: heading.ico, period: heading.period, pieces: [], figures: {} };
    if (subject.budgets.length > 0) this.writeBudget(subject, sizes);
    for (const kind of ['balance', 'income'] as const)
      if (subject[kind].length > 0 && !subject.isPlan) this.writeLines(subject, kind);
    if (sets.length > 1) {
      const { question, notes } = mergeFigures(sets);
      if (question) this.reading.ask(question);
      this.reading.warn(...notes);
    }
    for (const set of sets) this.writeFigures(subject, set);
    const handMade = sets.filter(({ piece }) => !piece.table.columns.some(isIcoColumn));
    for (const { piece, values } of handMade) {
      sizes.pieces.push(piece);
      sizes.figures = { ...values, ...sizes.figures };
    }
    if (sizes.pieces.length > 0 && !subject.isPlan) this.sizes.push(sizes);
  }

  finish(): void {
    for (const { table } of this.summaries) this.reading.tables.push(table.build());
  }

  private writeBudget(subject: Subject, sizes: Sizes): void {
    const { reading } = this;
    const budget = assembleBudget(subject.budgets, subject.sets, reading.answers);
    const [first] = budget.pieces;
    if (!first) return;
    for (const question of budget.questions) reading.doubt(question);
    if (!subject.isPlan) reading.warn(...budget.notes);
    const heading = { ...subject.heading, multiplier: coarsestMultiplier(budget.pieces) };
    const member = reading.member(memberNameOf(budget.pieces));
    const opened = subject.isPlan ? reading.openPlan(heading) : reading.open('budget', member, heading);
    opened.statement.parts |= budget.parts;
    opened.statement.roundedTo = budget.grain;
    opened.statement.unknown.push(...budget.unknown);
    for (const { code, paragraph, amounts } of budget.entries) addHeld(opened, code, paragraph, amounts);
    if (subject.isPlan) reading.addPlan(heading.ico, yearOf(heading.period), opened.statement.knownFigures(), member);
    if (Object.keys(budget.figures).length > 0)
      this.writeFigures(subject, { piece: first, values: budget.figures, grain: 1 });
    sizes.pieces.push(...budget.pieces);
    sizes.figures = { ...opened.statement.knownFigures(), ...budget.figures };
  }

  private writeLines(subject: Subject, kind: 'balance' | 'income'): void {
    const { reading } = this;
    const pieces = subject[kind].map(({ piece }) => piece);
    const { lines, lacksGross, questions } = assembleLines(kind, subject[kind]);
    for (const question of questions) reading[question.kind === 'overlap' ? 'ask' : 'doubt'](question);
    const opened = reading.open(kind, reading.member(memberNameOf(pieces)), {
      ...subject.heading,
      multiplier: coarsestMultiplier(pieces),
    });
    if (lacksGross) opened.statement.unknown.push('grossAssets');
    for (const [code, amounts] of lines) addHeld(opened, code, 0, amounts);
  }

  private writeFigures({ heading, isPlan }: Subject, { piece, values, row }: FigureSet): void {
    const amounts = Object.values(values);
    if (amounts.every(Number.isNaN)) return;
    const member = this.members.get(piece) ?? this.reading.member(memberNameOf([piece]));
    this.members.set(piece, member);
    if (isPlan) return this.reading.addPlan(heading.ico, yearOf(heading.period), values, member);
    if (piece.isKeyed) this.reading.ownFormat.add(member);
    const line = row === undefined ? NaN : lineNumberOf(piece.table.sheet, row);
    this.summaryFor(member, Object.keys(values)).add([heading.ico, heading.period, member, line], amounts);
  }

  private summaryFor(member: number, ids: string[]): TableBuilder {
    const known = this.summaries.find(
      (each) => each.member === member && each.ids.length === ids.length && each.ids.every((id, at) => id === ids[at]),
    );
    if (known) return known.table;
    // A long file is one table, with a row for each subject.
    const expectedRows = this.summaries.length === 0 ? this.subjectCount : undefined;
    const table = new TableBuilder('summary', [...KEY_COLUMNS, 'line', ...ids], expectedRows);
    this.summaries.push({ member, ids, table });
    return table;
  }
}

const notCumulative = () =>
  refusal(
    'Tabulka uvádí částky za jednotlivé měsíce, ne od začátku roku, a nemá jejich součet. Vložte výkaz FIN 2-12 M.',
    'The table gives amounts for single months, not from the start of the year, and has no sum of them. Drop the budget statement (FIN 2-12 M).',
  );

export function writeContents(contents: ReadonlyMap<Piece, Content>, reading: Reading): void {
  const subjects = subjectsOf(contents);
  const writer = new Writer(reading, subjects.length);
  for (const subject of subjects) writer.write(subject);
  writer.finish();
  if (!checkMonthsAddUp(writer.sizes)) throw notCumulative();
  for (const sizes of writer.sizes) {
    const question = multiplierDoubtOf(sizes, reading.populationOf(sizes.ico));
    if (question && reading.answers.unit === undefined) reading.ask(question);
    if (sizes.pieces.every(({ facts, isKeyed }) => facts.month.source === 'assumed' && !isKeyed))
      reading.assumedWhole.add(`${sizes.ico} ${sizes.period}`);
  }
}
