import { lazy, Suspense, useEffect } from 'react';
import { outOf } from '@/i18n/text';
import { cancelImport, dismiss, needsAnswer, openReview, useImports, type Receipt } from '@/ui/import/import-store';
import { common } from '@/ui/words/messages';
import { ErrorBoundary, Notice } from '@/ui/states/states';
import { useApi } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { countFiles, m } from './messages';

const ReviewDialog = lazy(() => import('./review/review-dialog'));
const RestoreDialog = lazy(() => import('./restore-dialog'));

const GOOD_NEWS_MS = 8000;
const isSettled = (receipt: Receipt) => !needsAnswer(receipt);
const hasRemark = (receipt: Receipt) =>
  receipt.status === 'refused' || ('warnings' in receipt && receipt.warnings.length > 0);

function ReviewLink({ receipt }: { receipt: Receipt }) {
  const t = useText();
  if (!('hasTables' in receipt && receipt.hasTables)) return null;
  return (
    <button className="link-button" onClick={() => openReview(receipt)}>
      {t(receipt.status === 'refused' ? m.rescue : m.check)}
    </button>
  );
}

function Remark({ receipt }: { receipt: Receipt }) {
  const t = useText();
  const warnings = 'warnings' in receipt ? receipt.warnings : [];
  const remarks = receipt.status === 'refused' ? [receipt.reason] : warnings;
  return (
    <Notice tone={receipt.status === 'refused' ? 'poor' : 'fair'}>
      <div className="stack-tight">
        <b>{receipt.name}</b>
        {remarks.map((remark) => (
          <p key={remark.en}>{t(remark)}</p>
        ))}
        <ReviewLink receipt={receipt} />
      </div>
    </Notice>
  );
}

function Receipts({ receipts }: { receipts: Receipt[] }) {
  const t = useText();
  const counts = (['imported', 'unchanged', 'cancelled', 'refused'] as const).flatMap((status) => {
    const count = receipts
      .filter((receipt) => receipt.status === status)
      .reduce((total, { files }) => total + files.length, 0);
    return count ? t(m[status], { files: countFiles(count) }) : [];
  });
  return (
    <>
      <div className="row row-apart">
        <b>{counts.join(' ')}</b>
        <button className="link-button" onClick={() => dismiss(isSettled)}>
          {t(common.close)}
        </button>
      </div>
      {receipts.filter(hasRemark).map((receipt) => (
        <Remark key={receipt.id} receipt={receipt} />
      ))}
      {receipts.length === 1 &&
        !receipts.some(hasRemark) &&
        receipts.map((receipt) => <ReviewLink key={receipt.id} receipt={receipt} />)}
    </>
  );
}

/** Progress, then what became of each file. Bad news stays until it is closed. */
export function ImportStatus() {
  const t = useText();
  const api = useApi();
  const { progress, receipts } = useImports();
  const settled = receipts.filter(isSettled);
  const waiting = receipts.find(needsAnswer);
  const allWell = settled.length > 0 && !settled.some(hasRemark) && !progress;
  useEffect(() => {
    const timer = allWell ? setTimeout(() => dismiss(isSettled), GOOD_NEWS_MS) : undefined;
    return () => clearTimeout(timer);
  }, [allWell, receipts]);

  const left = progress?.secondsLeft;
  return (
    <>
      <section className="import-status screen-only" aria-label={t(m.region)}>
        {progress && (
          <div className="stack-tight">
            <div className="row row-apart">
              <b>{t(m.reading, { index: progress.index + 1, count: outOf(progress.count) })}</b>
              <button className="link-button" onClick={() => cancelImport(api)}>
                {t(common.cancel)}
              </button>
            </div>
            <progress value={progress.fraction} aria-label={t(m.region)} />
            <p className="muted tiny">
              {[
                progress.name,
                left &&
                  (left < 90
                    ? t(m.secondsLeft, { seconds: left })
                    : t(m.minutesLeft, { minutes: Math.round(left / 60) })),
              ]
                .filter(Boolean)
                .join(' · ')}
            </p>
          </div>
        )}
        <div role="status" className="stack-tight">
          {settled.length > 0 && <Receipts receipts={settled} />}
        </div>
      </section>
      <ErrorBoundary key={waiting?.id}>
        <Suspense>
          {waiting?.status === 'review' && !progress && <ReviewDialog receipt={waiting} />}
          {waiting?.status === 'backup' && <RestoreDialog receipt={waiting} />}
        </Suspense>
      </ErrorBoundary>
    </>
  );
}
