import { proxy, wrap } from 'comlink';
import { spawnWorker } from '@/worker/spawn';
import type { Api } from './api';
import { apiOver } from './api-proxy';
import type { EntryPoints, Start } from './worker';

export interface Listeners {
  /** Another tab changed the data. */
  onChange(): void;
  onPackTrouble(): void;
}

export function connect(start: Start, { onChange, onPackTrouble }: Listeners): Api {
  const thread = spawnWorker();
  const worker = wrap<EntryPoints>(thread);
  // A worker that fails to load never answers, and the page would wait for ever.
  const failure = new Promise<never>((_, reject) =>
    thread.addEventListener('error', (event) => event.message || reject(new Error('The worker did not start.'))),
  );
  void worker.start(start, proxy(onChange), proxy(onPackTrouble));
  return apiOver((group, name, ...args) =>
    Promise.race([
      failure,
      worker.call(group, name, ...args.map((arg) => (typeof arg === 'function' ? proxy(arg) : arg))),
    ]),
  );
}
