import { useState } from 'react';
import type { DeckChoices } from '@/storage/notes';
import { Checkbox } from '@/ui/fields';
import { common } from '@/ui/messages';
import { useLanguage } from '@/ui/preferences';
import { useText } from '@/ui/use-text';
import { m } from './messages';
import { SlideView } from './slide-view';
import { arrange, footerOf, headlineKey, type ArrangedSlide, type Report } from './use-report';

interface Props {
  report: Report;
  choices: DeckChoices | undefined;
  onChange(choices: DeckChoices | undefined): void;
}

export function DeckEditor({ report, choices, onChange }: Props) {
  const [t, language] = [useText(), useLanguage()];
  const slides = arrange(report.slides, choices, language);
  const [previewed, setPreviewed] = useState<string>();
  const preview = slides.find(({ id }) => id === previewed) ?? slides[1] ?? slides[0];
  const save = (next: ArrangedSlide[], headlines = choices?.headlines ?? {}) =>
    onChange({
      order: next.map(({ id }) => id),
      hidden: next.filter(({ included }) => !included).map(({ id }) => id),
      headlines,
    });
  const mover = (slide: ArrangedSlide, index: number, step: 1 | -1) => (
    <button
      className="bare-button"
      disabled={!slides[index + step]}
      aria-label={t(step < 0 ? m.up : m.down, { headline: slide.headline })}
      onClick={() => save(slides.toSpliced(index, 1).toSpliced(index + step, 0, slide))}
    >
      {step < 0 ? '↑' : '↓'}
    </button>
  );

  return (
    <section className="stack">
      <div className="row row-apart row-end">
        <div>
          <h2>{t(m.slides)}</h2>
          <p className="muted small">{t(m.slidesNote)}</p>
        </div>
        {choices && (
          <button className="link-button" onClick={() => onChange(undefined)}>
            {t(m.resetDeck)}
          </button>
        )}
      </div>
      <div className="deck">
        <div className="deck-preview" role="group" aria-label={t(m.preview)}>
          {preview && <SlideView slide={preview} footer={footerOf(report, t(common.invented))} level={3} />}
        </div>
        <ol className="plain-list deck-list">
          {slides.map((slide, index) => (
            <li
              key={slide.id}
              className={slide === preview ? 'is-previewed' : undefined}
              onFocus={() => setPreviewed(slide.id)}
            >
              <Checkbox
                checked={slide.included}
                onChange={(included) =>
                  (included || slides.filter((each) => each.included).length > 1) &&
                  save(slides.with(index, { ...slide, included }))
                }
              >
                <span className="visually-hidden">{t(m.include, { headline: slide.headline })}</span>
              </Checkbox>
              <textarea
                rows={1}
                maxLength={130}
                className={slide.included ? undefined : 'muted'}
                aria-label={t(m.headline, { number: index + 1 })}
                placeholder={t(slide.headline)}
                value={choices?.headlines[headlineKey(slide.id, language)] ?? t(slide.headline)}
                onChange={({ target }) =>
                  save(slides, {
                    ...choices?.headlines,
                    [headlineKey(slide.id, language)]: target.value.replaceAll('\n', ''),
                  })
                }
              />
              {mover(slide, index, -1)}
              {mover(slide, index, 1)}
            </li>
          ))}
        </ol>
      </div>
    </section>
  );
}
