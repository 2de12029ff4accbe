import type { StatementKind } from './model';

/** Where the Ministry publishes its extracts. The page only links there; `kondice site` downloads. */
export const MONITOR = 'https://monitor.statnipokladna.gov.cz';
export const REGISTER_PATH = 'data/xml/ucjed.xml';
export const NAME_LIST_PATHS = ['data/xml/polozka.xml', 'data/xml/paragraf.xml'];

/** The Ministry's terms ask that it be named as the source. */
export const MONITOR_CREDIT = 'Ministerstvo financí ČR (MONITOR)';

export const namesMonitor = (credit: string): boolean => credit.includes('MONITOR');

/** Whoever passes the data on must link here. */
export const MONITOR_TERMS = `${MONITOR}/datovy-katalog/licence`;

export function extractPath(kind: StatementKind, year: number): string {
  const [folder, name] = {
    budget: year >= 2026 ? ['FinM2026', 'FINM2026'] : ['FinM', 'FINM'],
    balance: ['Rozvaha', 'ROZV'],
    income: ['ZiskZtraty', 'VYKZZ'],
  }[kind];
  return `data/extrakty/csv/${folder}/${year}_12_Data_CSUIS_${name}.zip`;
}

export const FIRST_YEAR_OF_LOAN_REGISTER = 2021;
export const loanRegisterPath = (year: number): string => `data/extrakty/csv/FinSZU/${year}_12_Data_CSUIS_FINSZU.zip`;

/** MONITOR's archives, and the tables in them, which end in the year and the period. */
export const MONITOR_FILE = /_Data_CSUIS_|\b(FINM|ROZV|VYKZZ)\w*_\d{4}0\d\d\.csv/i;

const HALF = /^(.*\/)?[^/]*?\bROZV([12])(?:_(\d{7}))?(?!\d)[^/]*$/i;

/**
 * Which of MONITOR's two files of balance sheets has this name. Only those of one folder and period make a pair,
 * and two read as one have their names joined by a plus.
 */
export function halfNamed(fileName: string): { half: string; pair: string } | undefined {
  const [, folder = '', half, period = ''] = HALF.exec(fileName) ?? [];
  return half === undefined || fileName.includes(' + ') ? undefined : { half, pair: folder + period };
}

export const isMonitorImport = ({ fileName, members }: { fileName: string; members: string[] }): boolean =>
  [fileName, ...members].some((name) => MONITOR_FILE.test(name));
