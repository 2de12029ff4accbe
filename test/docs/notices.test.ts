import { readFileSync } from 'node:fs';
import { build } from 'vite';
import { expect, test } from 'vitest';

const notices = readFileSync('build/third-party-notices.txt', 'utf8');
const isListed = (name) => notices.includes(`\n${name} `);

test('the notices name every package that the bundler takes into the command', async () => {
  const { output } = await build({ configFile: 'vite.cli.config.ts', build: { write: false, minify: false } });
  const modules = output.flatMap(({ moduleIds = [] }) => moduleIds);
  const names = modules.flatMap((id) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? []);
  const bundled = [...new Set(names)];
  expect(bundled).toContain('pdfjs-dist');
  expect(bundled.filter((name) => !isListed(name))).toEqual([]);
});

test('they hold the page’s libraries, their dependencies and the fonts’ licence, and no test tool', () => {
  const ofThePage = [
    'react-dom',
    'd3-shape',
    'jszip',
    'core-js',
    'workbox-core',
    '@fontsource-variable/source-serif-4',
  ];
  expect([...ofThePage, 'vitest', 'puppeteer-core'].filter(isListed)).toEqual(ofThePage);
  expect(notices).toMatch(/SIL OPEN FONT LICENSE Version 1\.1/i);
  expect(notices).toMatch(/Apache License\s+Version 2\.0/);
});
