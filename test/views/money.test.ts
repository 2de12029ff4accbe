import { expect, test } from 'vitest';
import { formatMoney } from '@/i18n/format';

test.each([
  [0, '0 Kč', '0 Kč'],
  [1e-9, '0 Kč', '0 Kč'],
  [0.01, '0,01 Kč', '0.01 Kč'],
  [-0.49, '−0,49 Kč', '−0.49 Kč'],
  [0.5, '1 Kč', '1 Kč'],
  [999_499, '999 tis. Kč', '999 thousand Kč'],
  [999_999.99, '1 mil. Kč', '1m Kč'],
  [-999_500, '−1 mil. Kč', '−1m Kč'],
  [999_960_000, '1 mld. Kč', '1bn Kč'],
])('%d Kč reads as %s', (crowns, czech, english) => {
  const { cs, en } = formatMoney(crowns);
  expect([cs, en].map((words) => words.replaceAll('\u00a0', ' '))).toEqual([czech, english]);
});
