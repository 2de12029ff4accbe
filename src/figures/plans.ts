import type { Crowns } from '@/i18n/money';
import { toCrowns } from '@/statements/model';
import { FIGURE_IDS, FIGURES, type FigureId } from './catalogue';
import { ASSUMED_FORMULAS } from './derived';
import { Frame } from './frame';
import type { Entity } from './ledger';

/** A year's draft or approved budget. */
export interface PlannedYear {
  year: number;
  file: string;
  /** In Kč, with the totals that follow from its classes. */
  figures: Partial<Record<FigureId, Crowns>>;
}

const PLANNED = FIGURE_IDS.filter((id) => FIGURES[id].unit === 'czk' && !ASSUMED_FORMULAS.includes(id));

/** For each year the plan imported last, as an approved budget follows its draft. */
export function plansOf(entity: Entity): PlannedYear[] {
  const latest = new Map((entity.plans ?? []).map((plan) => [plan.year, plan]));
  return [...latest.values()]
    .sort((a, b) => a.year - b.year)
    .map(({ year, figures, member, record }) => {
      const frame = new Frame([entity.ico], year, 1);
      for (const [id, halere] of Object.entries(figures)) frame.column(id)[0] = halere;
      frame.derive();
      const amounts = PLANNED.map((id) => [id, toCrowns(frame.column(id)[0] ?? NaN)] as const);
      const known = amounts.filter(([, crowns]) => !Number.isNaN(crowns));
      return { year, file: record.members[member] ?? record.fileName, figures: Object.fromEntries(known) };
    });
}
