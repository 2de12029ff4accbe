#!/usr/bin/env node
import { version } from '../../package.json';
import { Failure, UsageError, warn } from './options';

const COMMANDS = new Map([
  ['report', async () => (await import('./report')).report],
  ['pack', async () => (await import('./pack')).pack],
  ['site', async () => (await import('./site')).site],
  ['serve', async () => (await import('./serve')).serve],
]);

function print(answer: string): number {
  process.stdout.write(answer);
  return 0;
}

async function run(args: string[]): Promise<number> {
  if (args.some((arg) => ['--help', '-h'].includes(arg)) || args[0] === 'help')
    return print((await import('./help')).help());
  if (args[0] === '--version') return print(`${version}\n`);
  const [name = '', ...rest] = args[0] === undefined || args[0].startsWith('-') ? ['serve', ...args] : args;
  const load = COMMANDS.get(name);
  if (!load) throw new UsageError(`unknown command "${name}"`);
  return (await load())(rest);
}

// Piping into `head` is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

process.exitCode = await run(process.argv.slice(2)).catch((error: NodeJS.ErrnoException) => {
  const isUsage = error instanceof UsageError || error.code?.startsWith('ERR_PARSE_ARGS') === true;
  if (!isUsage && !(error instanceof Failure) && error.syscall === undefined) throw error;
  warn(isUsage ? `${error.message}\nSee "kondice --help".` : error.message);
  return isUsage ? 2 : 1;
});
