import type { Grade } from '@/methods/grades';
import { common } from '../words/messages';
import { useText } from '../words/use-text';
import './grade-badge.css';

/** A grade always shows its letter, so colour is never the only sign. */
export function GradeBadge({
  grade,
  size = 'small',
  partial,
}: {
  grade?: Grade;
  size?: 'small' | 'medium' | 'large';
  partial?: boolean;
}) {
  const t = useText();
  const name = grade ? `${grade.symbol}, ${t(grade.name)}` : t(common.unknown);
  return (
    <span
      className={`badge badge-${size} badge-${grade?.tone ?? 'none'}`}
      role="img"
      aria-label={name}
      data-length={grade?.symbol.length}
    >
      {grade?.symbol ?? '?'}
      {partial && <sup>*</sup>}
    </span>
  );
}
