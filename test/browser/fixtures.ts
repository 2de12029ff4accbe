import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { scratchFolder } from '../support/command';
import { asHtml } from '../support/formats/containers';
import { wrapped } from '../support/formats/layouts';
import { serveSite } from '../support/server';

export { expect };

/** Every test gets the built app under a sub-path, and fails on any error in the page or any request to another origin. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  async folder({}, use) {
    let remove;
    await use(scratchFolder((cleanUp) => (remove = cleanUp)));
    remove();
  },
  /** What a test puts into `folder` is served in place of the build's files. */
  async site({ folder }, use) {
    const site = await serveSite(folder, 'dist');
    await use(site);
    site.close();
  },
  async page({ page, site }, use) {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'console',
      (message) => message.type() === 'error' && problems.push(`${message.text()} ${message.location().url}`),
    );
    page
      .context()
      .on(
        'request',
        (request) =>
          /^https?:/.test(request.url()) && !request.url().startsWith(site.url) && problems.push(request.url()),
      );
    await page.goto(site.url);
    await use(page);
    expect(problems).toEqual([]);
  },
});

export const INVENTED = '#/town/99000001';

export const go = (page, hash) => page.evaluate((target) => void (location.hash = target), hash);

export async function openSample(page, name = /Ukázkov/) {
  await page.getByRole('button', { name }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText(name);
}

export const notices = (page) => page.locator('.import-status');

/** `files` is a list of paths, or `{ name: content }`. */
export function chooseFiles(page, files) {
  const payload = Array.isArray(files)
    ? files
    : Object.entries(files).map(([name, content]) => ({
        name,
        mimeType: 'application/octet-stream',
        buffer: Buffer.from(content),
      }));
  return page.locator('input[type=file]').first().setInputFiles(payload);
}

export async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** `{ name: number }` from the Figures screen, in English. */
export async function figuresOnScreen(page) {
  await page.locator('.figure-value button').first().waitFor();
  return page.locator('.figure-line:has(.figure-value button)').evaluateAll((lines) =>
    Object.fromEntries(
      lines.map((line) => [
        line.firstChild.firstChild.textContent,
        Number(
          line
            .querySelector('.figure-value button')
            .textContent.replace('−', '-')
            .replace(/[^\d.-]/g, ''),
        ),
      ]),
    ),
  );
}

/** Axe finds nothing, and the page does not scroll sideways. */
export async function expectSound(page, where) {
  await expect(page.locator('.loading, .chart-plot:empty')).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page })
    .options({ rules: { 'target-size': { enabled: true } } })
    .analyze();
  expect
    .soft(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].target} (${nodes.length})`),
      where,
    )
    .toEqual([]);
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), `${where} scrolls sideways`)
    .toBeLessThanOrEqual(0);
}

/** The test town's statements as a PDF. A blank page prints them: the site's would go looking for its icon. */
export async function pdfOfTheTown(page) {
  const printer = await page.context().newPage();
  await printer.setContent(asHtml(wrapped()).replace(/<style.*<\/script>/, ''));
  return printer.pdf({ landscape: true, scale: 0.6 }).finally(() => printer.close());
}
