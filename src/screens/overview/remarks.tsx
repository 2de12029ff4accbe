import { lazy, Suspense, useState } from 'react';
import type { Section } from '@/analysis/budget/tally';
import { join } from '@/i18n/text';
import { FindingTag } from '@/ui/grades/finding-tag';
import { Answered, Loading } from '@/ui/states/states';
import { useTown } from '@/ui/towns/town-context';
import { useAnswer } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import type { CounselView, Remark } from '@/views/findings/counsel-view';
import { BY_RULES } from '@/views/findings/labels';
import { m } from './messages';

// The charts' library is large, and the Overview needs it only once a chart is opened.
const IndicatorCard = lazy(async () => ({ default: (await import('@/ui/charts/indicator-card')).IndicatorCard }));

const GapsCard = lazy(async () => ({ default: (await import('@/ui/charts/gaps-card')).GapsCard }));

function RemarkGaps({ section }: { section: Section }) {
  const t = useText();
  const { scope, href } = useTown();
  const query = useAnswer(['peer budget', scope], (api) => api.town.peerBudget(scope));
  return (
    <Suspense fallback={<Loading />}>
      <Answered query={query}>
        {({ sections }) => (
          <div className="stack-tight">
            {sections.map((view) => view.section === section && <GapsCard key={section} view={view} />)}
            <a className="small" href={href('spending', { section })}>
              {t(m.allGaps)}
            </a>
          </div>
        )}
      </Answered>
    </Suspense>
  );
}

function RemarkChart({ id }: { id: string }) {
  const { scope } = useTown();
  const query = useAnswer(['remark chart', scope, id], (api) => api.town.remarkChart(scope, id));
  return (
    <Suspense fallback={<Loading />}>
      <Answered query={query}>{(chart) => chart && <IndicatorCard chart={chart} />}</Answered>
    </Suspense>
  );
}

function RemarkText({ remark }: { remark: Remark }) {
  const t = useText();
  const { id, title, sentences, gaps } = remark;
  const hasChart = remark.hasChart || gaps !== undefined;
  const [isOpen, setOpen] = useState(false);
  const toggle = t(isOpen ? m.hideChart : m.showChart);
  return (
    <>
      <div>
        <h3>{t(title)}</h3>
        <p className="muted small">
          {t(join(sentences))}{' '}
          {hasChart && (
            <button
              className="link-button"
              aria-expanded={isOpen}
              aria-label={`${toggle}: ${t(title)}`}
              onClick={() => setOpen(!isOpen)}
            >
              {toggle}
            </button>
          )}
        </p>
      </div>
      {isOpen && hasChart && (
        <div className="remark-chart">{gaps ? <RemarkGaps section={gaps} /> : <RemarkChart id={id} />}</div>
      )}
    </>
  );
}

export function Headline({ counsel: { year, headline } }: { counsel: CounselView }) {
  const t = useText();
  return (
    <section className={`card stack-tight headline headline-${headline.kind}`}>
      <p className="eyebrow">{t(m.conclusion, { year })}</p>
      <h2>{t(headline.title)}</h2>
      {headline.sentences.length > 0 && <p>{t(join(headline.sentences))}</p>}
    </section>
  );
}

export function Findings({ counsel: { year, findings } }: { counsel: CounselView }) {
  const t = useText();
  return (
    <section className="stack">
      <h2>{t(m.findings, { year })}</h2>
      {findings.length === 0 && <p className="muted">{t(m.noFindings)}</p>}
      <ol className="plain-list ruled remarks findings">
        {findings.map((remark) => (
          <li key={remark.id}>
            <div>
              <FindingTag kind={remark.kind} />
            </div>
            <RemarkText remark={remark} />
          </li>
        ))}
      </ol>
    </section>
  );
}

export function Advice({ counsel: { advice } }: { counsel: CounselView }) {
  const t = useText();
  return (
    <section className="stack">
      <h2>{t(m.advice)}</h2>
      <ol className="plain-list ruled remarks advice">
        {advice.map((remark) => (
          <li key={remark.id}>
            <RemarkText remark={remark} />
          </li>
        ))}
      </ol>
      <p className="muted tiny">{t(BY_RULES)}</p>
    </section>
  );
}
