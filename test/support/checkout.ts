// A stand-in for a fresh checkout: the real scripts, over a bundler that hands out the built command and a tiny page.
import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratchFolder, writeFiles } from './command';

const BUNDLER = `
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
if (process.env.HANG_BUILD)
  createServer((_, response) => response.end()).listen(0, '127.0.0.1', function () {
    console.log('stuck at http://127.0.0.1:' + this.address().port + '/');
  });
else if (process.argv.includes('-c')) cpSync(${JSON.stringify(resolve('build'))}, 'build', { recursive: true });
else {
  mkdirSync('dist/data', { recursive: true });
  for (const name of ['index.html', 'sw.js', 'data/pack.json']) writeFileSync('dist/' + name, 'null');
}`;

export function checkout(onEnd) {
  const root = scratchFolder(onEnd);
  for (const path of ['package.json', 'scripts']) cpSync(path, join(root, path), { recursive: true });
  writeFiles(join(root, 'node_modules/vite'), { 'package.json': '{ "type": "module" }' });
  writeFiles(join(root, 'node_modules/vite/bin'), { 'vite.js': BUNDLER });
  return root;
}

/** As in a terminal: the npm that runs the tests must not pass for the one under test. */
export const plainEnv = () => ({
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD$)/i.test(name))),
  npm_config_update_notifier: 'false',
});

export const runIn = (cwd, command, args, env = {}) =>
  new Promise<{ status; stdout; stderr }>((done) =>
    execFile(command, args, { cwd, env: { ...plainEnv(), ...env } }, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
