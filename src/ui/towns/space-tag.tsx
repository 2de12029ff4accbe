import { findSample } from '@/samples/catalogue';
import { common } from '../words/messages';
import { useText } from '../words/use-text';

/** Invented towns are labelled so wherever they appear. */
export function SpaceTag({ space, many }: { space: string; many?: boolean }) {
  const t = useText();
  const sample = findSample(space);
  if (!sample) return null;
  if (!sample.invented) return <span className="tag">{t(common.sample)}</span>;
  return <span className="tag tone-fair">{t(many ? common.inventedMany : common.invented)}</span>;
}
