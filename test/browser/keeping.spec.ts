// Nothing that the user typed or loaded is lost.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { archive } from '../bench/country';
import { writeFiles } from '../support/command';
import { extracts, zipOf } from '../support/formats/all';
import { chooseFiles, downloaded, expect, expectSound, go, INVENTED, notices, openSample, test } from './fixtures';

const headline = (page, number) => page.locator('.deck-list textarea').nth(number);
const planName = (page) => page.getByLabel('Name of the plan');
const amount = (page) => page.locator('.outlook-top input.number').first();
const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
const footBar = (page) => page.locator('.foot-bar');

const storedNotes = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('kondice'));
    const notes = await done(database.transaction('notes').objectStore('notes').getAll());
    database.close();
    return JSON.stringify(notes);
  });
const expectStored = (page, words) => expect.poll(() => storedNotes(page)).toContain(words);

async function secondTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  return tab;
}

async function startPlan(page, name) {
  await openSample(page);
  await go(page, `${INVENTED}/outlook`);
  await amount(page).fill('12');
  await planName(page).fill(name);
  await expectStored(page, name);
}

const killWorker = (page) =>
  page
    .workers()
    .at(-1)
    .evaluate(() => void setTimeout(() => self.close()));

test('two tabs editing headlines keep each other’s, even when typing at once', async ({ page }) => {
  await openSample(page);
  await go(page, `${INVENTED}/report`);
  const other = await secondTab(page);
  await headline(other, 2).fill('Second');
  await expectStored(page, 'Second');
  await headline(page, 1).fill('First');
  await expectStored(page, 'First');
  await Promise.all([
    headline(page, 1).pressSequentially(' tab, typing on'),
    headline(other, 2).pressSequentially(' tab, typing too'),
  ]);
  for (const tab of [page, other]) {
    await expect(headline(tab, 1)).toHaveValue('First tab, typing on');
    await expect(headline(tab, 2)).toHaveValue('Second tab, typing too');
  }
  await expectStored(page, 'First tab, typing on');
  await expectStored(page, 'Second tab, typing too');
});

test('rules saved in one tab leave another’s open form alone', async ({ page }) => {
  await openSample(page);
  await go(page, `${INVENTED}/own-rules`);
  const name = (tab) => tab.getByLabel('Name').first();
  const save = (tab) => tab.locator('.rules-editor .primary').click();
  await name(page).fill('First');
  await save(page);
  await page.locator('a[href*="own-rules?set="]').click();
  const other = await secondTab(page);
  await name(other).fill('Still typing');
  await name(page).fill('Saved here');
  await save(page);
  await expect(other.locator('.pills')).toContainText('Saved here');
  await expect(name(other)).toHaveValue('Still typing');
});

test('a figure that is still being typed holds the page open, and a restore elsewhere ends its undo', async ({
  page,
}) => {
  const mayClose = () => page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await openSample(page);
  await go(page, `${INVENTED}/figures`);
  const cash = page.getByRole('textbox', { name: 'Your own value: Cash', exact: true });
  await cash.fill('33333');
  expect(await mayClose()).toBe(false);
  await cash.press('Enter');
  await expectStored(page, '33333');
  expect(await mayClose()).toBe(true);
  const { bytes } = await downloaded(page, button(page, 'Back up now'));
  await cash.fill('');
  await cash.press('Enter');
  await expect(footBar(page)).toContainText(/Removed: your own “Cash” for \d{4}\./);
  const other = await secondTab(page);
  await chooseFiles(other, { 'backup.zip': bytes });
  await button(other, 'Replace and restore').click();
  await expect(button(page, 'Undo')).toHaveCount(0);
});

test('the councillors’ file is said to hold the plans, and claims to save nothing', async ({ page, folder }) => {
  await startPlan(page, 'Draft');
  await go(page, `${INVENTED}/report`);
  await expect(page.getByText('holds your plans too: “Draft”.')).toBeVisible();
  const { bytes } = await downloaded(page, button(page, 'Save for councillors'));
  await page.goto(`${pathToFileURL(writeFiles(folder, { 'copy.html': bytes })[0])}${INVENTED}/outlook`);
  await expect(planName(page)).toHaveValue('Draft');
  await expect(page.getByText(/saved as you type|in no backup/)).toHaveCount(0);
  await go(page, '#/data');
  await expect(page.getByText('The data is inside this file.')).toBeVisible();
});

test('a restore puts its own headline on the screen', async ({ page }) => {
  await openSample(page);
  await go(page, `${INVENTED}/report`);
  await headline(page, 1).fill('In the backup');
  await expectStored(page, 'In the backup');
  await go(page, '#/data');
  const { bytes } = await downloaded(page, button(page, 'Download a backup'));
  await go(page, `${INVENTED}/report`);
  await headline(page, 1).fill('Typed later');
  await expectStored(page, 'Typed later');
  await page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(atob(content), (each) => each.charCodeAt(0))], 'backup.zip'));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }, bytes.toString('base64'));
  await button(page, 'Replace and restore').click();
  await expect(headline(page, 1)).toHaveValue('In the backup');
});

