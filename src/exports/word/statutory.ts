import { HeadingLevel, LeaderType, Paragraph, Tab, TabStopType, TextRun, type Table } from 'docx';
import { valueOf } from '@/figures/result';
import { formatNumber } from '@/i18n/format';
import { text, type Language, type Text } from '@/i18n/text';
import type { Section, StatutoryOutlook } from '@/views/outlook/statutory';
import type { TableRow } from '@/views/tables/table-spec';
import { documentOf, paragraph, tableOf, TEXT_WIDTH } from './document';

const IN_THOUSANDS = text('v tis. Kč', 'thousand Kč');

function sectionOf({ heading, tables, isTitled, paragraphs }: Section, language: Language): (Paragraph | Table)[] {
  const inThousands = ({ cells }: TableRow, at: number) => {
    const crowns = valueOf(cells[at]?.result);
    return crowns === undefined ? '' : formatNumber(Math.round(crowns / 1000) || 0)[language];
  };
  return [
    paragraph(heading, language, { heading: HeadingLevel.HEADING_1 }),
    ...tables.flatMap((table) => [
      ...(isTitled ? [paragraph(table.title, language, { heading: HeadingLevel.HEADING_2 })] : []),
      tableOf(table, IN_THOUSANDS, inThousands, language),
      new Paragraph({ spacing: { after: 0 } }),
    ]),
    ...paragraphs.map((words) => paragraph(words, language)),
  ];
}

function formalitiesOf({ formalities: { heading, note, blanks } }: StatutoryOutlook, language: Language): Paragraph[] {
  const tabStops = [{ type: TabStopType.RIGHT, position: TEXT_WIDTH, leader: LeaderType.DOT }];
  const blankOf = (label: Text, at: number) =>
    new Paragraph({
      children: [new TextRun({ children: [`${label[language]}: `, new Tab()] })],
      tabStops,
      spacing: { before: 240 },
      keepNext: at < blanks.length - 1,
    });
  return [
    paragraph(heading, language, { heading: HeadingLevel.HEADING_1 }),
    paragraph(note, language, { keepNext: true }),
    ...blanks.map(blankOf),
  ];
}

export function wordFileOf(outlook: StatutoryOutlook, language: Language): Promise<Blob> {
  const { title, town, subtitle, preamble, sections } = outlook;
  return documentOf(title, town, language, [
    paragraph(subtitle, language, { heading: HeadingLevel.HEADING_2 }),
    paragraph(preamble, language),
    ...sections.flatMap((section) => sectionOf(section, language)),
    ...formalitiesOf(outlook, language),
  ]);
}
