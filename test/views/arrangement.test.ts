import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { text } from '@/i18n/text';
import {
  arrange,
  ownHeadline,
  shownSlides,
  withHeadline,
  withSlideIncluded,
  withSlideMoved,
} from '@/views/council/arrangement';
import { inventedReport } from '../support/council';

const slidesOf = (ids) =>
  [...ids].map((id) => ({ id: id.toLowerCase(), headline: text(id, id), optional: id === id.toLowerCase() }));
/** Capitals are shown, and small letters left out. */
const spelled = (slides, choices) =>
  arrange(slides, choices, 'cs')
    .map(({ id, included }) => (included ? id.toUpperCase() : id))
    .join('');
const choicesOf = (order, hidden = '') => ({ order: [...order], hidden: [...hidden], headlines: {} });
const DECK = slidesOf('ABcD');
const after = (change, choices, ...args) => change(arrange(DECK, choices, 'cs'), choices, ...args);

test('a deck is as offered until it is arranged', () => {
  expect([spelled(DECK), shownSlides(DECK, undefined, 'cs').length]).toEqual(['ABcD', 3]);
  expect(spelled(DECK, choicesOf('dcba', 'b'))).toBe('DCbA');
});

test('a new slide follows its predecessor, and comes as offered', () => {
  expect([spelled(DECK, choicesOf('dba')), spelled(DECK, choicesOf('db'))]).toEqual(['DBcA', 'ADBc']);
});

test('slides are moved and picked, but one always stays', () => {
  const moved = [
    ['b', -1],
    ['b', 1],
    ['a', -1],
    ['d', 1],
  ].map((args) => spelled(DECK, after(withSlideMoved, undefined, ...args)));
  expect(moved).toEqual(['BAcD', 'AcBD', 'ABcD', 'ABcD']);
  expect(spelled(DECK, after(withSlideIncluded, undefined, 'c', true))).toBe('ABCD');
  expect(spelled(DECK, after(withSlideIncluded, choicesOf('abcd', 'cd'), 'a', false))).toBe('aBcd');
  expect(spelled(DECK, after(withSlideIncluded, choicesOf('abcd', 'bcd'), 'a', false))).toBe('Abcd');
});

test('a headline is of one language and one line, and a blank one gives way', () => {
  const choices = withHeadline(withHeadline(undefined, 'a', 'cs', 'Ví\ntejte'), 'b', 'cs', ' ');
  const headlinesIn = (language) =>
    arrange(DECK, choices, language)
      .map(({ headline }) => headline[language])
      .join();
  expect([headlinesIn('cs'), headlinesIn('en'), choices.order, choices.hidden]).toEqual([
    'Vítejte,B,c,D',
    'A,B,c,D',
    [],
    [],
  ]);
});

test('no edit loses what was chosen for a slide that is absent', () => {
  const edit = fc.tuple(fc.constantFrom(...'abcd'), fc.constantFrom(1, -1, true, false));
  const property = fc.property(fc.array(edit, { maxLength: 6 }), (edits) => {
    const stored = { ...choicesOf('axbycd', 'x'), headlines: { 'y cs': 'Naše' } };
    const choices = edits.reduce(
      (now, [id, how]) => after(typeof how === 'number' ? withSlideMoved : withSlideIncluded, now, id, how),
      stored,
    );
    expect(spelled(slidesOf('ABcDXy'), choices).replace(/[a-d]/gi, '')).toMatch(/^(xY|Yx)$/);
    expect([ownHeadline(choices, 'y', 'cs'), choices.order.length]).toEqual(['Naše', 6]);
  });
  fc.assert(property, { numRuns: 40 });
});

describe('choices that the released version stored for the invented town', () => {
  const stored = {
    order: [
      'title',
      'finding-debt',
      'verdict',
      'monitoring.debtRule',
      'finding-liquidity',
      'finding-loan-2018',
      'finding-savings',
      'finding-operating',
      'stability.RS',
      'grades',
      'comparison',
      'revenue',
      'expenditure',
      'methods',
      'outlook',
      'outlook-table',
      'sources',
    ],
    hidden: ['finding-liquidity', 'stability.RS', 'revenue', 'outlook-table'],
    headlines: {
      'verdict cs': 'Daří se nám',
      'finding-debt cs': 'Splácíme kanalizaci',
      'finding-liquidity cs': 'Účty platíme',
    },
  };

  test('apply where their slide remains', async () => {
    const shown = shownSlides((await inventedReport()).slides, stored, 'cs').filter(({ id }) =>
      stored.order.includes(id),
    );
    expect(shown.map(({ id }) => id)).toEqual(stored.order.filter((id) => !stored.hidden.includes(id)));
    expect(shown.slice(1, 3).map(({ headline }) => headline.cs)).toEqual(['Splácíme kanalizaci', 'Daří se nám']);
  });

  test('are kept where it does not', async () => {
    const slides = arrange((await inventedReport()).slides, stored, 'cs');
    const { order, hidden, headlines } = withSlideMoved(slides, stored, 'sources', -1);
    expect(slides.map(({ id }) => id)).not.toContain('finding-liquidity');
    expect([order, hidden].map((ids) => ids.includes('finding-liquidity'))).toEqual([true, true]);
    expect(headlines).toEqual(stored.headlines);
  });
});
