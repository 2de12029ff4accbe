import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);

/** `CHROMIUM`, else one on the PATH, else Playwright's own. */
export const browserOptions = {
  launchOptions: { executablePath: process.env.CHROMIUM ?? onPath, args: ['--disable-quic'] },
  viewport: { width: 1440, height: 900 },
  locale: 'en-GB',
  serviceWorkers: 'block',
};
