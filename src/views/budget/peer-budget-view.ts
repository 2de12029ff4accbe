// The town's budget beside its peers': for the screen, the slides, the report and the workbook.
import {
  budgetGroup,
  MEAN_YEARS,
  type BudgetGroup,
  type BudgetLack,
  type BudgetSources,
} from '@/analysis/budget/budget-group';
import { costCovers } from '@/analysis/budget/cost-cover';
import { causeOf } from '@/analysis/budget/gap-causes';
import { headingGaps, sectionGaps, type Gap, type HeadingGap } from '@/analysis/budget/gaps';
import { SECTIONS, type Heading, type Section } from '@/analysis/budget/tally';
import type { Study } from '@/analysis/study';
import { join, lowerFirst, outOf, phrase, text, type Text } from '@/i18n/text';
import { budgetsOf, REGISTER, type Download } from '@/statements/monitor-downloads';
import type { GapRow, GapsSpec } from '../charts/gaps-spec';
import { signedMoney } from '../findings/words';
import {
  numberCell,
  same,
  type TableColumn,
  type TableRow,
  type TableSpec,
  type ToldTable,
} from '../tables/table-spec';
import { nameOrNumber } from './code-names';
import { coverView } from './cover-view';
import { causeInWords, lackInWords, largestGapInWords, meanInWords, wholeInWords } from './gap-words';
import { HEADING_NAMES, SECTION_NAMES } from './heading-names';

export interface GapTableRow extends TableRow {
  heading?: Heading;
  /** The heading that this is a part of. */
  under?: Heading;
}

export interface GapsView {
  section: Section;
  name: Text;
  headline: Text;
  whole: Text;
  caveat?: Text;
  chart: GapsSpec;
  table: Omit<TableSpec, 'rows'> & { rows: GapTableRow[] };
}

export interface PeerBudgetView {
  /** Why there is no comparison, and what to add. */
  lack?: Text;
  /** Those of MONITOR that would end the lack. */
  downloads?: Download[];
  /** Which years and towns it rests on, and what it leaves out. */
  basis: Text[];
  sections: GapsView[];
  cover?: ToldTable;
}

const MOST_CHARTED = 8;

export const MEDIANS_DO_NOT_ADD = text(
  'Rozdíly jednotlivých řádků nedají dohromady celkový rozdíl, protože mediány nelze sčítat: v každém řádku je uprostřed jiná obec. Co zbývá, ukazuje řádek Dopočet.',
  'The rows’ gaps do not add up to the whole gap, because medians cannot be added: another town is in the middle in each row. What is left stands in the row Remainder.',
);
const REMAINDER = text('Dopočet (mediány se nesčítají)', 'Remainder (medians do not add up)');
const IN_WAVES = text(
  'Investice přicházejí ve vlnách. Rozdíl říká, co se v těchto letech stavělo, ne jak obec hospodaří.',
  'Investment comes in waves. A gap tells what was built in these years, not how well the town is run.',
);
const TITLES: Record<Section, Text> = {
  running: text('Běžné výdaje proti srovnávaným obcím', 'Running costs against peers'),
  investment: text('Investice proti srovnávaným obcím', 'Investment against peers'),
  revenue: text('Příjmy proti srovnávaným obcím', 'Revenue against peers'),
};

function columnsOf(town: string): TableColumn[] {
  const perHead = [
    same(town),
    text('Medián', 'Median'),
    text('Dolní kvartil', 'Lower quartile'),
    text('Horní kvartil', 'Upper quartile'),
  ];
  return [
    { label: text('Rozdíl za rok', 'Gap a year'), unit: 'czk' },
    ...perHead.map((name): TableColumn => ({ label: join([name, text('na obyv.', 'per head')]), unit: 'czkPerHead' })),
  ];
}

const cellsOf = ({ difference, own, median, low, high }: Gap) => [difference, own, median, low, high].map(numberCell);

/** Less than half a haléř is floating point. */
const remainderRows = (rest: number, row: Partial<GapTableRow> = {}): GapTableRow[] =>
  Math.abs(rest) < 0.005 ? [] : [{ label: REMAINDER, cells: [numberCell(rest)], ...row }];

function headingRows(study: Study, group: BudgetGroup, section: Section, gap: HeadingGap): GapTableRow[] {
  const { heading } = gap;
  const { parts, rest } = headingGaps(group, section, heading);
  const list = section === 'revenue' ? 'item' : 'paragraph';
  const aside = { under: heading, style: 'aside' } as const;
  const partRows = parts.map((part): GapTableRow => {
    const code = String(part.code).padStart(4, '0');
    return {
      ...aside,
      label: nameOrNumber(study.input.ledger, list, code, group.years.at(-1) ?? study.to),
      code,
      cells: cellsOf(part),
    };
  });
  return [{ label: HEADING_NAMES[heading], heading, cells: cellsOf(gap) }, ...partRows, ...remainderRows(rest, aside)];
}

