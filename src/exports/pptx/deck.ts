import PptxGenJS from 'pptxgenjs';
import type { Language } from '@/i18n/text';
import { COLOURS, KIND_COLOURS } from '@/theme/colours';
import type { Slide } from '@/views/council/slide';
import { rowChartsOf } from '../office/row-charts';
import { addList, addPoints, addTable, addVerdict } from './bodies';
import type { ChartFinish } from './chart-xml';
import { addIndicatorChart, addRowCharts, addStackChart } from './charts';
import { BODY, hex, INK, MUTED, SANS, SERIF, SLIDE } from './layout';
import { mendedDeck } from './package';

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

/** As empty text, since the library writes a plain shape without the text body that PowerPoint expects. */
function addStripe(slide: PptxGenJS.Slide, colour: string): void {
  slide.addText('', { shape: 'rect', x: 0, y: 0, w: 0.2, h: SLIDE.height, fill: { color: hex(colour) } });
}

/** PowerPoint with native charts and tables, so that everything stays editable. */
export async function deckOf(slides: Slide[], footer: string, language: Language): Promise<Blob> {
  const deck = new PptxGenJS();
  Object.assign(deck, {
    layout: 'LAYOUT_WIDE',
    title: footer,
    author: 'Kondice',
    company: '',
    subject: '',
  });
  defineMasters(deck, footer);

  const finishes: ChartFinish[] = [];
  for (const { headline, tag, note, body } of slides) {
    const slide = deck.addSlide({ masterName: body.kind === 'title' ? 'cover' : 'content' });
    const lang = language === 'cs' ? 'cs-CZ' : 'en-GB';
    slide.addText(headline[language], { placeholder: 'title', lang });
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
    if (tag) addStripe(slide, KIND_COLOURS[tag]);
    if (note) {
      const words = note[language];
      const box =
        body.kind === 'verdict'
          ? { y: 5.4, h: 1.5, fontSize: 20 }
          : { y: 6.15, h: 0.85, fontSize: words.length > 190 ? 15 : 18 };
      slide.addText(words, { ...aside, ...box, color: INK });
    }
    if (body.kind === 'verdict') addVerdict(slide, body, language);
    if (body.kind === 'points') addPoints(slide, body, language);
    if (body.kind === 'chart') finishes.push(addIndicatorChart(deck, slide, body.chart, language));
    if (body.kind === 'stack') finishes.push(addStackChart(deck, slide, body.stack, language));
    if (body.kind === 'bars' || body.kind === 'gaps')
      finishes.push(...addRowCharts(deck, slide, rowChartsOf(body, language)));
    if (body.kind === 'table') addTable(slide, body.table, language);
    if (body.kind === 'list') addList(slide, body, language);
  }
  const bytes = (await deck.write({ outputType: 'uint8array' })) as Uint8Array;
  return new Blob([mendedDeck(bytes, finishes)], {
    type: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
  });
}
