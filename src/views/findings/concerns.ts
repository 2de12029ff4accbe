import type { Claim, Finding } from '@/analysis/findings/findings';
import { HEALTHY_MARGIN } from '@/analysis/findings/topics/operating';
import { text, type Text } from '@/i18n/text';

const AT_A_LOSS = text('provoz obce je ve ztrátě', 'the town runs at a loss');
const THIN = text('z provozu zbývá málo', 'running the town leaves little over');
const HIGH_DEBT = text('dluh je vysoký', 'debt is high');
const HIGH_LIABILITIES = text('závazky jsou vysoké', 'liabilities are high');

const CONCERNS: Partial<Record<Claim['subject'], Text>> = {
  widerDebt: text('dluh může být nad zákonnou mezí', 'debt may be over the legal limit'),
  newDebt: text('dluh mezitím výrazně vzrostl', 'debt has since risen steeply'),
  loans: HIGH_DEBT,
  otherLiabilities: HIGH_LIABILITIES,
  pastLosses: text('v předchozích letech byl provoz opakovaně ve ztrátě', 'earlier years repeatedly ran at a loss'),
  repayments: text('přebytek nestačil na splátky', 'the surplus did not cover repayments'),
  bills: text('peníze nestačí na krátkodobé závazky', 'cash does not cover short-term liabilities'),
  advances: text('velkou část úspor mohou tvořit zálohy na dotace', 'much of the savings may be grant money'),
  renewal: text('investice nedosahují ani odpisů', 'investment is below depreciation'),
  idle: text('úspory ztrácejí hodnotu', 'savings are losing value'),
  dependence: text('obec silně závisí na jednom zdroji příjmů', 'the town leans heavily on one revenue'),
  ownRules: text('obec nedodržuje vlastní pravidla', 'the town does not keep its own rules'),
  budgets: text('rozpočet se nedaří plnit', 'budgets are not met'),
};

const OF_SAVINGS = {
  gone: text('obec je téměř bez úspor', 'the town has next to no savings'),
  low: text('úspory jsou nízké', 'savings are low'),
  thinning: text('rezerva se ztenčuje', 'the reserve is thinning'),
  near: text('úspory jsou těsně u meze', 'savings are close to the limit'),
  ample: undefined,
};

/** A warning as a clause with no amounts: those are the finding's to give. */
export function concernOf({ claim }: Finding): Text | undefined {
  switch (claim.subject) {
    case 'operating':
      if (claim.state === 'loss') return AT_A_LOSS;
      return claim.balance / claim.revenue < HEALTHY_MARGIN
        ? THIN
        : text('provozní přebytek klesá', 'the operating surplus is falling');
    case 'operatingBound':
      return claim.state === 'loss' ? AT_A_LOSS : THIN;
    case 'debt':
      if (claim.state === 'near') return text('dluh se blíží zákonné mezi', 'debt is close to the legal limit');
      if (claim.state !== 'overRule' || claim.requiredCut === undefined) return HIGH_DEBT;
      return text('dluh překračuje zákonnou mez', 'debt is over the legal limit');
    case 'liabilities':
      if (claim.state === 'beyond') return text('závazky převyšují majetek obce', 'the town owes more than it owns');
      return HIGH_LIABILITIES;
    case 'savings':
      return OF_SAVINGS[claim.state];
    default:
      return CONCERNS[claim.subject];
  }
}
