import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { causeOf } from '@/i18n/cause';
import type { Answers } from '@/readers/questions';
import type { Review } from '@/storage/importer';
import type { Receipt } from '@/ui/import/import-store';
import { useApi } from '@/ui/answers/use-api';

const TYPING_PAUSE_MS = 200;

/** The file as it reads with these answers. `isCurrent` is false while that is still being worked out. */
export function useTrial(receipt: Receipt & Review, answers: Answers): { review: Review; isCurrent: boolean } {
  const api = useApi();
  const [tried, setTried] = useState(answers);
  useEffect(() => {
    const timer = setTimeout(() => setTried(answers), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [answers]);
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ['trial', receipt.id, tried],
    queryFn: () => api.files.tryFile(receipt.files, tried, receipt.replaces),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  if (error) return { review: { ...receipt, reason: causeOf(error) }, isCurrent: tried === answers };
  return { review: data ?? receipt, isCurrent: data !== undefined && !isPlaceholderData && tried === answers };
}
