import type { Study } from '@/analysis/study';
import { periodOfEntry, type PickedOrganisations, type Entity } from '@/figures/ledger';
import { filedAmong, isFoundedBy, organisationName, organisationSheets } from '@/figures/organisations';
import { join, outOf, phrase, text, yearSpan, type Text } from '@/i18n/text';
import { isFullYear, periodOf, yearOf, type Ico } from '@/statements/identity';

export interface OrganisationLine {
  ico: Ico;
  name: string;
  isCounted: boolean;
  isRegistered: boolean;
  /** The years of its balance sheets. */
  sheets: Text;
}

export interface OrganisationsView {
  sentence: Text;
  /** Nothing until the user has changed anything. */
  picked?: PickedOrganisations;
  /** Neither the register nor the user has said which the town has. */
  isOpen: boolean;
  lines: OrganisationLine[];
}

/** With a national file there are thousands, and the user must name one by its IČO. */
const MOST_OFFERED = 40;

const yearsOfSheets = ({ entries }: Entity): number[] => {
  const periods = entries.filter(({ table }) => table.kind === 'balance').map(periodOfEntry);
  return [...new Set(periods.filter(isFullYear).map(yearOf))].sort();
};

function sheetsInWords(entity: Entity): Text {
  const years = yearsOfSheets(entity);
  if (years.length === 0) return text('bez rozvahy', 'no balance sheet');
  const runs = years
    .filter((year) => !years.includes(year - 1))
    .map((start) => {
      const end = years.find((year) => year >= start && !years.includes(year + 1)) ?? start;
      return yearSpan(start, end);
    });
  return phrase('rozvaha: {years}', 'balance sheet: {years}', { years: runs.join(', ') });
}

function countedInWords(town: Entity, year: number, hasLeftOut: boolean): Text {
  const found = organisationSheets(town, periodOf(year));
  if (!found)
    return text(
      'Nevíme, které organizace obec zřizuje. Přidejte číselník účetních jednotek z MONITORu, nebo je vyberte zde.',
      'We do not know which organisations the town has. Add MONITOR’s register of units, or pick them here.',
    );
  const { sheets, isWhole } = found;
  if (sheets.length === 0 && hasLeftOut)
    return phrase('Za rok {year} žádnou organizaci nepřičítáme.', 'For {year} we add no organisation.', { year });
  if (sheets.length === 0)
    return phrase('V roce {year} obec žádnou organizaci nemá.', 'In {year} the town has no organisation.', { year });
  const absent = sheets.filter(({ entries }) => entries.length === 0).map(({ ico }) => organisationName(town, ico));
  const values = { year, count: filedAmong(found).length, all: outOf(sheets.length), absent: join(absent, '; ') };
  if (!isWhole)
    return phrase(
      'Za rok {year} máme rozvahy jen {count} {all} organizací, proto součty neznáme. Chybějící rozvahy přidejte, nebo u organizace zrušte zaškrtnutí.',
      'For {year} we have the balance sheets of {count} {all} organisations, so their sums are unknown. Add those that are missing, or untick them.',
      values,
    );
  if (absent.length === 0 && hasLeftOut)
    return phrase(
      'Za rok {year} přičítáme rozvahy vybraných organizací (celkem {count}).',
      'For {year} we add the balance sheets of the chosen organisations ({count}).',
      values,
    );
  if (absent.length === 0)
    return phrase(
      'Za rok {year} přičítáme rozvahy všech organizací (celkem {count}).',
      'For {year} we add the balance sheets of all the organisations ({count}).',
      values,
    );
  return phrase(
    'Za rok {year} přičítáme rozvahy {count} {all} organizací. V datech MONITORu chybí: {absent}.',
    'For {year} we add the balance sheets of {count} {all} organisations. Not in MONITOR’s file: {absent}.',
    values,
  );
}

function sentenceOf({ input: { town }, latest: year }: Study): Text {
  const leftOut = (town.picked?.removed ?? []).filter((ico) => isFoundedBy(town, ico, periodOf(year)));
  const counted = countedInWords(town, year, leftOut.length > 0);
  if (leftOut.length === 0) return counted;
  const names = join(
    leftOut.map((ico) => organisationName(town, ico)),
    '; ',
  );
  const choice = phrase(
    'Podle vašeho výběru nezapočteno: {names}. Výsledek ministerstva se může lišit.',
    'Left out by your choice: {names}. The Ministry’s result may differ.',
    { names },
  );
  return join([counted, choice]);
}

/** Loaded balance sheets that are no town's, or that pass for a town's only because they came alone. */
function offered({ input: { ledger, town } }: Study): Entity[] {
  const hasOnlySheets = ({ entries }: Entity) =>
    entries.some(({ table }) => table.kind === 'balance') && entries.every(({ table }) => table.kind !== 'budget');
  const taken = new Set([...ledger.entities.values()].flatMap(({ organisations = [] }) => organisations));
  const free = [...ledger.entities.values()].filter(
    (entity) => entity !== town && !entity.registered && !taken.has(entity) && hasOnlySheets(entity),
  );
  return free.length <= MOST_OFFERED ? free : [];
}

export function organisationsView(study: Study): OrganisationsView {
  const { town } = study.input;
  const { organisations = [], picked, founded = [] } = town;
  const lineOf = (entity: Entity, isCounted: boolean): OrganisationLine => ({
    ico: entity.ico,
    name: entity.name ?? organisationName(town, entity.ico),
    isCounted,
    isRegistered: founded.some(({ ico }) => ico === entity.ico),
    sheets: sheetsInWords(entity),
  });
  const lines = [
    ...organisations.map((entity) => lineOf(entity, !picked?.removed.includes(entity.ico))),
    ...offered(study).map((entity) => lineOf(entity, false)),
  ];
  return {
    sentence: sentenceOf(study),
    picked,
    isOpen: town.organisations === undefined,
    lines: lines.sort((a, b) => a.name.localeCompare(b.name, 'cs')),
  };
}
