import type { Headline } from '@/analysis/findings/headline';
import type { Study } from '@/analysis/study';
import { unknown, type Unknown } from '@/figures/result';
import { formatMoney } from '@/i18n/format';
import { join, phrase, text, type Text } from '@/i18n/text';
import type { Cell } from '@/methods/cells';
import { DEBT_RULE_LIMIT } from '@/methods/monitoring/indicators';
import { FIRST_YEAR_OF_DEBT_RULE } from '@/methods/monitoring/monitoring';
import { MONITORING } from '@/methods/references';
import { dutyInWords } from '../findings/debt-words';
import { percentBeside } from '../findings/words';

export interface DebtRuleView {
  id: string;
  methodId: string;
  cell: Cell;
  sentence: Text;
}

const NO_DEBT = text(
  'Obec nemá úvěry ani půjčky, které se podle pravidla počítají do dluhu.',
  'The town has none of the loans that the rule counts.',
);
const AT_ODDS = text(
  'Údaje si odporují: dluh je nulový, ale úvěry ne.',
  'The figures are at odds: the debt is zero, but the loans are not.',
);
const NEGATIVE = text(
  'Dluh je v údajích záporný, což není možné. Opravte jej.',
  'The figures give a debt below zero, which cannot be. Correct it.',
);
const WITHIN_ANYWAY = text(
  'Dluh by však mez nepřekročil, ani kdyby obec v chybějících letech neměla žádné příjmy.',
  'Still, debt would be within the limit even with no revenue in the missing years.',
);
const NOT_YET = phrase('Pravidlo platí až od roku {year}.', 'The rule applies only from {year}.', {
  year: FIRST_YEAR_OF_DEBT_RULE,
});

/** The rule is silent on all else that a town owes, which can be far more. */
function withoutDebt(study: Study, year: number): Text[] {
  if (study.amount('loansAndBonds', year)) return [AT_ODDS];
  const isOwing = study.cell(MONITORING.liabilityShare, year).grade?.tone === 'poor';
  const amount = formatMoney(study.amount('liabilities', year) ?? 0);
  const others = phrase('Ostatní závazky ale činí {amount}.', 'Its other liabilities, though, are {amount}.', {
    amount,
  });
  return isOwing ? [NO_DEBT, others] : [NO_DEBT];
}

function withDebt(study: Study, year: number): Text[] {
  const share = phrase(
    'Dluh činí {share} průměrných příjmů za čtyři roky; zákonná mez je 60\u00a0%.',
    'Debt is {share} of mean revenue over four years; the legal limit is 60%.',
    { share: percentBeside(study.rawValue(MONITORING.debtRule, year), DEBT_RULE_LIMIT) },
  );
  if (year < FIRST_YEAR_OF_DEBT_RULE) return [share, NOT_YET];
  const cut = study.value(MONITORING.requiredCut, year);
  return cut ? [share, dutyInWords(year, cut)] : [share];
}

/** A headline may call the debt within the limit without four years of revenue, and the card must not gainsay it. */
function whyUnknown({ reason, missing }: Unknown, year: number, headline: Headline): Text {
  const isSettled = missing.length > 0 && headline.year === year && !headline.unchecked.includes('debt');
  return isSettled ? join([reason, WITHIN_ANYWAY]) : reason;
}

export function debtRuleView(study: Study, year: number, headline: Headline): DebtRuleView {
  const isNegative = (study.amount('debt', year) ?? 0) < 0;
  const cell = isNegative ? { result: unknown(NEGATIVE) } : study.cell(MONITORING.debtRule, year);
  const inWords = study.amount('debt', year) === 0 ? withoutDebt : withDebt;
  const sentence =
    cell.result.kind === 'unknown' ? whyUnknown(cell.result, year, headline) : join(inWords(study, year));
  return { id: MONITORING.debtRule.id, methodId: MONITORING.method.id, cell, sentence };
}
