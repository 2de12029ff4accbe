import type { BookLoan, LoanBook, Plan } from '@/analysis/outlook/plan';
import type { RegisterBook } from '@/analysis/outlook/start/loan-book';
import { sumOf } from '@/analysis/statistics';
import { numberCell, same, type TableSpec } from '@/views/tables/table-spec';
import { formatMoney } from '@/i18n/format';
import { fill, join, plural } from '@/i18n/text';
import { Checkbox, NumberField, TextField } from '@/ui/controls/fields';
import { common } from '@/ui/words/messages';
import { TableSection } from '@/ui/tables/table-section';
import { useTown } from '@/ui/towns/town-context';
import { useText } from '@/ui/words/use-text';
import { bookMessages as b, m } from './messages';
import type { RemovePart } from './use-plans';
import { startYear, useUnits, type Years } from './use-units';

const LONGEST_DUE = 50;

function BookSummary({ book, register }: { book: LoanBook; register: RegisterBook | null }) {
  const t = useText();
  const totalOf = (id: 'owed' | 'undrawn') => formatMoney(sumOf(book.loans.map((loan) => loan[id])));
  const count = plural(book.loans.length, ['úvěr', 'úvěry', 'úvěrů'], ['loan', 'loans']);
  return (
    <>
      <p>
        <b>{t(b.summary, { count, year: book.year, owed: totalOf('owed'), undrawn: totalOf('undrawn') })}</b>{' '}
        {book === register && t(b.fromRegister)}
      </p>
      {Boolean(register?.foreignCount) && (
        <p className="small">{t(b.foreign, { count: register?.foreignCount ?? 0 })}</p>
      )}
    </>
  );
}

/** The register as it stands, for a town that has no outlook to edit it in. */
export function RegisteredLoans({ register }: { register: RegisterBook }) {
  const { town } = useTown();
  const table: TableSpec = {
    title: b.title,
    corner: m.loan,
    columns: [{ label: b.owed }, { label: b.undrawn }],
    rows: register.loans.map(({ name, owed, undrawn, dueYear }) => ({
      label: dueYear ? join([name, fill(b.dueIn, { year: dueYear })]) : same(name),
      unit: 'czk',
      cells: [owed, undrawn].map(numberCell),
    })),
  };
  return (
    <TableSection table={table} town={town.name}>
      <BookSummary book={register} register={register} />
    </TableSection>
  );
}

interface LoanProps {
  loan: BookLoan;
  years: Years;
  onChange(changes: Partial<BookLoan>): void;
}

function BookLoanFields({ loan, years, onChange }: LoanProps) {
  const t = useText();
  const { millions, percent } = useUnits();
  const { baseYear, openYear } = years;
  const willBeDrawn = loan.undrawn > 0 && (loan.drawYear ?? baseYear) > baseYear;
  return (
    <>
      <div className="field-grid outlook-book">
        <div className="outlook-book-name">
          <TextField label={t(b.name)} maxLength={200} value={loan.name} onChange={(name) => onChange({ name })} />
        </div>
        <NumberField
          {...millions}
          label={t(b.owed)}
          value={loan.owed || undefined}
          onChange={(owed = 0) => onChange({ owed })}
        />
        <NumberField
          {...millions}
          label={t(b.undrawn)}
          value={loan.undrawn || undefined}
          onChange={(undrawn = 0) => onChange({ undrawn })}
        />
        <NumberField
          {...percent}
          max={30}
          placeholder="?"
          label={t(b.rate)}
          value={loan.rate}
          onChange={(rate) => onChange({ rate })}
        />
        <NumberField
          whole
          min={baseYear - LONGEST_DUE}
          max={baseYear + LONGEST_DUE}
          placeholder="?"
          label={t(b.due)}
          value={loan.dueYear}
          onChange={(dueYear) => onChange({ dueYear })}
        />
      </div>
      {loan.undrawn > 0 && (
        <div className="field-grid outlook-draw">
          <Checkbox checked={willBeDrawn} onChange={(will) => onChange({ drawYear: will ? openYear : undefined })}>
            {t(b.willBeDrawn)}
          </Checkbox>
          {willBeDrawn && (
            <NumberField
              {...startYear(years)}
              label={t(b.drawYear)}
              value={loan.drawYear}
              onChange={(drawYear = openYear) => onChange({ drawYear })}
            />
          )}
        </div>
      )}
    </>
  );
}

interface BookProps {
  plan: Plan;
  register: RegisterBook | null;
  years: Years;
  onChange(plan: Plan): void;
  onRemove: RemovePart;
}

export function LoanBookForm({ plan, register, years, onChange, onRemove }: BookProps) {
  const t = useText();
  const book = plan.book ?? register ?? { year: years.baseYear, loans: [] };
  const { loans } = book;
  const withLoans = (each: Plan, changed: BookLoan[]) => ({ ...each, book: { year: book.year, loans: changed } });
  const store = (changed: BookLoan[]) => onChange(withLoans(plan, changed));
  const remove = (loan: BookLoan, index: number) =>
    onRemove(loan.name || m.loan, withLoans(plan, loans.toSpliced(index, 1)), (now) =>
      withLoans(now, now.book?.loans.toSpliced(index, 0, loan) ?? loans),
    );
  const reset = () => onRemove(m.ownBook, { ...plan, book: undefined }, (now) => withLoans(now, loans));
  return (
    <section className="card stack">
      <h2>{t(b.title)}</h2>
      {loans.length > 0 ? (
        <BookSummary book={book} register={register} />
      ) : (
        <p className="muted small">{t(b.none, { year: book.year })}</p>
      )}
      {loans.map((loan, index) => (
        <fieldset key={`${index}/${loans.length}`} className="stack-tight">
          <legend className="row row-apart outlook-book-legend">
            <span className="eyebrow">{t(b.number, { number: index + 1 })}</span>
            <button className="link-button" onClick={() => remove(loan, index)}>
              {t(common.remove)}
            </button>
          </legend>
          <BookLoanFields
            loan={loan}
            years={years}
            onChange={(changes) => store(loans.with(index, { ...loan, ...changes }))}
          />
        </fieldset>
      ))}
      <div className="row">
        <button className="link-button" onClick={() => store([...loans, { name: '', owed: 0, undrawn: 0 }])}>
          {t(b.add)}
        </button>
        {plan.book && register && (
          <button className="link-button" onClick={reset}>
            {t(b.reset)}
          </button>
        )}
      </div>
    </section>
  );
}
