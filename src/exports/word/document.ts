import {
  AlignmentType,
  BorderStyle,
  Document,
  Footer,
  HeadingLevel,
  Packer,
  PageNumber,
  Paragraph,
  Table,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  WidthType,
  type IParagraphOptions,
} from 'docx';
import type { Language, Text } from '@/i18n/text';
import { COLOURS } from '@/theme/colours';
import type { TableSpec } from '@/views/tables/table-spec';
import { xmlText } from '../office/xml-text';
import { hex } from '../pptx/layout';
import { withLabelsAtEdge } from './chart-xml';

// In twentieths of a point: A4 with margins of 2 cm.
const PAGE = { width: 11_906, height: 16_838 };
const MARGIN = 1134;
export const TEXT_WIDTH = PAGE.width - 2 * MARGIN;
const LEAST_LABEL_WIDTH = 2400;
const MOST_AMOUNT_WIDTH = 1500;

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

export const paragraph = (words: Text, language: Language, options: IParagraphOptions = {}): Paragraph =>
  new Paragraph({ text: xmlText(words[language]), ...options });

export function tableOf(
  { columns, rows }: TableSpec,
  corner: Text,
  wordsIn: (row: TableSpec['rows'][number], column: number) => string,
  language: Language,
): Table {
  const amountWidth = Math.min(MOST_AMOUNT_WIDTH, Math.floor((TEXT_WIDTH - LEAST_LABEL_WIDTH) / columns.length));
  const columnWidths = [TEXT_WIDTH - amountWidth * columns.length, ...columns.map(() => amountWidth)];
  const size = columns.length > 5 ? 17 : 20;
  const rowOf = (cells: string[], bold: boolean, isHeader = false) => {
    const cellOf = (words: string, at: number) => {
      const alignment = at === 0 ? AlignmentType.LEFT : AlignmentType.RIGHT;
      const children = [new TextRun({ text: xmlText(words), bold, size })];
      return new TableCell({
        width: { size: columnWidths[at] ?? 0, type: WidthType.DXA },
        shading: isHeader ? { fill: hex(COLOURS.wash) } : undefined,
        children: [new Paragraph({ children, alignment, keepNext: true, spacing: { before: 40, after: 40 } })],
      });
    };
    return new TableRow({ children: cells.map(cellOf), tableHeader: isHeader || undefined, cantSplit: true });
  };
  const header = [corner, ...columns.map(({ label }) => label)].map((label) => label[language]);
  const body = rows.map((row) =>
    rowOf(
      [row.label[language], ...columns.map((_, at) => wordsIn(row, at))],
      row.style === 'total' || row.style === 'heading',
    ),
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

/** Real headings and tables, so that the town hall can go on editing it. */
export async function documentOf(
  title: Text,
  town: string,
  language: Language,
  content: (Paragraph | Table)[],
): Promise<Blob> {
  const pageNumber = new TextRun({ children: [`${xmlText(town)} · `, PageNumber.CURRENT], size: 17 });
  const document = new Document({
    title: xmlText(title[language]),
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
        children: [paragraph(title, language, { heading: HeadingLevel.TITLE }), ...content],
      },
    ],
  });
  const bytes = new Uint8Array(await Packer.toArrayBuffer(document));
  return new Blob([withLabelsAtEdge(bytes)], {
    type: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  });
}
