import { NO_CHOICES, type DeckChoices } from '@/analysis/deck-choices';
import type { Language } from '@/i18n/text';
import type { Slide } from './slide';

export interface ArrangedSlide extends Slide {
  included: boolean;
}

const headlineKey = (id: string, language: Language) => `${id} ${language}`;

/** `leading` in its own order, with each of the others after the one that it follows in `all`. */
function woven(leading: string[], all: string[]): string[] {
  const order = [...leading];
  all.forEach((id, at) => {
    if (!order.includes(id)) order.splice(order.indexOf(all[at - 1] ?? '') + 1, 0, id);
  });
  return order;
}

export const ownHeadline = (choices: DeckChoices | undefined, id: string, language: Language): string | undefined =>
  choices?.headlines[headlineKey(id, language)];

/** The slides as the user arranged them. One that is new since then follows its natural predecessor. */
export function arrange(slides: Slide[], choices: DeckChoices | undefined, language: Language): ArrangedSlide[] {
  const { order, hidden } = choices ?? NO_CHOICES;
  const ids = slides.map(({ id }) => id);
  return woven(
    [...new Set(order)].filter((id) => ids.includes(id)),
    ids,
  )
    .flatMap((id) => slides.find((slide) => slide.id === id) ?? [])
    .map((slide) => {
      const own = ownHeadline(choices, slide.id, language);
      return {
        ...slide,
        included: order.includes(slide.id) ? !hidden.includes(slide.id) : !slide.optional,
        headline: own?.trim() ? { ...slide.headline, [language]: own } : slide.headline,
      };
    });
}

export const shownSlides = (slides: Slide[], choices: DeckChoices | undefined, language: Language): Slide[] =>
  arrange(slides, choices, language).filter(({ included }) => included);

/** What was chosen for slides that are not on offer now is kept: another period or plan may bring them back. */
function chosen(slides: ArrangedSlide[], { order, hidden, headlines } = NO_CHOICES): DeckChoices {
  const ids = slides.map(({ id }) => id);
  const leftOut = slides.filter(({ included }) => !included).map(({ id }) => id);
  return { order: woven(ids, order), hidden: [...hidden.filter((id) => !ids.includes(id)), ...leftOut], headlines };
}

export function withSlideMoved(
  slides: ArrangedSlide[],
  choices: DeckChoices | undefined,
  id: string,
  step: 1 | -1,
): DeckChoices {
  const others = slides.filter((slide) => slide.id !== id);
  const place = Math.max(0, slides.findIndex((slide) => slide.id === id) + step);
  return chosen(
    [...others.slice(0, place), ...slides.filter((slide) => slide.id === id), ...others.slice(place)],
    choices,
  );
}

/** The last slide cannot be left out. */
export function withSlideIncluded(
  slides: ArrangedSlide[],
  choices: DeckChoices | undefined,
  id: string,
  included: boolean,
): DeckChoices {
  const changed = slides.map((slide) => (slide.id === id ? { ...slide, included } : slide));
  return chosen(changed.some((slide) => slide.included) ? changed : slides, choices);
}

/** A headline alone fixes neither the order nor the choice of slides. */
export function withHeadline(
  choices: DeckChoices | undefined,
  id: string,
  language: Language,
  words: string,
): DeckChoices {
  const earlier = choices ?? NO_CHOICES;
  return { ...earlier, headlines: { ...earlier.headlines, [headlineKey(id, language)]: words.replaceAll('\n', '') } };
}
