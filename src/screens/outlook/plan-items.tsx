import { LONGEST_HORIZON, STANDARD_TERMS, type Investment, type Loan, type Plan } from '@/analysis/outlook/plan';
import { Checkbox, NumberField, Select, TextField } from '@/ui/fields';
import { common } from '@/ui/messages';
import { useText } from '@/ui/use-text';
import { m } from './messages';

export const blankInvestment = (firstYear: number): Investment => ({
  name: '',
  amount: 0,
  firstYear,
  years: 1,
  grantShare: 0,
  grantLate: false,
  runningCosts: 0,
});
export const blankLoan = (year: number): Loan => ({ ...STANDARD_TERMS, amount: 0, year });

const LONGEST_TERM = 30;
const LATEST_START = LONGEST_HORIZON - LONGEST_TERM;

export function useUnits() {
  const t = useText();
  return {
    millions: { scale: 1e6, min: 0, max: 1e5, suffix: t(m.millions), placeholder: '0' },
    percent: { scale: 0.01, min: 0, max: 100, suffix: '%', placeholder: '0' },
    years: { whole: true, min: 1, max: LONGEST_TERM, suffix: t(m.yearsUnit) },
  };
}

interface ItemProps<Item> {
  item: Item;
  baseYear: number;
  onChange(changes: Partial<Item>): void;
}

const startYear = (baseYear: number) => ({ whole: true, min: baseYear + 1, max: baseYear + LATEST_START });

function InvestmentFields({ item, baseYear, onChange }: ItemProps<Investment>) {
  const [t, units] = [useText(), useUnits()];
  return (
    <>
      <TextField
        label={t(m.what)}
        placeholder={t(m.example)}
        maxLength={60}
        value={item.name}
        onChange={(name) => onChange({ name })}
      />
      <div className="field-grid">
        <NumberField
          {...units.millions}
          label={t(m.cost)}
          value={item.amount || undefined}
          onChange={(amount = 0) => onChange({ amount })}
        />
        <NumberField
          {...units.percent}
          label={t(m.grantShare)}
          value={item.grantShare || undefined}
          onChange={(grantShare = 0) => onChange({ grantShare })}
        />
        <NumberField
          {...startYear(baseYear)}
          label={t(m.firstYear)}
          value={item.firstYear}
          onChange={(firstYear = baseYear + 1) => onChange({ firstYear })}
        />
        <NumberField
          {...units.years}
          max={10}
          label={t(m.years)}
          value={item.years}
          onChange={(years = 1) => onChange({ years })}
        />
        <NumberField
          {...units.millions}
          label={t(m.runningCosts)}
          value={item.runningCosts || undefined}
          onChange={(runningCosts = 0) => onChange({ runningCosts })}
        />
      </div>
      {item.grantShare > 0 && (
        <Checkbox checked={item.grantLate} onChange={(grantLate) => onChange({ grantLate })}>
          {t(m.grantLate)}
        </Checkbox>
      )}
    </>
  );
}

function LoanFields({ item, baseYear, onChange }: ItemProps<Loan>) {
  const [t, units] = [useText(), useUnits()];
  return (
    <div className="field-grid">
      <NumberField
        {...units.millions}
        label={t(m.amount)}
        value={item.amount || undefined}
        onChange={(amount = 0) => onChange({ amount })}
      />
      <NumberField
        {...startYear(baseYear)}
        label={t(m.drawn)}
        value={item.year}
        onChange={(year = baseYear + 1) => onChange({ year })}
      />
      <NumberField
        {...units.percent}
        max={30}
        label={t(m.rate)}
        value={item.rate}
        onChange={(rate = 0) => onChange({ rate })}
      />
      <NumberField
        {...units.years}
        label={t(m.term)}
        value={item.term}
        onChange={(term = STANDARD_TERMS.term) => onChange({ term, grace: Math.min(item.grace, term - 1) })}
      />
      <NumberField
        {...units.years}
        min={0}
        max={item.term - 1}
        label={t(m.grace)}
        value={item.grace}
        onChange={(grace = 0) => onChange({ grace })}
      />
      <Select
        label={t(m.repayment)}
        value={item.repayment}
        options={(['annuity', 'equal'] as const).map((id) => ({ id, name: t(m[id]) }))}
        onChange={(repayment) => onChange({ repayment })}
      />
    </div>
  );
}

/** The investments and loans of a plan. */
export function PlanItems({ plan, baseYear, onChange }: { plan: Plan; baseYear: number; onChange(plan: Plan): void }) {
  const t = useText();
  const { investments, loans } = plan;
  const uncovered =
    investments.reduce((total, { amount, grantShare }) => total + amount * (1 - grantShare), 0) -
    loans.reduce((total, { amount }) => total + amount, 0);
  const borrowRest = () => {
    const [first = blankLoan(0), ...others] = loans;
    const year = Math.max(baseYear + 1, Math.min(...investments.map(({ firstYear }) => firstYear)));
    onChange({ ...plan, loans: [{ ...first, year, amount: Math.round(first.amount + uncovered) }, ...others] });
  };
  const heading = (name: string, index: number, count: number, remove: () => void) => (
    <legend className="row row-apart">
      <span className="eyebrow">
        {name} {count > 1 && index + 1}
      </span>
      {count > 1 && (
        <button className="link-button" onClick={remove}>
          {t(common.remove)}
        </button>
      )}
    </legend>
  );

  return (
    <>
      {investments.map((item, index) => (
        <fieldset key={`${index}/${investments.length}`} className="stack-tight">
          {heading(t(m.investment), index, investments.length, () =>
            onChange({ ...plan, investments: investments.toSpliced(index, 1) }),
          )}
          <InvestmentFields
            item={item}
            baseYear={baseYear}
            onChange={(changes) => onChange({ ...plan, investments: investments.with(index, { ...item, ...changes }) })}
          />
        </fieldset>
      ))}
      {uncovered >= 1 && (
        <button className="button" onClick={borrowRest}>
          {t(m.borrowRest)}
        </button>
      )}
      {loans.map((item, index) => (
        <fieldset key={`${index}/${loans.length}`} className="stack-tight">
          {heading(t(m.loan), index, loans.length, () => onChange({ ...plan, loans: loans.toSpliced(index, 1) }))}
          <LoanFields
            item={item}
            baseYear={baseYear}
            onChange={(changes) => onChange({ ...plan, loans: loans.with(index, { ...item, ...changes }) })}
          />
        </fieldset>
      ))}
      <div className="row">
        <button
          className="link-button"
          onClick={() => onChange({ ...plan, investments: [...investments, blankInvestment(baseYear + 1)] })}
        >
          {t(m.addInvestment)}
        </button>
        <button
          className="link-button"
          onClick={() => onChange({ ...plan, loans: [...loans, blankLoan(baseYear + 1)] })}
        >
          {t(m.addLoan)}
        </button>
      </div>
    </>
  );
}
