import { useState } from 'react';
import { formatExactMoney } from '@/i18n/format';
import { join, type Text } from '@/i18n/text';
import { FAIL, PASS, PASS_FAIL } from '@/methods/grades';
import type { TableChoices } from '@/readers/questions';
import type { PieceView } from '@/readers/review/table-view';
import { icoLabel, parseIco } from '@/statements/identity';
import { Select, TextField } from '@/ui/controls/fields';
import { GradeBadge } from '@/ui/grades/grade-badge';
import { common } from '@/ui/words/messages';
import { PlainTable } from '@/ui/tables/plain-table';
import { useText } from '@/ui/words/use-text';
import { BASIS_NAMES, m, MULTIPLIER_NAMES } from './messages';
import { basisChoices, blank, monthChoices, monthName, multiplierChoices, yearChoices } from './options';
import type { TableProps } from './sheet-grid';

type PeriodChoice = NonNullable<TableChoices['periods']>[string];

function Fact({ name, value, proofs }: { name: Text; value: Text | string | undefined; proofs: (Text | undefined)[] }) {
  const t = useText();
  const shown = [...new Set(proofs.flatMap((proof) => (proof ? t(proof) : [])))];
  return (
    <div>
      <dt className="muted tiny">{t(name)}</dt>
      <dd>
        <b>{t(value === undefined ? m.unknown : join([value]))}</b>
        <span className="muted tiny">{value !== undefined && shown.join('; ')}</span>
      </dd>
    </div>
  );
}

function periodOf({ year, month }: PieceView): Text | undefined {
  if (year.value === undefined || month.value === undefined) return undefined;
  if (month.value === 12) return join([year.value, m.wholeYear], ', ');
  return join([month.value === 1 ? monthName(1) : join([monthName(1), monthName(month.value)], '–'), year.value]);
}

function Sums({ tallies }: Pick<PieceView, 'tallies'>) {
  const t = useText();
  return (
    <PlainTable className="review-sums" label={m.summed} headings={[m.sum, m.summed, m.stated]}>
      {tallies.map(({ name, read, stated, isMet }) => (
        <tr key={name.en}>
          <th scope="row">
            <span className="cell">
              {isMet !== undefined && <GradeBadge grade={PASS_FAIL[isMet ? PASS : FAIL]} />} {t(name)}
            </span>
          </th>
          <td className="figure">{t(formatExactMoney(read))}</td>
          <td className="figure">
            {stated === undefined ? <span className="muted">{t(m.notStated)}</span> : t(formatExactMoney(stated))}
          </td>
        </tr>
      ))}
    </PlainTable>
  );
}

function FactFields({ table, choose, piece }: TableProps & { piece: PieceView }) {
  const t = useText();
  const { choices } = table;
  const [ico, setIco] = useState(piece.ico.value === undefined ? '' : icoLabel(piece.ico.value));
  const own = choices.periods?.[piece.id];
  const setPeriod = (changes: PeriodChoice) =>
    choose({ periods: { ...choices.periods, [piece.id]: { ...own, ...changes } } });
  const enterIco = (typed: string) => {
    setIco(typed);
    choose({ ico: parseIco(typed) });
  };
  const basis = own?.basis ?? piece.basis.value;
  return (
    <div className="field-grid">
      <TextField
        label={t(m.ownIco)}
        inputMode="numeric"
        value={ico}
        problem={ico && !parseIco(ico) ? t(common.badIco) : undefined}
        onChange={enterIco}
      />
      <Select
        label={t(m.ownYear)}
        value={own?.year ?? piece.year.value ?? 0}
        options={[blank(t, 0), ...yearChoices()]}
        onChange={(year) => setPeriod({ year: year || undefined })}
      />
      <Select
        label={t(m.ownMonth)}
        value={own?.month ?? piece.month.value ?? 0}
        options={[blank(t, 0), ...monthChoices(t)]}
        onChange={(month) => setPeriod({ month: month || undefined })}
      />
      <Select
        label={t(m.unit)}
        value={choices.unit ?? piece.multiplier.value ?? 0}
        options={[blank(t, 0), ...multiplierChoices(t)]}
        onChange={(multiplier) => choose({ unit: multiplier || undefined })}
      />
      <Select<'' | 'actual' | 'plan'>
        label={t(m.basis)}
        value={basis === 'actual' || basis === 'plan' ? basis : ''}
        options={[blank(t, ''), ...basisChoices(t)]}
        onChange={(picked) => setPeriod({ basis: picked || undefined })}
      />
    </div>
  );
}

/** What one piece of a table is about, each fact with the cell that shows it, and its sums beside the file's totals. */
export function TableFacts({ table, choose, piece }: TableProps & { piece: PieceView }) {
  const t = useText();
  const { ico, year, month, multiplier, basis, tallies, passedOver } = piece;
  return (
    <div className="stack-tight">
      {passedOver && !table.choices.isSkipped && (
        <p className="muted small">{t(m.passedOver, { reason: passedOver })}</p>
      )}
      <dl className="review-facts">
        <Fact
          name={m.town}
          value={ico.value === undefined ? undefined : `IČO ${icoLabel(ico.value)}`}
          proofs={[ico.proof]}
        />
        <Fact
          name={m.period}
          value={periodOf(piece)}
          proofs={[year.proof, month.source === 'assumed' ? undefined : month.proof]}
        />
        <Fact name={m.unitFact} value={MULTIPLIER_NAMES[multiplier.value ?? 0]?.of} proofs={[multiplier.proof]} />
        <Fact name={m.basisFact} value={basis.value && BASIS_NAMES[basis.value]} proofs={[basis.proof]} />
      </dl>
      <details className="review-edit">
        <summary>{t(m.edit)}</summary>
        <FactFields table={table} choose={choose} piece={piece} />
      </details>
      {tallies.length > 0 && !passedOver && <Sums tallies={tallies} />}
    </div>
  );
}
