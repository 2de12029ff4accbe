import type { UseQueryResult } from '@tanstack/react-query';
import { Component, type ReactNode } from 'react';
import { causeOf } from '@/i18n/cause';
import type { Tone } from '@/methods/grades';
import { common } from '../words/messages';
import { useText } from '../words/use-text';
import './states.css';

export function Notice({ tone, children }: { tone?: Tone; children: ReactNode }) {
  return <div className={`notice notice-${tone ?? 'plain'}`}>{children}</div>;
}

export function Loading() {
  const t = useText();
  return (
    <div className="loading" role="status">
      <span className="visually-hidden">{t(common.loading)}</span>
      <i />
      <i />
      <i />
    </div>
  );
}

export function Empty({ title, children, level = 2 }: { title: string; children?: ReactNode; level?: 1 | 2 }) {
  const Heading = level === 1 ? 'h1' : 'h2';
  return (
    <div className="empty stack">
      <Heading>{title}</Heading>
      {children}
    </div>
  );
}

function Failure({ error, onRetry }: { error: Error; onRetry(): void }) {
  const t = useText();
  return (
    <div role="alert">
      <Empty title={t(common.failed)}>
        <p>{t(causeOf(error))}</p>
        <p className="muted small">{t(common.dataIsSafe)}</p>
        <button className="button" onClick={onRetry}>
          {t(common.retry)}
        </button>
      </Empty>
    </div>
  );
}

/** Shows a query's answer, or its loading or error state. */
export function Answered<Answer>({
  query,
  children,
}: {
  query: UseQueryResult<Answer>;
  children(answer: Answer): ReactNode;
}) {
  if (query.error) return <Failure error={query.error} onRetry={() => void query.refetch()} />;
  return query.data === undefined ? <Loading /> : children(query.data);
}

export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  override render() {
    return this.state.error ? (
      <Failure error={this.state.error} onRetry={() => location.reload()} />
    ) : (
      this.props.children
    );
  }
}
