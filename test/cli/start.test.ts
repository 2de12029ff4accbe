import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { checkout, plainEnv, runIn } from '../support/checkout';
import { writeFiles } from '../support/command';

const PATIENTLY = { timeout: 60_000, interval: 50 };

const answers = (url) =>
  fetch(url, { headers: { Connection: 'close' } }).then(
    () => true,
    () => false,
  );

/** Resolves once it has printed an address. It has a process group of its own, so that nothing outlives the test. */
async function started(root, command, args, env = {}) {
  const child = spawn(command, args, { cwd: root, env: { ...plainEnv(), PORT: '0', ...env }, detached: true });
  onTestFinished(() => {
    try {
      process.kill(-child.pid, 'SIGKILL');
    } catch {
      // All of the group have ended.
    }
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (chunk) => (output[stream] += chunk));
  const port = await vi.waitUntil(() => /http:\/\/[\w.]+:(\d+)\//.exec(output.stdout + output.stderr)?.[1], PATIENTLY);
  return { child, output, url: `http://127.0.0.1:${port}/` };
}

test('the first start says what it is building on standard error, and the next is silent', async () => {
  const root = checkout(onTestFinished);
  const { output } = await started(root, 'npm', ['-s', 'start']);
  expect(output).toEqual({
    stdout: expect.stringMatching(/^Kondice is at .*\n$/),
    stderr: 'kondice: building the command…\nkondice: building the page as one file…\nkondice: building the page…\n',
  });
  expect((await started(root, 'npm', ['-s', 'start'])).output.stderr).toBe('');
});

test('installing is announced, and its output and failure are passed on', async () => {
  const root = checkout(onTestFinished);
  rmSync(join(root, 'node_modules'), { recursive: true });
  const [npm] = writeFiles(join(root, 'bin'), { npm: '#!/bin/sh\necho "no $1 today"; exit 3' });
  chmodSync(npm, 0o755);
  expect(await runIn(root, process.execPath, ['scripts/kondice.js'], { PATH: join(root, 'bin') })).toEqual({
    status: 3,
    stdout: '',
    stderr: 'kondice: installing dependencies, which can take a minute…\nno ci today\n',
  });
});

test('a first report through npm prints nothing but its CSV', async () => {
  const file = `${process.cwd()}/src/samples/data/four-towns.csv`;
  const args = ['run', '-s', 'kondice', '--', 'report', file, '--ids', 'quick.verdict'];
  expect(await runIn(checkout(onTestFinished), 'npm', args)).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^ico,town,period/),
    stderr: 'kondice: building the command…\n',
  });
});

test.each([
  ['SIGTERM', 'the server', {}],
  ['SIGKILL', 'the server', {}],
  ['SIGKILL', 'the server, under a shell that hands over to it', { npm_config_script_shell: 'bash' }],
  ['SIGKILL', 'a build', { HANG_BUILD: '1' }],
] as const)('%s to npm stops %s', async (signal, _, env) => {
  const { child, url } = await started(checkout(onTestFinished), 'npm', ['start'], env);
  expect(await answers(url)).toBe(true);
  child.kill(signal);
  await vi.waitFor(async () => expect(await answers(url)).toBe(false), PATIENTLY);
});

test.each([
  'node build/kondice.js',
  'node scripts/kondice.js',
  'npm start',
  'env npm_config_script_shell=bash npm start',
])('nohup %s outlives the shell that started it', async (command) => {
  const root = checkout(onTestFinished);
  await runIn(root, process.execPath, ['scripts/ready.js', 'cli', 'page']);
  const { child, url } = await started(root, 'sh', ['-c', `nohup ${command} & wait`]);
  child.kill('SIGKILL');
  await once(child, 'exit');
  // Several rounds of the watch on the parent.
  await setTimeout(1000);
  expect(await answers(url)).toBe(true);
});
