import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { kondice, scratchFolder, writeFiles } from '../support/command';
import { contentsOf, packAt, smallCountry } from '../support/monitor';

const FOUR_TOWNS = 'src/samples/data/four-towns.csv';
const TERMS = '/datovy-katalog/licence';
const named = Object.entries(smallCountry([2024], 200)).map(([path, content]) => [basename(path), content]);
const country = writeFiles(scratchFolder(afterAll), Object.fromEntries(named));
const newOut = () => join(scratchFolder(onTestFinished), 'data');
const from = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

test('pack writes nothing when a file is refused', async () => {
  const out = newOut();
  expect([(await kondice('pack', FOUR_TOWNS, 'package.json', '--out', out)).status, existsSync(out)]).toEqual([
    1,
    false,
  ]);
});

test.each([
  [
    ['--ico', '00000007, 190'],
    [7, 190],
  ],
  [['--district', 'cheb'], from(1, 50)],
  [
    ['--district', 'Karlovy Vary,CZ0647'],
    [...from(51, 100), ...from(151, 200)],
  ],
  [['--region', 'Vysocina'], from(101, 150)],
  [
    ['--region', 'Karlovarský kraj', '--ico', '200', '--ico', '1'],
    [...from(1, 100), 200],
  ],
  [['--region', 'cz064'], from(151, 200)],
])('%j chooses its towns', async (flags, icos) => {
  const out = newOut();
  const { stdout } = await kondice('pack', country, '--out', out, flags);
  const library = await packAt(out);
  const packed = library.ledger().towns().length;
  expect(library.pack.manifest.excerpt.towns).toEqual(icos);
  expect(packed).toBeLessThan(200);
  expect(stdout).toContain(`Packed ${packed} towns (${icos.length} chosen, ${packed - icos.length} as peers)`);
});

test('every town and area that the data lacks is named, and nothing is written', async () => {
  const out = newOut();
  const { status, stderr } = await kondice('pack', country, '--out', out, '--ico', '7,777,888', '--district', 'Cheeb');
  expect([status, existsSync(out)]).toEqual([1, false]);
  expect(stderr).toMatch(/IČO 00000777.*IČO 00000888.*no district "Cheeb". It has: Cheb \(CZ0411\)/s);
  expect((await kondice('pack', FOUR_TOWNS, '--out', out, '--region', 'Praha')).stderr).toContain('Add the register');
});

test.each([['--ico=x'], ['--ico='], ['--district=Cheb,']])('%s is a mistake in the command line', async (flag) => {
  expect((await kondice('pack', FOUR_TOWNS, '--out', newOut(), flag)).status).toBe(2);
});

test('a new pack removes the earlier one’s data, and nobody else’s files', async () => {
  const out = newOut();
  const edition = async () => (await packAt(out)).pack.manifest.edition;
  await kondice('pack', country, '--out', out);
  const first = await edition();
  writeFiles(join(out, first, 'rows'), { 'mine.txt': 'a' });
  writeFiles(join(out, 'photos'), { 'square.bin': 'b' });
  await kondice('pack', country, '--out', out, '--ico', '7');
  const second = await edition();
  await kondice('pack', country, '--out', out, '--ico', '190');
  expect(readdirSync(out).sort()).toEqual([first, await edition(), 'pack-notice.txt', 'pack.json', 'photos'].sort());
  expect(existsSync(join(out, second))).toBe(false);
  expect(Object.keys(contentsOf(join(out, first)))).toEqual(['rows', join('rows', 'mine.txt')]);
});

test.each([
  ['the credit names MONITOR', [FOUR_TOWNS], true, false],
  ['the files are MONITOR’s under another credit', [...country, '--credit', 'Our region'], true, true],
  ['neither is so', [FOUR_TOWNS, '--credit', 'Our region'], false, false],
])('MONITOR’s terms, where %s', async (_, args, isLinked, isWarned) => {
  const out = newOut();
  const { stdout, stderr } = await kondice('pack', args, '--out', out);
  const notice = readFileSync(join(out, 'pack-notice.txt'), 'utf8');
  expect([notice.includes(TERMS), stdout.includes(TERMS)]).toEqual([isLinked, isLinked]);
  expect(stderr.includes('--credit')).toBe(isWarned);
  expect(notice).toContain((await packAt(out)).pack.manifest.credit);
});
