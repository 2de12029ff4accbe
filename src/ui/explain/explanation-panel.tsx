import type { ReactNode } from 'react';
import type { Explanation } from '@/views/explain/explanation';
import { formatResult } from '@/figures/result';
import { formatExact, formatValue } from '@/i18n/format';
import { outOf } from '@/i18n/text';
import { partialLabel } from '@/methods/cells';
import type { Scope } from '@/worker/scope';
import { Dialog } from '../controls/dialog';
import { GradeBadge } from '../grades/grade-badge';
import { common } from '../words/messages';
import { DownloadsFor } from '../monitor/missing-downloads';
import { useSettings } from '../keeping/preferences';
import { Answered, Notice } from '../states/states';
import { SpaceTag } from '../towns/space-tag';
import { useAnswer } from '../answers/use-api';
import { useText } from '../words/use-text';
import { BreakdownList } from './breakdown-list';
import { closeExplanation, goBack, type ExplainRequest } from './explain-store';
import { m } from './messages';
import { TraceView } from './trace-view';

function Part({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section className="stack-tight">
      <h3 className="eyebrow">{title}</h3>
      {children}
    </section>
  );
}

function Body({ explanation }: { explanation: Explanation & { space: string } }) {
  const t = useText();
  const { town, space, when, meaning, unit, cell, gradeOnly, limits, notes, formula, traces, breakdown, source } =
    explanation;
  const { result, grade, partial, rank, among, groupMean } = cell;
  return (
    <>
      <p className="muted">
        {town}, {when} <SpaceTag space={space} />
      </p>
      <div className="row">
        {grade && <GradeBadge grade={grade} size="medium" />}
        <div>
          <p className="big-figure">{gradeOnly && grade ? t(grade.name) : t(formatResult(result, unit))}</p>
          <p className="muted small">
            {[
              grade && (gradeOnly ? result.kind === 'value' && t(formatValue(result.value, unit)) : t(grade.name)),
              rank && t(m.rank, { rank, among: outOf(among ?? 0) }),
              partial && t(partialLabel(partial)),
            ]
              .filter(Boolean)
              .join(' · ')}
          </p>
        </div>
      </div>
      {result.kind === 'unknown' && <Notice tone="fair">{t(result.reason)}</Notice>}
      <DownloadsFor result={result} space={space} />
      {cell.note && <Notice>{t(cell.note)}</Notice>}
      {meaning && <p>{t(meaning)}</p>}
      {groupMean !== undefined && <p>{t(m.groupMean, { value: formatValue(groupMean, unit) })}</p>}
      {limits.length > 0 && (
        <Part title={t(m.limits)}>
          <ul className="plain-list row explain-limits small">
            {limits.map((limit) => (
              <li key={limit.grade.id} className="cell">
                <GradeBadge grade={limit.grade} /> {t(limit.range)}
              </li>
            ))}
          </ul>
        </Part>
      )}
      {formula && traces.length > 0 && (
        <Part title={t(m.formula)}>
          <div className="formula small">
            <p>{t(formula.words)}</p>
            <p>
              = {t(formula.amounts)} = <b>{t(formatResult(result, unit, formatExact))}</b>
            </p>
          </div>
        </Part>
      )}
      {traces.length > 0 && (
        <Part title={t(m.amounts)}>
          <div>
            {traces.map((trace, index) => (
              <TraceView
                key={`${when}${trace.name.en}${index}`}
                trace={trace}
                year={Number(when)}
                open={traces.length === 1}
              />
            ))}
          </div>
        </Part>
      )}
      {breakdown && (
        <Part title={t(m.howReached)}>
          <BreakdownList breakdown={breakdown} />
        </Part>
      )}
      {notes.map((note) => (
        <p key={note.en} className="small">
          {t(note)}
        </p>
      ))}
      {source && (
        <p className="muted tiny">
          {t(common.source)}: {source}
        </p>
      )}
    </>
  );
}

export default function ExplanationPanel({ trail, inView }: { trail: ExplainRequest[]; inView?: Scope }) {
  const t = useText();
  const settings = useSettings();
  const { id, year, ico, space } = trail.at(-1) as ExplainRequest;
  const scope =
    inView && (ico === undefined || ico === inView.ico)
      ? inView
      : { ico: ico ?? 0, space: space ?? inView?.space, settings };
  const query = useAnswer(['explanation', scope, id, year], (api) => api.town.explanation(scope, id, year));
  const title = query.data ? (
    <>
      {t(query.data.name)} {query.data.code && <span className="tag">{query.data.code}</span>}
    </>
  ) : (
    t(common.loading)
  );
  return (
    <Dialog shape="panel" title={title} onClose={closeExplanation}>
      {trail.length > 1 && (
        <div>
          <button className="link-button" onClick={goBack}>
            {t(m.back)}
          </button>
        </div>
      )}
      <Answered query={query}>{(explanation) => <Body explanation={explanation} />}</Answered>
    </Dialog>
  );
}
