import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const START = `import { formatMoney } from '@/i18n/format';
import type { Crowns, Halere } from '@/i18n/money';
import { toCrowns, toHalere } from '@/statements/model';
declare const kc: Crowns;
declare const held: Halere;
`;

const LINES = {
  'export const a = kc + held;': 'kondice/no-mixed-money',
  'export const b = held * 0.6 > kc;': 'kondice/no-mixed-money',
  'export const c = Math.max(0, -held, kc);': 'kondice/no-mixed-money',
  'const twice = held * 2; export const d = formatMoney(twice);': 'kondice/no-mixed-money',
  'export const e: { debt: Halere } = { debt: kc - 1 };': 'kondice/no-mixed-money',
  'export const f = toCrowns(toCrowns(held) * 2);': 'kondice/no-mixed-money',
  'export const g = formatMoney(toCrowns(held + toHalere(kc)) - kc);': undefined,
  'export const h = kc * (held / held);': undefined,
  'export const [i, j] = [1, 2];': 'no-restricted-syntax',
  'export const k = kc ? 1 : held ? 2 : 3;': 'no-nested-ternary',
};

test('the linter refuses mixed money and dense lines, and lets a conversion through', async () => {
  const code = START + Object.keys(LINES).join('\n');
  const [{ messages }] = await new ESLint().lintText(code, { filePath: 'src/analysis/statistics.ts' });
  const firstLine = START.split('\n').length;
  const ruleAt = (index) => messages.find(({ line }) => line === firstLine + index)?.ruleId;
  expect(Object.fromEntries(Object.keys(LINES).map((line, index) => [line, ruleAt(index)]))).toEqual(LINES);
});
