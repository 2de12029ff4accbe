import { METHODS } from '@/methods/all-methods';
import { MONITOR_TERMS } from '@/statements/monitor-paths';
import { reportIds } from '@/views/report/report-ids';
import { PATIENCE } from './download';

const USAGE = `Usage:
  kondice [--port N] [--dir DIR]     serve the page on this computer
  kondice report FILE... [options]   print figures and grades as CSV
      --ico N,N  --from YEAR  --to YEAR  --ids PREFIX,PREFIX  --set SETTING=OPTION
      --plan FILE  --rules FILE  --lang cs|en
  kondice pack FILE... --out DIR [--credit TEXT]
                                     turn files into a data pack for a site
  kondice site --years 2014-2025 --out DIR [options]
                                     download MONITOR's data and write a site to upload
      --years 2014- goes up to last year
      --base-url URL  --cache DIR  --pause SECONDS (${PATIENCE.pauseMs / 1000})  --attempts N (${PATIENCE.attempts})
      --published-at URL  --allow-missing FILE,FILE
      It has not met the live service. The terms of MONITOR's data are at
      ${MONITOR_TERMS}

To keep only some towns with their peers, pack and site take:
  --ico N,N  --district NAME|CODE,...  --region NAME|CODE,...

For files that leave something open, report and pack take:
  --assume-ico N  --assume-year YEAR  --assume-month 1-12
  --assume-unit 1|1000|1000000  --assume-basis actual|plan
  --assume-decimal comma|point  --assume-column HEADER|LETTER  --assume-whole
  --accept-totals  --accept-changes  --skip SHEET|FILE  --add-up

Exit status: 0, 1 when a file was refused or is missing, 2 for a mistake in the command line.`;

const PLACEHOLDERS = `  <RULES> is rules, rules2 and so on, for each set of own rules; <INDICATOR> is the id
  that a rule limits, with a dash for its dot; <FIGURE> is an amount listed under figure.`;

const WIDTH = 92;
const INDENT = 20;

function wrapped(head: string, words: string[]): string {
  const lines: string[] = [];
  let line = `  ${head}`.padEnd(INDENT);
  for (const word of words) {
    if (line.length + 1 + word.length > WIDTH) {
      lines.push(line);
      line = ' '.repeat(INDENT);
    }
    line += ` ${word}`;
  }
  return [...lines, line].join('\n');
}

function settingLines(): string[] {
  const settings = METHODS.flatMap((method) => method.settings ?? []);
  const pairs = new Map(
    settings.flatMap(({ id, name, options }) =>
      options.map((option) => [`${id}=${option.id}`, `${name.en}: ${option.name.en}`] as const),
    ),
  );
  const width = Math.max(...[...pairs.keys()].map((pair) => pair.length));
  return [...pairs].map(([pair, meaning]) => `  ${pair.padEnd(width)}  ${meaning}`);
}

export const help = (): string =>
  [
    USAGE,
    '',
    'Ids that report prints. --ids takes the start of any, such as quick. or figure.debt:',
    ...reportIds().map(({ prefix, ids }) => wrapped(`${prefix}.`, ids)),
    PLACEHOLDERS,
    '',
    'Settings for --set. The first option of each is its default:',
    ...settingLines(),
    '',
  ].join('\n');
