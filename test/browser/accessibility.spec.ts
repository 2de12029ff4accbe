import { METHODS } from '@/methods/all-methods';
import { chooseFiles, expect, expectSound, go, INVENTED, openSample, test } from './fixtures';

const TOWN_SCREENS = [
  '',
  ...METHODS.map(({ id }) => id),
  'own-rules',
  'budget?path=5',
  'spending',
  'spending?section=revenue',
  'compare',
  'compare?view=verdicts',
  'outlook',
  'report',
  'figures',
  'print',
  'slides?slide=3',
];

for (const [width, locale] of [
  [1440, 'en-GB'],
  [360, 'cs-CZ'],
]) {
  test.describe(`at ${width} px in ${locale}`, () => {
    test.use({ viewport: { width, height: 800 }, locale });

    test('axe finds nothing on any screen', async ({ page }) => {
      test.slow();
      await expectSound(page, 'start');
      await openSample(page);
      for (const hash of [
        '#/data',
        '#/compare',
        '#/town/5',
        ...TOWN_SCREENS.map((screen) => `${INVENTED}/${screen}`),
      ]) {
        await go(page, hash);
        await page.waitForTimeout(600);
        await expectSound(page, hash);
      }
    });

    test('nor in the dialogs, nor in a ranking of many towns', async ({ page }) => {
      await openSample(page);
      await page.locator('.findings .link-button').first().click();
      await page.locator('.remark-chart svg').first().waitFor();
      await expectSound(page, 'a finding’s chart');
      for (const opener of ['.overview-figures button', '.verdict > button', '.verdict .link-button']) {
        await page.locator(opener).first().click();
        await page.getByRole('dialog').waitFor();
        await expectSound(page, opener);
        await page.keyboard.press('Escape');
      }
      await go(page, '#/');
      const many = Array.from(
        { length: 60 },
        (_, index) => `${index + 1},Obec ${index},2020,${100 + index},${index},100`,
      );
      await chooseFiles(page, {
        'rows.csv': 'Položka;Skutečnost\n5171;1',
        empty: '',
        'many.csv': ['ico,town,year,population,debt,totalRevenue', ...many].join('\n'),
      });
      await page.getByRole('dialog').waitFor();
      await expectSound(page, 'review');
      await page.keyboard.press('Escape');
      await expectSound(page, 'receipts');
      await page.locator('.import-status button').click();
      await go(page, '#/town/9/compare?field=all');
      await page.locator('.ranking tbody a').first().waitFor();
      await expectSound(page, 'ranking');
    });
  });
}

test('a chart’s numbers and their explanations are reached by keyboard, and the focus comes back', async ({ page }) => {
  await openSample(page);
  await go(page, `${INVENTED}/stability`);
  await page.getByRole('button', { name: /^Table: Budget surplus/ }).press('Enter');
  await page.keyboard.press('Shift+Tab');
  const cell = await page.evaluateHandle(() => document.activeElement);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('Ukázkov, 2025');
  await page.keyboard.press('Escape');
  await expect.poll(() => cell.evaluate((element) => element === document.activeElement)).toBe(true);
});
