import { useState } from 'react';
import type { DeckChoices } from '@/analysis/deck-choices';
import { Checkbox } from '@/ui/controls/fields';
import { common } from '@/ui/words/messages';
import { useLanguage } from '@/ui/keeping/preferences';
import { useText } from '@/ui/words/use-text';
import {
  arrange,
  ownHeadline,
  withHeadline,
  withSlideIncluded,
  withSlideMoved,
  type ArrangedSlide,
} from '@/views/council/arrangement';
import { m } from './messages';
import { SlideView } from './slide-view';
import { footerOf, type Report } from './use-report';

interface Props {
  report: Report;
  choices: DeckChoices | undefined;
  onChange(choices: DeckChoices | undefined): void;
}

interface HeadlineProps {
  label: string;
  placeholder: string;
  value: string;
  isMuted: boolean;
  onChange(words: string): void;
}

/** It grows with its text, which the box around it repeats unseen. */
function HeadlineField({ label, placeholder, value, isMuted, onChange }: HeadlineProps) {
  return (
    <div className="deck-headline" data-words={value || placeholder}>
      <textarea
        rows={1}
        maxLength={130}
        className={isMuted ? 'muted' : undefined}
        aria-label={label}
        placeholder={placeholder}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    </div>
  );
}

export function DeckEditor({ report, choices, onChange }: Props) {
  const t = useText();
  const language = useLanguage();
  const slides = arrange(report.slides, choices, language);
  const [previewed, setPreviewed] = useState<string>();
  const preview = slides.find(({ id }) => id === previewed) ?? slides[1] ?? slides[0];
  const mover = (slide: ArrangedSlide, index: number, step: 1 | -1) => (
    <button
      className="bare-button"
      disabled={!slides[index + step]}
      aria-label={t(step < 0 ? m.up : m.down, { headline: slide.headline })}
      onClick={() => onChange(withSlideMoved(slides, choices, slide.id, step))}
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
                onChange={(included) => onChange(withSlideIncluded(slides, choices, slide.id, included))}
              >
                <span className="visually-hidden">{t(m.include, { headline: slide.headline })}</span>
              </Checkbox>
              <HeadlineField
                label={t(m.headline, { number: index + 1 })}
                placeholder={t(slide.headline)}
                value={ownHeadline(choices, slide.id, language) ?? t(slide.headline)}
                isMuted={!slide.included}
                onChange={(words) => onChange(withHeadline(choices, slide.id, language, words))}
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
