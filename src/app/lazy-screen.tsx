import { useEffect, useState, type ComponentType } from 'react';
import { Loading } from '@/ui/states/states';

export type LazyScreen<Props = object> = ComponentType<Props> & { preload(): void };

/** As React's `lazy`, which keeps its fallback up for 300 ms however soon the code comes. */
export function lazyScreen<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): LazyScreen<Props> {
  let Loaded: ComponentType<Props> | undefined;
  const fetchCode = async () => void (Loaded = (await load()).default);

  function Screen(props: Props) {
    const [outcome, setOutcome] = useState<{ error?: unknown }>();
    const isWaiting = Loaded === undefined;
    useEffect(() => {
      if (isWaiting)
        fetchCode().then(
          () => setOutcome({}),
          (error: unknown) => setOutcome({ error }),
        );
    }, [isWaiting]);
    if (outcome?.error) throw outcome.error;
    return Loaded ? <Loaded {...props} /> : <Loading />;
  }
  // A failure shows when the screen is asked for.
  return Object.assign(Screen, { preload: () => void fetchCode().catch(() => undefined) });
}
