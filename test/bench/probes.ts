import { readFileSync } from 'node:fs';

const TIME_TO_PICK = 1000;
const QUIET_MS = 500;

/** Milliseconds from choosing the files to the page saying that they are stored, and showing `sign` if one is given. */
export async function timeImport(page, paths, sign = 'body') {
  await page.locator('.import-status').waitFor({ state: 'attached' });
  await page.evaluate((selector) => {
    globalThis.imported = new Promise((resolve) => {
      let start;
      addEventListener('change', () => (start = performance.now()), { capture: true, once: true });
      const status = document.querySelector('.import-status [role=status]');
      const isDone = () => status.textContent && document.querySelector(selector);
      new MutationObserver(() => isDone() && resolve([performance.now() - start, status.textContent])).observe(
        document.body,
        { childList: true, subtree: true },
      );
    });
  }, sign);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.locator('button:has(+ input[type=file])').first().click(),
  ]);
  await page.waitForTimeout(TIME_TO_PICK);
  await chooser.setFiles(paths);
  const [milliseconds, said] = await page.evaluate(() => globalThis.imported);
  if (!/^Loaded: \d+\sfiles?\.Close/.test(said)) throw new Error(said);
  return milliseconds;
}

/** Milliseconds from the start of a reload to the Overview's headline. */
export async function timeReload(page) {
  await page.addInitScript(() => {
    globalThis.shown = new Promise((resolve) =>
      new MutationObserver(() => document.querySelector('.headline') && resolve(performance.now())).observe(document, {
        childList: true,
        subtree: true,
      }),
    );
  });
  await page.waitForTimeout(QUIET_MS);
  await page.reload({ waitUntil: 'commit' });
  return page.evaluate(() => globalThis.shown);
}

/** The longest main-thread task during some work. The browser reports only those over 50 ms. */
export async function longestTask(page, work) {
  await page.evaluate(() => {
    globalThis.tasks = [0];
    globalThis.watcher = new PerformanceObserver((list) =>
      globalThis.tasks.push(...list.getEntries().map(({ duration }) => duration)),
    );
    globalThis.watcher.observe({ type: 'longtask' });
  });
  await work();
  await page.waitForTimeout(QUIET_MS);
  return page.evaluate(() => {
    globalThis.watcher.disconnect();
    return Math.max(...globalThis.tasks);
  });
}

/** By how many MB the private memory of all the browser's processes peaks during some work. Linux only. */
export async function peakMemory(browser, work) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const used = (id) => {
    try {
      return Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]) / 1024;
    } catch {
      return 0;
    }
  };
  const total = () => processInfo.reduce((sum, { id }) => sum + used(id), 0);
  const before = total();
  let peak = before;
  const sampler = setInterval(() => (peak = Math.max(peak, total())), 20);
  await work().finally(() => clearInterval(sampler));
  return peak - before;
}
