import { join } from 'node:path';
import { kondice } from '../support/command';
import { extracts, zipOf } from '../support/formats/all';
import { loanRegister } from '../support/formats/loan-register';
import { monitorOf, smallCountry } from '../support/monitor';
import { listen, serveSite } from '../support/server';
import { ICO, YEAR } from '../support/town-year';
import { expect, test } from './fixtures';

test('`kondice site` turns a stand-in for MONITOR into a site that opens on town search', async ({
  browser,
  folder,
}) => {
  const { 'ROZV.csv': balance, 'FINM201.csv': budget } = extracts();
  const published = {
    '/data/xml/ucjed.xml': `<data><row><ico>${ICO}</ico><nazev>Obec Ukázkov</nazev><druhuj_id>4</druhuj_id></row></data>`,
    [`/data/extrakty/csv/FinM/${YEAR}_12_Data_CSUIS_FINM.zip`]: zipOf({ budget }),
    [`/data/extrakty/csv/Rozvaha/${YEAR}_12_Data_CSUIS_ROZV.zip`]: zipOf({ balance }),
    [`/data/extrakty/csv/FinSZU/${YEAR}_12_Data_CSUIS_FINSZU.zip`]: zipOf({
      loans: loanRegister(YEAR, [{ ico: ICO }]),
    }),
    [`/data/extrakty/csv/FinM/${YEAR + 1}_12_Data_CSUIS_FINM.zip`]: '<!doctype html><title>MONITOR</title>',
  };
  const monitor = await listen(({ url, headers }, response) => {
    const found = headers['if-none-match'] ? 304 : 200;
    response.writeHead(published[url] ? found : 404, { ETag: '"1"' }).end(published[url]);
  });
  const run = () =>
    kondice(
      'site',
      '--years',
      `${YEAR}-${YEAR + 1}`,
      '--out',
      join(folder, 'out'),
      '--base-url',
      monitor.url,
      '--cache',
      join(folder, 'cache'),
      '--pause',
      '0',
    );
  const first = await run();
  const second = await run();
  monitor.close();
  expect([first.status, second.status]).toEqual([0, 0]);
  expect(first.stderr).toMatch(
    /2021_12_Data_CSUIS_FINM.zip: downloaded.*2022_12_Data_CSUIS_FINM.zip: the server sent an HTML page.*2022_12_Data_CSUIS_ROZV.zip: not published/s,
  );
  expect(second.stderr).not.toContain('downloaded');

  const site = await serveSite(join(folder, 'out'));
  const page = await browser.newPage();
  await page.goto(site.url);
  await expect(page.locator('footer')).toContainText('Ministerstvo financí');
  await expect(page.getByRole('link', { name: /^Terms of use/ })).toHaveAttribute('href', /datovy-katalog\/licence$/);
  await page.getByRole('link', { name: 'Get them from MONITOR' }).click();
  await expect(page.getByText(`already has data of its own for ${YEAR}.`)).toBeVisible();
  await page.goBack();
  await page.getByRole('combobox').fill('ukaz');
  await page.getByRole('option').click();
  await page.getByRole('button', { name: /^Debt.*Kč/ }).click();
  await expect(page.getByRole('dialog')).toContainText(/D.II.1.*2021_12_Data_CSUIS_ROZV.zip/);
  await expect(page.getByRole('dialog')).not.toContainText(folder);
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'Outlook' }).click();
  await expect(page.getByText(/1.loan, 5m.Kč owed/)).toBeVisible();
  await page.close();
  site.close();
});

test('a site for one town compares it with its peers, and offers no group that it has only a part of', async ({
  browser,
  folder,
}) => {
  const closings = [];
  const monitor = await monitorOf(smallCountry([2023, 2024], 200), (close) => closings.push(close));
  const out = join(folder, 'out');
  const flags = ['--base-url', monitor.url, '--cache', join(folder, 'cache'), '--pause', '0', '--out', out];
  expect((await kondice('site', '--years', '2023-2024', '--ico', '123', flags)).status).toBe(0);
  const site = await serveSite(out);
  closings.push(site.close);

  const page = await browser.newPage();
  await page.goto(`${site.url}#/town/123/stability`);
  await expect(page.getByText(/Peers: towns of similar size, 30.towns in all/)).toBeVisible();
  await expect(page.getByLabel('Compare with').locator('option')).toHaveText([
    'towns of similar size',
    'Pick towns by hand…',
  ]);
  await page.close();
  for (const close of closings) close();
});
