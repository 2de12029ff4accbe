import { archive, register, TOWNS } from '../bench/country';
import { summaryCsv } from '../support/library';
import { chooseFiles, expect, expectSound, go, INVENTED, notices, openSample, test } from './fixtures';

const MONITOR = 'https://monitor.statnipokladna.gov.cz/data';
const budgetUrl = (year) => `${MONITOR}/extrakty/csv/FinM/${year}_12_Data_CSUIS_FINM.zip`;
const balanceUrl = (year) => `${MONITOR}/extrakty/csv/Rozvaha/${year}_12_Data_CSUIS_ROZV.zip`;
const REGISTER_URL = `${MONITOR}/xml/ucjed.xml`;

/** Every 25th town, so that the test is quick. */
const STEP = 25;
const TOWN = TOWNS[STEP * 4];

const addressesIn = (locator) => locator.locator('a').evaluateAll((links) => links.map(({ href }) => href));
const expectAddresses = (locator, addresses) => expect.poll(() => addressesIn(locator)).toEqual(addresses);

async function on(page, date) {
  await page.clock.setFixedTime(new Date(date));
  await page.reload();
}

test('from an empty page to my town’s slides with peers, and it opens first the next time', async ({ page, site }) => {
  await on(page, '2026-06-01');
  await page.getByRole('link', { name: 'Get them from MONITOR' }).click();
  const list = page.locator('.download-list').first();
  const pairs = (years) => years.flatMap((year) => [budgetUrl(year), balanceUrl(year)]);
  await expectAddresses(list, [REGISTER_URL, ...pairs([2025, 2024, 2023, 2022])]);
  await page.getByLabel('From').selectOption('2023');
  await expectAddresses(list, [REGISTER_URL, ...pairs([2025, 2024, 2023])]);
  await expect(page.getByText(/^0 of 7 needed files are loaded\. That leaves about 534.MB/)).toBeVisible();
  await expect(page.getByRole('combobox', { name: 'Your town' })).toHaveCount(0);

  const ticked = list.locator('li.is-loaded a');
  await chooseFiles(page, [await archive('budget', [2024], STEP)]);
  await expect(ticked).toHaveText(['Budget statement 2024']);
  await expect(page.getByText(/^1 of 7 needed files are loaded\. That leaves about 510.MB/)).toBeVisible();
  await expect(page.getByText('only by its IČO')).toBeVisible();
  await expectSound(page, 'the guide');
  const rest = [
    register(),
    ...[2023, 2025].map((year) => archive('budget', [year], STEP)),
    ...[2023, 2024, 2025].map((year) => archive('balance', [year], STEP)),
  ];
  await chooseFiles(page, await Promise.all(rest));
  await expect(page.getByText('All the needed files are loaded.')).toBeVisible();
  await expect(page.getByText('only by its IČO')).toHaveCount(0);

  await page.getByRole('combobox', { name: 'Your town' }).fill(TOWN.name);
  await page.getByRole('option', { name: new RegExp(TOWN.ico) }).click();
  await expect(page.getByRole('button', { name: 'My town' })).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByText('should be out by now')).toHaveCount(0);
  await expectAddresses(page.locator('.overview-law .missing-downloads'), [budgetUrl(2022)]);
  await page.getByRole('link', { name: 'Report' }).click();
  await expect(page.locator('.deck-list')).toContainText(/similar towns|peers/);

  await page.goto(site.url);
  await expect(page.locator('h1')).toHaveText(TOWN.name);
  await page.getByRole('link', { name: 'Kondice, start' }).click();
  await expect(page.getByText(`My town: ${TOWN.name}`)).toBeVisible();
  await page.getByRole('link', { name: TOWN.name }).click();
  await page.getByRole('button', { name: 'My town' }).click();
  await page.goto(site.url);
  await expect(page.getByRole('heading', { name: 'I have files' })).toBeVisible();
});

const FIGURES = { taxRevenue: 9e6, nonTaxRevenue: 1e6, capitalRevenue: 0, transfers: 1e6, currentExpenditure: 8e6 };

test('a town’s own file ticks nothing, and each result that waits links to its statement', async ({ page }) => {
  await on(page, '2026-03-15');
  await chooseFiles(page, { 'own.csv': summaryCsv({ 2024: { ...FIGURES, capitalExpenditure: 1e6 } }, 42, 'Lhota') });
  await expect(page.locator('.headline')).toBeVisible();
  await expect(page.getByText('should be out by now')).toHaveCount(0);
  const fourYears = [balanceUrl(2024), ...[2023, 2022, 2021].map(budgetUrl)];
  await expectAddresses(page.locator('.overview-law .missing-downloads'), fourYears);
  await page.locator('.overview-law button').click();
  await expectAddresses(page.getByRole('dialog').locator('.missing-downloads'), fourYears);
  const waiting = { outlook: budgetUrl(2023), spending: budgetUrl(2024), monitoring: balanceUrl(2024) };
  for (const [screen, address] of Object.entries(waiting)) {
    await go(page, `#/town/42/${screen}`);
    await expect(
      page.locator(`.empty a[href="${address}"], .chart-unknown a[href="${address}"]`).first(),
    ).toBeVisible();
    await expectSound(page, screen);
  }
  await go(page, '#/data');
  await expect(page.getByRole('link', { name: /missing; download.*balance sheet 2024/ })).toHaveAttribute(
    'href',
    balanceUrl(2024),
  );
  await go(page, '#/monitor');
  await expect(page.getByText(/^0 of 9 needed/)).toBeVisible();

  await go(page, '#/town/42');
  await on(page, '2026-04-02');
  const notice = page.locator('.notice', { hasText: 'here is 2024, but the statements for 2025 should be out by now' });
  await expectAddresses(notice, [budgetUrl(2025), balanceUrl(2025)]);

  await chooseFiles(page, [await archive('balance', [2024], STEP)]);
  await page.getByRole('button', { name: /^Debt/ }).click();
  await expect(page.getByRole('dialog')).toContainText('(balance sheet 2024) do not hold these figures');
});

test('a sample asks for no download, and every screen has a button that adds a file', async ({ page }) => {
  await on(page, '2031-06-01');
  await openSample(page, /Klatovy/);
  await page.locator('main .card, main table').first().waitFor();
  await expect(page.locator('.missing-downloads')).toHaveCount(0);
  await expect(page.getByText('should be out by now')).toHaveCount(0);
  await page.setViewportSize({ width: 360, height: 740 });
  const add = page.getByRole('banner').getByRole('button', { name: 'Add files' });
  for (const hash of ['#/', '#/compare', '#/data', '#/monitor', INVENTED, '#/nowhere']) {
    await go(page, hash);
    await expect(add).toBeInViewport();
  }
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), add.click()]);
  await chooser.setFiles('src/samples/data/four-towns.csv');
  await expect(notices(page)).toContainText('Loaded');
});

test('a part of the app that cannot be downloaded is named as the cause', async ({ browser, site }) => {
  const page = await browser.newPage({ locale: 'en-GB', serviceWorkers: 'block' });
  await page.context().route(/assets\/files-/, (route) => route.abort());
  await page.goto(site.url);
  await page.getByRole('button', { name: /Ukázkov/ }).click();
  await expect(page.locator('.foot-bar')).toContainText('A part of the app could not be downloaded.');
  await page.context().route(/assets\/worker-/, (route) => route.abort());
  await page.goto(`${site.url}?again#/data`);
  await expect(page.getByRole('alert')).toContainText('did not start. It could not be downloaded.');
  await page.close();
});
