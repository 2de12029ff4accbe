// A town's contributory organisations, whose balance sheets the Ministry adds to the town's by plain sums.
import { findSum } from '@/statements/forms';
import { icoLabel, type Ico, type Period } from '@/statements/identity';
import { Column, isSupplement } from '@/statements/import-record';
import { halfNamed } from '@/statements/monitor-paths';
import type { FigureId } from './catalogue';
import { cellOf, isFromMonitor, type Entry, type Entity } from './ledger';
import { entriesOf, entryWithPart } from './statements-of';

/** Each of the town's figures about its organisations, with the figure of theirs that it sums. */
export const ORGANISATION_FIGURES = {
  organisationsGrossAssets: 'grossAssets',
  organisationsCurrentAssets: 'currentAssets',
  organisationsLiabilities: 'liabilities',
  organisationsShortTermLiabilities: 'shortTermLiabilities',
} as const satisfies Partial<Record<FigureId, FigureId>>;

export type OrganisationFigure = keyof typeof ORGANISATION_FIGURES;
export const ORGANISATION_FIGURE_IDS = Object.keys(ORGANISATION_FIGURES) as OrganisationFigure[];
export const isOrganisationFigure = (id: string): id is OrganisationFigure => id in ORGANISATION_FIGURES;

export interface OrganisationSheet {
  ico: Ico;
  /** Empty where none is loaded. */
  entries: Entry[];
}

export interface OrganisationSheets {
  sheets: OrganisationSheet[];
  /** None is missing, or those that are did not file one. */
  isWhole: boolean;
}

export const organisationName = (town: Entity, ico: Ico): string =>
  town.founded?.findLast((body) => body.ico === ico)?.name ?? `IČO ${icoLabel(ico)}`;

export const isFoundedBy = ({ founded = [] }: Entity, ico: Ico, period: Period): boolean =>
  founded.some((body) => body.ico === ico && body.from <= period && period <= body.until);

function belongsIn(town: Entity, ico: Ico, period: Period): boolean {
  const { added = [], removed = [] } = town.picked ?? {};
  return !removed.includes(ico) && (added.includes(ico) || isFoundedBy(town, ico, period));
}

const isSameDocument = (a: Entry, b: Entry) =>
  a.record.id === b.record.id && cellOf(a, Column.member) === cellOf(b, Column.member);

/** Nothing where neither the register nor the user says which organisations the town has. */
export function organisationSheets(town: Entity, period: Period): OrganisationSheets | undefined {
  if (!town.organisations) return undefined;
  const sheets = town.organisations
    .filter(({ ico }) => belongsIn(town, ico, period))
    .map((entity) => ({ ico: entity.ico, entries: entriesOf(entity, 'balance', period) }));
  if (sheets.every(({ entries }) => entries.length > 0)) return { sheets, isWhole: true };
  // MONITOR's extract has all that filed. Half of it, or any other table, may have left one out.
  const own = entriesOf(town, 'balance', period).filter(
    (entry) => isFromMonitor(entry) && !halfNamed(entry.record.fileName),
  );
  const isWhole = sheets.some(({ entries }) =>
    entries.some((entry) => own.some((each) => isSameDocument(entry, each))),
  );
  return { sheets, isWhole };
}

/** In haléře; NaN where the sheet does not give it. */
export function amountOn({ entries }: OrganisationSheet, id: OrganisationFigure): number {
  const summed = ORGANISATION_FIGURES[id];
  const entry = entryWithPart(entries, findSum(summed)?.part ?? 0);
  const column = entry?.table.columns.indexOf(summed) ?? -1;
  return entry && column >= 0 ? cellOf(entry, column) : NaN;
}

export const filedAmong = ({ sheets }: OrganisationSheets): OrganisationSheet[] =>
  sheets.filter(({ entries }) => entries.length > 0);

/** In haléře; NaN unless every sheet that counts gives it. */
export const sumOver = (found: OrganisationSheets, id: OrganisationFigure): number =>
  found.isWhole ? filedAmong(found).reduce((sum, sheet) => sum + amountOn(sheet, id), 0) : NaN;

export const isPackedSumOfOrganisations = ({ record, table }: Entry): boolean =>
  record.importedAt === 0 && table.columns.some(isOrganisationFigure) && isSupplement(table);
