import { budget, bookOf, EXPENDITURE, REVENUE } from '../support/sheets';
import { chooseFiles, expect, figuresOnScreen, go, notices, test } from './fixtures';

const headerless = (factor) =>
  `${REVENUE}\n${EXPENDITURE}`.replace(/\|(\d+)$/gm, (_, amount) => `|${amount * 0.9}|${amount * factor}`);
const field = (page, label) => page.getByRole('dialog').getByLabel(label, { exact: true });
const press = (page, name) => page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
const sumOf = (page, name) => page.locator('.review-sums').getByRole('row', { name });

async function figureOf(page, name, year = 2024) {
  await go(page, `#/town/42/figures?year=${year}`);
  return (await figuresOnScreen(page))[name];
}

test('it asks for the town and year, then about totals, which stay flagged', async ({ page }) => {
  await chooseFiles(page, { 'rows.csv': 'Položka;Skutečnost\n5171;100,50\nCelkem;900,50' });
  await expect(sumOf(page, /Expenditure$|Expenditure \d/)).toContainText(/100.50.*900.50/);
  await field(page, 'Year').selectOption('2016');
  await field(page, 'IČO').fill('42');
  await field(page, 'Name of the town').fill('<i>Lhota</i>');
  await press(page, 'Load with a lasting warning');
  await expect(page.locator('h1')).toHaveText('<i>Lhota</i>');
  await page.reload();
  await expect(page.getByText('The statements for 2016 do not add up')).toBeVisible();
});

for (const width of [1440, 360]) {
  test(`at ${width} px, three answers rescue a table with no header, and its next year needs two`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await chooseFiles(page, { 'table.xlsx': bookOf(headerless(1)) });
    await field(page, 'The column of actual amounts').selectOption('E');
    await field(page, 'Year').selectOption('2024');
    await field(page, 'IČO').fill('42');
    await expect(sumOf(page, /Revenue/)).toContainText('15,790,000.00');
    await expect(page.locator('.review-facts')).toContainText('actualas you set it');
    await press(page, 'Load');
    await expect(notices(page)).toContainText('Loaded');
    expect(await figureOf(page, 'Tax revenue')).toBe(14.3e6);

    await go(page, '#/');
    await chooseFiles(page, { 'next.xlsx': bookOf(headerless(1.5)) });
    await field(page, 'Year').selectOption('2025');
    await field(page, 'IČO').fill('42');
    await expect(field(page, 'The column of actual amounts')).toHaveCount(0);
    await expect(sumOf(page, /Revenue/)).toContainText('23,685,000.00');
  });
}

test('skipping a row or reassigning a column changes the sums at once', async ({ page }) => {
  await chooseFiles(page, { 'table.xlsx': bookOf(headerless(1)) });
  await field(page, 'What column E holds').selectOption('actual');
  await expect(sumOf(page, /Revenue/)).toContainText('15,790,000.00');
  await field(page, 'What row 1 is').selectOption('skip');
  await expect(sumOf(page, /Revenue/)).toContainText('10,690,000.00');
  await field(page, 'What column E holds').selectOption('ignored');
  await field(page, 'What column D holds').selectOption('actual');
  await expect(sumOf(page, /Revenue/)).toContainText('9,621,000.00');
});

test('a second version shows what would change, and replaces nothing until told to', async ({ page }) => {
  const corrected = { 'corrected.xlsx': bookOf(budget().replace('4700000', '4800000')) };
  await chooseFiles(page, { 'first.xlsx': bookOf(budget()) });
  await expect(notices(page)).toContainText('Loaded');
  await go(page, '#/');
  await chooseFiles(page, corrected);
  await expect(sumOf(page, /Capital expenditure/)).toContainText(/4,700,000.*4,800,000/);
  await press(page, 'Keep what is loaded');
  expect(await figureOf(page, 'Capital expenditure')).toBe(4.7e6);

  await go(page, '#/');
  await chooseFiles(page, corrected);
  await press(page, 'Replace the loaded figures');
  await expect.poll(() => figureOf(page, 'Capital expenditure')).toBe(4.8e6);
});