test('an edit made after the worker died is saved by a new one', async ({ page }) => {
  await startPlan(page, 'Before');
  await killWorker(page);
  await planName(page).fill('After its death');
  await expectStored(page, 'After its death');
  await page.reload();
  await expect(planName(page)).toHaveValue('After its death');
});

test('while a worker hangs the page does not say “saved”, and then keeps the edit', async ({ page }) => {
  await startPlan(page, 'Before');
  await page.workers()[0].evaluate(
    () =>
      void setTimeout(() => {
        for (;;);
      }),
  );
  await planName(page).fill('During the hang');
  await expect(page.locator('.outlook-plans')).toContainText('Saving…');
  await expect(page.locator('.outlook-plans')).toContainText('saved as you type');
  expect(await storedNotes(page)).toContain('During the hang');
});

test.describe('in the middle of a file', () => {
  /** The worker reads the first file, and at the second does `then`. */
  async function stopAtSecondFile(page, folder, then) {
    await page.getByRole('heading', { level: 1 }).waitFor();
    await expect.poll(() => page.workers().length).toBe(1);
    await page.workers()[0].evaluate((action) => {
      const { slice } = File.prototype;
      File.prototype.slice = function (...range) {
        if (this.name.startsWith('budget') && action === 'die') self.close();
        while (this.name.startsWith('budget') && action === 'hang');
        return slice.apply(this, range);
      };
    }, then);
    await chooseFiles(page, [
      ...writeFiles(folder, { 'own.zip': zipOf(extracts()) }),
      await archive('budget', [2024], 25),
    ]);
  }

  test('Cancel ends a worker that hangs, and says which files were loaded', async ({ page, folder }) => {
    await stopAtSecondFile(page, folder, 'hang');
    const other = await secondTab(page);
    await expect(other.getByText(/At hand: 1.town/)).toBeVisible();
    await button(page, 'Cancel').click();
    await expect(notices(page)).toHaveText(/^Loaded: 1.file\. Cancelled, not loaded: 1.file\.Close$/);
    await expect(page.getByText(/At hand: 1.town/)).toBeVisible();
  });

  test('a worker that dies is replaced, and the next one reads the rest', async ({ page, folder }) => {
    await stopAtSecondFile(page, folder, 'die');
    await expect(notices(page)).toHaveText(/^Loaded: 2.files\./);
    await expect(page.getByText(/At hand: 252.towns/)).toBeVisible();
  });
});

test('removing a sample with a plan asks first, and can be undone', async ({ page }) => {
  await startPlan(page, 'The school');
  await go(page, '#/data');
  await button(page, /^Remove: Ukázkov/).click();
  await expect(page.getByRole('dialog')).toContainText('goes with it: plans');
  await button(page.getByRole('dialog'), 'Remove').click();
  await expect(page.getByText('Nothing is loaded yet')).toBeVisible();
  await expectSound(page, 'the offer to undo');
  await button(page, 'Undo').click();
  await expect(button(page, /^Remove: Ukázkov/)).toBeVisible();
  await go(page, `${INVENTED}/outlook`);
  await page.reload();
  await expect(planName(page)).toHaveValue('The school');
});

test('removals of a file, a plan, a part of one and slide edits are undone, the last first', async ({ page }) => {
  await startPlan(page, 'The school');
  await button(page, 'Add an investment').click();
  await button(page, 'Remove').first().click();
  await amount(page).fill('7');
  await button(page, 'Delete the plan').click();
  await button(page.getByRole('dialog'), 'Delete the plan').click();
  await go(page, `${INVENTED}/report`);
  await headline(page, 1).fill('Ours');
  await page.locator('section:has(.deck) .link-button').first().click();
  await expect(headline(page, 1)).not.toHaveValue('Ours');
  await chooseFiles(page, ['src/samples/data/four-towns.csv']);
  await go(page, '#/data');
  await button(page, 'Remove: four-towns.csv').click();
  for (const what of ['four-towns.csv', 'your changes to the slides', 'the plan “The school”', 'Investment']) {
    await expect(footBar(page)).toContainText(`Removed: ${what}.`);
    await button(page, 'Undo').click();
  }
  await expect(button(page, 'Undo')).toHaveCount(0);
  await page.reload();
  await expect(button(page, 'Remove: four-towns.csv')).toBeVisible();
  const [deck, plan] = JSON.parse(await storedNotes(page));
  expect([Object.values(deck.headlines), plan.investments.map((each) => each.amount)]).toEqual([['Ours'], [12e6, 7e6]]);
});

test('plans keep their order over a reload, and the report its plan', async ({ page, site }) => {
  const names = ['One', 'Two', 'Three', 'Four', 'Five', 'Six', 'Seven'];
  await startPlan(page, names[0]);
  for (const name of names.slice(1)) {
    await button(page, 'New plan').click();
    await planName(page).fill(name);
    await expectStored(page, name);
  }
  await page.goto(`${site.url}${INVENTED}/report`);
  await page.reload();
  const plans = page.getByLabel('The plan in the outlook');
  await expect(plans.locator('option')).toHaveText(names);
  await expect(plans.locator('option:checked')).toHaveText('One');
});

