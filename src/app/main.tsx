import '@/theme/fonts.css';
import '@/theme/tokens.css';
import '@/ui/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { registerSW } from 'virtual:pwa-register';
import { formatNumber } from '@/i18n/format';
import { embeddedHandout } from '@/exports/handout-page';
import { COLOURS } from '@/theme/colours';
import { followOtherTabs, usePreferences } from '@/ui/preferences';
import { connect } from '@/worker/client';
import { useAnnouncements } from './announcements';
import { App, createQueryClient } from './app';

for (const [name, colour] of Object.entries(COLOURS)) {
  document.documentElement.style.setProperty(
    `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
    colour,
  );
}

const handout = embeddedHandout();
if (handout) {
  // A handout shows its author's settings, and must not overwrite its reader's.
  usePreferences.persist.setOptions({ name: 'kondice-handout-preferences' });
  usePreferences.setState({ settings: handout.settings });
  useAnnouncements.setState({ isHandout: true });
  if (!location.hash) history.replaceState(null, '', handout.route);
} else followOtherTabs();

const isHosted = import.meta.env.MODE !== 'single';
const queries = createQueryClient();
const api = connect(
  { packUrl: isHosted ? new URL('data/', location.href).href : undefined, handout: handout?.data },
  {
    onChange: () => void queries.invalidateQueries(),
    onPackTrouble: () => useAnnouncements.setState({ packTrouble: true }),
  },
);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App api={api} queries={queries} />
  </StrictMode>,
);

if (isHosted) {
  const update = registerSW({ onNeedRefresh: () => useAnnouncements.setState({ update: () => void update() }) });
}

// The first number formatted loads the locale data, which would stall the first import.
setTimeout(() => formatNumber(0), 500);
