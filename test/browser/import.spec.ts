import { gzipSync } from 'node:zlib';
import { readFileSync } from 'node:fs';
import { archive } from '../bench/country';
import { extracts, zipOf } from '../support/formats/all';
import { chooseFiles, downloaded, expect, figuresOnScreen, go, notices, test } from './fixtures';

const LHOTA = { 'lhota.csv': 'ico,town,year,debt\n1,Lhota,2020,5' };

/** Large enough to be caught in the middle. */
function longExtract() {
  const [header, row] = extracts()['FINM201.csv'].split('\n');
  return {
    'long.zip': zipOf({
      'FINM201.csv': Buffer.concat([Buffer.from(`${header}\n`), Buffer.alloc((row.length + 1) * 4e6, `${row}\n`)]),
    }),
  };
}

async function withLhota(page) {
  await chooseFiles(page, LHOTA);
  await expect(page.locator('h1')).toHaveText('Lhota');
}

test('the start page loads at most 150 kB of gzipped script, its worker included', async ({ page, site }) => {
  await page.waitForLoadState('networkidle');
  const scripts = site.sent.map(({ path }) => path).filter((path) => path.endsWith('.js'));
  expect(scripts.join()).toContain('worker');
  expect(scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`dist${path}`)).length, 0)).toBeLessThanOrEqual(
    150_000,
  );
});

test('a large archive that is damaged near its end is refused whole', async ({ page }) => {
  const bytes = readFileSync(await archive('budget', [2024], 10));
  bytes[Math.round(bytes.length * 0.8)] ^= 1;
  await Promise.all([page.waitForEvent('filechooser'), page.getByRole('button', { name: 'Choose files' }).click()]);
  await chooseFiles(page, { 'budget.zip': bytes });
  await expect(notices(page)).toContainText(/^Refused: 1.file/);
  await chooseFiles(page, [await archive('budget', [2024], 10)]);
  await expect(notices(page)).toHaveText(/^Loaded: 1.file\.Close$/);
  await expect(page.getByText(/At hand: 626/)).toBeVisible();
});

test('a drop anywhere loads the good files, names the bad ones, and opens the one town', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle((table) => {
    const transfer = new DataTransfer();
    for (const file of [
      new File([], 'empty.csv'),
      new File(['Rar!\x1a\x07'], 'march.zip'),
      new File([table], 'lhota.csv'),
    ])
      transfer.items.add(file);
    return transfer;
  }, LHOTA['lhota.csv']);
  await page.locator('footer').dispatchEvent('drop', { dataTransfer });
  await expect(page.locator('h1')).toHaveText('Lhota');
  await expect(notices(page)).toContainText(/empty.csv.*is empty.*march.zip.*RAR/);
  await go(page, '#/data');
  await chooseFiles(page, LHOTA);
  await expect(notices(page)).toContainText('Unchanged');
});

test('cancelling, or closing the tab mid-import, leaves the earlier data whole', async ({ page, context, site }) => {
  await withLhota(page);
  const other = await context.newPage();
  const long = longExtract();
  const start = async () => {
    await chooseFiles(other, long);
    await other.waitForFunction(() => document.querySelector('progress')?.value > 0.05);
  };
  await other.goto(site.url);
  await start();
  await notices(other).getByRole('button', { name: 'Cancel' }).click();
  await expect(notices(other)).toContainText('Cancelled');
  await start();
  await other.close();
  await page.goto(`${site.url}#/data`);
  await page.reload();
  await expect(page.locator('.holdings li')).toHaveText([/lhota.csv/]);
});

test('two tabs stay consistent', async ({ page, context, site }) => {
  const other = await context.newPage();
  await other.goto(`${site.url}#/town/1/figures`);
  await other.getByRole('heading', { name: /no data/ }).waitFor();
  await withLhota(page);
  await other.getByLabel('Your own value: Cash').fill('77');
  await other.keyboard.press('Enter');
  await go(page, '#/town/1/figures');
  await expect.poll(() => figuresOnScreen(page)).toMatchObject({ Debt: 5, Cash: 77 });
});

test('with storage full the app says so and works on', async ({ page, context, site }) => {
  await (
    await context.newCDPSession(page)
  ).send('Storage.overrideQuotaForOrigin', { origin: new URL(site.url).origin, quotaSize: 1 });
  await page.reload();
  await withLhota(page);
  await expect(page.getByText(/storage is (full|unavailable)/)).toBeVisible();
});

test('a backup brings back a hand-entered town and the settings after everything was deleted', async ({ page }) => {
  await page.getByRole('button', { name: 'Enter a town by hand' }).click();
  await page.getByLabel('Name of the town').fill('Lhota');
  await page.getByLabel('IČO').fill('1');
  await page.keyboard.press('Enter');
  await page.getByLabel('Your own value: Debt', { exact: true }).fill('1,234.5');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Revert: Debt' }).waitFor();
  await page.getByRole('button', { name: 'EN', exact: true }).click();
  await go(page, '#/data');
  const { name, bytes } = await downloaded(page, page.getByRole('button', { name: 'Download a backup' }));
  await page.getByRole('button', { name: 'Delete everything' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete everything' }).click();
  await page.getByRole('heading', { name: 'Nothing is loaded yet' }).waitFor();
  await page.getByRole('button', { name: 'CS', exact: true }).click();
  await chooseFiles(page, { [name]: bytes });
  await page.getByRole('button', { name: 'Nahradit a obnovit' }).click();
  await page.getByRole('heading', { name: 'Typed-in figures' }).waitFor();
  await go(page, '#/town/1/figures');
  expect((await figuresOnScreen(page)).Debt).toBe(1234.5);
});
