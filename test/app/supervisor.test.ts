import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { text } from '@/i18n/text';
import { Supervisor } from '@/worker/supervisor';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const NEVER = new Promise(() => undefined);
const pass = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000);

/** Each thread answers pings until it is made silent, and calls only from the `answering`th on. */
async function supervised({ answering = 1, holdsUnsaved = false } = {}) {
  const threads = [];
  const spawn = (events) => {
    const answers = threads.length >= answering;
    const thread = { events, calls: [], isSilent: false, terminate: vi.fn() };
    thread.ping = () => (thread.isSilent ? NEVER : Promise.resolve());
    thread.call = (group, name, ...args) => {
      thread.calls.push([name, ...args]);
      return answers ? Promise.resolve(name) : NEVER;
    };
    threads.push(thread);
    return thread;
  };
  const { call } = new Supervisor({ spawn, holdsUnsaved: () => holdsUnsaved, onRestart: () => undefined });
  await pass(0);
  return { call, threads };
}

test('the next worker gets the unanswered calls in their order, but no import', async () => {
  const { call, threads } = await supervised();
  const answers = Promise.allSettled([
    call('notes', 'save', 1),
    call('files', 'importFiles'),
    call('notes', 'save', 2),
  ]);
  threads[0].events.onDeath();
  expect((await answers).map(({ value, reason }) => value ?? reason.name)).toEqual(['save', 'WorkerStopped', 'save']);
  expect(threads[1].calls).toEqual([
    ['save', 1],
    ['save', 2],
  ]);
});

test.each([
  ['an edit', ['notes', 'save'], false, 10],
  ['a file', ['files', 'tryFile'], false, 120],
  ['Cancel', ['files', 'cancelImport'], false, 2],
  ['an edit, with data only in its memory', ['notes', 'save'], true, 120],
])('a worker that is silent over %s is given its time, and no more', async (_, asked, holdsUnsaved, seconds) => {
  const { call, threads } = await supervised({ holdsUnsaved });
  threads[0].isSilent = true;
  const answer = call(...asked);
  await pass(seconds);
  expect(threads).toHaveLength(1);
  await pass(1);
  expect([await answer, threads[0].terminate.mock.calls.length]).toEqual([asked[1], 1]);
});

test('a worker that is slow but answers pings is left alone', async () => {
  const { call, threads } = await supervised();
  void call('town', 'overview');
  await pass(600);
  expect(threads).toHaveLength(1);
});

test('a call that kills every worker fails with its cause', async () => {
  const { call, threads } = await supervised({ answering: Infinity });
  const failure = call('town', 'overview').catch(({ message }) => message);
  for (const index of [0, 1, 2]) threads[index].events.onDeath();
  expect([await failure, threads.length]).toEqual([expect.stringContaining('for want of memory'), 3]);
});

test('a worker that does not start fails the call, and the next call tries again', async () => {
  const { call, threads } = await supervised();
  const failure = call('session', 'status').catch(({ message }) => message);
  threads[0].events.onFailedStart(text('Ne.', 'No.'));
  expect([await failure, await call('session', 'status')]).toEqual(['No.', 'status']);
});
