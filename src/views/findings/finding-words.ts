import { isWarning } from '@/analysis/findings/finding';
import type { Claim, Finding } from '@/analysis/findings/findings';
import { isCommon, MOST_PEERS } from '@/analysis/findings/standing';
import { outOf, phrase, type Text } from '@/i18n/text';
import { ownRulesInWords } from '../town/own-rules';
import { balanceInWords, budgetsInWords, dependenceInWords, gapInWords, grantsInWords } from './budget-words';
import { debtInWords, repaymentsInWords, widerDebtInWords, loansInWords, newDebtInWords } from './debt-words';
import {
  grantYearInWords,
  investmentInWords,
  investmentYearInWords,
  loanInWords,
  renewalInWords,
} from './investment-words';
import { billsInWords, liabilitiesInWords, otherLiabilitiesInWords } from './liability-words';
import { boundInWords, operatingInWords, pastLossesInWords } from './operating-words';
import { advancesInWords, idleInWords, savingsInWords } from './savings-words';
import { said, type Words } from './words';

const WORDINGS: { [Each in Claim as Each['subject']]: (claim: Extract<Claim, { subject: Each['subject'] }>) => Words } =
  {
    operating: operatingInWords,
    operatingBound: boundInWords,
    debt: debtInWords,
    widerDebt: widerDebtInWords,
    newDebt: newDebtInWords,
    loans: loansInWords,
    repayments: repaymentsInWords,
    otherLiabilities: otherLiabilitiesInWords,
    pastLosses: pastLossesInWords,
    liabilities: liabilitiesInWords,
    bills: billsInWords,
    savings: savingsInWords,
    advances: advancesInWords,
    idle: idleInWords,
    dependence: dependenceInWords,
    grants: grantsInWords,
    renewal: renewalInWords,
    investment: investmentInWords,
    budgets: budgetsInWords,
    gap: gapInWords,
    ownRules: ownRulesInWords,
    balance: balanceInWords,
    investmentYear: investmentYearInWords,
    grantYear: grantYearInWords,
    loan: loanInWords,
  };

function standingInWords(finding: Finding): Text | undefined {
  const { standing, kind } = finding;
  if (!standing) return undefined;
  const { indicator, count, better, worse, missing = 0 } = standing;
  const values = (towns: number) => ({
    name: indicator.name,
    towns,
    all: outOf(count),
    // Czech takes the plural with two to four.
    is: towns <= 4 ? 'jsou' : 'je',
    misses: towns <= 4 ? 'nesplňují také' : 'nesplňuje také',
  });
  if (isCommon(standing))
    return phrase(
      'Tuto mez {misses} {towns} {all} srovnávaných obcí, nejde proto o varování.',
      '{towns} {all} peers miss this limit too, so it is context and no warning.',
      values(missing),
    );
  if (isWarning(finding) && better >= MOST_PEERS * count)
    return phrase(
      '{name}: lépe na tom {is} {towns} {all} srovnávaných obcí.',
      '{name}: {towns} {all} peers do better.',
      values(better),
    );
  if (kind === 'strength' && worse >= MOST_PEERS * count)
    return phrase(
      '{name}: hůře na tom {is} {towns} {all} srovnávaných obcí.',
      '{name}: {towns} {all} peers do worse.',
      values(worse),
    );
  return undefined;
}

export function findingInWords(finding: Finding): Words {
  const wording = WORDINGS[finding.claim.subject] as (claim: Claim) => Words;
  const { title, sentences } = wording(finding.claim);
  return said(title, sentences, standingInWords(finding));
}
