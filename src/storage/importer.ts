import { isTown } from '@/figures/ledger';
import { phrase, text, type Text } from '@/i18n/text';
import type { FileGroup } from '@/readers/group-files';
import type { Answers, Question } from '@/readers/questions';
import { readFile } from '@/readers/read-file';
import { Reading } from '@/readers/reading';
import { Refusal } from '@/readers/refusal';
import { previewOf, reviewImport, type Preview } from '@/readers/review';
import type { Ico } from '@/statements/identity';
import { OWN_SPACE, rowOffsets, type ImportContent, type ImportRecord } from '@/statements/import-record';
import { isBackup } from './backup';
import { newId } from './ids';
import type { Library } from './library';
import { Staging } from './staging';

export type Outcome = { name: string } & (
  | { status: 'imported' | 'unchanged'; units: Ico[]; warnings: Text[] }
  | { status: 'refused'; reason: Text }
  | { status: 'review'; questions: Question[]; previews: Preview[] }
  | { status: 'backup' | 'cancelled' }
);

export interface ImportOptions {
  space?: string;
  answers?: Answers;
  signal?: AbortSignal;
  onProgress?(fraction: number): Promise<void> | void;
}

/** Of what was read, not of the bytes: the same statement under another name is still the same. */
function fingerprintOf({ tables, units, codeNames }: ImportContent, checksums: Float64Array): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  const mix = (word: number) => {
    low = Math.imul(low ^ word, 0x01000193) ^ (low >>> 15);
    high = Math.imul(high + word, 0x85ebca6b) ^ (high >>> 13);
  };
  for (const values of [checksums, ...tables.map((table) => table.values)]) {
    const words = new Int32Array(values.buffer, values.byteOffset, values.length * 2);
    // NaN has many bit patterns.
    for (let at = 0; at < words.length; at++) mix(Number.isNaN(values[at >> 1]) ? -1 : words[at]!);
  }
  const described = JSON.stringify([tables.map((table) => table.columns), units, codeNames]);
  for (let at = 0; at < described.length; at++) mix(described.charCodeAt(at));
  return `${(low >>> 0).toString(16)}-${(high >>> 0).toString(16)}`;
}

/** Town-periods with figures, each as one number. */
const keysOf = ({ tables }: ImportContent): number[] =>
  tables
    .filter(({ kind }) => kind !== 'register')
    .flatMap((table) =>
      Array.from(rowOffsets(table), (offset) => table.values[offset]! * 1e6 + table.values[offset + 1]!),
    );

/** Whether a later import overrides part of this one, so that importing it again would change something. */
function isOverridden(twin: ImportRecord, library: Library): boolean {
  const keys = new Set(keysOf(twin));
  const rivals = library.records.filter((record) => record.space === twin.space && record.importedAt > twin.importedAt);
  const sameMatter = ({ tables }: ImportRecord) =>
    tables.filter((table) => twin.tables.some((own) => own.kind === table.kind));
  const parts = (record: ImportContent) =>
    record.tables.reduce((bits, table) => bits | (table.kind === 'summary' ? -1 : (table.values[3] ?? 0)), 0);
  return rivals.some(
    (record) =>
      parts(record) & parts(twin) && keysOf({ ...record, tables: sameMatter(record) }).some((key) => keys.has(key)),
  );
}

const NO_TOWN = text(
  'Soubor neobsahuje žádnou obec, jen jiné účetní jednotky.',
  'The file holds no municipality, only other accounting units.',
);

async function readAndCommit(
  library: Library,
  { name, sources }: FileGroup,
  id: string,
  options: ImportOptions,
): Promise<Outcome> {
  const { space = OWN_SPACE, answers, signal } = options;
  const staging = new Staging(library.store, id);
  const reading = new Reading({
    answers,
    onBlocks: (blocks) => staging.add(blocks),
    onProgress: async (fraction) => {
      await options.onProgress?.(fraction);
      signal?.throwIfAborted();
    },
  });
  const content = await readFile(sources, name, reading).finally(() => staging.finish());
  const importedAt = Math.max(Date.now(), (library.records.at(-1)?.importedAt ?? 0) + 1);
  const record = {
    ...content,
    id,
    fileName: name,
    space,
    importedAt,
    fingerprint: fingerprintOf(content, reading.collector.checksums()),
  };
  const units = [...new Set(keysOf(record).map((key) => Math.floor(key / 1e6)))];

  const twin = library.records.find((other) => other.space === space && other.fingerprint === record.fingerprint);
  if (twin && reading.questions.length === 0 && !isOverridden(twin, library))
    return { name, status: 'unchanged', units, warnings: [] };
  reviewImport(record, reading, library.ledger(space));
  if (reading.questions.length)
    return { name, status: 'review', questions: reading.questions, previews: previewOf(record) };

  signal?.throwIfAborted();
  await library.commit({ add: [record], remove: twin ? [twin.id] : [] });
  const ledger = library.ledger(space);
  const noTown = units.length > 0 && units.every((ico) => ledger.units.get(ico)?.registered === false);
  return { name, status: 'imported', units, warnings: noTown ? [...record.warnings, NO_TOWN] : record.warnings };
}

function reasonFor(error: unknown): Text {
  if (error instanceof Refusal) return error.reason;
  return phrase('Soubor se nepodařilo přečíst ({detail}).', 'The file could not be read ({detail}).', {
    detail: error instanceof Error ? error.message : String(error),
  });
}

/** An import is a transaction: all of a file or none of it. */
export function importFile(library: Library, group: FileGroup, options: ImportOptions = {}): Promise<Outcome> {
  return library.store.whileStaging(async () => {
    const { name, sources } = group;
    const id = newId();
    if (sources[0] && (await isBackup(sources[0]))) return { name, status: 'backup' };
    const outcome = await readAndCommit(library, group, id, options).catch((error: unknown): Outcome =>
      options.signal?.aborted ? { name, status: 'cancelled' } : { name, status: 'refused', reason: reasonFor(error) },
    );
    if (outcome.status !== 'imported') await library.store.commit({ remove: [id] });
    return outcome;
  });
}

/** The municipalities among the units that some files held. */
export function townsIn(library: Library, outcomes: Outcome[], space = OWN_SPACE): Ico[] {
  const { units } = library.ledger(space);
  const icos = new Set(outcomes.flatMap((outcome) => ('units' in outcome ? outcome.units : [])));
  return [...icos].filter((ico) => units.has(ico) && isTown(units.get(ico)!));
}
