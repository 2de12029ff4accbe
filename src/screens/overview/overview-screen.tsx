import { periodOf } from '@/statements/identity';
import { DownloadsFor } from '@/ui/monitor/missing-downloads';
import { DataTable } from '@/ui/tables/data-table';
import type { Overview } from '@/views/town/overview';
import { isRated, verdictInWords, periodInWords } from '@/views/town/verdict-words';
import { formatResult } from '@/figures/result';
import { yearSpan } from '@/i18n/text';
import { Sparkline } from '@/ui/charts/sparkline';
import { openExplanation } from '@/ui/explain/explain-store';
import { GradeBadge } from '@/ui/grades/grade-badge';
import { common } from '@/ui/words/messages';
import { periodName } from '@/ui/words/period-name';
import { Answered, Notice } from '@/ui/states/states';
import { useTown } from '@/ui/towns/town-context';
import { useAnswer } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { Lacking, VerdictHistory, VerdictMark } from '@/ui/grades/verdict';
import { m } from './messages';
import { Advice, Findings, Headline } from './remarks';
import './overview.css';

type Props = { overview: Overview };

function Grades({ overview: { year, stability, sentence, debtRule } }: Props) {
  const t = useText();
  const { town, href } = useTown();
  const { overPeriod } = stability;
  const { grade } = debtRule.cell;
  const outcome = grade?.id === 'pass' ? m.kept : m.broken;
  return (
    <div className="overview-top">
      <section className="card stack">
        <div className="verdict">
          <VerdictMark verdict={stability} size="large" />
          <div className="stack-tight">
            <p className="eyebrow">{t(m.stability, { year })}</p>
            <h2 className="overview-grade">{t(verdictInWords(stability))}</h2>
            <p>{t(sentence)}</p>
            {stability.cell.grade ? <Lacking verdict={stability} /> : <DownloadsFor result={stability.cell.result} />}
          </div>
        </div>
        <VerdictHistory verdict={stability} />
        <div className="row row-apart small">
          <a href={href(stability.methodId)}>{t(m.why)}</a>
          {overPeriod?.grade && (
            <button
              className="bare-button muted"
              aria-haspopup="dialog"
              onClick={() => openExplanation({ id: stability.id, year: 'period' })}
            >
              {t(periodInWords(overPeriod, yearSpan(town.from, town.to)))}
            </button>
          )}
        </div>
      </section>
      <section className="card overview-law">
        <h2 className="eyebrow">{t(m.debtRule)}</h2>
        <button
          className="bare-button row"
          aria-haspopup="dialog"
          onClick={() => openExplanation({ id: debtRule.id, year })}
        >
          <GradeBadge grade={grade} size="medium" />
          <span className="big-figure">{t(grade ? outcome : m.unchecked)}</span>
        </button>
        <p className={grade ? undefined : 'muted small'}>{t(debtRule.sentence)}</p>
        <DownloadsFor result={debtRule.cell.result} />
        <a className="small" href={href(debtRule.methodId)}>
          {t(m.ministry)}
        </a>
      </section>
    </div>
  );
}

function KeyFigures({ overview: { year, keyFigures } }: Props) {
  const t = useText();
  return (
    <section className="stack">
      <h2>{t(m.keyFigures, { year })}</h2>
      <div className="columns overview-figures">
        {keyFigures.map(({ name, cell, chart }) => (
          <button
            key={chart.id}
            className="bare-button"
            aria-haspopup="dialog"
            onClick={() => openExplanation({ id: chart.id, year })}
          >
            <span className="muted small">{t(name)}</span>
            <span className="big-figure">
              {cell.result.kind === 'unknown' ? (
                <span className="muted">{t(common.unknown)}</span>
              ) : (
                t(formatResult(cell.result, 'czk'))
              )}
            </span>
            {chart.points.length > 1 && chart.points.some(({ at }) => at !== undefined) && (
              <>
                <Sparkline chart={chart} year={year} />
                <span className="row row-apart muted tiny">
                  <span>{chart.points[0]?.year}</span>
                  <span>{chart.points.at(-1)?.year}</span>
                </span>
              </>
            )}
          </button>
        ))}
      </div>
    </section>
  );
}

function OwnRules({ overview: { ownRules, others } }: Props) {
  const t = useText();
  const { href } = useTown();
  return ownRules.map(({ methodId, headline, table }) => {
    const verdict = others.find((each) => each.methodId === methodId);
    return (
      <section key={methodId} className="stack">
        <div className="verdict overview-rules">
          {verdict && <VerdictMark verdict={verdict} size="medium" />}
          <h2>{t(headline)}</h2>
        </div>
        <DataTable table={table} />
        {verdict && <Lacking verdict={verdict} />}
        <a className="small" href={href(methodId)}>
          {t(m.rulesInCharts)}
        </a>
      </section>
    );
  });
}

function OtherMethods({ overview: { others: all, disagreements } }: Props) {
  const t = useText();
  const { href } = useTown();
  const others = all.filter(({ isOwn }) => !isOwn);
  // Many methods that lack the same statement would bury the page in reasons.
  const foldsReasons = others.filter((verdict) => !isRated(verdict)).length > 2;
  return (
    <section className="stack">
      <h2>{t(m.others)}</h2>
      <ul className="plain-list ruled overview-methods">
        {others.map((verdict) => (
          <li key={verdict.id} className="verdict">
            <VerdictMark verdict={verdict} size="medium" />
            <div>
              <a className="overview-method" href={href(verdict.methodId)}>
                {t(verdict.name)}
              </a>
              {foldsReasons && verdict.lacking && !isRated(verdict) ? (
                <details className="small">
                  <summary>{t(m.whatToAdd)}</summary>
                  <Lacking verdict={verdict} />
                </details>
              ) : (
                <>
                  <p className="small">{t(verdictInWords(verdict))}</p>
                  {verdict.cell.note && <p className="muted tiny">{t(verdict.cell.note)}</p>}
                  <Lacking verdict={verdict} />
                </>
              )}
            </div>
          </li>
        ))}
      </ul>
      {disagreements.map((sentence) => (
        <Notice key={sentence.en}>{t(sentence)}</Notice>
      ))}
      {others.length === all.length && (
        <p className="small">
          <a href={href('own-rules')}>{t(m.setRules)}</a>
        </p>
      )}
    </section>
  );
}

export default function OverviewScreen() {
  const t = useText();
  const { scope, town, href } = useTown();
  const partYear = town.partYears.findLast((period) => period > periodOf(town.years.at(-1) ?? 0));
  return (
    <Answered query={useAnswer(['overview', scope], (api) => api.town.overview(scope))}>
      {(overview) => (
        <div className="stack-loose">
          <div className="stack">
            <Headline counsel={overview.counsel} />
            <DownloadsFor result={overview.passedOver} />
            <Grades overview={overview} />
            {partYear && (
              <Notice>
                {t(m.partYear, { period: periodName(partYear) })} <a href={href('budget')}>{t(m.execution)}</a>
              </Notice>
            )}
          </div>
          <KeyFigures overview={overview} />
          <div className="overview-bottom">
            <Findings counsel={overview.counsel} />
            <Advice counsel={overview.counsel} />
          </div>
          <OwnRules overview={overview} />
          <OtherMethods overview={overview} />
        </div>
      )}
    </Answered>
  );
}
