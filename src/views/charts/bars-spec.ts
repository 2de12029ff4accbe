import type { Text } from '@/i18n/text';

export interface Bar {
  name: Text;
  /** One for each series, stacked. */
  values: number[];
  label: Text;
}

/** Ranked horizontal bars, in panels that share one scale. */
export interface BarsSpec {
  title: Text;
  unit: Text;
  series: Text[];
  panels: { heading: Text; bars: Bar[] }[];
}
