import { lazy, Suspense } from 'react';
import { useExplanations } from '@/ui/explain/explain-store';
import type { Scope } from '@/worker/scope';

const ExplanationPanel = lazy(() => import('@/ui/explain/explanation-panel'));

export function Explanations({ inView }: { inView?: Scope }) {
  const { trail } = useExplanations();
  return <Suspense>{trail.length > 0 && <ExplanationPanel trail={trail} inView={inView} />}</Suspense>;
}
