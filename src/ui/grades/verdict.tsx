import { useState } from 'react';
import { verdictInWords } from '@/views/town/verdict-words';
import type { VerdictView } from '@/views/town/verdicts';
import { ConditionsDialog } from '../towns/conditions-dialog';
import { openExplanation } from '../explain/explain-store';
import { GradeBadge } from './grade-badge';
import { common } from '../words/messages';
import { MissingDownloads } from '../monitor/missing-downloads';
import { useText } from '../words/use-text';
import './verdict.css';

/** The verdict's grade, or its rank, as a button that explains it. */
export function VerdictMark({ verdict, size }: { verdict: VerdictView; size: 'medium' | 'large' }) {
  const t = useText();
  const { id, year, cell, name } = verdict;
  return (
    <button
      className="bare-button"
      aria-haspopup="dialog"
      aria-label={`${t(name)}: ${cell.grade?.symbol ?? ''} ${t(verdictInWords(verdict))}. ${t(common.explain)}`}
      onClick={() => openExplanation({ id, year })}
    >
      {cell.rank ? (
        <span className={`badge badge-${size} badge-rank`} data-length={String(cell.rank).length + 1}>
          {cell.rank}.
        </span>
      ) : (
        <GradeBadge grade={cell.grade} size={size} partial={cell.partial !== undefined} />
      )}
    </button>
  );
}

export function VerdictHistory({ verdict: { id, history } }: { verdict: VerdictView }) {
  if (history.length < 2 || history.every(({ cell }) => !cell?.grade)) return null;
  return (
    <ol className="plain-list verdict-history">
      {history.map(({ year, cell }) => (
        <li key={year}>
          <button className="bare-button" aria-haspopup="dialog" onClick={() => openExplanation({ id, year })}>
            <GradeBadge grade={cell?.grade} partial={cell?.partial !== undefined} />
            <span className="muted tiny">{year}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}

/** Says exactly what to add, and offers the form where that would help. */
export function Lacking({ verdict: { lacking } }: { verdict: VerdictView }) {
  const t = useText();
  const [asking, setAsking] = useState(false);
  return (
    <>
      {lacking && (
        <p className="muted small">
          {t(lacking.reason)}{' '}
          {lacking.form && (
            <button className="link-button" onClick={() => setAsking(true)}>
              {t(common.fillIn)}
            </button>
          )}
        </p>
      )}
      {lacking && <MissingDownloads downloads={lacking.downloads} areOfFigures />}
      {asking && <ConditionsDialog onClose={() => setAsking(false)} />}
    </>
  );
}
