import { Ledger } from '@/figures/ledger';
import { causeOf } from '@/i18n/cause';
import { join, text, type Text } from '@/i18n/text';
import type { FileGroup } from '@/readers/group-files';
import { Interpreter } from '@/readers/interpreter/interpreter';
import { layoutsLearnt } from '@/readers/interpreter/remembered';
import type { Answers, Question } from '@/readers/questions';
import { readFile } from '@/readers/read-file';
import { Reading } from '@/readers/reading';
import { Refusal } from '@/readers/refusal';
import { previewOf, type Preview } from '@/readers/review/preview';
import { reviewImport } from '@/readers/review/review';
import { viewsOf, type TableView } from '@/readers/review/table-view';
import type { Source } from '@/readers/source';
import type { Ico } from '@/statements/identity';
import {
  Column,
  isStatementTable,
  OWN_SPACE,
  rowOffsets,
  type ImportContent,
  type ImportRecord,
} from '@/statements/import-record';
import { isBackup } from './backup';
import { fingerprintOf } from './fingerprint';
import { newId } from './ids';
import type { Library } from './library';
import { noteKey } from './notes';
import { isOverridden } from './overridden';
import { adoptRules, isRulesFile, rulesIn } from './rules-file';
import { Staging } from './staging';

/** A file as the review step shows it. With a `reason` it cannot be loaded as it is now read. */
export interface Review {
  questions: Question[];
  previews: Preview[];
  tables: TableView[];
  warnings: Text[];
  reason?: Text;
}

/** `hasTables` says that the review step has something to show, and could change how the file is read. */
export type Outcome = { name: string } & (
  | { status: 'imported' | 'unchanged'; icos: Ico[]; warnings: Text[]; importId?: string; hasTables?: boolean }
  | { status: 'refused'; reason: Text; hasTables?: boolean }
  | ({ status: 'review' } & Review)
  | { status: 'backup' | 'cancelled' }
);

export interface ImportOptions {
  space?: string;
  answers?: Answers;
  /** The import of the same file that this reading takes the place of. */
  replaces?: string;
  /** Ends in a review whatever the file holds, and stores nothing. */
  isTrial?: boolean;
  signal?: AbortSignal;
  /** Lets the next file be read while this one is written. The caller then waits for that, within `whileStaging`. */
  onSaving?(saving: Promise<void>): void;
  onProgress?(fraction: number): Promise<void> | void;
}

function icosIn({ tables }: ImportContent): Ico[] {
  const icos = new Set<Ico>();
  for (const { values, columns } of tables.filter(({ kind }) => kind !== 'register'))
    for (let offset = 0; offset < values.length; offset += columns.length) icos.add(values[offset + Column.ico]!);
  return [...icos];
}

const NO_TOWN = text(
  'Soubor neobsahuje žádnou obec, jen jiné účetní jednotky.',
  'The file holds no municipality, only other accounting units.',
);

/** What a file is held against: all that is loaded, but for an earlier reading of the file itself. */
function ledgerBeside(library: Library, space: string, replaces: string | undefined): Ledger {
  if (replaces === undefined) return library.ledger(space);
  const ledger = new Ledger();
  for (const record of library.ledger(space).records) if (record.id !== replaces) ledger.add(record);
  return ledger;
}

/** Whether any statement, figure, name or plan of it would count. */
const holdsAnything = ({ tables, plans, codeNames }: ImportContent) =>
  tables.length === 0 ||
  plans !== undefined ||
  codeNames.length > 0 ||
  tables.some(
    (table) =>
      !isStatementTable(table) || [...rowOffsets(table)].some((offset) => table.values[offset + Column.parts] !== 0),
  );

class Import {
  private readonly id = newId();
  readonly interpreter: Interpreter;
  private readonly space: string;
  private readonly loaded: Ledger;
  private readonly staging: Staging;
  private readonly reading: Reading;

  constructor(
    private readonly library: Library,
    private readonly group: FileGroup,
    private readonly options: ImportOptions,
  ) {
    this.space = options.space ?? OWN_SPACE;
    this.loaded = ledgerBeside(library, this.space, options.replaces);
    this.staging = new Staging(library.store, this.id);
    this.reading = new Reading({
      answers: options.answers,
      loaded: this.loaded,
      layouts: new Map(library.notesUnder('layout', this.space)),
      onBlocks: options.isTrial ? undefined : (blocks) => this.staging.add(blocks),
      onProgress: async (fraction) => {
        await options.onProgress?.(fraction);
        options.signal?.throwIfAborted();
      },
    });
    this.interpreter = new Interpreter(this.reading);
  }

