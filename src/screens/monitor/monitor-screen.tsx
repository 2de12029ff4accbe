import type { ReactNode } from 'react';
import { clamp, sumOf } from '@/analysis/statistics';
import { yearRange } from '@/figures/frame';
import { outOf, type Text } from '@/i18n/text';
import { OWN_SPACE } from '@/statements/import-record';
import {
  FIRST_MONITOR_YEAR,
  isPublished,
  lastPublishedYear,
  MEGABYTES,
  REGISTER,
  statementsOf,
  type Download,
} from '@/statements/monitor-downloads';
import { MONITOR } from '@/statements/monitor-paths';
import { Select, yearOptions } from '@/ui/controls/fields';
import { FileButton } from '@/ui/import/file-button';
import { roughSize, useLoadedDownloads } from '@/ui/monitor/download-link';
import { setMyTown } from '@/ui/keeping/preferences';
import { navigate, numberParam, setParams, townHref, useRoute } from '@/ui/navigation/routing';
import { Loading, Notice } from '@/ui/states/states';
import { useMyTown } from '@/ui/towns/my-town';
import { TownSearch } from '@/ui/towns/town-search';
import { useStatus } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { DownloadList } from './download-list';
import { m } from './messages';
import './monitor.css';

/** What the debt rule takes. */
const USUAL_YEARS = 4;

function Step({ title, children }: { title: Text; children: ReactNode }) {
  const t = useText();
  return (
    <li className="card stack">
      <h2>{t(title)}</h2>
      {children}
    </li>
  );
}

function ChooseYears({ from, to, last }: { from: number; to: number; last: number }) {
  const t = useText();
  return (
    <Step title={m.years}>
      <div className="row row-end">
        <Select
          label={t(m.from)}
          value={from}
          options={yearOptions(yearRange(FIRST_MONITOR_YEAR, to))}
          onChange={(year) => setParams({ from: String(year) })}
        />
        <Select
          label={t(m.to)}
          value={to}
          options={yearOptions(yearRange(FIRST_MONITOR_YEAR, last))}
          onChange={(year) => setParams({ to: String(year) })}
        />
      </div>
      <p className="muted small">{t(m.fourYears)}</p>
    </Step>
  );
}

function Downloads({ from, to, isLoaded }: { from: number; to: number; isLoaded(download: Download): boolean }) {
  const t = useText();
  const years = yearRange(from, to).reverse();
  const needed = [REGISTER, ...statementsOf(years)];
  const extras: Download[] = [...years.map((year) => ({ kind: 'income' as const, year })), { kind: 'loans', year: to }];
  const left = needed.filter((download) => !isLoaded(download));
  const count = t(m.progress, { loaded: needed.length - left.length, of: outOf(needed.length) });
  const size = t(m.left, { size: roughSize(sumOf(left.map(({ kind }) => MEGABYTES[kind]))) });
  return (
    <Step title={m.download}>
      <p>{t(m.how)}</p>
      <DownloadList downloads={needed} isLoaded={isLoaded} />
      <div className="row">
        <FileButton className={left.length > 0 ? 'button primary' : 'button'}>{t(m.add)}</FileButton>
        <p className="small" role="status">
          {left.length > 0 ? `${count} ${size}` : t(m.allLoaded)}
        </p>
      </div>
      <details className="small">
        <summary>{t(m.optional)}</summary>
        <div className="stack-tight">
          <p className="muted">{t(m.optionalNote)}</p>
          <DownloadList downloads={extras.filter((each) => isPublished(each, new Date()))} isLoaded={isLoaded} />
        </div>
      </details>
      <p className="muted small">
        {t(m.notWorking)}{' '}
        <a href={MONITOR} target="_blank" rel="noreferrer">
          {t(m.portal)}
        </a>
        .
      </p>
    </Step>
  );
}

function WhichTown({ hasNames }: { hasNames: boolean }) {
  const t = useText();
  const myTown = useMyTown();
  const hasTowns = Boolean(useStatus().data?.townCount);
  const choose = ({ ico }: { ico: number }) => {
    setMyTown(ico);
    navigate(townHref(ico));
  };
  return (
    <Step title={m.which}>
      {hasTowns && <TownSearch label={t(m.yourTown)} within={OWN_SPACE} onPick={choose} />}
      <p className="muted small">
        {t(hasTowns ? m.remembered : m.waitsForFiles)} {hasTowns && !hasNames && t(m.onlyByIco)}
      </p>
      {myTown && (
        <div>
          <a className="button primary" href={townHref(myTown.ico)}>
            {t(m.open, { name: myTown.name })}
          </a>
        </div>
      )}
    </Step>
  );
}

export default function MonitorScreen() {
  const t = useText();
  const { params } = useRoute();
  const isLoaded = useLoadedDownloads();
  const packYears = useStatus().data?.packYears;
  const last = lastPublishedYear(new Date());
  const to = clamp(numberParam(params.to) ?? last, FIRST_MONITOR_YEAR, last);
  const from = clamp(numberParam(params.from) ?? to - USUAL_YEARS + 1, FIRST_MONITOR_YEAR, to);
  if (!isLoaded) return <Loading />;
  return (
    <div className="stack monitor-guide">
      <h1>{t(m.title)}</h1>
      <p>{t(m.lead)}</p>
      {packYears && <Notice tone="good">{t(m.siteHas, { years: packYears })}</Notice>}
      <ol className="plain-list stack">
        <ChooseYears from={from} to={to} last={last} />
        <Downloads from={from} to={to} isLoaded={isLoaded} />
        <WhichTown hasNames={packYears !== undefined || isLoaded(REGISTER)} />
      </ol>
    </div>
  );
}
