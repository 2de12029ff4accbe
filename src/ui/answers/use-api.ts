import { keepPreviousData, useMutation, useQuery, useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import { createContext, useContext } from 'react';
import type { Api } from '@/worker/api';

export const ApiContext = createContext<Api | undefined>(undefined);

export function useApi(): Api {
  const api = useContext(ApiContext);
  if (!api) throw new Error('No ApiContext above this component');
  return api;
}

/** The worker's answer to a question. The last answer stays on screen until the next one comes. */
export function useAnswer<Answer>(
  key: unknown[],
  ask: (api: Api) => Promise<Answer>,
  enabled = true,
): UseQueryResult<Answer> {
  const api = useApi();
  return useQuery({ queryKey: key, queryFn: () => ask(api), placeholderData: keepPreviousData, enabled });
}

/** Runs a change to the data, then has every answer asked again. A failure shows at the foot of the page. */
export function useChange() {
  const api = useApi();
  const queries = useQueryClient();
  const { mutate, isPending } = useMutation({
    mutationFn: ({ step }: { step(api: Api): Promise<unknown>; after?(): void }) => step(api),
    onSettled: async (_, error, { after }) => {
      await queries.invalidateQueries();
      if (!error) after?.();
    },
  });
  return { change: (step: (api: Api) => Promise<unknown>, after?: () => void) => mutate({ step, after }), isPending };
}

export const useStatus = () => useAnswer(['status'], (api) => api.session.status());
