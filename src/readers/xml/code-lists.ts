import { isFullYear, LAST_YEAR, parseIco, periodOf, yearOf, type Ico, type Period } from '@/statements/identity';
import { KEY_COLUMNS, TableBuilder, type Founded, type TownKind, type EntityFacts } from '@/statements/import-record';
import type { Reading } from '../reading';
import { excerpt, refusal } from '../refusal';

const MUNICIPALITY = 4;
/** A city's districts are in its own statements already. */
const CITY_DISTRICT = 30;
const KINDS: [RegExp, TownKind][] = [
  [/^(statutární|hlavní) město/i, 'city'],
  [/^městys/i, 'marketTown'],
  [/^město/i, 'town'],
  [/^obec/i, 'village'],
];

/** Y-m-d or d-m-Y. Open ends are written as 1900 and 9999. */
function monthIn(date: string | undefined, whenAbsent: Period): Period {
  if (!date) return whenAbsent;
  const [, first = '', month, last] = /^(\d+)[-./] ?(\d+)[-./] ?(\d+)/.exec(date) ?? [];
  if (!month) throw refusal('„{date}“ není datum.', '“{date}” is not a date.', { date: excerpt(date) });
  return periodOf(Math.min(LAST_YEAR, Number(first.length === 4 ? first : last)), Number(month));
}

const monthAfter = (period: Period): Period => (isFullYear(period) ? periodOf(yearOf(period) + 1, 1) : period + 1);

/** Strings cut from a parser's buffer would keep the whole buffer alive. */
const copy = (value: string | undefined) => (value ? [...value].join('') : undefined);

/** MONITOR's register of accounting units and its lists of items and paragraphs: `row` elements with dates. */
export class CodeLists {
  found = false;
  private readonly populations = new TableBuilder('register', [...KEY_COLUMNS, 'until', 'population']);
  private readonly describedUntil = new Map<Ico, Period>();
  private readonly entities = new Map<Ico, EntityFacts>();
  private readonly byFounder = new Map<Ico, Founded[]>();

  constructor(
    private readonly reading: Reading,
    private readonly member: number,
  ) {}

  add(fields: Map<string, string>): void {
    const name = fields.get('nazev');
    if (name === undefined) return;
    const from = monthIn(fields.get('start_date'), 0);
    const until = monthIn(fields.get('end_date'), periodOf(LAST_YEAR));
    const ico = parseIco(fields.get('ico') ?? '');
    const list = fields.has('polozka') ? 'item' : 'paragraph';
    const code = Number(fields.get('polozka') ?? fields.get('paragraf'));
    if (ico && fields.has('druhuj_id')) this.addEntity(ico, name, fields, from, until);
    else if (Number.isInteger(code))
      this.reading.codeNames.push({ list, code, from: yearOf(from), to: yearOf(until), name });
    else return;
    this.found = true;
  }

  finish(): void {
    const table = this.populations.build();
    if (table.values.length) this.reading.tables.push(table);
    const namesFounders = this.byFounder.size > 0;
    for (const facts of this.entities.values()) {
      const founded = this.byFounder.get(facts.ico) ?? [];
      this.reading.describe(facts.registered && namesFounders ? { ...facts, founded } : facts);
    }
  }

  /** A unit has a row for each change of any field, so spans that touch are joined. */
  private addFounded(founder: Ico, body: Founded): void {
    const founded = this.byFounder.get(founder) ?? [];
    this.byFounder.set(founder, founded);
    const touches = ({ ico, from, until }: Founded) =>
      ico === body.ico && from <= monthAfter(body.until) && body.from <= monthAfter(until);
    const earlier = founded.find(touches);
    if (!earlier) return void founded.push(body);
    if (body.until >= earlier.until) earlier.name = body.name;
    earlier.from = Math.min(earlier.from, body.from);
    earlier.until = Math.max(earlier.until, body.until);
  }

  private addEntity(ico: Ico, name: string, fields: Map<string, string>, from: Period, until: Period): void {
    const type = Number(fields.get('druhuj_id'));
    const registered = type === MUNICIPALITY;
    const founder = parseIco(fields.get('zrizovatel_ico') ?? '');
    if (founder && founder !== ico && !registered && type !== CITY_DISTRICT)
      this.addFounded(founder, { ico, name: copy(name) ?? '', from, until });
    const population = Number(fields.get('pocob')?.replace(/\s/g, ''));
    if (registered && population > 0) this.populations.add([ico, from, this.member, until, population]);
    if (until < (this.describedUntil.get(ico) ?? 0)) return;
    this.describedUntil.set(ico, until);
    this.entities.set(
      ico,
      registered
        ? {
            ico,
            registered,
            name: copy(fields.get('obec') || name.replace(/^(obec|městys|(statutární |hlavní )?město) /i, '')),
            district: copy(fields.get('nuts_id')),
            kind: KINDS.find(([pattern]) => pattern.test(name))?.[1],
          }
        : { ico, registered },
    );
  }
}
