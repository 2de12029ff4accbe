// With many towns stored, a reload shows the last answers while the data loads. They must never be out of date.
import { join } from 'node:path';
import { archive, register, TOWNS } from '../bench/country';
import { kondice } from '../support/command';
import { serveSite } from '../support/server';
import { chooseFiles, downloaded, expect, go, notices, test } from './fixtures';

const TOWN = `#/town/${TOWNS[0].ico}`;

const keptAnswers = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('kondice-opening'));
    const [kept] = await done(database.transaction('answers').objectStore('answers').getAll());
    database.close();
    return [...(kept?.answers.keys() ?? [])].map((key) => JSON.parse(key)[1]);
  });

test('the kept Overview is the same, is given up after an edit, and goes with the data', async ({ page }) => {
  await chooseFiles(page, [await register(), await archive('budget', [2024], 10)]);
  await expect(notices(page)).toContainText('Loaded');
  await go(page, TOWN);
  await expect(page.locator('.headline')).toBeVisible();
  const overview = await page.locator('.overview-bottom').innerText();
  await expect.poll(() => keptAnswers(page)).toEqual(['townHeader', 'overview']);
  await page.reload();
  await expect(page.locator('.overview-bottom')).toHaveText(overview, { useInnerText: true });

  // As by another tab, whose word of it this one does not get.
  await page.evaluate(async (ico) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('kondice'));
    const notes = database.transaction('notes', 'readwrite').objectStore('notes');
    await done(notes.put({ years: { 2024: { debt: 7e6 } } }, `typed/own/${ico}`));
    database.close();
  }, Number(TOWNS[0].ico));
  await page.reload();
  await expect(page.getByRole('button', { name: /^Debt/ })).toContainText(/7m.Kč/);

  await go(page, '#/data');
  await page.getByRole('button', { name: 'Delete everything' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete everything' }).click();
  await expect.poll(() => keptAnswers(page)).toEqual([]);
});

test('a kept answer does not outlive the credit of the site’s pack', async ({ browser, folder }) => {
  const files = [await register(), await archive('budget', [2024], 10)];
  const packWith = async (credit) =>
    expect((await kondice('pack', ...files, '--out', join(folder, 'data'), '--credit', credit)).status).toBe(0);
  await packWith('Earlier credit');
  const site = await serveSite(folder, 'dist');
  const page = await browser.newPage({ serviceWorkers: 'block' });
  await page.goto(`${site.url}${TOWN}`);
  await expect(page.locator('.headline')).toBeVisible();
  await expect.poll(() => keptAnswers(page)).toEqual(['townHeader', 'overview']);

  await packWith('Later credit');
  await page.reload();
  await expect(page.locator('.headline')).toBeVisible();
  await go(page, `${TOWN}/stability`);
  const { bytes } = await downloaded(page, page.getByRole('button', { name: /^Download SVG/ }).first());
  expect(bytes.toString()).toContain('Later credit');
  await page.close();
  site.close();
});