function gapsView(study: Study, group: BudgetGroup, section: Section): GapsView {
  const { whole, parts, rest } = sectionGaps(group, section);
  const title = join([TITLES[section], meanInWords(group.years)], ', ');
  const charted = parts.filter(({ own, median }) => own !== 0 || median !== 0).slice(0, MOST_CHARTED);
  const rows = charted.map((gap): GapRow => {
    const cause = causeOf(group, section, gap);
    return {
      ...gap,
      name: HEADING_NAMES[gap.heading],
      label: signedMoney(Math.round(gap.difference)),
      cause: cause && causeInWords(cause),
    };
  });
  return {
    section,
    name: SECTION_NAMES[section],
    headline: largestGapInWords(section, parts[0]),
    whole: wholeInWords(section, whole),
    caveat: section === 'investment' ? IN_WAVES : undefined,
    chart: { title, town: study.name, rows },
    table: {
      title,
      corner: section === 'revenue' ? text('Druh příjmu', 'Kind of revenue') : text('Účel', 'Purpose'),
      columns: columnsOf(study.name),
      rows: [
        ...parts.flatMap((gap) => headingRows(study, group, section, gap)),
        ...remainderRows(rest),
        { label: text('Celkem', 'Total'), style: 'total', cells: cellsOf(whole) },
      ],
    },
  };
}

function basisOf(study: Study, { years, peers, sections, later }: BudgetGroup): Text[] {
  const { peers: all, peersName } = study.input;
  const values = {
    peers: peersName,
    count: peers.length,
    all: outOf(all.length),
    mean: meanInWords(years),
    to: study.latest,
  };
  const absent = SECTIONS.filter((section) => !sections.includes(section)).map((section) =>
    lowerFirst(SECTION_NAMES[section]),
  );
  const sentences = [
    phrase(
      'Srovnání: {peers} (celkem {count}), {mean}. Rozdíl říká, o kolik obec ročně vydá či přijme víc nebo méně, než kdyby byla v přepočtu na obyvatele na mediánu.',
      'Against {peers} ({count} in all), {mean}. A gap is how much more or less the town has in a year than it would at the median per head.',
      values,
    ),
    peers.length < all.length &&
      phrase(
        'Počítáme jen s {count} {all} obcí; ostatním chybí rozpočet po paragrafech nebo počet obyvatel.',
        'Only {count} {all} peers count; the others lack a budget by paragraph, or a population.',
        values,
      ),
    years.length < MEAN_YEARS &&
      text(
        'Na tříletý průměr nejsou data, takže výsledek může zkreslit i jediná velká oprava.',
        'There is no data for a three-year mean, so even one large repair can skew the result.',
      ),
    (years.at(-1) ?? 0) < study.latest &&
      phrase('Za rok {to} srovnání sestavit nelze.', 'No comparison can be made for {to}.', values),
    later !== undefined && lackInWords(later),
    absent.length > 0 &&
      phrase(
        'Nesrovnáváme: {absent}. Řádky obce chybějí, nemají paragrafy, nebo je jejich součet ručně přepsán.',
        'Not compared: {absent}. The town’s rows are missing, have no paragraphs, or their total was typed over.',
        { absent: join(absent, ', ') },
      ),
  ];
  return sentences.filter((sentence) => sentence !== false);
}

export async function peerBudgetView(study: Study, sources: BudgetSources): Promise<PeerBudgetView> {
  const found = await budgetGroup(study, study.to, sources);
  const group = 'lacks' in found ? undefined : found;
  const covers = await costCovers(study, group, sources.rowsOf);
  const cover = covers && coverView(covers);
  if ('lacks' in found)
    return { lack: lackInWords(found), downloads: downloadsThatEnd(found), basis: [], sections: [], cover };
  return {
    basis: basisOf(study, found),
    sections: found.sections.map((section) => gapsView(study, found, section)),
    cover,
  };
}

function downloadsThatEnd({ lacks, year }: BudgetLack): Download[] {
  if (lacks === 'rows') return budgetsOf([year]);
  if (lacks === 'population' || lacks === 'peerPopulation') return [REGISTER];
  const budgets = budgetsOf([year, year - 1, year - 2]);
  return lacks === 'peers' ? [...budgets, REGISTER] : budgets;
}
