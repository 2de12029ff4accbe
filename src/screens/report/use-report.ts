import { useRoute } from '@/ui/navigation/routing';
import { useTown } from '@/ui/towns/town-context';
import { useAnswer } from '@/ui/answers/use-api';
import type { Api } from '@/worker/api';

export type Report = Awaited<ReturnType<Api['town']['report']>>;

export function useReport() {
  const { scope } = useTown();
  const { plan } = useRoute().params;
  return useAnswer(['report', scope, plan], (api) => api.town.report(scope, plan));
}

export const footerOf = ({ town, span, invented }: Report, inventedLabel: string): string =>
  [town.name, invented && inventedLabel, span].filter(Boolean).join(' · ');
