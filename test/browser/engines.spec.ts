// The main journeys in Firefox, in WebKit, and in Chromium without what came after version 109.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { kondice, writeFiles } from '../support/command';
import { asOldestChrome } from '../support/engines/compat';
import { ENGINES } from '../support/engines/drivers';
import { parseCsv } from '../support/expected';
import { extracts, zipOf } from '../support/formats/all';
import { asWorkbook } from '../support/formats/containers';
import { wrapped } from '../support/formats/layouts';
import { csuis } from '../support/formats/xml';
import { hasReal, realFiles } from '../support/shared';
import { ICO } from '../support/town-year';
import { expect, INVENTED, pdfOfTheTown, test } from './fixtures';

/** What a user does and sees, in any engine. */
function userOf(driver, home) {
  const textOf = (selector) => driver.run((css) => document.querySelector(css)?.textContent ?? '', selector);
  const sees = (selector, words) =>
    expect
      .poll(async () => (await textOf(selector).catch(() => '')).replace(/\s/g, ' '), { timeout: 60_000 })
      .toMatch(words);
  const mark = (words) => {
    document.querySelector('[data-next]')?.removeAttribute('data-next');
    const controls = [...document.querySelectorAll(document.querySelector('dialog') ? 'dialog button' : 'button, a')];
    const control = controls.find((each) => !each.disabled && new RegExp(words).test(each.textContent));
    control?.setAttribute('data-next', '');
    control?.scrollIntoView({ block: 'center' });
    return Boolean(control);
  };
  const press = async (words) => {
    await expect.poll(() => driver.run(mark, words), { message: words }).toBe(true);
    await driver.click('[data-next]');
  };
  const isSaved = (name) => statSync(join(home, name)).size > 0 && !existsSync(join(home, `${name}.part`));
  return {
    ...driver,
    sees,
    press,
    go: (hash) => driver.run((target) => void (location.hash = target), hash),
    count: (selector) => driver.run((css) => document.querySelectorAll(css).length, selector),
    async begin(url) {
      await driver.open(url);
      await sees('.segmented', /EN/);
      await press('^EN$');
    },
    async add(paths) {
      // A driver gives files only to a field that is shown.
      await driver.run(() => void (document.querySelector('input[type=file]').hidden = false));
      await driver.upload('input[type=file]', paths);
    },
    async download(words, ending) {
      await press(words);
      const saved = () => readdirSync(home).find((name) => name.endsWith(ending) && isSaved(name));
      await expect.poll(saved, { message: ending }).toBeDefined();
      return join(home, saved());
    },
  };
}

const partsOf = (path) => Object.keys(unzipSync(readFileSync(path)));

/** The debt as the command reads it from MONITOR's extracts, and as the Figures screen writes it. */
async function debtOfTheTown(folder) {
  const { stdout } = await kondice('report', writeFiles(join(folder, 'reference'), extracts()), '--ids', 'figure.debt');
  const { value } = parseCsv(stdout).find((row) => row.id === 'figure.debt' && row.value);
  return Number(value).toLocaleString('en', { minimumFractionDigits: 2 });
}

