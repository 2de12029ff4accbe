import { BudgetTotal, isBudgetItem, RECAPITULATION_ROWS } from '@/statements/budget';
import type { OpenStatement } from '@/statements/collector';
import { isPeriod, periodOf, type Ico } from '@/statements/identity';
import { Part, type StatementKind } from '@/statements/model';
import type { Reading } from '../reading';
import { headerOnly, refusal, unusedStatement, type Refusal } from '../refusal';
import { Role } from './layout';
import { OddEntities } from './odd-entities';

type TableUse = 'items' | 'allItems' | 'financing' | 'recapitulation' | 'lines' | 'skip';

const BUDGET_TABLES: Record<number, TableUse> = { 100: 'items', 200: 'items', 300: 'financing', 400: 'recapitulation' };
const STATEMENT_NUMBERS = { budget: 51, balance: 1, income: 2 };
const BUDGET_FROM_2026 = 63;
const PERIOD_IN_THOUSANDS = periodOf(2013, 3);

/** Takes an extract's rows as numbers by role, amounts in haléře, and files them under their statements. */
export class ExtractRows {
  /** The row in hand. Cells that repeat the row before may be left as they are. */
  readonly cells = new Float64Array(Role.skip + 1);
  private used = 0;
  private readonly entities = new Set<Ico>();
  private readonly odd = new OddEntities();
  private readonly key = new Float64Array(Role.skip + 1).fill(-1);
  private use: TableUse = 'skip';
  private statement: OpenStatement | undefined;
  private scale = 1;
  private hasRows = false;

  constructor(
    private readonly reading: Reading,
    private readonly member: number,
    private readonly kind: StatementKind,
  ) {
    this.cells[Role.statement] = STATEMENT_NUMBERS[kind];
    reading.official.add(member);
  }

  /** Whether the row in hand belongs to a table that we read. */
  isWanted(): boolean {
    const { cells, key } = this;
    if (
      cells[Role.ico] !== key[Role.ico] ||
      cells[Role.table] !== key[Role.table] ||
      cells[Role.period] !== key[Role.period] ||
      cells[Role.statement] !== key[Role.statement]
    ) {
      key.set(cells);
      this.hasRows = true;
      this.use = this.odd.has(cells[Role.ico]!) ? 'skip' : this.tableUse(cells[Role.statement]!, cells[Role.table]!);
      this.statement = undefined;
    }
    return this.use !== 'skip';
  }

  take(): void {
    const { cells, use } = this;
    const statement = this.statement ?? this.open();
    let code = use === 'lines' ? cells[Role.line]! : cells[Role.item]!;
    if (use === 'recapitulation') code = RECAPITULATION_ROWS[code] ?? 0;
    else if (use !== 'lines' && !isBudgetItem(code) && code !== BudgetTotal.financing) {
      throw refusal('{code} není položka rozpočtové skladby.', '{code} is not a budget item.', { code });
    }
    if (code === 0) return;
    const first = cells[Role.first]! * this.scale;
    const second = cells[Role.second]! * this.scale;
    statement.add(
      code | 0,
      cells[Role.paragraph]!,
      first,
      second,
      this.kind === 'income' ? first + second : cells[Role.third]! * this.scale,
    );
    if (this.kind === 'balance')
      this.reading.cutSheets?.add(statement, code, [cells[Role.first]!, cells[Role.second]!, cells[Role.third]!]);
    this.used++;
  }

  /** Leaves out the unit of the row in hand. */
  setAside(cause: Refusal): void {
    const ico = this.cells[Role.ico]!;
    // A row of no known unit could belong to any.
    if (Number.isNaN(ico)) throw cause;
    this.odd.add(ico, cause);
    this.use = 'skip';
  }

  finish(): void {
    const { reading, odd, kind, member } = this;
    reading.warnings.push(...odd.settle(this.entities));
    for (const ico of odd.icos) reading.collector.discard({ kind, ico, member });
    if (this.used === 0) throw this.hasRows ? unusedStatement() : headerOnly();
  }

  private tableUse(statement: number, table: number): TableUse {
    if (this.kind === 'budget' && statement === BUDGET_FROM_2026) return table === 100 ? 'allItems' : 'skip';
    if (statement !== STATEMENT_NUMBERS[this.kind]) return 'skip';
    return this.kind === 'budget' ? (BUDGET_TABLES[table] ?? 'skip') : 'lines';
  }

  private open(): OpenStatement {
    const ico = this.cells[Role.ico]!;
    const fiscal = this.cells[Role.period]!;
    const period = periodOf(Math.floor(fiscal / 1000), fiscal % 1000);
    if (!isPeriod(period) || fiscal % 1000 > 12)
      throw refusal('{fiscal} není platné období.', '{fiscal} is not a valid period.', { fiscal });
    if (!(ico > 0 && ico < 1e8)) throw refusal('{ico} není platné IČO.', '{ico} is not a valid IČO.', { ico });
    const { statement, scale } = this.reading.open(this.kind, this.member, {
      ico,
      period,
      multiplier: period === PERIOD_IN_THOUSANDS ? 1000 : 1,
    });
    if (this.use === 'allItems') statement.parts |= Part.revenue | Part.expenditure | Part.financing;
    this.entities.add(ico);
    this.scale = scale / 100;
    return (this.statement = statement);
  }
}
