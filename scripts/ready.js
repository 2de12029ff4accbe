// Usage: node scripts/ready.js [--force] [cli] [page]
// Installs dependencies if they are missing, then builds each named target if it is older than its sources.
// It says what it is doing on standard error, since standard output belongs to `kondice report`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const VITE = 'node_modules/vite/bin/vite.js';

const TARGETS = {
  cli: {
    folder: 'build',
    output: 'kondice.js',
    sources: ['src', 'vite.cli.config.ts'],
    builds: { 'the command': ['-c', 'vite.cli.config.ts'] },
  },
  page: {
    folder: 'dist',
    output: 'sw.js',
    sources: ['src', 'public', 'scripts', 'index.html', 'vite.config.ts'],
    builds: { 'the page as one file': ['--mode', 'single'], 'the page': [] },
  },
};

async function run(doing, command, args, env) {
  process.stderr.write(`kondice: ${doing}…\n`);
  const child = spawn(command, args, {
    stdio: ['ignore', 2, 2],
    env,
    shell: command === 'npm' && process.platform === 'win32',
  });
  const stop = () => child.kill();
  process.once('exit', stop);
  const [status] = await once(child, 'exit');
  process.off('exit', stop);
  if (status !== 0) process.exit(status ?? 1);
}

function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return readdirSync(path).reduce((latest, name) => Math.max(latest, lastChange(`${path}/${name}`)), stats.mtimeMs);
}

export async function ready(words) {
  process.chdir(fileURLToPath(new URL('..', import.meta.url)));
  const installing = process.env.npm_lifecycle_event === 'prepare';
  if (
    !existsSync(VITE) ||
    (!installing && lastChange('package-lock.json') > lastChange('node_modules/.package-lock.json') + 2000)
  ) {
    // Installing from a git URL runs this under the outer install's settings, which may say "global" or "no dev".
    await run(
      'installing dependencies, which can take a minute',
      'npm',
      ['ci', '--ignore-scripts', '--include=dev', '--global=false', '--dry-run=false', '--prefix=.'],
      process.env,
    );
  }
  for (const [name, { folder, output, sources, builds }] of Object.entries(TARGETS)) {
    const isFresh = () =>
      [...sources, 'package-lock.json'].every((source) => lastChange(source) < lastChange(`${folder}/${output}`));
    if (!words.includes(name) || (!words.includes('--force') && isFresh())) continue;
    rmSync(folder, { recursive: true, force: true });
    for (const [what, args] of Object.entries(builds))
      await run(`building ${what}`, process.execPath, [VITE, 'build', '--logLevel', 'warn', ...args], {
        ...process.env,
        NODE_ENV: 'production',
      });
  }
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) await ready(process.argv.slice(2));
