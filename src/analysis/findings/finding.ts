import type { Text } from '@/i18n/text';

export type FindingKind = 'risk' | 'watch' | 'context' | 'strength';

export interface Finding {
  /** Stable across runs, so that a slide keeps its edited headline. */
  id: string;
  kind: FindingKind;
  headline: Text;
  detail: Text;
  /** The chart that it leads to. */
  measure: string;
  /** Higher comes first. */
  weight: number;
}
