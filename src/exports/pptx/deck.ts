import PptxGenJS from 'pptxgenjs';
import type { Slide, SlideBody } from '@/views/council/slides';
import { cellText, isGradeOnly, unitOf, type TableSpec } from '@/views/tables/table-spec';
import type { Language } from '@/i18n/text';
import type { Grade } from '@/methods/grades';
import { COLOURS, TONES } from '@/theme/colours';
import { withoutControls } from '../safe-text';
import { addIndicatorChart, addStackChart } from './charts';
import { BODY, hex, INK, MUTED, SANS, SERIF, SLIDE } from './layout';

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

function addVerdict(slide: PptxGenJS.Slide, { grade, years }: Body<'verdict'>): void {
  addBadge(slide, grade, years.length > 1 ? BODY.x : SLIDE.width / 2 - 1.7, BODY.y + 0.4, 3.4);
  if (years.length < 2) return;
  years.forEach(({ year, grade: each }, index) => {
    const x = BODY.x + 4 + index * 1.03;
    if (each) addBadge(slide, each, x, BODY.y + 1.5, 0.85);
    slide.addText(String(year), {
      x,
      y: BODY.y + 2.4,
      w: 0.85,
      h: 0.4,
      margin: 0,
      align: 'center',
      fontFace: SANS,
      fontSize: 18,
      color: MUTED,
    });
  });
}

function addTable(slide: PptxGenJS.Slide, { corner, columns, rows }: TableSpec, language: Language): void {
  const fontSize = rows.length > 8 || columns.length > 9 ? 15 : 18;
  const cell = (words: string, options: PptxGenJS.TableCellProps): PptxGenJS.TableCell => ({
    text: withoutControls(words),
    options: { fontFace: SANS, fontSize, color: INK, valign: 'middle', border: ROW_BORDERS, margin: 0.04, ...options },
  });
  const header = [
    cell(corner[language], { color: MUTED }),
    ...columns.map(({ label, gradeOnly }) =>
      cell(label[language], {
        color: MUTED,
        align: gradeOnly ? 'center' : 'right',
        fontSize: columns.length > 9 ? 11 : fontSize,
      }),
    ),
  ];
  const body = rows.map((row) => [
    cell(row.label[language], { bold: row.style === 'total' && row.ico !== undefined }),
    ...columns.map((column, index) => {
      const [value, gradeOnly] = [row.cells[index], isGradeOnly(row, column)];
      const tone = value?.grade && TONES[value.grade.tone];
      return cell(cellText(value, unitOf(row, column), gradeOnly)[language], {
        align: gradeOnly ? 'center' : 'right',
        ...(tone && { fill: { color: hex(tone.wash) }, color: hex(tone.ink), bold: true }),
      });
    }),
  ]);
  const width = Math.min(2.4, (BODY.w - (columns.length > 9 ? 2.3 : columns.length > 5 ? 4.2 : 3.2)) / columns.length);
  slide.addTable([header, ...body], {
    x: BODY.x,
    y: BODY.y,
    w: BODY.w,
    colW: [BODY.w - width * columns.length, ...columns.map(() => width)],
    rowH: Math.min(0.7, BODY.h / (rows.length + 1)),
  });
}

function addList(slide: PptxGenJS.Slide, { items }: Body<'list'>, language: Language): void {
  const rows = items.map(({ grade, label, detail }): PptxGenJS.TableCell[] => {
    const options = { fontFace: SANS, fontSize: 20, color: INK, valign: 'middle', border: ROW_BORDERS } as const;
    const tone = grade && TONES[grade.tone];
    const main = { text: withoutControls(label[language]), options };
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

function defineMasters(deck: PptxGenJS, footer: string): void {
  const title = (options: Partial<PptxGenJS.PlaceholderProps>) => ({
    placeholder: {
      options: {
        name: 'title',
        type: 'title',
        x: BODY.x,
        w: BODY.w,
        margin: 0,
        align: 'left',
        fontFace: SERIF,
        bold: true,
        ...options,
      } as PptxGenJS.PlaceholderProps,
      text: '',
    },
  });
  deck.defineSlideMaster({
    title: 'cover',
    background: { color: hex(COLOURS.accent) },
    objects: [title({ y: 2, h: 1.9, valign: 'bottom', fontSize: 56, color: 'FFFFFF' })],
  });
  deck.defineSlideMaster({
    title: 'content',
    background: { color: 'FFFFFF' },
    objects: [
      title({ y: 0.35, h: 1.15, valign: 'middle', fontSize: 28, color: INK }),
      {
        text: {
          text: footer,
          options: { x: BODY.x, y: 7.05, w: 11, h: 0.3, margin: 0, fontFace: SANS, fontSize: 11, color: MUTED },
        },
      },
    ],
    slideNumber: { x: 12.2, y: 7.02, fontFace: SANS, fontSize: 11, color: MUTED },
  });
}

/** PowerPoint with native charts and tables, so that everything stays editable. */
export async function deckOf(slides: Slide[], footer: string, language: Language): Promise<Blob> {
  const deck = new PptxGenJS();
  Object.assign(deck, {
    layout: 'LAYOUT_WIDE',
    title: withoutControls(footer),
    author: 'Kondice',
    company: '',
    subject: '',
  });
  defineMasters(deck, withoutControls(footer));

  for (const { headline, note, body } of slides) {
    const slide = deck.addSlide({ masterName: body.kind === 'title' ? 'cover' : 'content' });
    const lang = language === 'cs' ? 'cs-CZ' : 'en-GB';
    slide.addText(withoutControls(headline[language]), { placeholder: 'title', lang });
    const aside = { x: BODY.x, w: BODY.w, margin: 0, valign: 'top', fontFace: SANS, lang } as const;
    if (body.kind === 'title') {
      slide.addText([body.subtitle, note].flatMap((line) => line?.[language] ?? []).join('\n'), {
        ...aside,
        y: 4.1,
        h: 1.4,
        fontSize: 28,
        color: 'FFFFFF',
      });
      continue;
    }
    if (note)
      slide.addText(withoutControls(note[language]), {
        ...aside,
        y: 6.2,
        h: 0.8,
        fontSize: note[language].length > 190 ? 15 : 18,
        color: INK,
      });
    if (body.kind === 'verdict') addVerdict(slide, body);
    if (body.kind === 'chart') addIndicatorChart(deck, slide, body.chart, language);
    if (body.kind === 'stack') addStackChart(deck, slide, body.stack, language);
    if (body.kind === 'table') addTable(slide, body.table, language);
    if (body.kind === 'list') addList(slide, body, language);
  }
  const bytes = (await deck.write({ outputType: 'arraybuffer', compression: true })) as ArrayBuffer;
  return new Blob([bytes], { type: 'application/vnd.openxmlformats-officedocument.presentationml.presentation' });
}
