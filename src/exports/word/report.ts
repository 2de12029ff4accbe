import { HeadingLevel, Paragraph, type Table } from 'docx';
import { formatResult, valueOf } from '@/figures/result';
import { join, phrase, text, type Language, type Text } from '@/i18n/text';
import { icoLabel } from '@/statements/identity';
import { chaptersOf, type Passage, type ReportChapter } from '@/views/council/chapters';
import type { CouncilReport } from '@/views/council/council-report';
import { KIND_NAMES } from '@/views/findings/labels';
import {
  cellText,
  hasPartialCells,
  isGradeOnly,
  PARTIAL_FOOTNOTE,
  same,
  unitOf,
  type TableSpec,
  sharedMoneyFormat,
} from '@/views/tables/table-spec';
import { verdictInWords } from '@/views/town/verdict-words';
import { pictureOf } from './charts';
import { documentOf, paragraph, tableOf } from './document';

function resultsOf(table: TableSpec, language: Language): (Table | Paragraph)[] {
  const money = sharedMoneyFormat(table, 1);
  const wordsIn = (row: TableSpec['rows'][number], at: number) => {
    const column = table.columns[at];
    const amount = valueOf(row.cells[at]?.result);
    if (money && amount !== undefined) return money.format(amount)[language];
    return cellText(row.cells[at], unitOf(row, column), isGradeOnly(row, column))[language];
  };
  const footnote = hasPartialCells(table)
    ? paragraph(PARTIAL_FOOTNOTE, language)
    : new Paragraph({ spacing: { after: 0 } });
  return [tableOf(table, money?.label ?? table.corner, wordsIn, language), footnote];
}

function passageOf(
  { heading, tag, grade, paragraphs, picture, table }: Passage,
  language: Language,
): (Paragraph | Table)[] {
  const lead = tag ? KIND_NAMES[tag] : grade?.symbol;
  const title = heading && join([...(lead ? [lead] : []), heading], ' · ');
  return [
    ...(title ? [paragraph(title, language, { heading: HeadingLevel.HEADING_2 })] : []),
    ...paragraphs.map((words) => paragraph(words, language, { keepNext: Boolean(picture ?? table) })),
    ...(picture ? [pictureOf(picture, language)] : []),
    ...(table ? resultsOf(table, language) : []),
  ];
}

/** What the printed report has on its first page, as running text. */
function standingOf({ overview, dataSource, disclaimer }: CouncilReport): ReportChapter {
  const { counsel, year, stability, sentence, debtRule, keyFigures } = overview;
  const inYear = (name: Text) => join([name, year]);
  const figures = keyFigures
    .filter(({ cell }) => cell.result.kind === 'value')
    .map(({ name, cell }) => join([name, formatResult(cell.result, 'czk')], ': '));
  const passages: Passage[] = [
    { heading: counsel.headline.title, paragraphs: [join(counsel.headline.sentences)] },
    {
      heading: inYear(stability.name),
      grade: stability.cell.grade,
      paragraphs: [join([verdictInWords(stability), sentence], '. ')],
    },
    {
      heading: text('Zákonné dluhové pravidlo', 'The legal debt rule'),
      grade: debtRule.cell.grade,
      paragraphs: [debtRule.sentence],
    },
    {
      heading: inYear(text('Hlavní čísla roku', 'Key figures for')),
      paragraphs: [...figures, join([dataSource, disclaimer])],
    },
  ];
  return {
    heading: phrase('Jak si obec stojí v roce {year}', 'Where the town stands in {year}', { year: counsel.year }),
    passages,
  };
}

export function reportFileOf(report: CouncilReport, language: Language): Promise<Blob> {
  const { town, span } = report;
  const title = phrase('{town}: finanční kondice {span}', '{town}: financial health, {span}', {
    town: town.name,
    span,
  });
  const chapters = [standingOf(report), ...chaptersOf(report)].flatMap(({ heading, passages }) => [
    paragraph(heading, language, { heading: HeadingLevel.HEADING_1 }),
    ...passages.flatMap((passage) => passageOf(passage, language)),
  ]);
  return documentOf(title, town.name, language, [paragraph(same(`IČO ${icoLabel(town.ico)}`), language), ...chapters]);
}
