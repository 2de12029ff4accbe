import { GradeBadge } from '@/ui/grades/grade-badge';
import { useText } from '@/ui/words/use-text';
import type { RulesAnswer } from '@/views/outlook/own-rules';

export function OwnRulesAnswers({ answers }: { answers: RulesAnswer[] }) {
  const t = useText();
  return answers.map(({ methodId, grade, sentence }) => (
    <p key={methodId} className="outlook-rules">
      <GradeBadge grade={grade} /> {t(sentence)}
    </p>
  ));
}
