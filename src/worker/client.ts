import { proxy, transfer, wrap } from 'comlink';
import { causeOf, ExplainedError } from '@/i18n/cause';
import { join, text, type Text } from '@/i18n/text';
import { newId } from '@/storage/ids';
import { spawnWorker } from '@/worker/spawn';
import type { Api } from './api';
import { answerKey, apiOver } from './api-proxy';
import type { Answers } from './opening-answers';
import { Supervisor, type Supervision, type Thread, type ThreadEvents } from './supervisor';
import type { EntryPoints, Page, Start } from './worker';

export type Listeners = Omit<Page, 'readBlob' | 'onKeptAnswers'> & Omit<Supervision, 'spawn'>;

const NO_START = text('Výpočetní část aplikace se nespustila.', 'The part of the app that computes did not start.');
const NOT_DOWNLOADED = text(
  'Nepodařilo se ji stáhnout. Zkontrolujte připojení a načtěte stránku znovu.',
  'It could not be downloaded. Check the connection and reload the page.',
);

async function readBlob(blob: Blob): Promise<ArrayBuffer> {
  const bytes = await blob.arrayBuffer();
  return transfer(bytes, [bytes]);
}

/** The worker rejects with the cause in words; anything else went wrong on the way. */
function rethrow(thrown: unknown): never {
  throw thrown instanceof Error ? thrown : new ExplainedError(thrown as Text);
}

function spawn(start: Start, page: Page, { onDeath, onFailedStart }: ThreadEvents): Thread {
  const thread = spawnWorker();
  const worker = wrap<EntryPoints>(thread);
  const failToStart = ({ message }: ErrorEvent) =>
    onFailedStart(join([NO_START, message ? causeOf(message) : NOT_DOWNLOADED]));
  thread.addEventListener('error', failToStart);
  void worker.start(start, proxy(page)).then(() => thread.removeEventListener('error', failToStart));

  const lock = `kondice-worker-${newId()}`;
  void worker.holdForLife(lock).then(async (isHeld) => {
    if (isHeld) await navigator.locks.request(lock, onDeath);
  });
  return {
    call: (group, name, ...args) =>
      worker.call(group, name, ...args.map((arg) => (typeof arg === 'function' ? proxy(arg) : arg))).catch(rethrow),
    ping: () => worker.ping(),
    terminate: () => thread.terminate(),
  };
}

export function connect(start: Start, { onChange, onPackTrouble, ...supervision }: Listeners): Api {
  let kept: Answers = new Map();
  let announce = (): void => undefined;
  const announced = new Promise<void>((resolve) => (announce = resolve));
  const onKeptAnswers = (answers: Answers) => {
    kept = answers;
    announce();
  };
  const page = { onChange, onPackTrouble, onKeptAnswers, readBlob };
  const supervisor = new Supervisor({ ...supervision, spawn: (events) => spawn(start, page, events) });
  let isOpening = true;
  return apiOver((group, name, ...args) => {
    const answer = supervisor.call(group, name, ...args);
    if (!isOpening) return answer;
    answer.then(() => (isOpening = false)).catch(() => undefined);
    const early = announced.then(() => (isOpening && kept.get(answerKey(group, name, args))) || answer);
    return Promise.race([answer, early]);
  });
}
