import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { Rulebook } from '@/methods/rulebook';
import { LIMITS } from '@/readers/limits';
import { figuresPage, methodPage } from './method-pages';

const read = (path) => readFileSync(path, 'utf8').replace(/ +/g, ' ');

test.each(new Rulebook().chapters.map((chapter) => [chapter.method.id, chapter]))(
  'the page on %s says what the code does, and is listed',
  async (id, chapter) => {
    await expect(methodPage(chapter)).toMatchFileSnapshot(`../../docs/methods/${id}.md`);
    expect(read('docs/methods.md')).toContain(`(methods/${id}.md)`);
  },
);

test('the page on figures says what the code does', async () => {
  await expect(figuresPage()).toMatchFileSnapshot('../../docs/methods/figures.md');
});

test.each(Object.values(LIMITS))('the limit on $name.en is stated', ({ name, most, inBytes }) => {
  const amount = (inBytes ? most / 2 ** 20 : most).toLocaleString('en');
  expect(read('docs/formats.md')).toContain(`| ${name.en} | ${amount}${inBytes ? ' MB' : ''} |`);
});

test('every link to a file leads somewhere', () => {
  const pages = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];
  const targets = pages.flatMap((path) =>
    [...read(path).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(dirname(path), target)),
  );
  expect(targets.length).toBeGreaterThan(20);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
