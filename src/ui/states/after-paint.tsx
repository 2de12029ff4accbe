import { startTransition, useEffect, useState, type ReactNode } from 'react';

/** For a large part below the fold: it is drawn once the rest is on screen, so that no one task does both. */
export function AfterPaint({ children }: { children: ReactNode }) {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    const frame = requestAnimationFrame(() => setTimeout(() => startTransition(() => setDue(true))));
    return () => cancelAnimationFrame(frame);
  }, []);
  return isDue ? children : <div className="loading" />;
}
