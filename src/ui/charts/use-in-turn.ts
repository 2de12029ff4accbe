import { useCallback, useEffect, useRef, type ReactNode, type RefCallback } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { reportFailure } from '../keeping/failures';

const queue: (() => void)[] = [];

function drain(): void {
  queue[0]?.();
  requestAnimationFrame(() =>
    setTimeout(() => {
      queue.shift();
      if (queue.length > 0) drain();
    }),
  );
}

/** No two turns fall in one frame. Gives the function that withdraws it. */
function takeTurn(turn: () => void, waitMs = 0): () => void {
  const joining = setTimeout(() => queue.push(turn) === 1 && drain(), waitMs);
  return () => {
    clearTimeout(joining);
    if (queue.indexOf(turn) > 0) queue.splice(queue.indexOf(turn), 1);
  };
}

const roots = new WeakMap<HTMLElement, Root>();

/** By then the next screen's charts are drawn. */
const CLEAR_AFTER_MS = 1000;

/**
 * Gives a ref for the element that a plot is drawn into. The chart library sets up and tears down synchronously, and ten
 * charts at once would freeze the page, so each has a React root of its own and takes its turn for both.
 */
export function useDrawnInTurn(plot: ReactNode, waitMs = 0): RefCallback<HTMLElement> {
  const root = useRef<Root>(undefined);
  const latest = useRef(plot);
  const draw = useCallback(() => takeTurn(() => root.current?.render(latest.current), waitMs), [waitMs]);
  useEffect(() => {
    latest.current = plot;
    return plot ? draw() : undefined;
  }, [plot, draw]);

  return useCallback(
    (element: HTMLElement) => {
      // Strict mode attaches a ref twice to one element, which must not get two roots.
      const own = roots.get(element) ?? createRoot(element, { onUncaughtError: reportFailure });
      roots.set(element, own);
      root.current = own;
      const withdraw = latest.current ? draw() : undefined;
      return () => {
        withdraw?.();
        root.current = undefined;
        takeTurn(() => element.isConnected || own.unmount(), CLEAR_AFTER_MS);
      };
    },
    [draw],
  );
}
