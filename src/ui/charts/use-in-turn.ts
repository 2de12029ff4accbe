import { useEffect, useState } from 'react';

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

/**
 * Follows a value, but no two users in the same frame. The chart library lays out synchronously,
 * and ten charts at once would freeze the page.
 */
export function useInTurn<Value>(value: Value | undefined, waitMs = 0): Value | undefined {
  const [current, setCurrent] = useState<Value>();
  useEffect(() => {
    if (value === undefined) return;
    const turn = () => setCurrent(() => value);
    const joining = setTimeout(() => queue.push(turn) === 1 && drain(), waitMs);
    return () => {
      clearTimeout(joining);
      if (queue.indexOf(turn) > 0) queue.splice(queue.indexOf(turn), 1);
    };
  }, [value, waitMs]);
  return current;
}