test.describe('with storage full', () => {
  /** Every write fails as the browser's would, until `self.hasRoom` or a file's rows are deleted. */
  const fillStorage = (page) =>
    page.workers()[0].evaluate(() => {
      const { put, delete: remove } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...args) {
        if (!self.hasRoom) throw new DOMException('', 'QuotaExceededError');
        return put.apply(this, args);
      };
      IDBObjectStore.prototype.delete = function (key) {
        if (this.name === 'imports')
          this.get(key).onsuccess = ({ target }) => (self.hasRoom ||= Boolean(target.result));
        return remove.call(this, key);
      };
    });

  async function workOn(page) {
    await chooseFiles(page, ['src/samples/data/four-towns.csv']);
    await expect(notices(page)).toContainText('Loaded');
    await startPlan(page, 'Before');
    await fillStorage(page);
    await planName(page).fill('While it was full');
    await go(page, '#/data');
    await chooseFiles(page, { 'own.zip': zipOf(extracts()) });
    await expect(page.locator('.headline')).toBeVisible();
    await expect(page.getByText('storage is full')).toBeVisible();
    const toast = await notices(page).boundingBox();
    expect(toast.y + toast.height).toBeLessThanOrEqual((await footBar(page).boundingBox()).y);
  }

  async function expectAllKept(page) {
    await expectStored(page, 'While it was full');
    await expect(page.getByText('storage is full')).toHaveCount(0);
    await go(page, INVENTED);
    await page.reload();
    await expect(page.locator('h1')).toHaveText('IČO 99000001');
    await page.getByRole('button', { name: /^Debt.*Kč/ }).click();
    await expect(page.getByRole('dialog')).toContainText('D.II.1.');
  }

  test('removing a file resumes saving, of what waited too', async ({ page }) => {
    await workOn(page);
    await go(page, '#/data');
    await button(page, 'Remove: four-towns.csv').click();
    await expectAllKept(page);
  });

  test('a plan is not called saved, closing asks, and room made elsewhere resumes saving', async ({ page }) => {
    await workOn(page);
    await go(page, `${INVENTED}/outlook?in=invented`);
    await expect(page.locator('.outlook-plans')).toContainText('last changes are not stored');
    expect(await page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })))).toBe(false);
    await page.workers()[0].evaluate(() => (self.hasRoom = true));
    await expectAllKept(page);
  });
});

test.describe('an update', () => {
  test.use({ serviceWorkers: 'allow' });

  test('reloads only its own tab, and another goes on with screens that the site no longer has', async ({
    page,
    folder,
  }) => {
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await openSample(page);
    await page.reload();
    const other = await secondTab(page);
    await go(other, `${INVENTED}/own-rules`);
    await other.getByLabel('Name').first().fill('Half typed');

    const outlook = readdirSync('dist/assets').find((name) => /^outlook-screen-.*\.js$/.test(name));
    const newer = readFileSync('dist/sw.js', 'utf8').replace(outlook, 'renamed.js');
    writeFiles(join(folder, 'assets'), { 'renamed.js': '', [outlook]: 'throw new Error("Gone from the site")' });
    writeFiles(folder, { 'sw.js': newer });
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await expect(button(other, 'Update')).toBeVisible();
    await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
    await expect(page.locator('.headline')).toBeVisible();

    await expect(other.getByLabel('Name').first()).toHaveValue('Half typed');
    await go(other, `${INVENTED}/outlook`);
    await expect(amount(other)).toBeVisible();
    await Promise.all([other.waitForEvent('load'), button(other, 'Update').click()]);
  });
});

test('typed work that no backup holds is pointed out, until one does', async ({ page }) => {
  const reminder = page.getByText('is in no backup');
  await openSample(page);
  await expect(page.locator('.headline')).toBeVisible();
  await expect(reminder).toHaveCount(0);
  await go(page, `${INVENTED}/outlook`);
  await amount(page).fill('12');
  await expect(reminder).toBeInViewport();
  await expectSound(page, 'the reminder');
  const { name } = await downloaded(page, button(page, 'Back up now'));
  expect(name).toMatch(/^kondice.backup.*\.zip$/);
  await expect(reminder).toHaveCount(0);
  await page.reload();
  await expect(amount(page)).toHaveValue('12');
  await expect(reminder).toHaveCount(0);
  await amount(page).fill('13');
  await button(page, 'Later').click();
  await expect(reminder).toHaveCount(0);
  await page.reload();
  await expect(reminder).toBeVisible();
});

test('when the browser itself leaves full screen, as on Escape, the presentation ends too', async ({ page }) => {
  await openSample(page);
  await go(page, `${INVENTED}/report`);
  await page.getByRole('link', { name: 'Start the presentation' }).click();
  await page.locator('.presentation').waitFor();
  await page.waitForFunction(() => document.fullscreenElement);
  await page.evaluate(() => document.exitFullscreen());
  await expect(page.locator('.deck')).toBeVisible();
});
