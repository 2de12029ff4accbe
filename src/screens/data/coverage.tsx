import { useState } from 'react';
import { OWN_SPACE } from '@/statements/import-record';
import { isPublished, type Download } from '@/statements/monitor-downloads';
import { DownloadLink, downloadName, useLoadedDownloads } from '@/ui/monitor/download-link';
import { useOpenedTowns } from '@/ui/towns/opened-towns';
import type { Coverage, PeriodCoverage, Presence } from '@/views/town/coverage';
import { formatNumber } from '@/i18n/format';
import { FAIL, PASS, PASS_FAIL } from '@/methods/grades';
import { isFullYear, yearOf, type Ico, type Period } from '@/statements/identity';
import { STATEMENT_NAMES, type StatementKind } from '@/statements/model';
import { Dialog } from '@/ui/controls/dialog';
import { TextField } from '@/ui/controls/fields';
import { GradeBadge } from '@/ui/grades/grade-badge';
import { common } from '@/ui/words/messages';
import { periodName } from '@/ui/words/period-name';
import { townHref } from '@/ui/navigation/routing';
import { ChecksTable } from '@/ui/tables/checks-table';
import { SpaceTag } from '@/ui/towns/space-tag';
import { townFacts } from '@/ui/towns/town-facts';
import { useAnswer } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';

const MARKS = { whole: '●', part: '◐', none: '○' } as const;
const ROWS = [
  ['budget', STATEMENT_NAMES.budget],
  ['balance', STATEMENT_NAMES.balance],
  ['income', STATEMENT_NAMES.income],
  ['summary', m.summary],
] as const;

/** What is missing, and MONITOR has, is a link to it. */
function Mark({ presence, download }: { presence: Presence; download?: Download }) {
  const t = useText();
  if (presence === 'whole' || !download)
    return (
      <span role="img" aria-label={t(m[presence])}>
        {MARKS[presence]}
      </span>
    );
  return (
    <DownloadLink download={download} label={t(m.getIt, { presence: m[presence], name: downloadName(download) })}>
      {MARKS[presence]}&nbsp;↓
    </DownloadLink>
  );
}

function TownCoverage({ town, space, linkSpace }: { town: Coverage; space: string; linkSpace?: string }) {
  const t = useText();
  const [open, setOpen] = useState<PeriodCoverage>();
  const { periods } = town;
  const isLoaded = useLoadedDownloads();
  const downloadFor = (kind: StatementKind | 'summary', period: Period) => {
    if (kind === 'summary' || space !== OWN_SPACE || !isFullYear(period)) return undefined;
    const download = { kind, year: yearOf(period) };
    return isPublished(download, new Date()) && !isLoaded?.(download) ? download : undefined;
  };
  return (
    <div className="stack-tight">
      <div className="row">
        <h3>
          <a href={townHref(town.ico, '', { in: linkSpace })}>{town.name}</a> <SpaceTag space={space} />
        </h3>
        <span className="muted small">{townFacts(t, town)}</span>
      </div>
      <div className="table-scroll coverage" tabIndex={0} role="group" aria-label={town.name}>
        <table className="data-table">
          <thead>
            <tr>
              <th scope="col">{t(m.statement)}</th>
              {periods.map(({ period }) => (
                <th key={period} scope="col" className="centred">
                  {periodName(period)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {ROWS.filter(
              ([kind]) => kind !== 'summary' || periods.some(({ statements }) => statements.summary !== 'none'),
            ).map(([kind, name]) => (
              <tr key={kind}>
                <th scope="row">{t(name)}</th>
                {periods.map(({ period, statements: { [kind]: presence } }) => (
                  <td key={period} className={`centred presence-${presence}`}>
                    <Mark presence={presence} download={downloadFor(kind, period)} />
                  </td>
                ))}
              </tr>
            ))}
            {periods.some(({ checks }) => checks.length > 0) && (
              <tr>
                <th scope="row">{t(m.checks)}</th>
                {periods.map((each) => (
                  <td key={each.period} className="centred">
                    {each.checks.length > 0 && (
                      <button className="bare-button" aria-haspopup="dialog" onClick={() => setOpen(each)}>
                        <GradeBadge grade={PASS_FAIL[each.checks.every(({ passed }) => passed) ? PASS : FAIL]} />
                      </button>
                    )}
                  </td>
                ))}
              </tr>
            )}
          </tbody>
        </table>
      </div>
      {open && (
        <Dialog
          title={t(m.checksOf, { town: town.name, period: periodName(open.period) })}
          onClose={() => setOpen(undefined)}
        >
          <ChecksTable checks={open.checks} />
        </Dialog>
      )}
    </div>
  );
}

/** Town × year × statement, with each period's self-checks. */
export function CoverageSection({ space, first }: { space?: string; first?: Ico }) {
  const t = useText();
  const [search, setSearch] = useState('');
  const { icos } = useOpenedTowns();
  const { data } = useAnswer(['coverage', space, search, first, icos], (api) =>
    api.holdings.coverage(search, space, first, icos),
  );
  if (!data || data.total === 0) return null;
  return (
    <section className="stack">
      <div className="row row-apart row-end">
        <div>
          <h2>{t(m.coverage)}</h2>
          <p className="muted small">
            {(['whole', 'part', 'none'] as const).map((presence) => `${MARKS[presence]} ${t(m[presence])}`).join(' · ')}
            {data.space === OWN_SPACE && ` · ↓ ${t(m.onMonitor)}`}
          </p>
        </div>
        {(search || data.total > data.towns.length) && (
          <TextField
            label={t(m.filter, { count: formatNumber(data.total) })}
            type="search"
            value={search}
            onChange={setSearch}
          />
        )}
      </div>
      {data.towns.length === 0 && <p className="muted">{t(search ? common.nothingFound : m.findYours)}</p>}
      {data.towns.map((town) => (
        <TownCoverage key={town.ico} town={town} space={data.space} linkSpace={space} />
      ))}
    </section>
  );
}
