import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** No foreign origin, for anything. */
function withPolicy(html, directives) {
  const policy = Object.entries({
    'default-src': "'none'",
    'base-uri': "'none'",
    'form-action': "'none'",
    ...directives,
  })
    .map((directive) => directive.join(' '))
    .join('; ');
  return html.replace(
    /<meta charset[^>]*>/,
    (charset) => `${charset}\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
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
    const hash = createHash('sha256').update(script).digest('base64');
    const directives = {
      'script-src': `'sha256-${hash}'`,
      'style-src': "'unsafe-inline'",
      'font-src': 'data:',
      'img-src': 'data:',
      'worker-src': 'blob: data:',
    };
    await writeFile(target, withPolicy(html, directives));
    await rm(dir, { recursive: true });
  },
});
