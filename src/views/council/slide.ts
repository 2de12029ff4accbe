import type { FindingKind } from '@/analysis/findings/finding';
import { join, type Text } from '@/i18n/text';
import type { Grade } from '@/methods/grades';
import type { StackSpec } from '../budget/budget-view';
import type { BarsSpec } from '../charts/bars-spec';
import type { ChartSpec } from '../charts/chart-spec';
import type { GapsSpec } from '../charts/gaps-spec';
import type { TableSpec } from '../tables/table-spec';

/** Horizontal bars, a row to each thing. */
export type RowPicture = { kind: 'bars'; bars: BarsSpec } | { kind: 'gaps'; gaps: GapsSpec };
export type Picture = { kind: 'chart'; chart: ChartSpec } | { kind: 'stack'; stack: StackSpec } | RowPicture;

export type SlideBody =
  | Picture
  | { kind: 'title'; subtitle: Text }
  | {
      kind: 'verdict';
      figures: { name: Text; amount: Text }[];
      gradeName: Text;
      years: { year: number; grade?: Grade; isPartial: boolean }[];
    }
  | { kind: 'table'; table: TableSpec }
  | { kind: 'list'; items: { grade?: Grade; label: Text; detail?: Text }[] }
  | { kind: 'points'; points: { title: Text; detail: Text }[] };

/** One message a slide, with the message as its headline. */
export interface Slide {
  /** Stored with the user's edits, so it lasts across versions. */
  id: string;
  headline: Text;
  /** How grave the message is, where it is a finding. */
  tag?: FindingKind;
  note?: Text;
  body: SlideBody;
  /** Offered, but left out until the user picks it. */
  optional?: boolean;
}

/** Characters in three lines under a chart. */
const LONGEST_NOTE = 290;

/** As many of the sentences as fit, and always the first. */
export function noteOf(sentences: Text[], longest = LONGEST_NOTE): Text | undefined {
  const fits = (count: number) =>
    Object.values(join(sentences.slice(0, count))).every(({ length }) => length <= longest);
  const kept = sentences.filter((_, at) => at === 0 || fits(at + 1));
  return kept.length > 0 ? join(kept) : undefined;
}
