// @vitest-environment jsdom
import { cleanup, configure, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { App, createQueryClient } from '@/app/app';
import { SCREENS } from '@/app/screens';
import { METHODS } from '@/methods/all-methods';
import { hrefOf, parseRoute } from '@/ui/navigation/routing';
import { apiOf, emptyLibrary } from '../support/library';

configure({ asyncUtilTimeout: 30_000 });
afterEach(cleanup);

// jsdom lays nothing out, and has no modal dialogs.
vi.stubGlobal('scrollTo', () => undefined);
vi.stubGlobal(
  'ResizeObserver',
  class {
    observe() {}
    disconnect() {}
  },
);
HTMLDialogElement.prototype.showModal = function () {
  this.open = true;
};

async function open(hash, typed = {}) {
  const api = apiOf(await emptyLibrary());
  await api.notes.addTown(42, '<b>Lhota</b>');
  await api.notes.typeFigures('own', 42, 2020, typed);
  location.hash = hash;
  render(<App api={api} queries={createQueryClient()} />);
}

test('an address holds only what differs from the defaults', () => {
  expect(hrefOf({ ico: 42, page: 'stability', params: { from: '2015', to: undefined, peers: '' } })).toBe(
    '#/town/00000042/stability?from=2015',
  );
  expect(parseRoute('#/town/42/stability?from=2015')).toEqual({ ico: 42, page: 'stability', params: { from: '2015' } });
});

test('a cell of a method’s table explains itself with the amounts filled in', async () => {
  await open('#/town/42/stability', { debt: 250, totalRevenue: 1000 });
  expect((await screen.findByRole('heading', { level: 1 })).textContent).toContain('<b>Lhota</b>');
  await userEvent.click((await screen.findAllByRole('button', { name: /^25.0%/ }))[0]);
  expect(
    (await within(await screen.findByRole('dialog')).findByText(/^= 250.00/)).textContent.replaceAll('\u00a0', ' '),
  ).toBe('= 250.00 Kč ÷ 1,000.00 Kč = 25%');
});

test.each([
  ['#/town/7', 'There is no data for IČO 00000007'],
  ['#/town/42', 'There is no full year yet'],
  ['#/town/42/nonsense', 'There is no such page'],
  ['#/compare', 'There is nothing to compare yet'],
])('%s has a designed empty state', async (hash, heading) => {
  await open(hash);
  expect(await screen.findByRole('heading', { name: heading })).toBeDefined();
});

test('the switch overrides the browser’s language', async () => {
  await open('#/');
  await userEvent.click(screen.getByRole('button', { name: 'CS' }));
  expect([screen.getByRole('heading', { level: 1 }).textContent, document.documentElement.lang]).toEqual([
    'Jak je na tom vaše obec?',
    'cs',
  ]);
});

test.each(SCREENS.map(({ of, page }) => (of === 'town' ? `#/town/42/${page}` : `#/${page}`)))(
  '%s opens',
  async (hash) => {
    await open(hash, { debt: 250, totalRevenue: 1000 });
    await vi.waitFor(() => expect(document.querySelector('main :is(h1, h2), .presentation')).not.toBeNull(), 30_000);
    await vi.waitFor(() => expect(document.querySelector('.loading')).toBeNull(), 30_000);
    expect(document.querySelector('main').textContent).not.toMatch(/no such page|Something went wrong/);
  },
);

test('no screen takes the page of another, or of a method', () => {
  const ofMethods = METHODS.slice(1).map(({ id }) => `town ${id}`);
  const pages = [...SCREENS.map(({ of, page }) => `${of} ${page}`), ...ofMethods];
  expect(pages).toEqual([...new Set(pages)]);
});
