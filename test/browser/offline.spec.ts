import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeFiles } from '../support/command';
import { extracts, zipOf } from '../support/formats/all';
import { chooseFiles, downloaded, expect, go, INVENTED, notices, openSample, pdfOfTheTown, test } from './fixtures';

const charts = (page) => page.locator('.chart-plot svg');

test.describe('hosted', () => {
  test.use({ serviceWorkers: 'allow' });
  test.beforeEach(({ page }) => page.waitForFunction(() => navigator.serviceWorker.controller));

  test('after one visit it works with no server', async ({ page, site }) => {
    site.close();
    await page.reload();
    await openSample(page);
    await go(page, `${INVENTED}/stability`);
    await page.reload();
    await expect(charts(page)).toHaveCount(10);
  });

  test('is installable, and offers an update that keeps the data', async ({ page, context, folder }) => {
    const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
    expect([errors, JSON.parse(data).display, JSON.parse(data).icons.length]).toEqual([[], 'standalone', 2]);
    await openSample(page);
    await page.reload();
    writeFiles(folder, { 'sw.js': `${readFileSync('dist/sw.js')}\n// newer` });
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Update' }).click()]);
    await expect(page.locator('h1')).toContainText('Ukázkov');
  });
});

test('the policy allows no foreign origin', () => {
  for (const page of ['index.html', 'kondice.html']) {
    const policy = /Content-Security-Policy" content="([^"]+)/.exec(readFileSync(`dist/${page}`, 'utf8'))[1];
    expect(policy).toContain("default-src 'none'");
    expect(policy).not.toMatch(/https?:|\*|unsafe-eval/);
  }
});

test('the licences are one click away, on the site and inside the single file', async ({ page }) => {
  const address = await page.getByRole('link', { name: /^Licences/ }).evaluate(({ href }) => href);
  expect(await (await page.request.get(address)).text()).toContain('SIL OPEN FONT LICENSE');
  await page.goto(pathToFileURL(resolve('dist/kondice.html')).href);
  const { bytes } = await downloaded(page, page.getByRole('button', { name: /^Licences/ }));
  expect(bytes.toString()).toContain('SIL OPEN FONT LICENSE');
});

async function openHandout(page, folder, name) {
  await go(page, `${INVENTED}/report`);
  const { bytes } = await downloaded(page, page.getByRole('button', { name: 'Save for councillors' }));
  await page.goto(pathToFileURL(writeFiles(join(folder, 'saved'), { [name]: bytes })[0]).href);
  await expect(page.getByRole('heading', { name: 'What deserves attention' })).toBeVisible();
}

test('kondice.html reads files and samples from file://, and can hand itself on', async ({ page, folder }) => {
  const pdf = await pdfOfTheTown(page);
  await page.goto(pathToFileURL(resolve('dist/kondice.html')).href);
  await chooseFiles(page, { 'extract.zip': zipOf(extracts()), 'print.pdf': pdf });
  await expect(notices(page)).toHaveText(/^Loaded: 2.files.Close$/);
  await page.reload();
  await expect(page.locator('h1')).toHaveText('Ukázkov');
  await openHandout(page, folder, 'again.html');
});

test('“Save for councillors” opens from file:// on the Overview, with peers and statement rows', async ({
  page,
  folder,
  site,
}) => {
  await openSample(page);
  await openHandout(page, folder, 'council.html');
  site.close();
  await page.getByRole('button', { name: /^Debt.*Kč/ }).click();
  await expect(page.getByRole('dialog')).toContainText('D.II.1.');
  await go(page, `${INVENTED}/stability`);
  await expect(page.getByText('peers’ median')).toHaveCount(10);
  await expect(page.locator('h1')).toContainText('invented town');
});
