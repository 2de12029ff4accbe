import type { FindingKind } from '@/analysis/findings/finding';
import { text, type Text } from '@/i18n/text';
import { useText } from './use-text';

const KINDS: Record<FindingKind, { name: Text; className: string }> = {
  risk: { name: text('Riziko', 'Risk'), className: 'tone-poor' },
  watch: { name: text('Sledovat', 'To watch'), className: 'tone-fair' },
  context: { name: text('Souvislost', 'Context'), className: '' },
  strength: { name: text('Přednost', 'Strength'), className: 'tone-good' },
};

export function FindingTag({ kind }: { kind: FindingKind }) {
  const t = useText();
  return <span className={`tag ${KINDS[kind].className}`}>{t(KINDS[kind].name)}</span>;
}
