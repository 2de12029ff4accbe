import { findSample } from '@/samples/catalogue';
import { common } from '../messages';
import { useText } from '../use-text';

/** Invented towns are labelled so wherever they appear. */
export function SpaceTag({ space, many }: { space: string; many?: boolean }) {
  const t = useText();
  const sample = findSample(space);
  return sample ? (
    <span className={`tag${sample.invented ? ' tone-fair' : ''}`}>
      {t(sample.invented ? (many ? common.inventedMany : common.invented) : common.sample)}
    </span>
  ) : null;
}
