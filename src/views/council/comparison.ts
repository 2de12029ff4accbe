import { Field, STABILITY_GROUPS } from '@/analysis/field';
import type { Study } from '@/analysis/study';
import { directoryOf } from '@/analysis/towns';
import { toResult, unknown } from '@/figures/result';
import { outOf, phrase, text, type Text } from '@/i18n/text';
import { ADVISER } from '@/methods/adviser/indicators';
import type { Cell } from '@/methods/cells';
import { FAIL, PASS, PASS_FAIL } from '@/methods/grades';
import { MONITORING, STABILITY, type MeasureRef } from '@/methods/references';
import { Ranking } from '../compare/ranking';
import { same, type TableRow, type TableSpec, startAround } from '../tables/table-spec';

export interface Comparison {
  table: TableSpec;
  sentence: Text;
}

const MOST_RANKED = 12;
const FEWEST_MEASURES = 2;
const HEADLINE_MEASURES: MeasureRef[] = [
  ADVISER.operatingMargin,
  STABILITY.BUKBV,
  STABILITY.OL,
  ADVISER.debtToRevenue,
  MONITORING.liabilityShare,
];

const cellOf = (value: number): Cell => ({ result: toResult(value, () => unknown(same(''))) });

function rowAgainstMedian(study: Study, measure: MeasureRef): (TableRow & { isBehind: boolean })[] {
  const own = study.rawValue(measure, study.latest);
  const median = study.peerSpread(measure, study.latest)?.median;
  if (Number.isNaN(own) || median === undefined) return [];
  const { name, unit, better } = study.rulebook.indicator(measure);
  const isBehind = better === 'lower' ? own > median : own < median;
  const mark = { ...cellOf(own), grade: PASS_FAIL[isBehind ? FAIL : PASS] };
  return [{ label: name, unit, isBehind, cells: [cellOf(own), cellOf(median), mark] }];
}

/** The town beside its peers' median, on the few measures that the headline rests on. */
export function againstMedian(study: Study): Comparison | undefined {
  const rows = HEADLINE_MEASURES.flatMap((measure) => rowAgainstMedian(study, measure));
  if (rows.length < FEWEST_MEASURES) return undefined;
  const behind = rows.filter(({ isBehind }) => isBehind).length;
  const values = { behind, all: outOf(rows.length), in: behind > 1 && behind < 5 ? 've' : 'v' };
  const sentence =
    behind === 0
      ? phrase(
          'Obec nezaostává za mediánem srovnávaných obcí v žádném {all} hlavních ukazatelů',
          'The town is behind its peers’ median on none {all} main indicators',
          values,
        )
      : phrase(
          'Obec zaostává za mediánem srovnávaných obcí {in}\u00a0{behind} {all} hlavních ukazatelů',
          'The town is behind its peers’ median on {behind} {all} main indicators',
          values,
        );
  const { peers, peersName } = study.input;
  const title = phrase('Rok {year}; srovnání: {peers} (celkem {count})', '{year}, against {peers} ({count} in all)', {
    year: study.latest,
    peers: peersName,
    count: peers.length,
  });
  const columns = [
    { label: same(study.name) },
    { label: text('Medián srovnávaných', 'Peers’ median') },
    { label: text('Stejně, nebo lépe?', 'As good or better?'), gradeOnly: true },
  ];
  return { sentence, table: { title, corner: text('Ukazatel', 'Indicator'), columns, rows } };
}

/** The town among its peers on the stability indicators; of a large group, those ranked around it. */
export function rankingAround(study: Study): (Comparison & { brief: TableSpec }) | undefined {
  const { ledger, town, peers, peersName } = study.input;
  const members = new Set([town, ...peers]);
  const towns = directoryOf(ledger).filter(({ entity }) => members.has(entity));
  const field = new Field(towns, study.rulebook, study.latest, 1);
  const rankingIn = (view: string) => new Ranking(field, { view, filter: {}, pinned: town.ico });
  const ranking = rankingIn(STABILITY.method.id);
  const { pinned, rankedCount, columns, rankedBy } = ranking.summary();
  if (!pinned?.rank) return undefined;

  const rows = ranking.rows();
  const place = rows.findIndex(({ ico }) => ico === town.ico);
  const start = startAround(place, MOST_RANKED, rows.length);
  const title = phrase('Srovnání za rok {year}: {peers}', 'Comparison for {year}: {peers}', {
    year: study.latest,
    peers: peersName,
  });
  const tableOf = (ranked: Ranking) => ranked.table(title, ranked.rows(start, start + MOST_RANKED));
  const isShared = rows.filter(({ rank }) => rank === pinned.rank).length > 1;
  const sentence = phrase(
    '{name}: obec je {rank}. {count} srovnávaných{tie}',
    '{name}: the town ranks {rank} {count}{tie}',
    {
      name: columns.find(({ id }) => id === rankedBy)?.name ?? '',
      rank: pinned.rank,
      count: outOf(rankedCount),
      tie: isShared ? text(' (dělené místo)', ' (shared)') : '',
    },
  );
  const isGraded = rankedBy === STABILITY.verdict.id;
  return { table: tableOf(ranking), brief: tableOf(isGraded ? rankingIn(STABILITY_GROUPS) : ranking), sentence };
}
