import { useEffect } from 'react';
import { OWN_SPACE } from '@/statements/import-record';
import { AfterPaint } from '@/ui/states/after-paint';
import type { MethodView } from '@/views/town/method-view';
import { verdictInWords } from '@/views/town/verdict-words';
import { formatValue } from '@/i18n/format';
import { countTowns, yearSpan } from '@/i18n/text';
import { IndicatorCard } from '@/ui/charts/indicator-card';
import { BreakdownList } from '@/ui/explain/breakdown-list';
import { Select } from '@/ui/controls/fields';
import { common } from '@/ui/words/messages';
import { setSetting, useSettings } from '@/ui/keeping/preferences';
import { guideHref, useRoute } from '@/ui/navigation/routing';
import { Answered, Notice } from '@/ui/states/states';
import { TableSection } from '@/ui/tables/table-section';
import { useTown } from '@/ui/towns/town-context';
import { useAnswer } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { Lacking, VerdictHistory, VerdictMark } from '@/ui/grades/verdict';
import { m } from './messages';
import { MethodNav } from './method-nav';
import { OrganisationsPanel } from './organisations-panel';
import { RulesActions } from './rules-actions';
import './method.css';

type Props = { view: MethodView };

function Introduction({ view: { id: methodId, name, shortName, purpose, notices, settings = [], isOwn } }: Props) {
  const t = useText();
  const chosen = useSettings();
  const { town } = useTown();
  const offered = settings.filter(({ id, needsCountry }) => !needsCountry || town.hasCountry || chosen[id]);
  return (
    <div className="stack">
      <h2>{t(name)}</h2>
      <p>{t(purpose)}</p>
      {isOwn && <RulesActions id={methodId} name={t(shortName)} />}
      {notices.map((notice) => (
        <Notice key={notice.en}>{t(notice)}</Notice>
      ))}
      <div className="row">
        {offered.map(({ id, name: label, options }) => (
          <Select
            key={id}
            label={t(label)}
            value={chosen[id] ?? options[0]?.id ?? ''}
            options={options.map((option) => ({ id: option.id, name: t(option.name) }))}
            onChange={(option) => setSetting(id, option)}
          />
        ))}
      </div>
    </div>
  );
}

function Verdicts({ view: { verdicts } }: Props) {
  const t = useText();
  const { town } = useTown();
  return (
    <div className="stack">
      {verdicts.map((verdict) => (
        <section key={verdict.id} className="card stack">
          <div className="verdict">
            <VerdictMark verdict={verdict} size="medium" />
            <div>
              <p className="eyebrow">
                {t(verdict.name)} {verdict.year === 'period' ? yearSpan(town.from, town.to) : verdict.year}
              </p>
              <h3>{t(verdictInWords(verdict))}</h3>
              {verdict.cell.groupMean !== undefined && (
                <p className="muted small">
                  {t(m.groupMean, { points: formatValue(verdict.cell.groupMean, 'points') })}
                </p>
              )}
              {verdict.cell.note && <p className="muted small">{t(verdict.cell.note)}</p>}
              <Lacking verdict={verdict} />
            </div>
          </div>
          <VerdictHistory verdict={verdict} />
          <details className="method-how">
            <summary>{t(m.howReached)}</summary>
            <BreakdownList breakdown={verdict.breakdown} />
          </details>
        </section>
      ))}
    </div>
  );
}

function About({ view: { weaknesses, departures, source } }: Props) {
  const t = useText();
  return (
    <section className="stack">
      <h2>{t(m.about)}</h2>
      <div className="columns method-about small">
        <div className="stack-tight">
          <h3 className="eyebrow">{t(m.weaknesses)}</h3>
          <p>{t(weaknesses)}</p>
          <h3 className="eyebrow">{t(common.source)}</h3>
          <p lang="cs">{source}</p>
        </div>
        <div className="stack-tight">
          <h3 className="eyebrow">{t(m.departures)}</h3>
          {departures.map((departure) => (
            <p key={departure.en}>{t(departure)}</p>
          ))}
        </div>
      </div>
    </section>
  );
}

function MethodPage({ view }: Props) {
  const t = useText();
  const { town } = useTown();
  const { chart: target } = useRoute().params;
  const { peers } = town;
  const tooFew = peers.count || town.othersLoaded ? m.fewPeers : m.noPeers;
  useEffect(() => {
    const card = target ? document.getElementById(target) : null;
    // After the page's own scroll to the top.
    const timer = setTimeout(() => {
      card?.classList.add('is-target');
      card?.scrollIntoView({ block: 'center' });
      card?.focus({ preventScroll: true });
    });
    return () => clearTimeout(timer);
  }, [target, view.id]);

  return (
    <div className="stack-loose">
      <div className="stack">
        <div className="method-top">
          <Introduction view={view} />
          <Verdicts view={view} />
        </div>
        <p className="muted small">
          {t(m.clickHint)}{' '}
          {t(peers.enough ? m.peers : tooFew, {
            name: peers.name,
            count: countTowns(peers.count),
          })}{' '}
          {!peers.enough && town.space === OWN_SPACE && !town.hasCountry && (
            <a href={guideHref({ to: town.to })}>{t(common.fromMonitor)}</a>
          )}
        </p>
      </div>
      {view.points && view.points.rows.length > 0 && <TableSection table={view.points} town={town.name} />}
      {view.groups.map(({ id, name, charts, isOfOrganisations }) => (
        <section key={id} className="stack">
          <h2>{t(name)}</h2>
          {isOfOrganisations && <OrganisationsPanel />}
          <div className="columns chart-grid">
            {charts.map((chart) => (
              <IndicatorCard key={chart.id} chart={chart} />
            ))}
          </div>
        </section>
      ))}
      <AfterPaint key={view.id}>
        <TableSection
          heading={t(m.yearTable)}
          table={view.table}
          town={town.name}
          graded={view.table.rows.some((row) => !row.gradeOnly && row.cells.some((cell) => cell?.grade))}
        />
        {view.isOwn ? <p className="muted small">{t(view.weaknesses)}</p> : <About view={view} />}
      </AfterPaint>
    </div>
  );
}

export default function MethodScreen() {
  const methodId = useRoute().page;
  const { scope } = useTown();
  const query = useAnswer(['method', scope, methodId], (api) => api.town.method(scope, methodId));
  return (
    <div className="stack under-pills">
      <MethodNav current={methodId} />
      <Answered query={query}>{(view) => view && <MethodPage view={view} />}</Answered>
    </div>
  );
}
