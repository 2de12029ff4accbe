import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { notices } from './notices.js';

const allowedByHash = (script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`;

/** No foreign origin, for anything. The check for an old browser is inline, as such a browser runs no module. */
function withPolicy(html, directives) {
  // The browser hashes the script with its line ends made uniform.
  const check = readFileSync('src/app/too-old.js', 'utf8').replaceAll('\r\n', '\n');
  const policy = Object.entries({
    'default-src': "'none'",
    'base-uri': "'none'",
    'form-action': "'none'",
    ...directives,
    'script-src': `${directives['script-src']} ${allowedByHash(check)}`,
  })
    .map((directive) => directive.join(' '))
    .join('; ');
  return html.replace(
    /<meta charset[^>]*>/,
    (charset) =>
      `${charset}\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />\n    <script>${check}</script>`,
  );
}

export const hostedPolicy = () => ({
  name: 'hosted-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    withPolicy(html, {
      ...Object.fromEntries(
        ['script', 'style', 'font', 'connect', 'worker', 'manifest'].map((kind) => [`${kind}-src`, "'self'"]),
      ),
      'img-src': "'self' data:",
    }),
});

/** A site with no data pack says so, which spares every visit a failed request. */
export const emptyPack = () => ({
  name: 'empty-pack',
  generateBundle() {
    if (!existsSync('public/data/pack.json'))
      this.emitFile({ type: 'asset', fileName: 'data/pack.json', source: 'null\n' });
  },
});

/** In the head, which is what a copy for councillors takes along. */
function withNotices(html) {
  const end = html.lastIndexOf('</head>');
  const words = JSON.stringify(notices()).replaceAll('<', '\\u003c');
  return `${html.slice(0, end)}<script type="application/json" id="kondice-notices">${words}</script>${html.slice(end)}`;
}

/** Moves the inlined page to `target`, with a policy that allows its own script by hash and no network at all. */
export const finishSingleFile = (target) => ({
  name: 'finish-single-file',
  async writeBundle({ dir }) {
    const icon = `data:image/svg+xml,${encodeURIComponent(await readFile('src/app/icon.svg', 'utf8'))}`;
    const html = (await readFile(join(dir, 'index.html'), 'utf8')).replace(
      /(?<=<link rel="icon" href=")[^"]*/,
      () => icon,
    );
    const script = /<script type="module"[^>]*>(.*?)<\/script>/s.exec(html)[1];
    const directives = {
      'script-src': allowedByHash(script),
      'style-src': "'unsafe-inline'",
      'font-src': 'data:',
      'img-src': 'data:',
      'worker-src': 'blob: data:',
    };
    await writeFile(target, withPolicy(withNotices(html), directives));
    await rm(dir, { recursive: true });
  },
});
