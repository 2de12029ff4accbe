// The bodies of slides that are no charts.
import type PptxGenJS from 'pptxgenjs';
import type { Language } from '@/i18n/text';
import type { Grade } from '@/methods/grades';
import { COLOURS, TONES } from '@/theme/colours';
import type { SlideBody } from '@/views/council/slide';
import { cellText, isGradeOnly, unitOf, type TableSpec } from '@/views/tables/table-spec';
import { BODY, hex, INK, MUTED, POINTS_IN_INCH, SANS, SERIF } from './layout';

type Body<Kind> = Extract<SlideBody, { kind: Kind }>;

const NO_BORDER = { type: 'none' } as const;
const ROW_BORDERS: PptxGenJS.TableCellProps['border'] = [
  NO_BORDER,
  NO_BORDER,
  { type: 'solid', pt: 0.75, color: hex(COLOURS.rule) },
  NO_BORDER,
];

function addBadge(slide: PptxGenJS.Slide, grade: Grade, x: number, y: number, size: number): void {
  const { solid, onSolid } = TONES[grade.tone];
  slide.addText(grade.symbol, {
    shape: 'roundRect',
    rectRadius: size / 8,
    x,
    y,
    w: size,
    h: size,
    margin: 0,
    align: 'center',
    valign: 'middle',
    fill: { color: hex(solid) },
    color: hex(onSolid),
    bold: true,
    fontFace: SERIF,
    fontSize: Math.round(size * 44),
  });
}

export function addVerdict(
  slide: PptxGenJS.Slide,
  { figures, gradeName, years }: Body<'verdict'>,
  language: Language,
): void {
  const plain = { margin: 0, fontFace: SANS, fontSize: 18, color: MUTED, valign: 'top' } as const;
  const width = BODY.w / 4;
  figures.forEach(({ name, amount }, at) => {
    const box = { x: BODY.x + at * width, w: width - 0.2 };
    slide.addText(name[language], { ...plain, ...box, y: BODY.y + 0.2, h: 0.4 });
    slide.addText(amount[language], {
      ...plain,
      ...box,
      y: BODY.y + 0.6,
      h: 0.7,
      fontFace: SERIF,
      fontSize: 26,
      bold: true,
      color: INK,
    });
  });
  if (years.length === 0) return;
  slide.addText(gradeName[language], { ...plain, x: BODY.x, w: BODY.w, y: BODY.y + 1.7, h: 0.4 });
  years.forEach(({ year, grade, isPartial }, at) => {
    const x = BODY.x + at * 1.03;
    if (grade) addBadge(slide, isPartial ? { ...grade, symbol: `${grade.symbol}*` } : grade, x, BODY.y + 2.2, 0.8);
    slide.addText(String(year), { ...plain, x, y: BODY.y + 3.05, w: 0.8, h: 0.4, align: 'center' });
  });
}

export function addPoints(slide: PptxGenJS.Slide, { points }: Body<'points'>, language: Language): void {
  const runs = points.flatMap(({ title, detail }) => [
    { text: title[language], options: { fontFace: SERIF, fontSize: 23, bold: true, color: INK, breakLine: true } },
    {
      text: detail[language],
      options: { fontFace: SANS, fontSize: 17, color: MUTED, breakLine: true, paraSpaceAfter: 16 },
    },
  ]);
  slide.addText(runs, { ...BODY, margin: 0, valign: 'middle' });
}

/** The width of an average letter in ems, and the least size that can be read, in points. */
const LETTER_WIDTH = 0.58;
const SMALLEST_SIZE = 11;

/** A header whose words break in their column grows, and pushes the table into the note. */
function headerSizeOf(labels: string[], columnWidth: number, bodySize: number): number {
  const longestWord = Math.max(1, ...labels.flatMap((label) => label.split(' ')).map(({ length }) => length));
  const fitting = Math.floor((columnWidth * POINTS_IN_INCH) / (longestWord * LETTER_WIDTH));
  return Math.max(SMALLEST_SIZE, Math.min(bodySize, fitting));
}

/** In inches. */
function labelWidthBeside(columnCount: number): number {
  if (columnCount > 9) return 2.3;
  return columnCount > 5 ? 4.2 : 3.2;
}

export function addTable(slide: PptxGenJS.Slide, { corner, columns, rows }: TableSpec, language: Language): void {
  const fontSize = rows.length > 8 || columns.length > 9 ? 15 : 18;
  const width = Math.min(2.4, (BODY.w - labelWidthBeside(columns.length)) / columns.length);
  const labels = columns.map(({ label }) => label[language]);
  const headerSize = columns.length > 9 ? SMALLEST_SIZE : headerSizeOf(labels, width, fontSize);
  const cell = (words: string, options: PptxGenJS.TableCellProps): PptxGenJS.TableCell => ({
    text: words,
    options: { fontFace: SANS, fontSize, color: INK, valign: 'middle', border: ROW_BORDERS, margin: 0.04, ...options },
  });
  const header = [
    cell(corner[language], { color: MUTED }),
    ...columns.map(({ label, gradeOnly }) =>
      cell(label[language], {
        color: MUTED,
        align: gradeOnly ? 'center' : 'right',
        fontSize: headerSize,
      }),
    ),
  ];
  const body = rows.map((row) => [
    cell(row.label[language], { bold: row.style === 'total' && row.ico !== undefined }),
    ...columns.map((column, index) => {
      const value = row.cells[index];
      const gradeOnly = isGradeOnly(row, column);
      const tone = value?.grade && TONES[value.grade.tone];
      return cell(cellText(value, unitOf(row, column), gradeOnly)[language], {
        align: gradeOnly ? 'center' : 'right',
        ...(tone && { fill: { color: hex(tone.wash) }, color: hex(tone.ink), bold: true }),
      });
    }),
  ]);
  slide.addTable([header, ...body], {
    x: BODY.x,
    y: BODY.y,
    w: BODY.w,
    colW: [BODY.w - width * columns.length, ...columns.map(() => width)],
    rowH: Math.min(0.7, BODY.h / (rows.length + 1)),
  });
}

export function addList(slide: PptxGenJS.Slide, { items }: Body<'list'>, language: Language): void {
  const rows = items.map(({ grade, label, detail }): PptxGenJS.TableCell[] => {
    const options = { fontFace: SANS, fontSize: 20, color: INK, valign: 'middle', border: ROW_BORDERS } as const;
    const tone = grade && TONES[grade.tone];
    const main = { text: label[language], options };
    if (!detail) return [main];
    const badge = {
      text: grade?.symbol ?? '',
      options: {
        ...options,
        align: 'center',
        bold: true,
        ...(tone && { fill: { color: hex(tone.wash) }, color: hex(tone.ink) }),
      },
    } as const;
    return [badge, main, { text: detail[language], options: { ...options, fontSize: 17, color: MUTED } }];
  });
  const detailed = items.some(({ detail }) => detail);
  slide.addTable(rows, {
    x: BODY.x,
    y: BODY.y,
    w: BODY.w,
    colW: detailed ? [0.95, 4.9, BODY.w - 5.85] : [BODY.w],
    rowH: Math.min(detailed ? 0.8 : 1.2, BODY.h / items.length),
  });
}
