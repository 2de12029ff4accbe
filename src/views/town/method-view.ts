import type { Text } from '@/i18n/text';
import type { Method } from '@/methods/method';
import type { Chapter } from '@/methods/rulebook';
import { chartOf } from '../charts/build-chart';
import type { ChartSpec } from '../charts/chart-spec';
import { breakdownOf, type Breakdown } from '../explain/breakdown';
import type { Study } from '@/analysis/study';
import { indicatorsOf, pointsTable, yearTable } from '../tables/method-tables';
import type { TableSpec } from '../tables/table-spec';
import { verdictView, type VerdictView } from './verdicts';

export type MethodFacts = Pick<
  Method,
  'id' | 'name' | 'shortName' | 'purpose' | 'weaknesses' | 'departures' | 'source' | 'settings' | 'isOwn'
>;

export const factsOf = ({
  id,
  name,
  shortName,
  purpose,
  weaknesses,
  departures,
  source,
  settings,
  isOwn,
}: Method): MethodFacts => ({
  id,
  name,
  shortName,
  purpose,
  weaknesses,
  departures,
  source,
  settings,
  isOwn,
});

export interface MethodView extends MethodFacts {
  notices: Text[];
  verdicts: (VerdictView & { breakdown: Breakdown })[];
  groups: { id: string; name: Text; charts: ChartSpec[]; isOfOrganisations?: boolean }[];
  table: TableSpec;
  /** For a method that ranks a group. */
  points?: TableSpec;
}

export function methodView(study: Study, chapter: Chapter): MethodView {
  const { method, groups, notices = [] } = chapter;
  const verdicts = method.headlines.map((id) => {
    const view = verdictView(study, study.rulebook.measure(`${method.id}.${id}`));
    return { ...view, breakdown: breakdownOf(study, study.rulebook.measure(view.id), view.year) };
  });
  return {
    ...factsOf(method),
    notices,
    verdicts,
    groups: groups
      .filter((group) => group.shownAs !== 'table')
      .map((group) => ({
        id: group.id,
        name: group.name,
        isOfOrganisations: group.isOfOrganisations,
        charts: indicatorsOf(study, chapter, group).map((indicator) => chartOf(study, indicator)),
      })),
    table: yearTable(study, chapter),
    points: method.period?.comparative ? pointsTable(study, chapter) : undefined,
  };
}
