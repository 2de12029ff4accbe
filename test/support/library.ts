import { rulebookFor } from '@/analysis/national';
import { Reporter } from '@/views/report/report-rows';
import { groupFiles } from '@/readers/group-files';
import { sourceOf } from '@/readers/source';
import { icoLabel } from '@/statements/identity';
import { importFile } from '@/storage/importer';
import { Library } from '@/storage/library';
import { MemoryStore } from '@/storage/memory-store';
import { dispatcher } from '@/worker/api';
import { apiOver } from '@/worker/api-proxy';

export const emptyLibrary = (store = new MemoryStore()) => Library.open(store);

/** Imports `{ name: text or bytes }` as one drop. */
export async function drop(library, files, options = {}) {
  const sources = Object.entries(files).map(([name, content]) => sourceOf(new Blob([content]), name));
  const outcomes = [];
  for (const group of await groupFiles(sources)) outcomes.push(await importFile(library, group, options));
  return outcomes;
}

/** A library with the files in it; throws unless each was imported. */
export async function libraryOf(files, answers = {}) {
  const library = await emptyLibrary();
  const failed = (await drop(library, files, { answers })).find(({ status }) => status !== 'imported');
  if (failed)
    throw new Error(
      `${failed.name}: ${failed.reason?.en ?? failed.questions?.map(({ message }) => message.en) ?? failed.status}`,
    );
  return library;
}

export const outcomeOf = async (content, answers = {}) =>
  (await drop(await emptyLibrary(), { file: content }, { answers }))[0];

/** The report's rows, each with its town's IČO. */
export function reportOf(library, query = {}, settings = {}) {
  const ledger = library.ledger();
  const reporter = new Reporter(ledger, ledger.towns(), rulebookFor(ledger, settings), query);
  return ledger
    .towns()
    .flatMap(({ ico }, index) => reporter.rowsOf(index).map((row) => ({ ico: icoLabel(ico), ...row })));
}

/** `{ 'ico period figure': value }` for the figures that are known. */
export const figuresOf = (library) =>
  Object.fromEntries(
    reportOf(library, { ids: ['figure.'] })
      .filter(({ value }) => value !== undefined)
      .map(({ ico, period, id, value }) => [`${ico} ${period} ${id.slice('figure.'.length)}`, value]),
  );

/** The worker's API, without the worker. */
export const apiOf = (library) => apiOver(dispatcher(Promise.resolve(library)));

/** A summary table of one town from `{ year: { figure: value } }`. */
export function summaryCsv(years, ico = 1, town = 'Test') {
  const ids = [...new Set(Object.values(years).flatMap(Object.keys))];
  const rows = Object.entries(years).map(([year, values]) => [ico, town, year, ...ids.map((id) => values[id] ?? '')]);
  return [['ico', 'town', 'year', ...ids], ...rows].map((row) => row.join(',')).join('\n');
}
