#!/usr/bin/env node
import { version } from '../../package.json';
import { Failure, UsageError, warn } from './options';

const USAGE = `Usage:
  kondice [--port N] [--dir DIR]     serve the page on this computer
  kondice report FILE... [options]   print figures and grades as CSV
      --ico N,N  --from YEAR  --to YEAR  --ids PREFIX,PREFIX  --set SETTING=OPTION
      --plan FILE  --rules FILE  --lang cs|en
  kondice pack FILE... --out DIR [--credit TEXT]
                                     turn files into a data pack for a site
  kondice site --years 2014-2025 --out DIR [--base-url URL] [--cache DIR]
                                     download MONITOR's data and write a site to upload

For files that leave something open, report and pack take:
  --assume-ico N  --assume-year YEAR  --assume-month 1-12
  --assume-unit 1|1000|1000000  --assume-basis actual|plan
  --assume-decimal comma|point  --assume-column HEADER|LETTER  --assume-whole
  --accept-totals  --accept-changes  --skip SHEET|FILE  --add-up

Exit status: 0, 1 when a file was refused, 2 for a mistake in the command line.
`;

const COMMANDS = new Map([
  ['report', async () => (await import('./report')).report],
  ['pack', async () => (await import('./pack')).pack],
  ['site', async () => (await import('./site')).site],
  ['serve', async () => (await import('./serve')).serve],
]);

async function run(args: string[]): Promise<number> {
  const asked =
    args.some((arg) => ['--help', '-h'].includes(arg)) || args[0] === 'help'
      ? USAGE
      : args[0] === '--version' && `${version}\n`;
  if (asked) return (process.stdout.write(asked), 0);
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
