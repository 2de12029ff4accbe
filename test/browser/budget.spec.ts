import { zipOf } from '../support/formats/all';
import { always, M, tableOf } from '../support/ordinary-town';
import { registerOf, SCHOOL, sheet, sheetsFile, TOWN } from '../support/organisations';
import { chooseFiles, downloaded, expect, expectSound, go, INVENTED, notices, openSample, test } from './fixtures';

async function load(page, files) {
  await chooseFiles(page, files);
  await expect(notices(page)).toContainText('Loaded');
  await page.locator('.import-status button').first().click();
}

test('the Budget screen opens on every 1,000 Kč, and leads to the gaps, down to the paragraph', async ({ page }) => {
  await openSample(page);
  await page.getByRole('link', { name: 'Budget', exact: true }).click();
  await expect(page.getByRole('heading', { level: 2 }).first()).toContainText('out of every 1,000');
  await page.getByRole('link', { name: 'Beside similar towns' }).click();
  await expect(page.getByRole('heading', { level: 2 }).first()).toContainText('water and sewers, 1.5m');
  await page.getByRole('button', { name: /Water and sewers/ }).click();
  await expect(page.getByRole('row', { name: /Sewers and treatment 2321/ })).toContainText('1.5m');
  await expectSound(page, 'opened');
  const { bytes } = await downloaded(page, page.getByRole('button', { name: /^Download SVG/ }));
  expect(bytes.toString()).toContain('Water and sewers †');
});

test('a link to a level of the budget still opens on it', async ({ page }) => {
  await openSample(page);
  await go(page, `${INVENTED}/budget?side=revenue&path=1`);
  await expect(page.getByRole('heading', { name: 'Tax revenue' })).toBeInViewport();
});

test('a finding on a gap shows its chart', async ({ page }) => {
  await openSample(page);
  await page.getByRole('button', { name: /^Show the chart: Water and sewers/ }).click();
  await expect(page.locator('.remark-chart svg')).toContainText('+1.5m');
  await expectSound(page, 'the finding');
});

test('an organisation is unticked, and the sums follow', async ({ page }) => {
  const sheets = sheetsFile(sheet(1, 2023, TOWN), sheet(11, 2023, SCHOOL), sheet(12, 2023, SCHOOL));
  await load(page, { register: registerOf([11], [12]), sheets: zipOf({ 'ROZV.csv': sheets }) });
  await go(page, '#/town/1/monitoring');
  const card = page.getByRole('figure', { name: /Current liquidity, with the organisations/ });
  await expect(card).toContainText('it is 1.00');
  await page.getByText('Which organisations count').click();
  await page.getByRole('checkbox', { name: /Škola 12/ }).click();
  await expect(card).toContainText('it is 1.40');
  await page.getByLabel('IČO of another organisation').fill('2');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(page.getByText('That is a town’s IČO')).toBeVisible();
  await expectSound(page, 'the organisations');
});

test('Compare opens on what the peers have, and Data on the town that was opened', async ({ page }) => {
  const peers = Array.from({ length: 30 }, (_, at) => ({
    2018: { population: 500, totalRevenue: 9 * M, totalExpenditure: at * M },
  }));
  await load(page, { table: tableOf([...peers, always({})]) });
  await go(page, '#/town/31/compare');
  await expect(page.getByText('There is too little to compare for 2020, so this is 2018.')).toBeVisible();
  await expect(page.locator('.ranking thead th[scope=col]')).toHaveCount(4);
  await expectSound(page, 'moved');
  await page.getByLabel('Year', { exact: true }).selectOption('2020');
  await expect(page.getByRole('heading', { name: /nothing to compare here for 2020/ })).toBeVisible();
  await expect(page.locator('.ranking')).toHaveCount(0);
  await expectSound(page, 'empty');
  await go(page, '#/data');
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(['Obec 31']);
});
