// The licences of the code and fonts that a build takes in: what `src/` imports, and all that those depend on.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const NOTICES_FILE = 'third-party-notices.txt';

const SERVICE_WORKER = ['window', 'precaching', 'routing', 'strategies', 'expiration'].map((part) => `workbox-${part}`);
/** They leave a few helpers of their own in a build, and nothing of what they depend on. */
const BUILD_TOOLS = ['vite-plugin-pwa', 'rolldown', 'vite'];

const IMPORTED = /(?:from |import |import\(|url\()'((?:@[\w.-]+\/)?[a-z][\w.-]*)[/']/g;
const LICENCE_FILE = /^(licen[sc]e|copying|notice)/i;
const RULE = '-'.repeat(80);

function importedPackages() {
  const sources = readdirSync('src', { recursive: true }).filter((name) => /\.(tsx?|css)$/.test(name));
  const names = sources.flatMap((name) => [...readFileSync(join('src', name), 'utf8').matchAll(IMPORTED)]);
  return [...new Set(names.map(([, name]) => name))];
}

/** As Node looks for it. */
function folderOf(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return folder;
  return dirname(from) === from ? undefined : folderOf(name, dirname(from));
}

function collect(name, from, packages) {
  const folder = folderOf(name, from);
  if (!folder || packages.has(folder) || name.startsWith('@types/')) return;
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  packages.set(folder, manifest);
  if (BUILD_TOOLS.includes(name)) return;
  for (const dependency of Object.keys(manifest.dependencies ?? {})) collect(dependency, folder, packages);
}

function licenceOf(folder, { license, author }) {
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && LICENCE_FILE.test(entry.name),
  );
  const texts = files.map(({ name }) => readFileSync(join(folder, name), 'utf8').replaceAll('\r', '').trim());
  // Vite's file goes on with the licences of its own tools, none of which reaches a build.
  if (texts.length > 0) return texts.join('\n\n').replace(/\n# Licenses of bundled dependencies.*/s, '');
  const by = author ? ` by ${author.name ?? author}` : '';
  return `Published${by} under the ${license} licence. The package has no file with its text.`;
}

export function notices() {
  const packages = new Map();
  for (const name of [...importedPackages(), ...SERVICE_WORKER, ...BUILD_TOOLS]) collect(name, resolve('.'), packages);
  const byLicence = new Map();
  for (const [folder, manifest] of [...packages].sort(([, a], [, b]) => a.name.localeCompare(b.name, 'en'))) {
    const licence = licenceOf(folder, manifest);
    const title = `${manifest.name} ${manifest.version} (${manifest.license ?? 'see below'})`;
    byLicence.set(licence, [...(byLicence.get(licence) ?? []), title]);
  }
  const sections = [...byLicence].map(([licence, titles]) => `${RULE}\n${titles.join('\n')}\n\n${licence}\n`);
  return ['Kondice is built with the code and fonts below. Each stays under its own licence.\n', ...sections].join(
    '\n',
  );
}

/** The mark makes a browser read it as UTF-8 from a host that names no encoding. */
export const emitNotices = () => ({
  name: 'emit-notices',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: `\uFEFF${notices()}` });
  },
});
