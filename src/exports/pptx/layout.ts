import { COLOURS } from '@/theme/colours';

/** Inches, on a 16:9 slide. */
export const SLIDE = { width: 13.333, height: 7.5, margin: 0.6 };
export const BODY = { x: SLIDE.margin, y: 1.65, w: SLIDE.width - 2 * SLIDE.margin, h: 4.45 };
export const POINTS_IN_INCH = 72;

export const SERIF = 'Georgia';
export const SANS = 'Arial';

export const hex = (colour: string): string => colour.slice(1).toUpperCase();
export const INK = hex(COLOURS.ink);
export const MUTED = hex(COLOURS.muted);
