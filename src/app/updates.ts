import { registerSW } from 'virtual:pwa-register';
import { useAnnouncements } from './announcements';

/** The service worker looks here for a file that it no longer has. */
const EARLIER_VERSION = 'earlier-version';

/** A tab that goes on with this version loads its screens only as they are needed, and the update would delete them. */
async function keepThisVersion(): Promise<void> {
  await caches.delete(EARLIER_VERSION);
  const kept = await caches.open(EARLIER_VERSION);
  for (const name of (await caches.keys()).filter((each) => each.includes('precache'))) {
    const cache = await caches.open(name);
    for (const request of (await cache.keys()).filter(({ url }) => url.includes('/assets/'))) {
      const response = await cache.match(request);
      if (response) await kept.put(request, response);
    }
  }
}

/** Only the tab in which the user asks for the update reloads. The others go on, and keep offering it. */
export function offerUpdates(): void {
  let isAskedHere = false;
  const reload = () => location.reload();
  const activate = registerSW({
    onNeedRefresh() {
      const update = async () => {
        isAskedHere = true;
        await keepThisVersion().catch(() => undefined);
        await activate();
      };
      useAnnouncements.setState({ update: () => void update() });
      navigator.serviceWorker.addEventListener('controllerchange', () => {
        useAnnouncements.setState({ update: reload });
        if (isAskedHere) reload();
      });
    },
    // The library would reload every tab.
    onNeedReload: () => undefined,
  });
}
