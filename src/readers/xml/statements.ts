import { fold } from '@/i18n/text';
import { BudgetTotal, isBudgetItem, RECAPITULATION_ROWS } from '@/statements/budget';
import { parseIco, yearOf } from '@/statements/identity';
import { lineCode } from '@/statements/line-code';
import { Part, type StatementKind } from '@/statements/model';
import { bodyNamedIn } from '../bodies';
import { parsePeriod } from '../decoding/period';
import { parseNumber } from '../decoding/numbers';
import { unknownLine } from '../monitor/scanner';
import { addRow, type OpenedStatement } from '../opened-statement';
import type { Heading, Reading } from '../reading';
import { excerpt, refusal } from '../refusal';
import { linesOfElements } from './named-balance';
import type { XmlRecord } from './walk';

type Fields = XmlRecord['fields'];

const ROOTS: [RegExp, StatementKind][] = [
  [/^(Vykaz)?Fin212M/i, 'budget'],
  [/^Rozvaha/i, 'balance'],
  [/^VykazZiskuAZtrat/i, 'income'],
];

const AMOUNTS: Record<StatementKind, { elements: string[][]; essential: number }> = {
  budget: { elements: [['RozpocetSchvaleny'], ['RozpocetPoZmenach'], ['Vysledek']], essential: 2 },
  balance: { elements: [['ObdobiBezneBrutto'], ['ObdobiBezneNetto', 'ObdobiBezne'], ['ObdobiMinule']], essential: 1 },
  income: { elements: [['ObdobiBezneCinnostHlavni'], ['ObdobiBezneCinnostHospodarska']], essential: 0 },
};

const BUDGET_PARTS: Record<string, number> = {
  PrijmyRozpoctove: Part.revenue,
  VydajeRozpoctove: Part.expenditure,
  Financovani: Part.financing,
  CastI: Part.revenue | Part.expenditure | Part.financing,
};

const NAMED_COLUMNS: Record<string, number> = {
  ObdobiBezneBrutto: 0,
  ObdobiBezneNetto: 1,
  ObdobiBezne: 1,
  ObdobiMinule: 2,
};

const first = (fields: Fields, ...names: string[]) => names.map((name) => fields.get(name)).find(Boolean);

/** XML has a decimal point; a comma can only be one too. */
const amountOf = (value: string | undefined) =>
  value ? parseNumber(value, /,\d*$/.test(value) ? ',' : '.') : undefined;

/** Statements as sent to CSÚIS and as MONITOR's web service answers, which differ only in a few names. */
export class XmlStatements {
  found = false;
  private heading: Heading = {};
  private sender: Heading = {};
  /** Per statement, whether any of its rows had the element with the amount that figures need. */
  private readonly hadAmounts = new Map<StatementKind, boolean>();
  private readonly namedLines = new Map<
    OpenedStatement['statement'],
    { opened: OpenedStatement; rows: Map<string, { code: number; amounts: number[] }> }
  >();

  constructor(
    private readonly reading: Reading,
    private readonly member: number,
  ) {}

  add({ path, fields }: XmlRecord): void {
    const name = path.at(-1) ?? '';
    const parent = path.at(-2) ?? '';
    if (name === 'Sender') this.sender = { ico: parseIco(fields.get('IC') ?? ''), name: fields.get('SubjectName') };
    if (name.endsWith('Hlavicka')) return this.readHeading(fields);
    const kind = ROOTS.find(([pattern]) => path.some((element) => pattern.test(element)))?.[1];
    if (!kind) return;
    if (/Radek$/.test(name)) this.addRow(kind, parent, fields);
    else if (kind === 'balance' && Object.hasOwn(NAMED_COLUMNS, name))
      this.addNamedColumn(NAMED_COLUMNS[name] ?? 1, parent, fields);
    else if (kind === 'budget' && fields.get('Financovani') === '') this.open(kind).statement.parts |= Part.financing;
  }

  finish(): void {
    for (const { opened, rows } of this.namedLines.values())
      for (const { code, amounts } of rows.values()) addRow(opened, code, 0, amounts);
    for (const [kind, had] of this.hadAmounts) {
      const { elements, essential } = AMOUNTS[kind];
      if (!had)
        throw refusal('Řádky výkazu nemají prvek {name}.', 'The statement’s rows have no {name} element.', {
          name: elements[essential]?.[0] ?? '',
        });
    }
  }

  private readHeading(fields: Fields): void {
    const ico = parseIco(first(fields, 'SubjektICO', 'OrganizaceIC') ?? '');
    const order = first(fields, 'FinancniCastkaRad', 'Rad');
    const stated = [1, 1000].includes(Number(order)) ? Number(order) : 'ambiguous';
    // An accountant may send for several towns.
    const name = first(fields, 'OrganizaceNazev') ?? (ico === this.sender.ico ? this.sender.name : undefined);
    this.heading = {
      ico,
      name: first(fields, 'OrganizaceNazev')?.replace(/^(Obec|Městys|Město) /, '') ?? name,
      body: bodyNamedIn(fold(name ?? '')),
      period: parsePeriod(first(fields, 'DatumVykaz', 'Obdobi') ?? ''),
      multiplier: order === undefined ? undefined : stated,
    };
  }

  private open(kind: StatementKind): OpenedStatement {
    this.found = true;
    return this.reading.open(kind, this.member, this.heading);
  }

  private addRow(kind: StatementKind, section: string, fields: Fields): void {
    const label = first(fields, 'PolozkaCislo', 'RadekCislo', 'Polozka') ?? '';
    const code = kind === 'budget' ? budgetCode(section, label) : lineCodeIn(section, label);
    if (code === undefined) return;
    const { elements, essential } = AMOUNTS[kind];
    const amounts = elements.map((names) => amountOf(first(fields, ...names)));
    this.hadAmounts.set(kind, this.hadAmounts.get(kind) || amounts[essential] !== undefined);
    const opened = this.open(kind);
    if (kind === 'budget') opened.statement.parts |= BUDGET_PARTS[section] ?? 0;
    addRow(opened, code, Number(fields.get('Paragraf')) || 0, amounts);
  }

  private addNamedColumn(column: number, side: string, fields: Fields): void {
    const opened = this.open('balance');
    const { rows } = this.namedLines.get(opened.statement) ?? {
      rows: new Map<string, { code: number; amounts: number[] }>(),
    };
    this.namedLines.set(opened.statement, { opened, rows });
    for (const [name, code] of linesOfElements(fields.keys(), yearOf(opened.statement.period))) {
      const row = rows.get(side + name) ?? { code, amounts: [0, 0, 0] };
      row.amounts[column] = amountOf(fields.get(name)) ?? 0;
      rows.set(side + name, row);
    }
  }
}

/** Later parts of the statement repeat item numbers, and are passed over. */
function budgetCode(section: string, label: string): number | undefined {
  if (section === 'RekapitulacePrijmyVydaje') return RECAPITULATION_ROWS[Number(label)];
  if (!Object.hasOwn(BUDGET_PARTS, section)) return undefined;
  const code = Number(label);
  if (Number.isInteger(code) && (isBudgetItem(code) || code === BudgetTotal.financing)) return code;
  throw refusal('„{label}“ není položka rozpočtové skladby.', '“{label}” is not a budget item.', {
    label: excerpt(label),
  });
}

function lineCodeIn(section: string, label: string): number | undefined {
  if (!['Aktiva', 'Pasiva', 'Naklady'].includes(section)) return undefined;
  const code = lineCode(label);
  if (code === undefined) throw unknownLine(label);
  return code;
}
