import { useEffect, useRef } from 'react';
import type { DeckChoices } from '@/analysis/deck-choices';
import { clamp } from '@/analysis/statistics';
import { common } from '@/ui/words/messages';
import { useLanguage } from '@/ui/keeping/preferences';
import { navigate, numberParam, parseRoute, setParams, useRoute } from '@/ui/navigation/routing';
import { Answered } from '@/ui/states/states';
import { useTown } from '@/ui/towns/town-context';
import { useText } from '@/ui/words/use-text';
import { shownSlides } from '@/views/council/arrangement';
import { m } from './messages';
import { SlideView } from './slide-view';
import { useDeck } from './use-deck';
import { footerOf, useReport, type Report } from './use-report';

/** Clickers send Page Up and Page Down. */
const STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ' ': 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  Backspace: -1,
  Home: -Infinity,
  End: Infinity,
};
const SWIPE_PIXELS = 50;

export const enterFullScreen = (): void => void document.documentElement.requestFullscreen?.().catch(() => undefined);

function Show({ report, choices }: { report: Report; choices: DeckChoices | undefined }) {
  const t = useText();
  const language = useLanguage();
  const { href } = useTown();
  const { params } = useRoute();
  const slides = shownSlides(report.slides, choices, language);
  const numberIn = (param: string | undefined) => clamp(numberParam(param) ?? 1, 1, slides.length);
  const number = numberIn(params.slide);
  const pressedAt = useRef(0);
  // From the address, not from this render: keys can come faster than slides are drawn.
  const move = (step: number) =>
    setParams({ slide: String(clamp(numberIn(parseRoute(location.hash).params.slide) + step, 1, slides.length)) });
  const exit = () => {
    if (document.fullscreenElement) void document.exitFullscreen();
    navigate(href('report'));
  };

  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const step = event.key === ' ' && event.target instanceof HTMLButtonElement ? undefined : STEPS[event.key];
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      if (step) move(step);
      else if (event.key === 'Escape') exit();
      else if (event.key === 'f') enterFullScreen();
      else return;
      event.preventDefault();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });

  // In full screen the browser keeps Escape to itself, and only leaves full screen.
  useEffect(() => {
    const onChange = () => document.fullscreenElement || navigate(href('report'));
    document.addEventListener('fullscreenchange', onChange);
    return () => document.removeEventListener('fullscreenchange', onChange);
  }, [href]);

  // The page behind must not take the keyboard's focus.
  useEffect(() => {
    const behind = [...document.querySelectorAll<HTMLElement>('.site > :not(main)')];
    for (const element of behind) element.inert = true;
    return () => behind.forEach((element) => (element.inert = false));
  }, []);

  const slide = slides[number - 1];
  return (
    <div
      className="presentation"
      onPointerDown={({ clientX }) => (pressedAt.current = clientX)}
      onPointerUp={({ clientX }) =>
        Math.abs(clientX - pressedAt.current) > SWIPE_PIXELS && move(clientX < pressedAt.current ? 1 : -1)
      }
    >
      <div className="presentation-stage" aria-live="polite">
        {slide && <SlideView slide={slide} footer={footerOf(report, t(common.invented))} />}
      </div>
      <nav className="row small" aria-label={t(m.slides)}>
        <button className="bare-button" aria-label={t(m.previous)} onClick={() => move(-1)}>
          ‹
        </button>
        <span className="figure">
          {number} / {slides.length}
        </span>
        <button className="bare-button" aria-label={t(m.next)} onClick={() => move(1)}>
          ›
        </button>
        {document.fullscreenEnabled && (
          <button className="link-button" onClick={enterFullScreen}>
            {t(m.fullScreen)}
          </button>
        )}
        <button className="link-button" onClick={exit}>
          {t(m.exit)}
        </button>
      </nav>
    </div>
  );
}

export default function Presentation() {
  const { query, choices } = useDeck();
  return (
    <Answered query={useReport()}>
      {(report) => <Answered query={query}>{() => <Show report={report} choices={choices} />}</Answered>}
    </Answered>
  );
}
