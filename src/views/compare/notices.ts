import type { Field, Ranked } from '@/analysis/field';
import { downloadsFor, suppliersOf } from '@/figures/unknowns';
import { formatNumber } from '@/i18n/format';
import { join, list, lowerFirst, outOf, phrase, plural, text, type Text } from '@/i18n/text';
import { statementsOf, type Download } from '@/statements/monitor-downloads';

const MOST_NAMED = 3;
/** Of the towns. */
const NOTABLE_ABSENCE = 0.1;

const ALONE = text('Za tento rok nemá údaje žádná jiná obec.', 'No other town has figures for this year.');

export const SOME_TOWNS_ONLY = text(
  'Jsou tu jen vybrané obce a obce jim podobné; pořadí platí jen mezi nimi.',
  'Only some towns and their peers are here; ranks hold among these alone.',
);

interface Unknowns {
  leftOut: Ranked[];
  ranked: Ranked;
  among: number[];
  /** The towns of the year, but for the one in view. */
  others: number[];
  hasColumns: boolean;
}

/** What a ranking cannot compare, and what to add for it. */
export function noticesOn(
  field: Field,
  { leftOut, ranked, among, others, hasColumns }: Unknowns,
): { notices: Text[]; downloads: Download[] } {
  if (others.length === 0) return { notices: [ALONE], downloads: statementsOf([field.year]) };
  const known = field.knownIn(ranked, among);
  const isPartly = hasColumns && known < among.length;
  const names = leftOut.map(({ name }) => lowerFirst(name));
  const rest = names.length - MOST_NAMED;
  const shown =
    rest > 1 ? [...names.slice(0, MOST_NAMED), plural(rest, ['další', 'další', 'dalších'], ['more', 'more'])] : names;
  const missing = field.lacking([...leftOut, ...(isPartly ? [ranked] : [])], others);
  const suppliers = suppliersOf(missing);
  const absent = field.towns.length - field.select({}).length;
  const notices = [
    absent > NOTABLE_ABSENCE * field.towns.length &&
      phrase(
        'Za tento rok chybějí údaje u {absent} {all} obcí.',
        '{absent} {all} towns have no figures for this year.',
        {
          absent: formatNumber(absent),
          all: outOf(field.towns.length),
        },
      ),
    leftOut.length > 0 &&
      phrase(
        'Tyto ukazatele nelze srovnat, protože je neznáme ani u dvou obcí: {names}.',
        'Not known for even two towns, and so not compared: {names}.',
        { names: list(shown) },
      ),
    isPartly &&
      phrase('{name}: známe jen u {known} {all} obcí.', '{name} is known for only {known} {all} towns.', {
        name: ranked.name,
        known: formatNumber(known),
        all: outOf(among.length),
      }),
    suppliers.length > 0 &&
      phrase(
        'U ostatních obcí chybí: {suppliers}. Výkazy všech obcí najednou nabízí MONITOR.',
        'For the other towns, add: {suppliers}. MONITOR has the statements of all towns at once.',
        { suppliers: join(suppliers, '; ') },
      ),
  ];
  return { notices: notices.filter((notice) => notice !== false), downloads: downloadsFor(missing) };
}
