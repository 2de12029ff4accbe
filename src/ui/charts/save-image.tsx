import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { pictureOf, PLOT_SIZE, pngOf, svgOf, type ImageCaption } from '@/exports/image';
import { fileName } from '@/exports/safe-text';
import type { Language } from '@/i18n/text';
import { download } from '../files/download';
import type { PlotSize } from './plot-frame';

const MOST_FRAMES = 120;

/** The page's security policy drops inline styles from an image, and so do some editors. */
function styleToAttributes(element: SVGElement): void {
  for (const property of element.style) element.setAttribute(property, element.style.getPropertyValue(property));
  element.removeAttribute('style');
}

/** Draws a plot off screen at a fixed size. The library settles over several renders, so this waits until it has. */
async function markupOf(plot: ReactNode): Promise<string> {
  const host = document.body.appendChild(document.createElement('div'));
  Object.assign(host.style, { position: 'fixed', left: '-10000px', top: '0' });
  const root = createRoot(host);
  root.render(plot);
  let markup = '';
  for (let frame = 0, steady = 0; frame < MOST_FRAMES && steady < 3; frame++) {
    await new Promise((resolve) => setTimeout(resolve, 16));
    const svg = host.querySelector('svg');
    svg?.removeAttribute('style');
    svg?.querySelectorAll<SVGElement>('[style]').forEach(styleToAttributes);
    const next = svg ? new XMLSerializer().serializeToString(svg) : '';
    steady = next && next === markup ? steady + 1 : 0;
    markup = next;
  }
  root.unmount();
  host.remove();
  return markup;
}

export async function saveImage(
  format: 'png' | 'svg',
  plot: (size: PlotSize) => ReactNode,
  caption: ImageCaption,
  language: Language,
): Promise<void> {
  const picture = pictureOf(await markupOf(plot({ ...PLOT_SIZE, fontSize: 16 })), caption, language);
  download(format === 'svg' ? svgOf(picture) : await pngOf(picture), fileName([caption.title], format));
}
