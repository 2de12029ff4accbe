import type { Unit } from '@/i18n/format';
import { join, text, type Text } from '@/i18n/text';
import { inputsIn, type Cell } from '@/methods/cells';
import type { Measure } from '@/methods/rulebook';
import type { Study } from '@/analysis/study';

export interface BreakdownPart {
  id: string;
  name: Text;
  unit: Unit;
  year: number | 'period';
  cell: Cell;
  gradeOnly: boolean;
  weight?: number;
}

/** How a verdict, or an indicator's result over a period, follows from its parts. */
export interface Breakdown {
  rule: Text;
  parts: BreakdownPart[];
}

export function breakdownOf(study: Study, measure: Measure, year: number | 'period'): Breakdown {
  const { rulebook } = study;
  const period = measure.method?.period;
  const part = (input: Measure, at: number | 'period', name = input.name): BreakdownPart[] => {
    const cell = at === 'period' ? study.periodCell(input) : study.cell(input, at);
    const gradeOnly = input.kind === 'verdict' || (at === 'period' && !period?.comparative);
    return cell
      ? [
          {
            id: input.id,
            name,
            unit: input.unit,
            year: at,
            cell,
            gradeOnly,
            weight: input.kind === 'indicator' && at === year ? input.weight : undefined,
          },
        ]
      : [];
  };
  const periodRule = period?.rule ?? text('', '');
  if (measure.kind === 'indicator') {
    return {
      rule: periodRule,
      parts: study.years
        .filter((each) => study.has(each))
        .flatMap((each) => part(measure, each, text(String(each), String(each)))),
    };
  }
  const inputs = measure.inputs.length
    ? inputsIn(study.own, measure, 0, year === 'period' ? study.latest : year).filter((input) => input.method)
    : rulebook.indicatorsUnder(measure);
  return {
    rule: year === 'period' && !period?.comparative ? join([periodRule, measure.rule]) : measure.rule,
    parts: inputs.flatMap((input) => part(input, year)),
  };
}
