import { formatResult } from '@/figures/result';
import { outOf, phrase, text, type Text } from '@/i18n/text';
import { partialLabel } from '@/methods/cells';
import type { VerdictView } from './verdicts';

export function verdictInWords({ cell, unit }: VerdictView): Text {
  const standing = cell.rank
    ? phrase('{rank}. místo {among} ({points} b.)', 'Rank {rank} {among} ({points} points)', {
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
