import { formatResult } from '@/figures/result';
import type { Unit } from '@/i18n/format';
import type { Cell } from '@/methods/cells';
import { GradeBadge } from './grade-badge';
import { useText } from './use-text';

/** A value with its grade beside it. */
export function CellView({
  cell: { result, grade, partial },
  unit,
  gradeOnly,
}: {
  cell: Cell;
  unit: Unit;
  gradeOnly?: boolean;
}) {
  const t = useText();
  return (
    <span className={`figure cell${result.kind === 'unknown' && !grade ? ' muted' : ''}`}>
      {!(grade && gradeOnly) && (
        <span>
          {t(formatResult(result, unit))}
          {partial && !grade && '*'}
        </span>
      )}
      {grade && <GradeBadge grade={grade} partial={partial !== undefined} />}
    </span>
  );
}
