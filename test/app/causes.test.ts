import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { causeOf, ExplainedError } from '@/i18n/cause';
import { text } from '@/i18n/text';
import { sourceOf } from '@/readers/source';
import { importFile } from '@/storage/importer';
import { extracts, zipOf } from '../support/formats/all';
import { apiOf, emptyLibrary } from '../support/library';

function thrownBy(step) {
  try {
    step();
  } catch (error) {
    return error;
  }
}

test.each([
  [new ExplainedError(text('Proto.', 'Because.')), 'Because.'],
  [thrownBy(() => z.object({ town: z.object({ ico: z.number() }) }).parse({ town: {} })), '“town.ico” is missing'],
  [thrownBy(() => JSON.parse('{"secret": x}')), 'cut short or damaged'],
  [new Error('Did not load: {"status":"refused"}'), 'The technical cause: Did not load:.'],
  [new TypeError('a.toSorted is not a function'), 'a.toSorted is not a function'],
  [new TypeError('Failed to fetch dynamically imported module: x.js'), 'could not be downloaded'],
  [new TypeError('Importing a module script failed.'), 'could not be downloaded'],
  [new RangeError('Array buffer allocation failed'), 'ran out of memory'],
  [undefined, 'gave no cause'],
  [{ status: 1 }, 'gave no cause'],
])('%s is put into words', (error, words) => {
  const { cs, en } = causeOf(error);
  expect(en).toContain(words);
  expect(cs + en).not.toMatch(/[{}]|\[object/);
});

test('an archive or a backup that the browser cannot open is not called damaged', async () => {
  const gone = new Blob([zipOf(extracts())]);
  const unreadable = () => Promise.reject(new DOMException('', 'NotReadableError'));
  Object.assign(gone, { arrayBuffer: unreadable, slice: () => gone });
  const library = await emptyLibrary();
  const outcome = await importFile(library, { name: 'a.zip', sources: [sourceOf(gone, 'a.zip')] });
  for (const { reason } of [outcome, await apiOf(library).files.restore(gone)])
    expect(reason.en).toContain('The browser cannot open the file');
});
