import '@/theme/fonts.css';
import '@/theme/tokens.css';
import '@/theme/base.css';
import type { QueryClient } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { embeddedHandout, type Handout } from '@/exports/handout-page';
import { formatNumber } from '@/i18n/format';
import { COLOURS } from '@/theme/colours';
import { useLastBackup } from '@/ui/keeping/backups';
import { askBeforeClosing } from '@/ui/keeping/closing';
import { reportFailure } from '@/ui/keeping/failures';
import { useIsHandout } from '@/ui/keeping/handout';
import { withdrawOffers } from '@/ui/keeping/undo';
import { followOtherTabs, usePreferences } from '@/ui/keeping/preferences';
import { townHref } from '@/ui/navigation/routing';
import type { Api } from '@/worker/api';
import { connect } from '@/worker/client';
import { fillInMissingFeatures } from '@/worker/fill-in';
import type { Status } from '@/worker/handlers/session';
import { useAnnouncements } from './announcements';
import { App, createQueryClient } from './app';
import { offerUpdates } from './updates';

const isHosted = import.meta.env.MODE !== 'single';

function publishColours(): void {
  for (const [name, colour] of Object.entries(COLOURS)) {
    const variable = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    document.documentElement.style.setProperty(variable, colour);
  }
}

/** A handout shows its author's settings, and must not overwrite its reader's. */
function showHandout({ settings, route }: Handout): void {
  usePreferences.persist.setOptions({ name: 'kondice-handout-preferences' });
  usePreferences.setState({ settings, myTown: undefined });
  useIsHandout.setState(true, true);
  if (!location.hash) history.replaceState(null, '', route);
}

function connectWorker(queries: QueryClient, handout: Handout | undefined): Api {
  const holdsUnsaved = () => queries.getQueryData<Status>(['status'])?.holdsUnsaved ?? false;
  const onChange = () => void queries.invalidateQueries();
  askBeforeClosing(() => holdsUnsaved() || queries.isMutating({ mutationKey: ['typing'] }) > 0);
  return connect(
    { packUrl: isHosted ? new URL('data/', location.href).href : undefined, handout: handout?.data },
    {
      onChange,
      onPackTrouble: (cause) => useAnnouncements.setState({ packTrouble: cause }),
      holdsUnsaved,
      onRestart() {
        if (holdsUnsaved()) useAnnouncements.setState({ lostUnsaved: true });
        onChange();
      },
    },
  );
}

/** Only from an address with no route: `#/` is Start. */
async function openMyTown(api: Api): Promise<void> {
  const { myTown } = usePreferences.getState();
  if (location.hash || !myTown) return;
  const town = await api.session.ownTown(myTown).catch(() => null);
  if (town && !location.hash) history.replaceState(null, '', townHref(town.ico));
}

async function start(): Promise<void> {
  await fillInMissingFeatures();
  publishColours();
  const handout = embeddedHandout();
  if (handout) showHandout(handout);
  else followOtherTabs(usePreferences, useLastBackup);
  // After a restore, in whichever tab, an undo would put old data into the restored.
  useLastBackup.subscribe((now, before) => now.restoredAt !== before.restoredAt && withdrawOffers(() => true));
  addEventListener('unhandledrejection', ({ reason }) => reportFailure(reason));

  const queries = createQueryClient();
  const api = connectWorker(queries, handout);
  await openMyTown(api);
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <App api={api} queries={queries} />
    </StrictMode>,
  );
  if (isHosted) offerUpdates();
  // The first number formatted loads the locale data, which would stall the first import.
  setTimeout(() => formatNumber(0), 500);
}

if (!document.documentElement.hasAttribute('data-too-old')) void start();