for (const { name, program, start } of ENGINES) {
  const inEngine = test.extend({
    async user({ folder }, use) {
      const home = join(folder, 'home');
      mkdirSync(home);
      if (name.startsWith('Chrome')) {
        const worker = readdirSync('dist/assets').find((file) => /^worker-.*\.js$/.test(file));
        const code = `import './oldest-chrome.js';${readFileSync(join('dist/assets', worker))}`;
        writeFiles(join(folder, 'assets'), { [worker]: code, 'oldest-chrome.js': asOldestChrome() });
      }
      const driver = await start(program, home);
      await use(userOf(driver, home)).finally(driver.close);
    },
  });

  inEngine.describe(name, () => {
    inEngine.skip(!program && !process.env.CI, `${name} is not installed.`);

    inEngine('the sample: screens, a plan, slides, downloads and a reload', async ({ user, site }) => {
      await user.begin(site.url);
      await user.press('^Ukázkov');
      await user.sees('.headline', /Our conclusion/);
      await user.press('^Methods$');
      await expect.poll(() => user.count('.chart-plot svg')).toBe(10);
      for (const [page, words] of Object.entries({
        budget: /1,000/,
        spending: /Every purpose/,
        compare: /In the table/,
      })) {
        await user.go(`${INVENTED}/${page}`);
        await user.sees('main', words);
      }
      await user.press('^Outlook$');
      await user.sees('.outlook-top', /Investment/);
      await user.type('.outlook-top input.number', '900');
      await user.sees('.outlook-plans', /saved as you type/);
      await user.reload();
      await user.sees('.outlook-answer', /^.?No/);

      await user.press('^Report$');
      await user.sees('.deck', /\w/);
      const isCut = (area) => area.scrollHeight > area.clientHeight + 1;
      expect(await user.run(new Function(`return [...document.querySelectorAll('textarea')].some(${isCut})`))).toBe(
        false,
      );
      expect(partsOf(await user.download('PowerPoint', '.pptx'))).toContain('ppt/slides/slide2.xml');
      expect(partsOf(await user.download('Word', '.docx'))).toContain('word/document.xml');
      expect(partsOf(await user.download('Excel', '.xlsx'))).toContain('xl/workbook.xml');
      const handout = await user.download('Save for councillors', '.html');
      await user.press('^Start the presentation');
      await user.sees('.presentation', /1 \/ \d+/);
      await user.escape();
      await user.sees('.deck', /\w/);
      expect(await user.count('.foot-bar .notice-poor, [role=alert] .empty')).toBe(0);

      await user.open(pathToFileURL(handout).href);
      await user.sees('h1', /Ukázkov/);
      await user.sees('.findings', /\w/);
    });

    inEngine(
      'each kind of file gives the right debt, which survives a reload',
      async ({ user, site, page, folder }) => {
        const debt = await debtOfTheTown(folder);
        const drops = [
          { 'extract.zip': zipOf(extracts()) },
          { 'print.pdf': await pdfOfTheTown(page) },
          { 'print.xlsx': asWorkbook({ sheet: wrapped() }) },
          csuis(),
        ];
        await user.begin(site.url);
        for (const files of drops) {
          await user.add(writeFiles(join(folder, 'files'), files));
          await user.sees('.import-status', /^Loaded: \d files?\./);
          await user.sees('.headline', /Our conclusion/);
          await user.go(`#/town/${ICO}/figures`);
          await user.reload();
          await user.sees('main', debt);
          await user.go('#/data');
          await user.press('^Delete everything$');
          await user.press('^Delete everything$');
          await user.sees('main', /Nothing is loaded yet/);
        }
        if (!hasReal) return;
        await user.add(realFiles('marianske-lazne'));
        await user.sees('h1', /Mariánské Lázně/);
        await user.open(site.url);
        await expect.poll(() => user.count('.verdict-history .badge:not(.badge-none)')).toBe(16);
      },
    );

    inEngine('the single file reads, backs up and restores from file://', async ({ user, page, folder }) => {
      const files = { 'extract.zip': zipOf(extracts()), 'print.pdf': await pdfOfTheTown(page) };
      await user.begin(pathToFileURL(resolve('dist/kondice.html')).href);
      await user.add(writeFiles(join(folder, 'files'), files));
      await user.sees('.import-status', /^Loaded: 2 files\./);
      await user.sees('.headline', /Our conclusion/);
      await user.go('#/data');
      await user.reload();
      const backup = await user.download('Download a backup', '.zip');
      await user.press('^Delete everything$');
      await user.press('^Delete everything$');
      await user.sees('main', /Nothing is loaded yet/);
      await user.add([backup]);
      await user.press('Replace and restore');
      await user.sees('.holdings', /print\.pdf/);
      await user.go(`#/town/${ICO}/figures`);
      await user.sees('main', await debtOfTheTown(folder));
      await user.go('#/');
      await user.press('^Ukázkov.+invented');
      await user.sees('h1', /Ukázkov.*invented/);
    });

    if (name.startsWith('Chrome'))
      inEngine('the newer features are gone from the page and both kinds of worker', async ({ user, site }) => {
        for (const url of [site.url, pathToFileURL(resolve('dist/kondice.html')).href]) {
          await user.begin(url);
          await user.press('^Ukázkov');
          await user.sees('.headline', /Our conclusion/);
          const scopes = [user.page, user.page.workers().at(-1)];
          for (const scope of scopes) expect(await scope.evaluate('globalThis.isLikeOldestChrome')).toBe(true);
        }
      });
  });
}

for (const file of ['index.html', 'kondice.html'])
  for (const lacking of ['MathMLElement', 'DecompressionStream'])
    test(`${file} tells a browser without ${lacking} plainly that it is too old`, async ({ page, site }) => {
      await page.addInitScript((feature) => delete window[feature], lacking);
      await page.goto(`${site.url}${file}`);
      await expect(page.locator('body')).toContainText(/příliš starý.*Firefox od verze 115.*too old.*version 109/);
      await expect(page.getByRole('button')).toHaveCount(0);
    });
