import type { FindingKind } from '@/analysis/findings/finding';
import { text, type Text } from '@/i18n/text';

export const KIND_NAMES: Record<FindingKind, Text> = {
  risk: text('Riziko', 'Risk'),
  watch: text('Sledovat', 'To watch'),
  context: text('Souvislost', 'Context'),
  strength: text('Přednost', 'Strength'),
};

export const BY_RULES = text(
  'Doporučení vycházejí z pevných pravidel a z čísel obce. Nezohledňují místní poměry a nenahrazují úsudek zastupitelstva.',
  'Recommendations follow from fixed rules and the town’s figures. They know nothing of local circumstances, and do not replace the council’s judgement.',
);
