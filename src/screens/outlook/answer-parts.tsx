import { MEANS_NAMES } from '@/views/outlook/means-in-words';
import type { OutlookView } from '@/views/outlook/outlook-view';
import type { Stress } from '@/analysis/outlook/plan';
import { formatMoney } from '@/i18n/format';
import { list, type Text } from '@/i18n/text';
import { GradeBadge } from '@/ui/grades/grade-badge';
import { useText } from '@/ui/words/use-text';
import { AFFORDABILITY, m, STRESS_NAMES } from './messages';
import { OwnRulesAnswers } from './own-rules';

export function AnswerBanner({ view: { answer, ownRules }, stresses }: { view: OutlookView; stresses: Stress[] }) {
  const t = useText();
  const { affordability, sentence } = answer;
  const isYesBut = affordability === 'affordable' && ownRules.some(({ grade }) => grade?.tone === 'poor');
  const tone = isYesBut ? 'fair' : AFFORDABILITY[affordability].tone;
  return (
    <div className={`outlook-answer outlook-${tone} ${ownRules.length > 0 ? 'has-rules' : ''}`} role="status">
      <GradeBadge size="medium" grade={{ id: affordability, ...AFFORDABILITY[affordability] }} />
      <div>
        <h2>{t(sentence)}</h2>
        <OwnRulesAnswers answers={ownRules} />
        {stresses.length > 0 && (
          <p className="small">{t(m.underStress, { names: list(stresses.map((stress) => STRESS_NAMES[stress])) })}</p>
        )}
      </div>
    </div>
  );
}

/** What would make the plan fit, and what the answer rests on. */
export function AnswerNotes({ view: { answer, againstBudget, baseYear, openYear } }: { view: OutlookView }) {
  const t = useText();
  const isStale = openYear - baseYear > 3;
  const notes: Text[] = [...answer.provisos, ...againstBudget];
  return (
    <div className="stack-tight outlook-notes">
      {answer.remedy && <p className="outlook-remedy">{t(answer.remedy)}</p>}
      {notes.map((note) => (
        <p key={note.en} className="small">
          {t(note)}
        </p>
      ))}
      <p className="muted small">
        {t(m.basis, { year: baseYear })} {isStale && <b>{t(m.stale)}</b>}
      </p>
    </div>
  );
}

export function MeansCards({ view: { means, terms } }: { view: OutlookView }) {
  const t = useText();
  return (
    <section className="card outlook-means" aria-label={t(m.means)}>
      {(['room', 'safeLoan', 'ceiling'] as const).map((id) => (
        <div key={id} className="stack-tight">
          <h2 className="eyebrow">{t(MEANS_NAMES[id])}</h2>
          <p className={id === 'ceiling' ? 'outlook-second muted' : 'big-figure'}>
            {t(means[id] > 0 ? formatMoney(means[id]) : m.noRoom)}
          </p>
          <p className="muted tiny">{t(terms[id])}</p>
        </div>
      ))}
    </section>
  );
}
