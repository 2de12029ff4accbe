import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { downloaded, expect, go, INVENTED, openSample, test } from './fixtures';

const TITLE = 'Debt against a year’s revenue';
const oneDecimal = (values) => values.map((value) => Number(value).toFixed(1));

/** DSC in per cent for each year, as the chart's table shows it. */
async function onScreen(page) {
  await go(page, `${INVENTED}/stability`);
  await page.getByRole('button', { name: `Table: ${TITLE}` }).click();
  const cells = await page
    .getByRole('table', { name: TITLE })
    .locator('tbody tr')
    .first()
    .locator('td')
    .allTextContents();
  expect(cells).toHaveLength(12);
  return oneDecimal(cells.map(Number.parseFloat));
}

test.beforeEach(({ page }) => openSample(page));

test('a chart’s CSV, SVG and PNG hold the numbers on screen', async ({ page }) => {
  const shown = await onScreen(page);
  const file = async (format) =>
    (await downloaded(page, page.getByRole('button', { name: `Download ${format}: ${TITLE}` }))).bytes;
  const row = (await file('CSV')).toString().split('\r\n')[1].split(';').slice(2, 14);
  expect(oneDecimal(row.map((cell) => Number.parseFloat(cell.replace(',', '.'))))).toEqual(shown);

  const svg = (await file('SVG')).toString();
  const parsed = await page.evaluate((source) => {
    const picture = new DOMParser().parseFromString(source, 'image/svg+xml');
    return {
      labels: [...picture.querySelectorAll('[data-year] text')].map((label) => label.textContent),
      text: picture.documentElement.textContent,
      size: ['width', 'height'].map((name) => 2 * picture.documentElement.getAttribute(name)),
    };
  }, svg);
  expect(oneDecimal(parsed.labels)).toEqual(shown);
  expect(parsed.text).toMatch(/Ukázkov: Debt against.*peers’ median.*Source: Slezská.*invented/);

  const png = await file('PNG');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20), png.length > 50_000]).toEqual([
    'PNG',
    ...parsed.size,
    true,
  ]);
});

test('the workbook and the PowerPoint’s native chart hold the numbers on screen', async ({ page }) => {
  const shown = await onScreen(page);
  await go(page, `${INVENTED}/report`);
  const { Sheets } = read((await downloaded(page, page.getByRole('button', { name: /Excel/ }))).bytes);
  const row = utils.sheet_to_json(Sheets.Stability, { header: 1 }).find(([label]) => label.includes('DSC'));
  expect(oneDecimal(row.slice(2, 14).map((value) => value * 100))).toEqual(shown);

  await page.getByRole('checkbox', { name: TITLE }).check();
  const parts = unzipSync((await downloaded(page, page.getByRole('button', { name: /PowerPoint/ }))).bytes);
  const series = Object.keys(parts)
    .filter((path) => /charts\/chart\d+\.xml$/.test(path))
    .flatMap((path) => strFromU8(parts[path]).match(/<c:val>.*?<\/c:val>/gs))
    .map((values) => [...values.matchAll(/<c:v>([^<]*)</g)].map(([, value]) => value));
  expect(series.map(oneDecimal)).toContainEqual(shown);
  expect(Object.keys(parts).filter((path) => /slides\/slide\d+\.xml$/.test(path))).toHaveLength(
    await page.locator('.deck-list :checked').count(),
  );
});

test('slides are picked, ordered and retitled, then driven by keys and a swipe', async ({ page }) => {
  await go(page, `${INVENTED}/report`);
  await page.getByLabel('Headline of slide 3', { exact: true }).fill('<b>Our own words</b>');
  await page.getByRole('button', { name: /Move up: <b>/ }).click();
  await page.getByRole('checkbox', { name: /finances are sound|basics are sound/ }).uncheck();
  await page.getByRole('link', { name: 'Start the presentation' }).press('Enter');
  const headline = page.locator('.presentation h1');
  for (const [key, expected] of [
    ['Home', 'Ukázkov'],
    ['ArrowRight', '<b>Our own words</b>'],
    ['PageDown', 'Savings would cover'],
    ['PageUp', 'Our own'],
    ['End', 'Where the numbers come from'],
    ['Home', 'Ukázkov'],
  ]) {
    await headline.waitFor();
    await page.keyboard.press(key);
    await expect(headline).toContainText(expected);
  }
  await page.dragAndDrop('.presentation', '.presentation', {
    sourcePosition: { x: 500, y: 300 },
    targetPosition: { x: 200, y: 300 },
  });
  await expect(headline).toContainText('Our own');
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(/report$/);
});

test('the printed report keeps each chart on one page with its title, and the notice takes one page', async ({
  page,
}) => {
  const pagesOf = async (hash) => {
    await go(page, hash);
    await page.locator('.sheet').waitFor();
    await expect(page.locator('.sheet .still-chart', { has: page.locator('svg text') })).toHaveCount(
      await page.locator('.still-chart').count(),
    );
    const pdf = await getDocument({ data: new Uint8Array(await page.pdf({ preferCSSPageSize: true })), verbosity: 0 })
      .promise;
    return Promise.all(
      Array.from({ length: pdf.numPages }, async (_, index) =>
        (await (await pdf.getPage(index + 1)).getTextContent()).items.map(({ str }) => str).join(''),
      ),
    );
  };
  const pages = await pagesOf(`${INVENTED}/print`);
  const annex = pages.join('\f').split('Annex')[1].split('\f');
  const counts = annex.map((text) =>
    [/In\s2025\sit\sis/g, /peers’\smedian/g].map((pattern) => text.match(pattern)?.length ?? 0),
  );
  expect(counts.filter(([readings, legends]) => readings !== legends)).toEqual([]);
  expect(counts.reduce((sum, [readings]) => sum + readings, 0)).toBe(11);
  expect(pages.join('')).toMatch(
    /What lies behind it.*Where the money.*Beside other towns.*can afford.*What we recommend.*Annex/,
  );
  expect(await pagesOf(`${INVENTED}/print?form=board`)).toHaveLength(1);
});

test('the Overview leads with our headline, and a finding opens the chart of what it says', async ({ page }) => {
  await expect(page.locator('main h2').first()).toContainText(/sound/);
  const finding = page.locator('.findings > li', { hasText: 'Savings would cover' });
  const [months] = /[\d.]+/.exec(await finding.locator('h3').textContent());
  await finding.getByRole('button', { name: /^Show the chart/ }).click();
  await expect(finding.locator('[data-year="2025"] text')).toHaveText(Number(months).toFixed(1));
});

test('the report downloads as a Word file with its headline and native charts', async ({ page }) => {
  const headline = await page.locator('.headline h2').textContent();
  await go(page, `${INVENTED}/report`);
  const parts = unzipSync((await downloaded(page, page.getByRole('button', { name: /for Word/ }))).bytes);
  expect(strFromU8(parts['word/document.xml'])).toContain(headline);
  expect(Object.keys(parts).filter((path) => /^word\/charts\/chart/.test(path)).length).toBeGreaterThan(11);
});
