import { budgetGroup, type BudgetSources } from '@/analysis/budget/budget-group';
import { counselOn } from '@/analysis/findings/counsel';
import { excerptFor } from '@/storage/pack/excerpt';
import { budgetStory } from '@/views/budget/budget-story';
import { budgetView, type BudgetQuery } from '@/views/budget/budget-view';
import { peerBudgetView } from '@/views/budget/peer-budget-view';
import { councilReport } from '@/views/council/council-report';
import { slidesOf } from '@/views/council/slides';
import { explain } from '@/views/explain/explanation';
import { hasCountry } from '@/analysis/national';
import { NO_PLAN } from '@/analysis/outlook/plan';
import { FEWEST_PEERS, peerOptions } from '@/analysis/peers';
import type { Study } from '@/analysis/study';
import { labelOf } from '@/analysis/towns';
import { coverageOf } from '@/views/town/coverage';
import { figureSheet, yearsInDispute } from '@/views/town/figure-sheet';
import { methodView } from '@/views/town/method-view';
import { organisationsView } from '@/views/town/organisations';
import { overviewOf } from '@/views/town/overview';
import { periodsOf, type Entry, type RowsOf } from '@/figures/ledger';
import { join, text, type Text } from '@/i18n/text';
import { findSample } from '@/samples/catalogue';
import { isFullYear } from '@/statements/identity';
import type { StatementRow } from '@/statements/model';
import type { Library } from '@/storage/library';
import { PACK_ID } from '@/storage/pack/layout';
import { chartFor } from '@/views/findings/counsel-view';
import { dataSourceOf } from '@/views/town/data-source';
import { findTown, groupsOf, type Scope } from '../scope';
import { studyOf } from '../studies';

function creditFor(library: Library, { input: { town, peers } }: Study, space: string): Text {
  const sample = findSample(space);
  if (sample?.invented) return text('Data: smyšlená ukázka.', 'Data: an invented sample.');
  if (sample) return join(['Data:', sample.description]);
  return dataSourceOf(town, peers, ({ record }) => (record.id === PACK_ID ? library.pack?.manifest.credit : undefined));
}

/** Each statement is read once for one answer, however many of its parts ask for it. */
function rowReader(library: Library): RowsOf {
  const read = new Map<Entry, Promise<StatementRow[]>>();
  return (entry) => {
    const rows = read.get(entry) ?? library.rowsOf(entry);
    read.set(entry, rows);
    return rows;
  };
}

const sourcesIn = (library: Library): BudgetSources => ({
  rowsOf: rowReader(library),
  digestOf: (entry) => library.digestOf(entry),
});

const counselFrom = (study: Study, { rowsOf, digestOf }: BudgetSources) => counselOn(study, rowsOf, digestOf);

/** Calling any handler loads this module. */
export const loadViews = (): void => undefined;

/** What the bar above every screen of a town shows. Null for a town that has no data. */
export async function townHeader(library: Library, scope: Scope) {
  if (!findTown(library, scope)) return null;
  const { study, space } = await studyOf(library, scope);
  const { town, peers, peersName, ledger } = study.input;
  const groups = groupsOf(library, space);
  return {
    ...labelOf(town),
    space,
    years: study.own.frame.yearsOf(0),
    partYears: periodsOf(town).filter((period) => !isFullYear(period)),
    from: study.from,
    to: study.to,
    latest: study.latest,
    peers: {
      name: peersName,
      count: peers.length,
      enough: peers.length >= FEWEST_PEERS,
      options: peerOptions(ledger, town, groups).map(({ id, name }) => ({ id, name })),
      towns: scope.peers?.startsWith('group-') ? peers.map(labelOf) : [],
    },
    othersLoaded: ledger.towns().length - 1,
    hasCountry: hasCountry(ledger),
    groups,
    methods: study.rulebook.chapters.map(({ method: { id, shortName } }) => ({ id, name: shortName })),
    doubtfulPeriods: coverageOf(town)
      .periods.filter(({ checks }) => checks.some((check) => !check.passed))
      .map(({ period }) => period),
    disputedYears: yearsInDispute(study),
    dataSource: creditFor(library, study, space),
  };
}

