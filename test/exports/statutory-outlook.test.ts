import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { withBridgingLoans } from '@/analysis/outlook/funding';
import { sumOf } from '@/analysis/statistics';
import { wordFileOf } from '@/exports/word/statutory';
import { statutoryWorkbookOf } from '@/exports/workbook';
import { apiFor, inEnglish, investment, loan, planOf, SCOPE, steady } from '../support/outlook';

const NAME = '=1+1 <b>&\u0007';
const sewer = investment(1e7, {
  name: NAME,
  firstYear: 2022,
  years: 2,
  grantShare: 0.6,
  grantLate: true,
  runningCosts: 2e5,
});
const PLAN = withBridgingLoans(planOf([sewer], [loan(3e6, { year: 2022 })]));

const outlookOf = async (plan = PLAN, span = { budgetYear: 2021, years: 3 }) =>
  (await apiFor(steady({ longTermLiabilities: 7e5 }))).outlook.statutory(SCOPE, plan, span);
const valuesOf = ({ rows }) =>
  Object.fromEntries(rows.map(({ label, cells }) => [label.en, cells.map((cell) => cell?.result.value)]));
const bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer());

test('it covers the years after the budget’s own, however short the plan', async () => {
  const { title, sections } = await outlookOf(planOf(), { budgetYear: 2023, years: 5 });
  expect([title.en, sections[0].tables[0].columns.map(({ label }) => label.en).join()]).toEqual([
    'Medium-term budget outlook for 2024–2028',
    '2024,2025,2026,2027,2028',
  ]);
  expect(inEnglish(sections[2].paragraphs)).toBe('The outlook has no such project.');
});

test('it gives liabilities, and leaves receivables that it does not know to be filled in', async () => {
  const { tables, paragraphs } = (await outlookOf()).sections[1];
  expect(valuesOf(tables[0])).toMatchObject({
    'Loans and other debt': [9e6, expect.closeTo(5.86e6, -4), expect.closeTo(2.715e6, -4)],
    'Other long-term liabilities': [7e5, 7e5, 7e5],
    'Long-term receivables': [undefined, undefined, undefined],
  });
  expect(inEnglish(paragraphs)).toMatch(
    /fill them in.*A planned loan of 3m Kč: drawn in 2022, for 15 years, at 5%.*bridging loan of 6m Kč/,
  );
});

test('a project’s sources meet its needs in every column', async () => {
  const { tables, paragraphs } = (await outlookOf()).sections[2];
  const { 'Needs: the cost': needs, ...sources } = valuesOf(tables[0]);
  expect(needs).toEqual([0, 5e6, 5e6, 0, 0, 1e7]);
  expect(needs.map((_, at) => sumOf(Object.values(sources).map((amounts) => amounts[at])))).toEqual(needs);
  expect(sources).toMatchObject({
    'Sources: grant': [0, 0, 3e6, 3e6, 0, 6e6],
    'Sources: bridging loan': [0, 6e6, -3e6, -3e6, 0, 0],
  });
  expect(inEnglish(paragraphs)).toContain('from 2024 it costs 200 thousand Kč a year to run');
});

test('the Word file has every section, amounts in thousands, the blanks, and a name as text', async () => {
  const xml = strFromU8(unzipSync(await bytesOf(await wordFileOf(await outlookOf(), 'cs')))['word/document.xml']);
  expect(
    xml
      .replace(/<[^>]+>/g, '|')
      .replace(/\|+/g, '|')
      .replaceAll('\u00a0', ' '),
  ).toMatch(
    /na roky 2022–2024.*v tis. Kč.*Příjmy celkem.*Výdaje celkem.*Dlouhodobé pohledávky.*=1\+1 &lt;b&gt;&amp;\|.*pořízení\|0\|5 000\|5 000\|0\|0\|10 000.*Daňové příjmy rostou.*Návrh vyvěšen dne.*Schváleno zastupitelstvem dne/,
  );
});

test('the workbook has the same, as numbers in Kč and with no formula', async () => {
  const { Sheets } = read(await bytesOf(statutoryWorkbookOf(await outlookOf(), 'en')));
  expect(utils.sheet_to_json(Sheets.Projects, { header: 1 })[2]).toEqual([
    'Needs: the cost',
    'Kč',
    0,
    5e6,
    5e6,
    0,
    0,
    1e7,
  ]);
  expect([Sheets.Projects.A1.t, Sheets.Projects.A1.f]).toEqual(['s', undefined]);
  expect(utils.sheet_to_csv(Sheets.Outlook)).toContain('Approved by the council on');
});
