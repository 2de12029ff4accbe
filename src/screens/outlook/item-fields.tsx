import { STANDARD_TERMS, type Investment, type Loan } from '@/analysis/outlook/plan';
import { Checkbox, NumberField, Select, TextField } from '@/ui/controls/fields';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';
import { startYear, useUnits, type Years } from './use-units';

interface ItemProps<Item> {
  item: Item;
  years: Years;
  onChange(changes: Partial<Item>): void;
}

export function InvestmentFields({ item, years: span, onChange }: ItemProps<Investment>) {
  const t = useText();
  const units = useUnits();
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
          {...startYear(span)}
          label={t(m.firstYear)}
          value={item.firstYear}
          onChange={(firstYear = span.openYear) => onChange({ firstYear })}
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

export function LoanFields({ item, years: span, onChange }: ItemProps<Loan>) {
  const t = useText();
  const units = useUnits();
  return (
    <div className="field-grid">
      <NumberField
        {...units.millions}
        label={t(m.amount)}
        value={item.amount || undefined}
        onChange={(amount = 0) => onChange({ amount })}
      />
      <NumberField
        {...startYear(span)}
        label={t(m.drawn)}
        value={item.year}
        onChange={(year = span.openYear) => onChange({ year })}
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
        onChange={(term = STANDARD_TERMS.term) => onChange({ term })}
      />
      {!item.bridging && (
        <>
          <NumberField
            {...units.years}
            min={0}
            hint={item.grace >= item.term - 1 ? t(m.bullet) : undefined}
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
        </>
      )}
    </div>
  );
}
