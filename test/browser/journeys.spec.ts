import { expect, go, INVENTED, openSample, test } from './fixtures';

test('a point on a chart explains itself down to the statement row and its file', async ({ page }) => {
  await openSample(page);
  await go(page, `${INVENTED}/stability?chart=stability.DSC`);
  await expect(page.locator('.chart-plot svg')).toHaveCount(10);
  await page.locator('[id="stability.DSC"] [data-year="2021"] circle').click({ force: true });
  const panel = page.getByRole('dialog');
  await panel.locator('summary', { hasText: /^Debt/ }).click();
  await expect(panel).toContainText(
    /Ukázkov, 2021.*D.II.1.Long-term loans \(451\)30,400,000.00.*ROZV.csv.*Percentile 100/,
  );
});

test('each published sample opens on its method, with its source’s result', async ({ page }) => {
  for (const [sample, result] of [
    [/Four rated/, /Six-ratio credit rating: Aa /],
    [/around Znojmo/, /Long-term rating \(2002 limits\): BBB /],
    [/Soběslav/, /Rank 2 of.11; 68.77 points/],
    [/Hodonice/, /Financial stability: B .*partial: 9 of.10/],
  ]) {
    await go(page, '#/');
    await page.getByRole('button', { name: sample }).click();
    await expect(page.getByRole('button', { name: result })).toBeVisible();
  }
});

test('the form is offered where a result waits for it, and holds for every year', async ({ page }) => {
  await openSample(page);
  await go(page, `${INVENTED}/rating`);
  await page.getByRole('button', { name: 'Fill in the details' }).click();
  for (const label of ['Economic potential', 'Administrative rank', 'Airport', 'Railway', 'Motorway', 'Gas mains'])
    await page.getByLabel(label).selectOption({ index: 1 });
  await page.getByLabel('Points for social').fill('0.2');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(
    page
      .locator('section', { hasText: 'Long-term rating (2002 limits) 2025' })
      .locator('.verdict-history .badge:not(.badge-none)'),
  ).toHaveCount(12);
});

test('a hand-picked group becomes the scoring group', async ({ page }) => {
  await openSample(page);
  await go(page, `${INVENTED}/scoring`);
  await page.getByLabel('Compare with').selectOption({ label: 'Pick towns by hand…' });
  await page.getByRole('combobox', { name: 'Add a town' }).fill('bajov');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('heading', { name: /Rank 1 of.2/ })).toBeVisible();
});

test('Compare sorts by any column', async ({ page }) => {
  await openSample(page);
  await page.getByRole('link', { name: 'Compare' }).click();
  for (const first of ['Zkušebnice', 'Modelová Lhota']) {
    await page.getByRole('button', { name: /^Population/ }).click();
    await expect(page.locator('.ranking tbody a').first()).toHaveText(first);
  }
});

test('from Start to “can the sample town afford a 40-million school?”, and on to the slides', async ({ page }) => {
  await openSample(page);
  await page.getByRole('link', { name: 'Outlook' }).click();
  const answer = page.locator('.outlook-answer');
  await page.getByLabel('Starts in').fill('2026');
  await page.getByLabel('Cost', { exact: true }).pressSequentially('40');
  await page.getByRole('button', { name: /Borrow all/ }).click();
  await expect(answer).toContainText(/tight: in 2026 debt would be over 60%/);
  await page.getByLabel('Grant', { exact: true }).fill('50');
  await page.getByLabel('Amount', { exact: true }).fill('15');
  await expect(answer).toContainText('Yes, the town can afford it');
  await page.getByLabel('shared taxes 10% lower').check();
  await expect(answer).toContainText(/tight.*Under stress/);
  await page.getByRole('button', { name: 'Make a copy' }).click();
  await page.getByLabel('Name of the plan').fill('Plan 2, smaller');
  await expect(page.getByRole('table', { name: 'Two plans side by side' })).toContainText(/Plan 2, smaller.*Plan 1/);
  await page.getByRole('link', { name: 'Report' }).click();
  await expect(page.getByRole('checkbox', { name: /Yes, the town can afford it/ })).toBeChecked();
  await page.reload();
  await expect(page.getByLabel('The plan in the outlook').locator('option:checked')).toHaveText('Plan 2, smaller');
});
