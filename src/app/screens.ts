import type { ComponentType } from 'react';
import { text, type Text } from '@/i18n/text';
import { StartScreen } from '@/screens/start/start-screen';
import { GUIDE_PAGE } from '@/ui/navigation/routing';
import { lazyScreen } from './lazy-screen';

interface SiteScreen {
  /** Its route is `#/<page>`. */
  of: 'site';
  page: string;
  View: ComponentType;
}

export interface TownScreen {
  /** Its route is `#/town/<ico>/<page>`, and it may call `useTown`. */
  of: 'town';
  page: string;
  View: ComponentType;
  /** The name of its own tab, or the page of the tab that it lies under. With neither, it fills the page. */
  tab?: Text;
  under?: string;
  /** The pickers above it. Offer only those that change it. */
  pickers?: ('period' | 'peers')[];
  /** It has something to show for a town with no full year. */
  needsNoYear?: true;
  /** Decisions are taken from it, so it says when a newer year should be out. */
  warnsOfNewerYear?: true;
}

const METHODS_PAGE = 'stability';
const BOTH: TownScreen['pickers'] = ['period', 'peers'];
export const Overview = lazyScreen(() => import('@/screens/overview/overview-screen'));
const Compare = lazyScreen(() => import('@/screens/compare/compare-screen'));

/** Every route, and the tabs in their order. */
// prettier-ignore
export const SCREENS: (SiteScreen | TownScreen)[] = [
  { of: 'site', page: '', View: StartScreen },
  { of: 'site', page: GUIDE_PAGE, View: lazyScreen(() => import('@/screens/monitor/monitor-screen')) },
  { of: 'site', page: 'data', View: lazyScreen(() => import('@/screens/data/data-screen')) },
  { of: 'site', page: 'compare', View: Compare },
  { of: 'town', page: '', tab: text('Přehled', 'Overview'), pickers: BOTH, warnsOfNewerYear: true, View: Overview },
  { of: 'town', page: METHODS_PAGE, tab: text('Metody', 'Methods'), pickers: BOTH, View: lazyScreen(() => import('@/screens/method/method-screen')) },
  { of: 'town', page: 'own-rules', under: METHODS_PAGE, View: lazyScreen(() => import('@/screens/method/rules-screen')) },
  { of: 'town', page: 'budget', tab: text('Rozpočet', 'Budget'), pickers: ['period'], needsNoYear: true, View: lazyScreen(() => import('@/screens/budget/budget-screen')) },
  { of: 'town', page: 'spending', under: 'budget', pickers: BOTH, View: lazyScreen(() => import('@/screens/budget/spending-screen')) },
  { of: 'town', page: 'compare', tab: text('Srovnání', 'Compare'), pickers: ['peers'], View: Compare },
  { of: 'town', page: 'outlook', tab: text('Výhled', 'Outlook'), warnsOfNewerYear: true, View: lazyScreen(() => import('@/screens/outlook/outlook-screen')) },
  { of: 'town', page: 'report', tab: text('Zpráva', 'Report'), pickers: BOTH, warnsOfNewerYear: true, View: lazyScreen(() => import('@/screens/report/report-screen')) },
  { of: 'town', page: 'slides', View: lazyScreen(() => import('@/screens/report/presentation')) },
  { of: 'town', page: 'print', View: lazyScreen(() => import('@/screens/report/print-screen')) },
  { of: 'town', page: 'figures', tab: text('Údaje', 'Figures'), needsNoYear: true, View: lazyScreen(() => import('@/screens/figures/figures-screen')) },
];

export const TOWN_SCREENS = SCREENS.filter((screen) => screen.of === 'town');

export const siteScreenAt = (page: string) => SCREENS.find((screen) => screen.of === 'site' && screen.page === page);

/** Each of the town's methods is a page of one screen. */
export function townScreenAt(page: string, methods: { id: string }[]): TownScreen | undefined {
  const isMethod = methods.some(({ id }) => id === page);
  return TOWN_SCREENS.find((screen) => screen.page === (isMethod ? METHODS_PAGE : page));
}