export async function overview(library: Library, scope: Scope) {
  const { study } = await studyOf(library, scope);
  return overviewOf(study, await counselFrom(study, sourcesIn(library)));
}

/** Of a finding or a recommendation. */
export async function remarkChart(library: Library, scope: Scope, id: string) {
  const { study } = await studyOf(library, scope);
  const sources = sourcesIn(library);
  return (await chartFor(study, await counselFrom(study, sources), id, sources.rowsOf)) ?? null;
}

export async function method(library: Library, scope: Scope, methodId: string) {
  const { study } = await studyOf(library, scope);
  const chapter = study.rulebook.chapter(methodId);
  return chapter ? methodView(study, chapter) : null;
}

async function studyWithNames(library: Library, scope: Scope) {
  await library.ensure(findTown(library, scope)?.space ?? '', { names: true });
  return studyOf(library, scope);
}

export async function explanation(library: Library, scope: Scope, id: string, year: number | 'period') {
  const { study, space } = await studyWithNames(library, scope);
  return { ...(await explain(study, id, year, rowReader(library))), space };
}

export const budget = async (library: Library, scope: Scope, query: BudgetQuery) =>
  budgetView((await studyWithNames(library, scope)).study, query, rowReader(library));

export const story = async (library: Library, scope: Scope) =>
  budgetStory((await studyOf(library, scope)).study, rowReader(library));

export const peerBudget = async (library: Library, scope: Scope) =>
  peerBudgetView((await studyWithNames(library, scope)).study, sourcesIn(library));

export const organisations = async (library: Library, scope: Scope) =>
  organisationsView((await studyOf(library, scope)).study);

export const figures = async (library: Library, scope: Scope, year: number) =>
  figureSheet((await studyOf(library, scope)).study, year);

/** With the named plan, or else the town's first. */
export async function report(library: Library, scope: Scope, planId?: string) {
  const { study, space } = await studyWithNames(library, scope);
  const plans = library.notesUnder('plan', space, scope.ico).map(([, plan]) => plan);
  const plan = plans.find(({ id }) => id === planId) ?? plans[0] ?? NO_PLAN;
  const sources = sourcesIn(library);
  const context = {
    counsel: await counselFrom(study, sources),
    ...sources,
    plan,
    invented: findSample(space)?.invented === true,
    dataSource: creditFor(library, study, space),
  };
  const content = await councilReport(study, context);
  return {
    ...content,
    slides: slidesOf(content),
    plans: plans.map(({ id, name }) => ({ id, name })),
    planId: plan.id,
  };
}

/** With more, every year of their budgets would make the file too large to send. */
const MOST_PEERS_IN_FULL = 100;

export async function handout(library: Library, scope: Scope): Promise<string> {
  const { study, space } = await studyOf(library, scope);
  const { town, peers } = study.input;
  const sources = sourcesIn(library);
  const { headline } = await counselFrom(study, sources);
  const groups = await Promise.all([study.to, headline.year].map((year) => budgetGroup(study, year, sources)));
  const compared = [...new Set(groups.flatMap((group) => ('lacks' in group ? [] : group.years)))];
  const budgetYears = peers.length <= MOST_PEERS_IN_FULL ? study.own.frame.yearsOf(0) : compared;
  const withDefaultPeers = scope.peers ? [] : [town.ico];
  const nationalYears = scope.settings.benchmark === 'national' ? study.own.frame.yearsOf(0) : [];
  const excerpt = excerptFor(study.input.ledger, withDefaultPeers, nationalYears);
  return (await import('@/storage/handout')).writeHandout(library, { space, town, peers, budgetYears, excerpt });
}
