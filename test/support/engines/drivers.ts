// One small interface over three engines: open, run, upload, click, type, close. Downloads land in `home`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { browserOptions, onPath } from '../browser-options';
import { listen } from '../server';
import { asOldestChrome } from './compat';

async function overPuppeteer(options, prepare) {
  const browser = await puppeteer.launch({ ...options, defaultViewport: browserOptions.viewport });
  const page = await browser.newPage();
  await prepare?.(page);
  return {
    page,
    open: (url) => page.goto(url),
    reload: () => page.reload(),
    run: (script, ...args) => page.evaluate(script, ...args),
    upload: async (selector, paths) => (await page.$(selector)).uploadFile(...paths),
    click: (selector) => page.click(selector),
    type: (selector, words) => page.type(selector, words),
    escape: () => page.keyboard.press('Escape'),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

const oldestChrome = (executablePath, home) =>
  overPuppeteer(
    {
      executablePath,
      args: [...browserOptions.launchOptions.args, ...asRoot, '--accept-lang=en-GB'],
      downloadBehavior: { policy: 'allow', downloadPath: home },
    },
    (page) => page.evaluateOnNewDocument(asOldestChrome()),
  );

const firefox = (executablePath, home) =>
  overPuppeteer({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: {
      'app.update.enabled': false,
      'datareporting.policy.dataSubmissionEnabled': false,
      'toolkit.telemetry.enabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'intl.accept_languages': 'en-GB',
      'browser.download.folderList': 2,
      'browser.download.dir': home,
      'browser.download.alwaysOpenPanel': false,
    },
  });

async function freePort() {
  const server = await listen(() => undefined);
  server.close();
  return new URL(server.url).port;
}

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const ESCAPE = '\uE00C';

/** Plain WebDriver, with MiniBrowser in a virtual display. */
async function webkit(driverPath, home) {
  const port = await freePort();
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1440x1000x24', driverPath, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, HOME: home, XDG_CACHE_HOME: join(home, '.cache'), LANG: 'en_GB.UTF-8' },
  });
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  while (!(await send('GET', '/status').catch(() => false))) await setTimeout(200);
  const { sessionId } = await send('POST', '/session', { capabilities: {} });
  const post = (path, body = {}) => send('POST', `/session/${sessionId}${path}`, body);
  const element = async (value) => `/element/${(await post('/element', { using: 'css selector', value }))[ELEMENT]}`;
  await post('/window/rect', browserOptions.viewport);
  return {
    open: (url) => post('/url', { url }),
    reload: () => post('/refresh'),
    run: (script, ...args) => post('/execute/sync', { script: `return (${script})(...arguments)`, args }),
    upload: async (selector, paths) => post(`${await element(selector)}/value`, { text: paths.join('\n') }),
    click: async (selector) => post(`${await element(selector)}/click`),
    type: async (selector, text) => post(`${await element(selector)}/value`, { text }),
    escape: () =>
      post('/actions', {
        actions: [{ type: 'key', id: 'keys', actions: ['keyDown', 'keyUp'].map((type) => ({ type, value: ESCAPE })) }],
      }),
    screenshot: async () => Buffer.from(await send('GET', `/session/${sessionId}/screenshot`), 'base64'),
    async close() {
      await send('DELETE', `/session/${sessionId}`).catch(() => undefined);
      process.kill(-driver.pid);
      await once(driver, 'exit');
    },
  };
}

export const ENGINES = [
  { name: 'Chrome 109', program: browserOptions.launchOptions.executablePath, start: oldestChrome },
  { name: 'Firefox', program: process.env.FIREFOX ?? onPath('firefox-esr', 'firefox'), start: firefox },
  { name: 'WebKit', program: onPath('WebKitWebDriver'), start: webkit },
];
