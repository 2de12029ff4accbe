import {
  AlignmentType,
  BorderStyle,
  Document,
  Footer,
  HeadingLevel,
  LeaderType,
  Packer,
  PageNumber,
  Paragraph,
  Tab,
  Table,
  TableCell,
  TableLayoutType,
  TableRow,
  TabStopType,
  TextRun,
  WidthType,
  type IParagraphOptions,
} from 'docx';
import type { Section, StatutoryOutlook } from '@/views/outlook/statutory';
import type { TableSpec } from '@/views/tables/table-spec';
import { valueOf } from '@/figures/result';
import { formatNumber } from '@/i18n/format';
import { text, type Language, type Text } from '@/i18n/text';
import { COLOURS } from '@/theme/colours';
import { hex } from './pptx/layout';
import { withoutControls } from './safe-text';

// In twentieths of a point: A4 with margins of 2 cm.
const PAGE = { width: 11_906, height: 16_838 };
const MARGIN = 1134;
const TEXT_WIDTH = PAGE.width - 2 * MARGIN;
const LEAST_LABEL_WIDTH = 1900;
const MOST_AMOUNT_WIDTH = 1300;

const IN_THOUSANDS = text('v tis. Kč', 'thousand Kč');
const LOCALES = { cs: 'cs-CZ', en: 'en-GB' };

const NO_LINE = { style: BorderStyle.NONE, size: 0 };
const RULE = { style: BorderStyle.SINGLE, size: 4, color: hex(COLOURS.peersWash) };
const BORDERS = {
  top: RULE,
  bottom: RULE,
  insideHorizontal: RULE,
  left: NO_LINE,
  right: NO_LINE,
  insideVertical: NO_LINE,
};

const headingStyle = (points: number, before: number) => ({
  run: { size: 2 * points, bold: true, color: hex(COLOURS.ink) },
  paragraph: { spacing: { before, after: 120 }, keepNext: true },
});

const paragraph = (words: Text, language: Language, options: IParagraphOptions = {}) =>
  new Paragraph({ text: withoutControls(words[language]), ...options });

function tableOf({ columns, rows }: TableSpec, language: Language): Table {
  const amountWidth = Math.min(MOST_AMOUNT_WIDTH, Math.floor((TEXT_WIDTH - LEAST_LABEL_WIDTH) / columns.length));
  const columnWidths = [TEXT_WIDTH - amountWidth * columns.length, ...columns.map(() => amountWidth)];
  const size = columns.length > 5 ? 17 : 20;
  const rowOf = (cells: string[], bold: boolean, isHeader = false) => {
    const cellOf = (words: string, at: number) => {
      const alignment = at === 0 ? AlignmentType.LEFT : AlignmentType.RIGHT;
      const children = [new TextRun({ text: withoutControls(words), bold, size })];
      return new TableCell({
        width: { size: columnWidths[at] ?? 0, type: WidthType.DXA },
        shading: isHeader ? { fill: hex(COLOURS.wash) } : undefined,
        children: [new Paragraph({ children, alignment, keepNext: true, spacing: { before: 40, after: 40 } })],
      });
    };
    return new TableRow({ children: cells.map(cellOf), tableHeader: isHeader || undefined, cantSplit: true });
  };
  const inThousands = (crowns: number | undefined) =>
    crowns === undefined ? '' : formatNumber(Math.round(crowns / 1000) || 0)[language];
  const header = [IN_THOUSANDS, ...columns.map(({ label }) => label)].map((label) => label[language]);
  const body = rows.map(({ label, cells, style }) =>
    rowOf([label[language], ...cells.map((cell) => inThousands(valueOf(cell?.result)))], style === 'total'),
  );
  return new Table({
    rows: [rowOf(header, true, true), ...body],
    width: { size: TEXT_WIDTH, type: WidthType.DXA },
    columnWidths,
    layout: TableLayoutType.FIXED,
    borders: BORDERS,
    margins: { left: 60, right: 60 },
  });
}

function sectionOf({ heading, tables, isTitled, paragraphs }: Section, language: Language): (Paragraph | Table)[] {
  return [
    paragraph(heading, language, { heading: HeadingLevel.HEADING_1 }),
    ...tables.flatMap((table) => [
      ...(isTitled ? [paragraph(table.title, language, { heading: HeadingLevel.HEADING_2 })] : []),
      tableOf(table, language),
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

/** Real headings and tables, so that the town hall can go on editing it. */
export function wordFileOf(outlook: StatutoryOutlook, language: Language): Promise<Blob> {
  const { title, subtitle, preamble, sections } = outlook;
  const pageNumber = new TextRun({ children: [`${withoutControls(outlook.town)} · `, PageNumber.CURRENT], size: 17 });
  const document = new Document({
    title: title[language],
    creator: 'Kondice',
    styles: {
      default: {
        document: {
          run: { font: 'Calibri', size: 21, language: { value: LOCALES[language] } },
          paragraph: { spacing: { after: 100 } },
        },
        title: headingStyle(16, 0),
        heading1: headingStyle(13, 280),
        heading2: headingStyle(11, 120),
      },
    },
    sections: [
      {
        properties: { page: { size: PAGE, margin: { top: MARGIN, right: MARGIN, bottom: MARGIN, left: MARGIN } } },
        footers: {
          default: new Footer({
            children: [new Paragraph({ children: [pageNumber], alignment: AlignmentType.RIGHT })],
          }),
        },
        children: [
          paragraph(title, language, { heading: HeadingLevel.TITLE }),
          paragraph(subtitle, language, { heading: HeadingLevel.HEADING_2 }),
          paragraph(preamble, language),
          ...sections.flatMap((section) => sectionOf(section, language)),
          ...formalitiesOf(outlook, language),
        ],
      },
    ],
  });
  return Packer.toBlob(document);
}
