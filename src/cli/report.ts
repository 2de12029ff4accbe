import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { rulebookFor } from '@/analysis/national';
import { OWN_SPACE } from '@/statements/import-record';
import { adoptRules, rulesFromJson } from '@/storage/rules-file';
import { Reporter } from '@/views/report/report-rows';
import { csvField, inertText, plainDecimal } from '@/exports/safe-text';
import type { RowsOf } from '@/figures/ledger';
import type { Language } from '@/i18n/text';
import { METHODS } from '@/methods/all-methods';
import { textOfBytes } from '@/readers/decoding/encoding';
import { Refusal } from '@/readers/refusal';
import { icoLabel } from '@/statements/identity';
import { planFromJson } from '@/storage/plan-file';
import { loadFiles } from './load-files';
import { ANSWER_FLAGS, answersOf, Failure, icoOption, oneOf, UsageError, warn, yearOption } from './options';

const FLAGS = {
  ...ANSWER_FLAGS,
  ico: { type: 'string' },
  from: { type: 'string' },
  to: { type: 'string' },
  ids: { type: 'string' },
  plan: { type: 'string' },
  rules: { type: 'string', multiple: true },
  lang: { type: 'string' },
  set: { type: 'string', multiple: true },
} as const;

function settingsOf(pairs: string[]): Record<string, string> {
  const known = METHODS.flatMap(({ settings = [] }) =>
    settings.flatMap(({ id, options }) => options.map((option) => `${id}=${option.id}`)),
  );
  const wrong = pairs.find((pair) => !known.includes(pair));
  if (wrong !== undefined) throw new UsageError(`--set takes one of: ${[...new Set(known)].join(' ')}`);
  return Object.fromEntries(pairs.map((pair) => pair.split('=') as [string, string]));
}

async function fileAt<Content>(path: string, read: (content: string) => Content): Promise<Content> {
  const bytes = await readFile(path).catch(() => {
    throw new Failure(`${path}: There is no such file.`);
  });
  try {
    return read(await textOfBytes(bytes));
  } catch (error) {
    throw error instanceof Refusal ? new Failure(`${path}: ${error.reason.en}`) : error;
  }
}

export async function report(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  if (positionals.length === 0) throw new UsageError('report needs at least one file');
  const icos = values.ico?.split(',').map((ico) => icoOption('ico', ico));
  const query = {
    from: yearOption('from', values.from),
    to: yearOption('to', values.to),
    ids: values.ids?.split(',').map((id) => id.trim()),
    language: oneOf<Language>('lang', values.lang, { cs: 'cs', en: 'en' }),
    plan: values.plan === undefined ? undefined : await fileAt(values.plan, planFromJson),
  };
  const settings = settingsOf(values.set ?? []);
  const ruleSets = await Promise.all((values.rules ?? []).map((path) => fileAt(path, rulesFromJson)));

  const { library, refused } = await loadFiles(positionals, answersOf(values));
  for (const set of ruleSets) await adoptRules(library, OWN_SPACE, set);
  const ledger = library.ledger();
  const planned = [...ledger.entities.values()].filter((entity) => entity.plans && entity.registered !== false);
  const towns = [...new Set([...ledger.towns(), ...planned])]
    .filter(({ ico }) => icos?.includes(ico) ?? true)
    .sort((a, b) => a.ico - b.ico);
  for (const ico of icos ?? [])
    if (!towns.some((town) => town.ico === ico)) warn(`warning: the files hold no town with IČO ${icoLabel(ico)}`);
  if (!icos && refused.length === 0 && towns.length === 0)
    warn('warning: the files hold no town’s figures; without the register, a town is known by its budget statement');

  const reporter = new Reporter(ledger, towns, rulebookFor(ledger, settings, library.ruleSets()), query);
  const rowsOf: RowsOf = (entry) => library.rowsOf(entry);
  process.stdout.write('ico,town,period,id,value,grade,note\n');
  for (const [index, town] of towns.entries()) {
    const who = `${icoLabel(town.ico)},${csvField(inertText(town.typed?.name ?? town.name ?? ''), ',')}`;
    const outlook = await reporter.outlookRowsOf(index, rowsOf);
    const counsel = await reporter.counselRowsOf(index, rowsOf);
    const lines = [...reporter.rowsOf(index), ...outlook, ...counsel].map(
      ({ period, id, value, grade, note }) =>
        `${who},${period},${id},${value === undefined ? '' : plainDecimal(value)},${grade},${csvField(note, ',')}\n`,
    );
    if (!process.stdout.write(lines.join(''))) await once(process.stdout, 'drain');
  }
  return refused.length > 0 ? 1 : 0;
}
