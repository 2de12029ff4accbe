import type { FindingKind } from '@/analysis/findings/finding';
import { KIND_NAMES } from '@/views/findings/labels';
import { useText } from '../words/use-text';

const TONES: Record<FindingKind, string> = {
  risk: 'tone-poor',
  watch: 'tone-fair',
  context: '',
  strength: 'tone-good',
};

export function FindingTag({ kind }: { kind: FindingKind }) {
  const t = useText();
  return <span className={`tag ${TONES[kind]}`}>{t(KIND_NAMES[kind])}</span>;
}
