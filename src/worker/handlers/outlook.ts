import { ExplainedError } from '@/i18n/cause';
import { statutoryOutlook, type StatutorySpan } from '@/views/outlook/statutory';
import { baselineFor, outlookView } from '@/views/outlook/outlook-view';
import type { Plan, Stress } from '@/analysis/outlook/plan';
import type { Baseline } from '@/analysis/outlook/start/baseline';
import { registerBookOf } from '@/analysis/outlook/start/loan-book';
import type { Entry } from '@/figures/ledger';
import type { Unknown } from '@/figures/result';
import type { Text } from '@/i18n/text';
import { textOfBytes } from '@/readers/decoding/encoding';
import { Refusal } from '@/readers/refusal';
import type { Library } from '@/storage/library';
import { planFromJson, planToJson } from '@/storage/plan-file';
import type { Scope } from '../scope';
import { recent, studyOf } from '../studies';

/** The baseline reads stored rows, and is the same for every keystroke in a plan. */
async function startOf(library: Library, scope: Scope) {
  const { study } = await studyOf(library, scope);
  const rowsOf = (entry: Entry) => library.rowsOf(entry);
  // The result is kept, not the promise, so that a failed fetch from a pack can be tried again.
  const kept = recent<{ baseline?: Baseline | Unknown }>(study.input.ledger, 'baselines', scope.ico, () => ({}));
  const baseline = (kept.baseline ??= await baselineFor(study, rowsOf));
  return { study, baseline, rowsOf };
}

export async function view(library: Library, scope: Scope, plan: Plan, stresses: Stress[]) {
  const { study, baseline } = await startOf(library, scope);
  return 'kind' in baseline ? baseline : outlookView(study, baseline, plan, stresses);
}

/** The register that the outlook starts from; where none can be made, the latest. */
export async function registeredLoans(library: Library, scope: Scope) {
  const { study, baseline } = await startOf(library, scope);
  return registerBookOf(study.input.town, 'kind' in baseline ? undefined : baseline.year) ?? null;
}

export async function statutory(library: Library, scope: Scope, plan: Plan, span: StatutorySpan) {
  const { study, baseline, rowsOf } = await startOf(library, scope);
  if ('kind' in baseline) throw new ExplainedError(baseline.reason);
  return statutoryOutlook(study, baseline, plan, span, rowsOf);
}

export const writePlan = (_: Library, plan: Plan): string => planToJson(plan);

export async function readPlan(_: Library, content: Uint8Array): Promise<{ plan: Plan } | { reason: Text }> {
  try {
    return { plan: planFromJson(await textOfBytes(content)) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { reason: error.reason };
  }
}
