import { useMutation, useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';
import type { Api } from '@/worker/api';
import { useAnswer, useApi } from '../answers/use-api';

export interface Stored<Value> {
  query: UseQueryResult<Value>;
  /** What was typed and is not saved yet, else what is stored. */
  value: Value | undefined;
  state: 'saved' | 'saving' | 'failed';
  /** Shows `next` at once, and has `save` store it. */
  edit(next: Value, save: (api: Api) => Promise<unknown>): void;
}

/** Something that is saved as it is typed. Once it is, the screen follows storage again, and so other tabs. */
export function useStored<Value>(key: unknown[], load: (api: Api) => Promise<Value>): Stored<Value> {
  const api = useApi();
  const queries = useQueryClient();
  const query = useAnswer(key, load);
  const [draft, setDraft] = useState<{ value: Value }>();
  const { mutate, isError } = useMutation({
    mutationKey: ['typing'],
    mutationFn: async (save: (api: Api) => Promise<unknown>) => {
      await save(api);
      await Promise.all([key, ['status']].map((queryKey) => queries.invalidateQueries({ queryKey })));
      for (const stale of ['report', 'holdings'])
        void queries.invalidateQueries({ queryKey: [stale], type: 'inactive' });
    },
  });
  const edit = (value: Value, save: (api: Api) => Promise<unknown>) => {
    setDraft({ value });
    // Only the latest edit's callback is called.
    mutate(save, { onSuccess: () => setDraft(undefined), onError: () => setDraft(undefined) });
  };
  const unsettled = draft ? 'saving' : 'saved';
  return { query, value: draft ? draft.value : query.data, state: isError ? 'failed' : unsettled, edit };
}
