import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const onPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

const chromium = process.env.CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome');

/** `CHROMIUM`, else one on the PATH, else Playwright's own. */
export const browserOptions = {
  launchOptions: { executablePath: chromium, args: ['--disable-quic'] },
  viewport: { width: 1440, height: 900 },
  locale: 'en-GB',
  serviceWorkers: 'block',
};
