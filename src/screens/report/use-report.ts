import type { Slide } from '@/views/council/slides';
import type { Language } from '@/i18n/text';
import { useRoute } from '@/ui/routing';
import { useTown } from '@/ui/town-context';
import { useAnswer } from '@/ui/use-api';
import type { Api } from '@/worker/api';
import type { DeckChoices } from '@/storage/notes';

export type Report = Awaited<ReturnType<Api['town']['report']>>;

export function useReport() {
  const [{ scope }, { plan }] = [useTown(), useRoute().params];
  return useAnswer(['report', scope, plan], (api) => api.town.report(scope, plan));
}

export interface ArrangedSlide extends Slide {
  included: boolean;
}

export const headlineKey = (id: string, language: Language): string => `${id} ${language}`;

/** The slides as the user arranged them. One that is new since then follows its natural predecessor. */
export function arrange(slides: Slide[], choices: DeckChoices | undefined, language: Language): ArrangedSlide[] {
  const { order = [], hidden = [], headlines = {} } = choices ?? {};
  const ordered = order.flatMap((id) => slides.find((slide) => slide.id === id) ?? []);
  slides.forEach(
    (slide, index) =>
      ordered.includes(slide) || ordered.splice(ordered.indexOf(slides[index - 1] as Slide) + 1, 0, slide),
  );
  return ordered.map((slide) => {
    const own = headlines[headlineKey(slide.id, language)];
    return {
      ...slide,
      included: order.includes(slide.id) ? !hidden.includes(slide.id) : !slide.optional,
      headline: own?.trim() ? { ...slide.headline, [language]: own } : slide.headline,
    };
  });
}

export const footerOf = ({ town, span, invented }: Report, inventedLabel: string): string =>
  [town.name, invented && inventedLabel, span].filter(Boolean).join(' · ');
