import { useState, type FormEvent } from 'react';
import type { Answers, Doubt, Question } from '@/readers/questions';
import { Dialog } from '@/ui/controls/dialog';
import { dismiss, useImportFiles, type Receipt } from '@/ui/import/import-store';
import { common } from '@/ui/words/messages';
import { Loading, Notice } from '@/ui/states/states';
import { useText } from '@/ui/words/use-text';
import { ChangesTable } from './changes-table';
import { m } from './messages';
import { PreviewOfFile } from './preview';
import { QuestionFields } from './question-fields';
import { TablePanel } from './table-panel';
import { useTrial } from './use-trial';
import './review.css';

/** Loading the file is the answer to these. */
const ACCEPTED_BY_LOADING: Doubt[] = ['totals', 'magnitude', 'unusual', 'whole', 'version', 'replace'];
const WITHOUT_FIELDS: Question['kind'][] = ['totals', 'whole', 'version', 'replace'];

const isDoubt = (question: Question): question is Question & { kind: Doubt } =>
  ACCEPTED_BY_LOADING.some((kind) => kind === question.kind);
const fieldKeyOf = (question: Question) =>
  question.kind === 'magnitude' ? `magnitude ${question.year}` : question.kind;

/** A question's controls stay once it is answered, so that the answer can be changed. */
function useAsked(questions: Question[]): Question[] {
  const [asked, setAsked] = useState<Question[]>([]);
  const isNew = (question: Question, at: number) =>
    [...asked, ...questions.slice(0, at)].every((other) => fieldKeyOf(other) !== fieldKeyOf(question));
  const fresh = questions.filter((question, at) => !WITHOUT_FIELDS.includes(question.kind) && isNew(question, at));
  if (fresh.length > 0) setAsked([...asked, ...fresh]);
  return asked;
}

function suggested({ answers, questions }: Receipt & { status: 'review' }): Answers {
  const year = questions.find((question) => question.kind === 'year')?.suggestion;
  return year === undefined ? answers : { year, ...answers };
}

export default function ReviewDialog({ receipt }: { receipt: Receipt & { status: 'review' } }) {
  const t = useText();
  const importFiles = useImportFiles();
  const [answers, setAnswers] = useState(() => suggested(receipt));
  const { review, isCurrent } = useTrial(receipt, answers);
  const { questions, previews, tables, warnings, reason } = review;
  const asked = useAsked([...receipt.questions, ...questions]);
  const answer = (changes: Answers) => setAnswers((earlier) => ({ ...earlier, ...changes }));
  const close = () => dismiss((each) => each.id === receipt.id);

  const doubts = questions.filter(isDoubt);
  const replaces = doubts.some(({ kind }) => kind === 'version' || kind === 'replace');
  const canLoad = isCurrent && !reason && doubts.length === questions.length;
  const submit = (event: FormEvent) => {
    event.preventDefault();
    if (!canLoad) return;
    importFiles(
      receipt.files,
      { ...answers, accepted: [...(answers.accepted ?? []), ...doubts.map(({ kind }) => kind)] },
      receipt.replaces,
    );
    close();
  };
  const labels = replaces
    ? { load: m.replace, leave: m.keep }
    : { load: doubts.length > 0 ? m.loadAnyway : m.load, leave: m.drop };
  const isWaiting = receipt.questions.length === 0 && review === receipt;
  const hasSheet = tables.length > 0 || isWaiting;

  return (
    <Dialog
      title={t(receipt.questions.length > 0 ? m.title : m.titleOfCheck)}
      shape={hasSheet ? 'wide' : 'box'}
      onClose={close}
    >
      <p className="file-name">{receipt.name}</p>
      <form className={hasSheet ? 'review review-with-sheet' : 'review'} onSubmit={submit} aria-busy={!isCurrent}>
        <div className="review-questions stack">
          {reason && <Notice tone="poor">{t(reason)}</Notice>}
          {asked.map((question) => {
            const open = questions.find((other) => fieldKeyOf(other) === fieldKeyOf(question));
            return (
              <div key={fieldKeyOf(question)} className="stack-tight">
                <Notice tone={open ? 'fair' : undefined}>{t((open ?? question).message)}</Notice>
                <div className="field-grid">
                  <QuestionFields question={question} answers={answers} answer={answer} tables={tables} />
                </div>
              </div>
            );
          })}
          {questions
            .filter(({ kind }) => WITHOUT_FIELDS.includes(kind))
            .map((question) => (
              <Notice key={question.message.en} tone="fair">
                {t(question.message)}
              </Notice>
            ))}
        </div>
        <div className="review-sheet stack">
          {questions.map(
            (question) =>
              'changes' in question && <ChangesTable key={question.message.en} changes={question.changes} />,
          )}
          {isWaiting ? <Loading /> : <TablePanel tables={tables} answers={answers} answer={answer} />}
        </div>
        <div className="review-result stack">
          {previews.length > 0 && <h3 className="eyebrow">{t(m.whatWeRead)}</h3>}
          {previews.map((preview, index) => (
            <PreviewOfFile
              key={index}
              preview={preview}
              yearKnown={questions.every(({ kind }) => kind !== 'year' && kind !== 'month')}
              showsAllChecks={tables.length === 0}
            />
          ))}
          {warnings.length > 0 && (
            <details className="small" open={warnings.length < 3}>
              <summary>{t(m.remarks, { count: warnings.length })}</summary>
              <ul className="review-remarks">
                {warnings.map((warning) => (
                  <li key={warning.en}>{t(warning)}</li>
                ))}
              </ul>
            </details>
          )}
        </div>
        <div className="review-actions row">
          <button className="button primary" disabled={!canLoad}>
            {t(labels.load)}
          </button>
          <button type="button" className="button" onClick={close}>
            {t(receipt.replaces ? common.cancel : labels.leave)}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
