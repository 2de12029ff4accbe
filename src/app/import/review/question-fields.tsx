import { useState } from 'react';
import type { Answers, Question } from '@/readers/questions';
import type { TableView } from '@/readers/review/table-view';
import { icoLabel, parseIco } from '@/statements/identity';
import { OWN_SPACE } from '@/statements/import-record';
import { Checkbox, Select, TextField } from '@/ui/controls/fields';
import { common } from '@/ui/words/messages';
import { TownSearch } from '@/ui/towns/town-search';
import { useStatus } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';
import { basisChoices, blank, monthChoices, multiplierChoices, yearChoices } from './options';
import { useShownCell } from './sheet-grid';

interface FieldsProps<Kind extends Question['kind'] = Question['kind']> {
  question: Question & { kind: Kind };
  answers: Answers;
  tables: TableView[];
  answer(changes: Answers): void;
}

function TownFields({ question, answers, answer }: FieldsProps<'town'>) {
  const t = useText();
  const status = useStatus().data;
  const [ico, setIco] = useState('');
  const enter = (value: string, more: Answers = {}) => {
    setIco(value);
    answer({ ico: parseIco(value), ...more });
  };
  return (
    <>
      {Boolean(status?.townCount) && (
        <div className="field-wide">
          <TownSearch
            label={t(m.pickTown)}
            within={OWN_SPACE}
            onPick={(town) => enter(icoLabel(town.ico), { townName: town.name })}
          />
        </div>
      )}
      <TextField
        label="IČO"
        inputMode="numeric"
        value={ico}
        problem={ico && !answers.ico ? t(common.badIco) : undefined}
        onChange={enter}
      />
      {!question.townName && (
        <TextField
          label={t(common.townName)}
          maxLength={80}
          value={answers.townName ?? ''}
          onChange={(townName) => answer({ townName })}
        />
      )}
    </>
  );
}

/** A column with no header is offered with its first amounts. */
function ColumnField({ question, answers, answer, tables }: FieldsProps<'column'>) {
  const t = useText();
  const shown = useShownCell();
  const sampleOf = (letter: string) => {
    const table = tables.find(({ isUsed, columns }) => isUsed && columns.some((column) => column.letter === letter));
    const at = table?.columns.findIndex((column) => column.letter === letter) ?? -1;
    const cells = (table?.rows ?? []).filter(({ cells }) => cells.length > 1 && cells[at] !== '').slice(0, 2);
    return cells.length > 0 ? `${letter}: ${cells.map((row) => shown(row.cells[at] ?? '', true)).join('; ')}…` : letter;
  };
  const options = [blank(t, ''), ...question.options.map((id) => ({ id, name: sampleOf(id) }))];
  return (
    <div className="field-wide">
      <Select
        label={t(m.column)}
        value={answers.column ?? ''}
        options={options}
        onChange={(column) => answer({ column: column || undefined })}
      />
    </div>
  );
}

const ALL = 'all';

function VersionField({ question, answers, answer }: FieldsProps<'overlap'>) {
  const t = useText();
  const { options, mayAddUp } = question;
  if (options.length === 0 && !mayAddUp) return null;
  const kept = options.filter(({ table }) => !answers.tables?.[table]?.isSkipped);
  const only = kept.length === 1 ? kept[0]?.table : undefined;
  const pick = (id: string) => {
    const skips = options.map(
      ({ table }) =>
        [table, { ...answers.tables?.[table], isSkipped: id !== '' && id !== ALL && id !== table }] as const,
    );
    const others = (answers.accepted ?? []).filter((doubt) => doubt !== 'overlap');
    answer({
      tables: { ...answers.tables, ...Object.fromEntries(skips) },
      accepted: id === ALL ? [...others, 'overlap'] : others,
    });
  };
  const choices = [
    blank(t, ''),
    ...options.map(({ table, name }) => ({ id: table, name: t(name) })),
    ...(mayAddUp ? [{ id: ALL, name: t(m.addUp) }] : []),
  ];
  return (
    <div className="field-wide">
      <Select
        label={t(m.version)}
        value={answers.accepted?.includes('overlap') ? ALL : (only ?? '')}
        options={choices}
        onChange={pick}
      />
    </div>
  );
}

/** The controls that answer a question. A doubt that can only be accepted has none. */
export function QuestionFields(props: FieldsProps) {
  const t = useText();
  const { question, answers, answer } = props;
  switch (question.kind) {
    case 'town':
      return <TownFields {...props} question={question} />;
    case 'column':
      return <ColumnField {...props} question={question} />;
    case 'overlap':
      return <VersionField {...props} question={question} />;
    case 'year':
      return (
        <>
          <Select
            label={t(common.year)}
            value={answers.year ?? 0}
            options={[blank(t, 0), ...yearChoices()]}
            onChange={(year) => answer({ year: year || undefined })}
          />
          <Select
            label={t(m.upToMonth)}
            value={answers.month ?? 12}
            options={monthChoices(t)}
            onChange={(month) => answer({ month })}
          />
        </>
      );
    case 'month':
    case 'unusual':
      return (
        <Select
          label={t(m.upToMonth)}
          value={answers.month ?? 0}
          options={[blank(t, 0), ...monthChoices(t)]}
          onChange={(month) => answer({ month: month || undefined })}
        />
      );
    case 'unit':
      return (
        <Select
          label={t(m.unit)}
          value={answers.unit ?? 0}
          options={[blank(t, 0), ...multiplierChoices(t)]}
          onChange={(multiplier) => answer({ unit: multiplier || undefined })}
        />
      );
    case 'basis':
      return (
        <Select<'' | 'actual' | 'plan'>
          label={t(m.basis)}
          value={answers.basis ?? ''}
          options={[blank(t, ''), ...basisChoices(t)]}
          onChange={(basis) => answer({ basis: basis || undefined })}
        />
      );
    case 'decimal':
      return (
        <Select<'' | ',' | '.'>
          label={t(m.decimal)}
          value={answers.decimal ?? ''}
          options={[blank(t, ''), { id: ',', name: t(m.comma) }, { id: '.', name: t(m.point) }]}
          onChange={(mark) => answer({ decimal: mark || undefined })}
        />
      );
    case 'magnitude': {
      const { year, factor } = question;
      return (
        <div className="field-wide">
          <Checkbox
            checked={answers.rescale?.[year] === factor}
            onChange={(fix) => answer({ rescale: { ...answers.rescale, [year]: fix ? factor : 1 } })}
          >
            {t(factor > 1 ? m.multiply : m.divide, { year })}
          </Checkbox>
        </div>
      );
    }
    default:
      return null;
  }
}
