import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { useBackUp, useHasWorkOutsideBackup } from '@/ui/keeping/backups';
import { useFailure } from '@/ui/keeping/failures';
import { useIsHandout } from '@/ui/keeping/handout';
import { useUndoOffers, withdrawOffers, type UndoOffer } from '@/ui/keeping/undo';
import { common } from '@/ui/words/messages';
import { useApi, useChange, useStatus } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import type { StorageTrouble } from '@/storage/store';
import { m, TROUBLES } from './messages';

function Line({ tone, words, children }: { tone: 'plain' | 'fair' | 'poor'; words: string; children: ReactNode }) {
  return (
    <div className={`foot-line notice-${tone}`}>
      <div className="page row">
        <p>{words}</p>
        {children}
      </div>
    </div>
  );
}

function Action({ label, isPending, onClick }: { label: string; isPending?: boolean; onClick(): void }) {
  return (
    <button className="link-button" disabled={isPending} onClick={onClick}>
      {label}
    </button>
  );
}

function FailureLine() {
  const t = useText();
  const { cause } = useFailure();
  if (!cause) return null;
  return (
    <Line tone="poor" words={t(m.failed, { cause })}>
      <Action label={t(common.close)} onClick={() => useFailure.setState({ cause: undefined })} />
    </Line>
  );
}

function UndoLine({ offer }: { offer: UndoOffer }) {
  const t = useText();
  const api = useApi();
  const { change, isPending } = useChange();
  // Taken off first: half of an undo may succeed, and must not be offered twice.
  const undo = () => {
    withdrawOffers((each) => each === offer);
    change(offer.undo);
  };
  const close = () => {
    withdrawOffers(() => true);
    void api.holdings.forgetRemovals();
  };
  return (
    <Line tone="plain" words={t(m.removed, { what: offer.what })}>
      <Action label={t(m.undo)} isPending={isPending} onClick={undo} />
      <Action label={t(common.close)} onClick={close} />
    </Line>
  );
}

function TroubleLine({ trouble, holdsUnsaved }: { trouble: StorageTrouble; holdsUnsaved: boolean }) {
  const t = useText();
  const { backUp, isPending } = useBackUp();
  const retrying = useChange();
  const retry = () => retrying.change((api) => api.session.saveAgain());
  return (
    <Line tone="fair" words={t(TROUBLES[trouble])}>
      {holdsUnsaved && <Action label={t(common.downloadBackup)} isPending={isPending} onClick={backUp} />}
      {trouble === 'full' && <Action label={t(m.saveAgain)} isPending={retrying.isPending} onClick={retry} />}
    </Line>
  );
}

const NARROW = '(max-width: 46rem)';

function onResize(onChange: () => void): () => void {
  addEventListener('resize', onChange);
  return () => removeEventListener('resize', onChange);
}

/** At the foot it would cover too much of a phone's screen, so there it stands at the top. */
export function BackupReminder({ at }: { at: 'top' | 'foot' }) {
  const t = useText();
  const { backUp, isPending } = useBackUp();
  const [isPutOff, setPutOff] = useState(false);
  const isNarrow = useSyncExternalStore(onResize, () => globalThis.matchMedia?.(NARROW).matches ?? false);
  const isHandout = useIsHandout();
  const isSaidAlready = useStatus().data?.trouble !== undefined;
  const isDue = useHasWorkOutsideBackup() && !isPutOff && !isHandout && !isSaidAlready;
  if (!isDue || isNarrow !== (at === 'top')) return null;
  return (
    <Line tone="plain" words={t(m.noBackup)}>
      <Action label={t(m.backUpNow)} isPending={isPending} onClick={backUp} />
      <Action label={t(m.later)} onClick={() => setPutOff(true)} />
    </Line>
  );
}

/** Whatever else stands at the foot of the window goes above the bar. */
function publishHeight(bar: HTMLElement): () => void {
  const observer = new ResizeObserver(() =>
    document.documentElement.style.setProperty('--foot-bar', `${bar.offsetHeight}px`),
  );
  observer.observe(bar);
  return () => observer.disconnect();
}

/** What could be lost, and how to keep it. It stays in sight, and moves no field that is being typed in. */
export function FootBar() {
  const t = useText();
  const status = useStatus().data;
  const offer = useUndoOffers(({ offers }) => offers.at(-1));
  return (
    <section ref={publishHeight} className="foot-bar screen-only" aria-label={t(m.footBar)} aria-live="polite">
      <FailureLine />
      {offer && <UndoLine offer={offer} />}
      {status?.trouble && <TroubleLine trouble={status.trouble} holdsUnsaved={status.holdsUnsaved} />}
      <BackupReminder at="foot" />
    </section>
  );
}
