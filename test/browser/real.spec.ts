import { join } from 'node:path';
import { kondice } from '../support/command';
import { hasReal, NO_REAL, REAL, realFiles } from '../support/shared';
import { chooseFiles, expect, figuresOnScreen, go, notices, test } from './fixtures';

test.describe(hasReal ? 'real data' : NO_REAL, () => {
  test.skip(!hasReal, NO_REAL);

  test('Mariánské Lázně’s 52 files give one town, 16 graded years and a part-year, and survive a reload', async ({
    page,
  }) => {
    await chooseFiles(page, realFiles('marianske-lazne'));
    await expect(notices(page)).toHaveText(/^Loaded: 52.files.Close$/);
    await expect(page.locator('h1')).toHaveText('Mariánské Lázně');
    await page.reload();
    await expect(page.locator('.verdict-history .badge:not(.badge-none)')).toHaveCount(16);
    await expect(page.getByText('6/2026 cover only part of a year')).toBeVisible();
    await go(page, '#/');
    await expect(page.getByText(/At hand: 1.town$/)).toBeVisible();
  });

  test('Týn nad Vltavou’s own workbook needs only its IČO, and opens on its Overview', async ({ page }) => {
    await chooseFiles(page, [`${REAL}/originals/town-hall-workbook-2019.xlsx`]);
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('IČO', { exact: true }).fill('245585');
    await dialog.getByRole('button', { name: 'Load', exact: true }).click();
    await expect(page).toHaveURL(/#\/town\/0*245585(\/overview)?(\?|$)/);
    await go(page, '#/town/245585/figures?year=2019');
    await expect(page.getByLabel('Your own value: Cash')).toBeVisible();
    const shown = await figuresOnScreen(page);
    const published = {
      'Tax revenue': 145_162_058.07,
      'Non-tax revenue': 24_876_010.36,
      'Capital revenue': 13_135_671.02,
      'Transfers received': 61_377_858.2,
      'Current expenditure': 153_958_099.08,
      'Capital expenditure': 100_704_349.51,
    };
    for (const [name, amount] of Object.entries(published))
      expect(Math.abs(shown[name] - amount), name).toBeLessThanOrEqual(100);
  });

  test('the country’s watchlist gives the Ministry’s results for 2019', async ({ page }) => {
    await chooseFiles(page, realFiles('country'));
    await expect(page.getByText(/At hand: 6,254/)).toBeVisible({ timeout: 120_000 });
    await go(page, '#/compare?view=watchlist&year=2019&sort=name');
    await expect(page.getByRole('group', { name: 'Watchlist' })).toContainText(
      /\(6 of 6,253\)Debt over 60% \(549 of 6,253\)Low liquidity \(104 of 6,253\)/,
    );
    await expect(page.locator('.ranking tbody a')).toHaveText([
      'Čestice',
      'Doubek',
      'Naloučany',
      'Ocmanice',
      'Olešnice',
      'Pnětluky',
    ]);
    await go(page, '#/compare?year=2019');
    await expect(page.getByText(/In the table: 6,254/)).toBeVisible();
    await page.locator('.ranking').evaluate((table) => table.scrollTo(0, table.scrollHeight));
    await expect(page.locator('.ranking [aria-rowindex="6255"]')).toBeVisible();
    expect(await page.locator('.ranking tr').count()).toBeLessThan(50);
  });

  test('a site with a pack leads from “marianske” to charts with peer bands, with no import', async ({
    page,
    folder,
    site,
  }) => {
    expect(
      (await kondice('pack', realFiles('country'), realFiles('marianske-lazne'), '--out', join(folder, 'data'))).status,
    ).toBe(0);
    await page.reload();
    await page.getByRole('combobox').fill('marianske');
    await page.getByRole('option', { name: /Mariánské Lázně.*Cheb/ }).click();
    await page.getByRole('link', { name: 'Methods' }).click();
    await expect(page.locator('[id="stability.RS"] .recharts-area-area')).toBeVisible();
    await expect(page.locator('[id="stability.RS"]')).toContainText('their middle half');
    expect(
      site.sent.filter(({ path }) => path.startsWith('/data/')).reduce((sum, { bytes }) => sum + bytes, 0),
    ).toBeLessThan(500_000);
  });
});
