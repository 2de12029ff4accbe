import { lazy, Suspense, useEffect } from 'react';
import { outOf } from '@/i18n/text';
import { dismiss, needsAnswer, useImports, type Receipt } from '@/ui/import/import-store';
import { common } from '@/ui/messages';
import { Notice } from '@/ui/states';
import { useApi } from '@/ui/use-api';
import { useText } from '@/ui/use-text';
import { countFiles, m } from './messages';

const ReviewDialog = lazy(() => import('./review-dialog'));
const RestoreDialog = lazy(() => import('./restore-dialog'));

const GOOD_NEWS_MS = 6000;
const isSettled = (receipt: Receipt) => !needsAnswer(receipt);
const hasRemark = (receipt: Receipt) =>
  receipt.status === 'refused' || ('warnings' in receipt && receipt.warnings.length > 0);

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
        <Notice key={receipt.id} tone={receipt.status === 'refused' ? 'poor' : 'fair'}>
          <p>
            <b>{receipt.name}</b>
            <br />
            {receipt.status === 'refused'
              ? t(receipt.reason)
              : 'warnings' in receipt && receipt.warnings.map((warning) => t(warning)).join(' ')}
          </p>
        </Notice>
      ))}
    </>
  );
}

/** Progress, then what became of each file. Bad news stays until it is closed. */
export function ImportStatus() {
  const [t, api, { progress, receipts }] = [useText(), useApi(), useImports()];
  const [settled, waiting] = [receipts.filter(isSettled), receipts.find(needsAnswer)];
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
              <button className="link-button" onClick={() => void api.files.cancelImport()}>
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
      <Suspense>
        {waiting?.status === 'review' && !progress && <ReviewDialog key={waiting.id} receipt={waiting} />}
        {waiting?.status === 'backup' && <RestoreDialog key={waiting.id} receipt={waiting} />}
      </Suspense>
    </>
  );
}
