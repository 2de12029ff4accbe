import { create } from 'zustand';
import type { Ico } from '@/statements/identity';

export interface ExplainRequest {
  id: string;
  year: number | 'period';
  /** For a town other than the one in view. */
  ico?: Ico;
  space?: string;
}

/** The trail of explanations opened one from another; the last is shown. */
export const useExplanations = create<{ trail: ExplainRequest[] }>(() => ({ trail: [] }));

export const openExplanation = (request: ExplainRequest): void =>
  useExplanations.setState(({ trail }) => ({ trail: [...trail, { ...trail.at(-1), ...request }] }));

export const goBack = (): void => useExplanations.setState(({ trail }) => ({ trail: trail.slice(0, -1) }));

export const closeExplanation = (): void => useExplanations.setState({ trail: [] });
