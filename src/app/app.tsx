import { MutationCache, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { lazy, Suspense, useEffect } from 'react';
import { StartScreen } from '@/screens/start/start-screen';
import { closeExplanation } from '@/ui/explain/explain-store';
import { reportFailure } from '@/ui/keeping/failures';
import { useLanguage } from '@/ui/preferences';
import { GUIDE_PAGE, useRoute, type Route } from '@/ui/routing';
import { ErrorBoundary, Loading } from '@/ui/states';
import { ApiContext } from '@/ui/use-api';
import type { Api } from '@/worker/api';
import { Explanations } from './explanations';
import { DropAnywhere } from './import/drop-anywhere';
import { ImportStatus } from './import/import-status';
import { NoSuchPage } from './no-such-page';
import { SiteFrame } from './site-frame';

const TownPages = lazy(() => import('./town-pages'));
const Compare = lazy(() => import('@/screens/compare/compare-screen'));
const Guide = lazy(() => import('@/screens/monitor/monitor-screen'));
const Data = lazy(() => import('@/screens/data/data-screen'));

/** The worker is not the network: its answers come offline too, and go stale only when the data changes. */
export const createQueryClient = (): QueryClient =>
  new QueryClient({
    mutationCache: new MutationCache({ onError: reportFailure }),
    defaultOptions: {
      queries: { networkMode: 'always', staleTime: Infinity, gcTime: 60_000, retry: false },
      mutations: { networkMode: 'always' },
    },
  });

function screenOf(route: Route) {
  const { ico, page, params } = route;
  if (ico !== undefined) return <TownPages key={`${ico} ${params.in}`} ico={ico} route={route} />;
  if (page === 'compare')
    return (
      <>
        <Compare />
        <Explanations />
      </>
    );
  if (page === GUIDE_PAGE) return <Guide />;
  return page === '' ? <StartScreen /> : page === 'data' ? <Data /> : <NoSuchPage level={1} />;
}

export function App({ api, queries }: { api: Api; queries: QueryClient }) {
  const [route, language] = [useRoute(), useLanguage()];
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);
  useEffect(() => {
    closeExplanation();
    scrollTo(0, 0);
  }, [route.ico, route.page]);

  return (
    <ApiContext value={api}>
      <QueryClientProvider client={queries}>
        <SiteFrame>
          <ErrorBoundary key={route.ico ?? route.page}>
            <Suspense fallback={<Loading />}>{screenOf(route)}</Suspense>
          </ErrorBoundary>
        </SiteFrame>
        <DropAnywhere />
        <ImportStatus />
      </QueryClientProvider>
    </ApiContext>
  );
}
