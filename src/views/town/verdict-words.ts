import { formatResult } from '@/figures/result';
import { formatPercent } from '@/i18n/format';
import { outOf, phrase, text, type Text, join } from '@/i18n/text';
import { partialLabel, type Cell } from '@/methods/cells';
import { ABC } from '@/methods/grades';
import type { VerdictView } from './verdicts';

export function verdictInWords({ cell, unit }: VerdictView): Text {
  const standing = cell.rank
    ? phrase('{rank}. místo {among}; {points} b.', 'Rank {rank} {among}; {points} points', {
        rank: cell.rank,
        among: outOf(cell.among ?? 0),
        points: formatResult(cell.result, unit),
      })
    : undefined;
  const words = cell.grade?.name ?? standing ?? text('Nelze vyhodnotit', 'Cannot be rated');
  return cell.partial
    ? phrase('{words} ({partial})', '{words} ({partial})', { words, partial: partialLabel(cell.partial) })
    : words;
}

export const isRated = ({ cell }: VerdictView): boolean => cell.grade !== undefined || cell.rank !== undefined;

/** The grade over the years, with how many of the indicators got each grade. */
export function periodInWords({ grade, partial, shares = [] }: Cell, span: string): Text {
  const given = ABC.flatMap(({ symbol }, at) => (shares[at] ? { symbol, share: formatPercent(shares[at], 0) } : []));
  const parts = given.map((values, at) =>
    at === 0
      ? phrase('{symbol} u {share} ukazatelů', '{symbol} on {share} of the indicators', values)
      : phrase('{symbol} u {share}', '{symbol} on {share}', values),
  );
  return phrase('Za období {span}: známka {grade} ({parts})', 'Over {span}: grade {grade} ({parts})', {
    span,
    grade: `${grade?.symbol}${partial ? '*' : ''}`,
    parts: join(parts, ', '),
  });
}
