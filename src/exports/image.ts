import type { Language } from '@/i18n/text';
import { COLOURS } from '@/theme/colours';
import type { LegendItem } from './chart-legend';
import { escapeXml } from './safe-text';

export const PLOT_SIZE = { width: 1000, height: 460 };
const MARGIN = 32;
const CHARACTER_WIDTH = 0.53;

export interface ImageCaption {
  title: string;
  subtitle: string;
  legend: LegendItem[];
  source: string;
}

export interface Picture {
  svg: string;
  width: number;
  height: number;
}

function wrapped(sentence: string, size: number): string[] {
  const most = Math.floor(PLOT_SIZE.width / (size * CHARACTER_WIDTH));
  return sentence.match(new RegExp(`\\S.{0,${most}}(?= |$)|\\S{${most}}`, 'g')) ?? [];
}

function markAt({ mark, colour }: LegendItem, x: number, y: number): string {
  if (mark === 'dot') return `<circle cx="${x + 11}" cy="${y - 5}" r="5" fill="${colour}"/>`;
  if (mark === 'area')
    return `<rect x="${x}" y="${y - 12}" width="22" height="14" fill="${colour}" stroke="${COLOURS.rule}"/>`;
  return `<path d="M${x} ${y - 5}h22" stroke="${colour}" stroke-width="3"${mark === 'dashed' ? ' stroke-dasharray="6 4"' : ''}/>`;
}

/** A chart that stands on its own: the plot with its title, legend and source, all inside the SVG. */
export function pictureOf(
  plot: string,
  { title, subtitle, legend, source }: ImageCaption,
  language: Language,
): Picture {
  const parts: string[] = [];
  let y = MARGIN;
  const label = (words: string, x: number, size: number, attributes: string) =>
    `<text x="${x}" y="${y}" font-size="${size}" ${attributes}>${escapeXml(words)}</text>`;
  const paragraph = (words: string, size: number, attributes = `fill="${COLOURS.muted}"`) => {
    for (const line of wrapped(words, size)) {
      y += Math.round(size * 1.35);
      parts.push(label(line, MARGIN, size, attributes));
    }
  };

  paragraph(title, 26, `fill="${COLOURS.ink}" font-weight="700"`);
  paragraph(subtitle, 16);
  parts.push(`<g transform="translate(${MARGIN} ${y + 12})">${plot}</g>`);
  y += PLOT_SIZE.height + 42;
  let x = MARGIN;
  for (const item of legend) {
    const width = 50 + item.label[language].length * 15 * CHARACTER_WIDTH;
    if (x > MARGIN && x + width > MARGIN + PLOT_SIZE.width) {
      x = MARGIN;
      y += 26;
    }
    parts.push(markAt(item, x, y), label(item.label[language], x + 30, 15, `fill="${COLOURS.ink}"`));
    x += width;
  }
  y += 12;
  paragraph(source, 13);

  const width = PLOT_SIZE.width + 2 * MARGIN;
  const height = y + MARGIN;
  const open = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Arial, Helvetica, sans-serif">`;
  return {
    svg: `${open}<title>${escapeXml(title)}</title><rect width="100%" height="100%" fill="${COLOURS.surface}"/>${parts.join('')}</svg>`,
    width,
    height,
  };
}

export const svgOf = ({ svg }: Picture): Blob => new Blob([svg], { type: 'image/svg+xml' });

export async function pngOf({ svg, width, height }: Picture): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(2 * width, 2 * height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
