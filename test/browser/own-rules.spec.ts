import { chooseFiles, downloaded, expect, expectSound, go, INVENTED, openSample, test } from './fixtures';

const ruleAt = (page, number) => page.getByRole('group', { name: `Rule ${number}` });

async function enterRules(page) {
  await openSample(page);
  await page.getByRole('link', { name: /financial rules of its own/ }).click();
  await page.getByLabel('Name of the rules').fill('<b>Ours</b>');
  await ruleAt(page, 1).getByLabel('Indicator').selectOption('extended.SBR');
  await ruleAt(page, 1).getByLabel('Limit').fill('40');
  await page.getByRole('button', { name: 'Add a rule' }).click();
  await ruleAt(page, 2).getByLabel('Indicator').selectOption('stability.BUKBV');
}

for (const width of [1440, 360])
  test(`at ${width} px a council enters its rules, and finds them wherever a method is`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await enterRules(page);
    await expectSound(page, 'the editor');
    await page.getByRole('button', { name: 'Save the rules' }).click();
    await expect(page.getByRole('heading', { name: 'The rules are not kept' })).toBeVisible();
    await page.reload();
    for (const [screen, words] of [
      ['rules', /≥.40%/],
      ['', /Own rules “<b>Ours<\/b>”: in 2025 the town breaks 1 of 2/],
      ['outlook', /would be broken: operating balance/],
      ['print', /The town’s own rules/],
    ]) {
      await go(page, `${INVENTED}/${screen}`);
      await expect(page.getByText(words).filter({ visible: true }).first()).toBeVisible();
      await expectSound(page, screen);
    }
  });

test('a limit that is no number is not saved as the number before it', async ({ page }) => {
  await enterRules(page);
  await ruleAt(page, 2).getByLabel('Limit').fill('6x');
  await page.getByRole('button', { name: 'Save the rules' }).click();
  await expect(page.getByRole('alert').getByText('Rule 2 has no valid limit.')).toBeVisible();
});

test('rules are saved to a file, deleted, opened again and edited', async ({ page }) => {
  await enterRules(page);
  await page.getByRole('button', { name: 'Save the rules' }).click();
  const { name, bytes } = await downloaded(page, page.getByRole('button', { name: 'Save to a file' }));
  expect(JSON.parse(bytes).rules[0]).toEqual({ indicator: 'extended.SBR', relation: '>=', limit: 0.4 });
  await page.getByRole('button', { name: 'Delete the rules' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete the rules' }).click();
  await expect(page.getByRole('link', { name: '<b>Ours</b>' })).toHaveCount(0);

  await page.getByRole('link', { name: '+ Own rules' }).click();
  await page.getByLabel('Name of the rules').waitFor();
  await chooseFiles(page, { [name]: bytes });
  await page.getByRole('link', { name: 'Edit', exact: true }).click();
  await ruleAt(page, 1).getByLabel('Limit').fill('10');
  await page.getByRole('button', { name: 'Save the rules' }).click();
  await expect(page.getByRole('heading', { name: 'The rules are kept' })).toBeVisible();
});
