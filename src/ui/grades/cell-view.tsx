import { formatResult } from '@/figures/result';
import type { formatValue, Unit } from '@/i18n/format';
import type { Cell } from '@/methods/cells';
import { GradeBadge } from './grade-badge';
import { useText } from '../words/use-text';

/** A value with its grade beside it. */
export function CellView({
  cell: { result, grade, partial },
  unit,
  gradeOnly,
  format,
}: {
  cell: Cell;
  unit: Unit;
  gradeOnly?: boolean;
  format?: typeof formatValue;
}) {
  const t = useText();
  return (
    <span className={`figure cell${result.kind === 'unknown' && !grade ? ' muted' : ''}`}>
      {!(grade && gradeOnly) && (
        <span>
          {t(formatResult(result, unit, format))}
          {partial && !grade && '*'}
        </span>
      )}
      {grade && <GradeBadge grade={grade} partial={partial !== undefined} />}
    </span>
  );
}
