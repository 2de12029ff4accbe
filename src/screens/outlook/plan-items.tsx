import { lacksBridge, uncoveredIn, withBridgingLoans, withRestBorrowed } from '@/analysis/outlook/funding';
import { blankInvestment, blankLoan, type Plan } from '@/analysis/outlook/plan';
import { common } from '@/ui/words/messages';
import { useText } from '@/ui/words/use-text';
import { InvestmentFields, LoanFields } from './item-fields';
import { m } from './messages';
import type { RemovePart } from './use-plans';
import type { Years } from './use-units';

interface PlanItemsProps {
  plan: Plan;
  years: Years;
  onChange(plan: Plan): void;
  onRemove: RemovePart;
}

/** The investments and loans of a plan. */
export function PlanItems({ plan, years, onChange, onRemove }: PlanItemsProps) {
  const t = useText();
  const { investments, loans } = plan;
  const { baseYear, openYear } = years;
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
            onRemove(item.name || m.investment, { ...plan, investments: investments.toSpliced(index, 1) }, (now) => ({
              ...now,
              investments: now.investments.toSpliced(index, 0, item),
            })),
          )}
          <InvestmentFields
            item={item}
            years={years}
            onChange={(changes) => onChange({ ...plan, investments: investments.with(index, { ...item, ...changes }) })}
          />
        </fieldset>
      ))}
      {uncoveredIn(plan) >= 1 && (
        <button className="button" onClick={() => onChange(withRestBorrowed(plan, baseYear))}>
          {t(m.borrowRest)}
        </button>
      )}
      {lacksBridge(plan) && (
        <button className="button" onClick={() => onChange(withBridgingLoans(plan))}>
          {t(m.bridge)}
        </button>
      )}
      {loans.map((item, index) => (
        <fieldset key={`${index}/${loans.length}`} className="stack-tight">
          {heading(t(item.bridging ? m.bridgingLoan : m.loan), index, loans.length, () =>
            onRemove(m.loan, { ...plan, loans: loans.toSpliced(index, 1) }, (now) => ({
              ...now,
              loans: now.loans.toSpliced(index, 0, item),
            })),
          )}
          <LoanFields
            item={item}
            years={years}
            onChange={(changes) => onChange({ ...plan, loans: loans.with(index, { ...item, ...changes }) })}
          />
          {item.bridging && <p className="muted tiny">{t(m.bridgingNote)}</p>}
        </fieldset>
      ))}
      <div className="row">
        <button
          className="link-button"
          onClick={() => onChange({ ...plan, investments: [...investments, blankInvestment(openYear)] })}
        >
          {t(m.addInvestment)}
        </button>
        <button className="link-button" onClick={() => onChange({ ...plan, loans: [...loans, blankLoan(openYear)] })}>
          {t(m.addLoan)}
        </button>
      </div>
    </>
  );
}
