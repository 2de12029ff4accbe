import { useState, type FormEvent } from 'react';
import { yearRange } from '@/figures/frame';
import type { Answers, Question } from '@/readers/questions';
import { FIRST_YEAR, icoLabel, parseIco } from '@/statements/identity';
import { OWN_SPACE } from '@/statements/import-record';
import { Dialog } from '@/ui/dialog';
import { Checkbox, Select, TextField, yearOptions } from '@/ui/fields';
import { dismiss, useImportFiles, type Receipt } from '@/ui/import/import-store';
import { common } from '@/ui/messages';
import { Notice } from '@/ui/states';
import { TownSearch } from '@/ui/towns/town-search';
import { useStatus } from '@/ui/use-api';
import { useText } from '@/ui/use-text';
import { m } from './messages';
import { PreviewOfFile } from './preview';

interface FieldsProps {
  question: Question;
  answers: Answers;
  answer(changes: Answers): void;
}

const THIS_YEAR = new Date().getFullYear();

function TownFields({ answers, answer }: FieldsProps) {
  const [t, status] = [useText(), useStatus().data];
  const [ico, setIco] = useState('');
  const enter = (value: string, more: Answers = {}) => {
    setIco(value);
    answer({ ico: parseIco(value), ...more });
  };
  return (
    <>
      {Boolean(status?.townCount) && (
        <TownSearch
          label={t(m.pickTown)}
          within={OWN_SPACE}
          onPick={(town) => enter(icoLabel(town.ico), { townName: town.name })}
        />
      )}
      <TextField
        label="IČO"
        inputMode="numeric"
        value={ico}
        problem={ico && !answers.ico ? t(common.badIco) : undefined}
        onChange={enter}
      />
      <TextField
        label={t(common.townName)}
        maxLength={80}
        value={answers.townName ?? ''}
        onChange={(townName) => answer({ townName })}
      />
    </>
  );
}

function Fields(props: FieldsProps) {
  const t = useText();
  const { question, answers, answer } = props;
  const blank = <Id,>(id: Id) => ({ id, name: t(m.choose) });
  switch (question.kind) {
    case 'town':
      return <TownFields {...props} />;
    case 'year':
      return (
        <>
          <Select
            label={t(common.year)}
            value={answers.year ?? 0}
            options={[blank(0), ...yearOptions(yearRange(FIRST_YEAR, THIS_YEAR).reverse())]}
            onChange={(year) => answer({ year: year || undefined })}
          />
          <Select
            label={t(m.upToMonth)}
            value={answers.month ?? 12}
            options={[{ id: 12, name: t(m.wholeYear) }, ...yearOptions(yearRange(1, 11))]}
            onChange={(month) => answer({ month })}
          />
        </>
      );
    case 'unit':
      return (
        <Select
          label={t(m.unit)}
          value={answers.unit ?? 0}
          options={[
            blank(0),
            { id: 1, name: t(m.crowns) },
            { id: 1e3, name: t(m.thousands) },
            { id: 1e6, name: t(m.millions) },
          ]}
          onChange={(unit) => answer({ unit: unit || undefined })}
        />
      );
    case 'decimal':
      return (
        <Select<'' | ',' | '.'>
          label={t(m.decimal)}
          value={answers.decimal ?? ''}
          options={[blank(''), { id: ',', name: t(m.comma) }, { id: '.', name: t(m.point) }]}
          onChange={(mark) => answer({ decimal: mark || undefined })}
        />
      );
    case 'column':
      return (
        <Select
          label={t(m.column)}
          value={answers.column ?? ''}
          options={[blank(''), ...question.options.map((id) => ({ id, name: id }))]}
          onChange={(column) => answer({ column: column || undefined })}
        />
      );
    case 'magnitude': {
      const { year, factor } = question;
      return (
        <Checkbox
          checked={answers.rescale?.[year] === factor}
          onChange={(fix) => answer({ rescale: { ...answers.rescale, [year]: fix ? factor : 1 } })}
        >
          {t(factor > 1 ? m.multiply : m.divide, { year })}
        </Checkbox>
      );
    }
    case 'totals':
      return null;
  }
}

const ANSWERED_BY: Partial<Record<Question['kind'], keyof Answers>> = {
  town: 'ico',
  year: 'year',
  unit: 'unit',
  decimal: 'decimal',
  column: 'column',
};

export default function ReviewDialog({ receipt }: { receipt: Receipt & { status: 'review' } }) {
  const [t, importFiles] = [useText(), useImportFiles()];
  const { id, name, files, questions, previews } = receipt;
  const [answers, setAnswers] = useState(receipt.answers);
  const close = () => dismiss((each) => each.id === id);

  const complete = questions.flatMap(({ kind }) => ANSWERED_BY[kind] ?? []).every((key) => answers[key] !== undefined);
  const corrects = questions.some(
    (question) => question.kind === 'magnitude' && answers.rescale?.[question.year] === question.factor,
  );
  // Correcting one year may settle the doubt about its neighbours, so they are asked about again.
  const doubts = questions.flatMap(({ kind }) =>
    kind === 'totals' || (kind === 'magnitude' && !corrects) ? kind : [],
  );
  const submit = (event: FormEvent) => {
    event.preventDefault();
    importFiles(files, { ...answers, accepted: [...(answers.accepted ?? []), ...doubts] });
    close();
  };

  return (
    <Dialog title={t(m.reviewTitle)} onClose={close}>
      <p className="file-name">{name}</p>
      <form className="stack" onSubmit={submit}>
        {questions.map((question, index) => (
          <div key={index} className="stack-tight">
            <Notice tone="fair">{t(question.message)}</Notice>
            {(question.kind === 'magnitude' || questions.findIndex(({ kind }) => kind === question.kind) === index) && (
              <div className={question.kind === 'magnitude' ? undefined : 'field-grid'}>
                <Fields
                  question={question}
                  answers={answers}
                  answer={(changes) => setAnswers({ ...answers, ...changes })}
                />
              </div>
            )}
          </div>
        ))}
        {previews.length > 0 && <h3 className="eyebrow">{t(m.whatWeRead)}</h3>}
        {previews.map((preview, index) => (
          <PreviewOfFile key={index} preview={preview} yearKnown={questions.every(({ kind }) => kind !== 'year')} />
        ))}
        <div className="row">
          <button className="button primary" disabled={!complete}>
            {t(doubts.length ? m.loadAnyway : m.load)}
          </button>
          <button type="button" className="button" onClick={close}>
            {t(m.drop)}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