  async run(): Promise<Outcome> {
    const { library, reading, space, options } = this;
    const { name } = this.group;
    const record = await this.read();
    const icos = icosIn(record);
    const twin = library.records.find((other) => other.space === space && other.fingerprint === record.fingerprint);
    const isSettled = reading.questions.length === 0 && !options.isTrial;
    if (twin && isSettled && !isOverridden(twin, library)) return { name, status: 'unchanged', icos, warnings: [] };

    const remarks = reviewImport(record, reading, this.loaded);
    const warnings = [...record.warnings, ...remarks];
    if (reading.questions.length > 0 || options.isTrial)
      return { name, status: 'review', ...this.review(), previews: previewOf(record), warnings };
    if (!holdsAnything(record)) return { name, status: 'unchanged', icos, warnings: remarks };

    await this.staging.finish();
    options.signal?.throwIfAborted();
    const learnt = [...layoutsLearnt(this.interpreter.tables, reading.answers)].map(
      ([layout, choices]) => [noteKey('layout', space, layout), choices] as const,
    );
    const remove = [twin?.id, options.replaces].filter((id) => id !== undefined);
    const change = { add: [record], remove, ...(learnt.length > 0 && { notes: new Map(learnt) }) };
    if (options.onSaving) options.onSaving(library.commitAhead(change, this.staging.unstaged));
    else await library.commit(change, this.staging.unstaged);
    const ledger = library.ledger(space);
    const noTown =
      icos.length > 0 &&
      record.units.length === 0 &&
      icos.every((ico) => ledger.entities.get(ico)?.registered === false);
    return {
      name,
      status: 'imported',
      icos,
      warnings: noTown ? [...warnings, NO_TOWN] : warnings,
      importId: record.id,
      hasTables: this.hasTables,
    };
  }

  /** Rows that are still on their way would outlive their removal. */
  async discard(): Promise<void> {
    await this.staging.finish().catch(() => undefined);
    await this.library.store.commit({ remove: [this.id] });
  }

  failed(error: unknown): Outcome {
    const { name } = this.group;
    if (this.options.signal?.aborted) return { name, status: 'cancelled' };
    const reason = reasonFor(error);
    if (!this.options.isTrial) return { name, status: 'refused', reason, hasTables: this.hasTables };
    return { name, status: 'review', ...this.review(), questions: [], previews: [], warnings: [], reason };
  }

  private get hasTables(): boolean {
    return this.interpreter.tables.length > 0;
  }

  private review(): Pick<Review, 'questions' | 'tables'> {
    return { questions: this.reading.questions, tables: viewsOf(this.interpreter.tables) };
  }

  private async read(): Promise<ImportRecord> {
    const { id, space, reading, library } = this;
    const { name, sources } = this.group;
    const content = await readFile(sources, name, reading, this.interpreter);
    const importedAt = Math.max(Date.now(), (library.records.at(-1)?.importedAt ?? 0) + 1);
    return {
      ...content,
      id,
      fileName: name,
      space,
      importedAt,
      fingerprint: fingerprintOf(content, reading.collector.checksums()),
    };
  }
}

function reasonFor(error: unknown): Text {
  if (error instanceof Refusal) return error.reason;
  return join([text('Soubor se nepodařilo přečíst.', 'The file could not be read.'), causeOf(error)]);
}

async function importRules(library: Library, source: Source, space = OWN_SPACE): Promise<Outcome> {
  const { name } = source;
  try {
    const { isNew } = await adoptRules(library, space, await rulesIn(source));
    return { name, status: isNew ? 'imported' : 'unchanged', icos: [], warnings: [] };
  } catch (error) {
    return { name, status: 'refused', reason: reasonFor(error) };
  }
}

async function attemptImport(library: Library, group: FileGroup, options: ImportOptions): Promise<Outcome> {
  const { name, sources } = group;
  if (sources[0] && (await isBackup(sources[0]))) return { name, status: 'backup' };
  if (sources[0] && (await isRulesFile(sources[0]))) return importRules(library, sources[0], options.space);
  const attempt = new Import(library, group, options);
  const outcome = await attempt.run().catch((error: unknown) => attempt.failed(error));
  if (outcome.status !== 'imported') await attempt.discard();
  return outcome;
}

/** An import is a transaction: all of a file or none of it. */
export function importFile(library: Library, group: FileGroup, options: ImportOptions = {}): Promise<Outcome> {
  const attempt = () => attemptImport(library, group, options);
  return options.onSaving ? attempt() : library.store.whileStaging(attempt);
}
