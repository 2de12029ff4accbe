/** The one set of colours. The page gets them as CSS variables; charts and Office files take them from here. */
export const COLOURS = {
  paper: '#faf8f4',
  surface: '#ffffff',
  wash: '#f1ede5',
  rule: '#e2ddd2',
  edge: '#8b877e',
  ink: '#1d2229',
  muted: '#585e68',
  accent: '#1b4a8a',
  accentWash: '#e7eef8',
  peers: '#6b7380',
  peersWash: '#d5d8dd',
  uncertainty: '#b9c9e0',
  // Teal, amber and red also differ in lightness, and a grade always carries its letter.
  good: '#0c6b5d',
  goodWash: '#e1f1ec',
  fair: '#7a5200',
  fairSolid: '#f0bd4a',
  fairWash: '#fcf3d9',
  poor: '#ad2a1c',
  poorWash: '#fae5e0',
} as const;

/** For several series on one chart, in an order that stays distinct without colour vision. */
export const SERIES_COLOURS = [COLOURS.accent, '#d98e1f', '#3d9c8b', '#a4508b', '#7fb2e0', '#8b877e'] as const;

export const seriesColour = (index: number): string => SERIES_COLOURS[index % SERIES_COLOURS.length] ?? COLOURS.accent;

/** More than the peers is neither good nor bad, so neither takes a grade's colour. */
export const GAP_COLOURS = { more: SERIES_COLOURS[3], less: SERIES_COLOURS[4] } as const;

export const TONES = {
  good: { ink: COLOURS.good, wash: COLOURS.goodWash, solid: COLOURS.good, onSolid: COLOURS.surface },
  fair: { ink: COLOURS.fair, wash: COLOURS.fairWash, solid: COLOURS.fairSolid, onSolid: COLOURS.ink },
  poor: { ink: COLOURS.poor, wash: COLOURS.poorWash, solid: COLOURS.poor, onSolid: COLOURS.surface },
} as const;

/** How grave a finding is. */
export const KIND_COLOURS = {
  risk: COLOURS.poor,
  watch: COLOURS.fairSolid,
  strength: COLOURS.good,
  context: COLOURS.peersWash,
} as const;
