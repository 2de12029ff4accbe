import { join } from 'node:path';
import { FIGURES } from '@/figures/catalogue';
import { seededRandom } from '@/samples/invented/random';
import { kondice, writeFiles } from '../support/command';
import { parseCsv } from '../support/expected';
import { everyFormat, extracts } from '../support/formats/all';
import { asHtml, asPreformatted, asTabbed } from '../support/formats/containers';
import { boxed, LAYOUTS } from '../support/formats/layouts';
import { ICO } from '../support/town-year';
import { chooseFiles, expect, figuresOnScreen, go, notices, test } from './fixtures';

async function printed(context, html) {
  const printer = await context.newPage();
  await printer.setContent(html);
  return printer.pdf({ format: 'A4', landscape: true }).finally(() => printer.close());
}

async function figuresInCommand(folder, files) {
  const { status, stdout, stderr } = await kondice('report', writeFiles(folder, files), '--ids', 'figure.');
  expect([status, stderr]).toEqual([0, '']);
  const known = parseCsv(stdout)
    .filter(({ value }) => value)
    .map(({ id, value }) => [FIGURES[id.split('.')[1]], Number(value)]);
  return Object.fromEntries(
    known.filter(([{ group }]) => group !== 'local').map(([{ name }, value]) => [name.en, value]),
  );
}

async function figuresInBrowser(page) {
  await expect(page).toHaveURL(new RegExp(ICO));
  await go(page, `#/town/${ICO}/figures`);
  return figuresOnScreen(page);
}

const pdfs = Object.entries(LAYOUTS).flatMap(([layout, rows]) =>
  [asHtml, asPreformatted].map((html) => [
    `${layout} printout, PDF from ${html.name}`,
    async (context) => ({ 'statements.pdf': await printed(context, html(rows())) }),
  ]),
);

for (const [format, filesFor] of [
  ...Object.entries(everyFormat()).map(([name, files]) => [name, () => files]),
  ...pdfs,
]) {
  test(`${format} gives the same figures in the command and the browser`, async ({ page, context, folder }) => {
    const reference = await figuresInCommand(join(folder, 'reference'), extracts());
    const files = await filesFor(context);
    expect(await figuresInCommand(join(folder, 'files'), files)).toEqual(reference);
    await chooseFiles(page, files);
    expect(await figuresInBrowser(page)).toEqual(reference);
  });
}

test('a printout pasted from the clipboard is read', async ({ page, folder }) => {
  await page.getByRole('heading', { level: 1 }).waitFor();
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, asTabbed(boxed()));
  expect(await figuresInBrowser(page)).toEqual(await figuresInCommand(folder, extracts()));
});

test('damaged PDFs never hang or crash the worker', async ({ page, context }) => {
  const whole = await printed(context, asHtml(boxed()));
  const random = seededRandom(3);
  const place = () => Math.floor(random(0, whole.length));
  const damaged = Array.from({ length: 12 }, (_, index) => [
    `${index}.pdf`,
    index % 2
      ? whole.subarray(0, place())
      : Buffer.from(whole).fill(0, ...[place()].flatMap((at) => [at, Math.min(whole.length, at + 200)])),
  ]);
  await chooseFiles(page, { ...Object.fromEntries(damaged), 'last.csv': 'ico,town,year,debt\n1,Lhota,2020,5' });
  await expect(notices(page)).toContainText(/Loaded.*Refused/);
  await expect(notices(page)).not.toContainText('could not be read');
  await go(page, '#/town/1');
  await expect(page.locator('h1')).toHaveText('Lhota');
});
