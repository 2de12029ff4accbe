import { strFromU8, unzipSync } from 'fflate';
import { loanRegister } from '../support/formats/loan-register';
import { summaryCsv } from '../support/library';
import { yearsOf } from '../support/outlook';
import { chooseFiles, downloaded, expect, go, notices, test } from './fixtures';

const THIS_YEAR = new Date().getFullYear();
const field = (page, label) => page.getByLabel(label, { exact: true });
const button = (page, name) => page.getByRole('button', { name });
const answer = (page) => page.locator('.outlook-answer');

test.beforeEach(async ({ page }) => {
  await chooseFiles(page, {
    'town.csv': summaryCsv(yearsOf([{}, {}, { debt: 1e6 }], THIS_YEAR - 1)),
    'loans.csv': loanRegister(THIS_YEAR - 1, [
      { ico: 1, agreed: 3e7, drawn: 1e6, repaid: 0, due: `${THIS_YEAR + 5}1231` },
    ]),
  });
  await expect(notices(page)).toContainText('Loaded');
  await go(page, '#/town/1/outlook');
});

test('a new plan starts next year, and one click bridges its late grant', async ({ page }) => {
  await expect(field(page, 'Starts in')).toHaveValue(String(THIS_YEAR + 1));
  await field(page, 'Cost').fill('15');
  await field(page, 'Grant').fill('75');
  await page.getByLabel('The grant comes a year late').check();
  await expect(answer(page)).toContainText('cannot afford');
  await expect(page.locator('.outlook-remedy')).toContainText('with a bridging loan');
  await button(page, 'Bridge the grant').click();
  await expect(answer(page)).toContainText('Yes, the town can afford it');
  await expect(button(page, 'Bridge the grant')).toHaveCount(0);
});

test('typing a term digit by digit keeps the grace period', async ({ page }) => {
  await field(page, 'Of which grace').fill('3');
  await field(page, 'Term').selectText();
  await field(page, 'Term').pressSequentially('20');
  await page.reload();
  await expect(field(page, 'Term')).toHaveValue('20');
  await expect(field(page, 'Of which grace')).toHaveValue('3');
});

test('what is signed and undrawn is shown, and counts once the user says so', async ({ page }) => {
  await expect(page.getByText(/1.loan, 1m.Kč owed, 29m.Kč signed and undrawn/)).toBeVisible();
  await expect(answer(page)).toContainText('pays its way');
  await page.getByLabel('The rest will be drawn').check();
  await expect(answer(page)).toContainText('cannot carry its commitments');
});

test('a plan goes to a file and comes back, and a bad file is named and changes nothing', async ({ page }) => {
  const open = (name, buffer) =>
    page.locator('.outlook-plans input[type=file]').setInputFiles({ name, mimeType: 'application/json', buffer });
  await field(page, 'Cost').fill('7');
  const { name, bytes } = await downloaded(page, button(page, 'Save the plan to a file'));
  await field(page, 'Cost').fill('1');
  await open('bad.json', Buffer.from('{"loans":[{}]}'));
  await expect(page.locator('.outlook-plans')).toContainText(/bad.json: .*loans\[0\].amount/);
  await expect(field(page, 'Cost')).toHaveValue('1');
  await open(name, Buffer.from(bytes));
  await expect(field(page, 'Cost')).toHaveValue('7');
  await expect(field(page, 'Plan').locator('option')).toHaveCount(2);
});

test('a typed draft is graded, and the Word file covers the years after it', async ({ page }) => {
  const totals = {
    'Current revenue': 22,
    'Current expenditure': 23,
    'Investment grants and sales': 0,
    'Capital expenditure': 1,
  };
  for (const [name, millions] of Object.entries(totals))
    await page.getByRole('textbox', { name, exact: true }).fill(String(millions));
  await expect(page.getByText(/The draft budget (is tight|does not hold)/)).toBeVisible();
  const { bytes } = await downloaded(page, button(page, 'Download for Word'));
  expect(strFromU8(unzipSync(bytes)['word/document.xml'])).toContain(`outlook for ${THIS_YEAR + 2}–${THIS_YEAR + 4}`);
});
