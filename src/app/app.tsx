import { MutationCache, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useEffect } from 'react';
import { closeExplanation } from '@/ui/explain/explain-store';
import { useImports } from '@/ui/import/import-store';
import { reportFailure } from '@/ui/keeping/failures';
import { useLanguage } from '@/ui/keeping/preferences';
import { useRoute, type Route } from '@/ui/navigation/routing';
import { ErrorBoundary } from '@/ui/states/states';
import { ApiContext } from '@/ui/answers/use-api';
import type { Api } from '@/worker/api';
import { Explanations } from './explanations';
import { DropAnywhere } from './import/drop-anywhere';
import { ImportStatus } from './import/import-status';
import { lazyScreen } from './lazy-screen';
import { NoSuchPage } from './no-such-page';
import { Overview, siteScreenAt } from './screens';
import { SiteFrame } from './site-frame';

const TownPages = lazyScreen(() => import('./town-pages'));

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
  const screen = siteScreenAt(page);
  if (!screen) return <NoSuchPage level={1} />;
  return (
    <>
      <screen.View />
      <Explanations />
    </>
  );
}

export function App({ api, queries }: { api: Api; queries: QueryClient }) {
  const route = useRoute();
  const language = useLanguage();
  // A town's first screen loads while its data is being read.
  const isTownNear = useImports(({ isExpecting }) => isExpecting) || route.ico !== undefined;
  useEffect(() => {
    if (isTownNear) for (const screen of [TownPages, Overview]) screen.preload();
  }, [isTownNear]);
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
          <ErrorBoundary key={route.ico ?? route.page}>{screenOf(route)}</ErrorBoundary>
        </SiteFrame>
        <DropAnywhere />
        <ImportStatus />
      </QueryClientProvider>
    </ApiContext>
  );
}
