import type { DebtClaim, DebtLevelClaim, NoDebtClaim, OverRuleClaim } from '@/analysis/findings/topics/debt';
import type { RepaymentsClaim } from '@/analysis/findings/topics/repayments';
import type { LoansClaim, NewDebtClaim, WiderDebtClaim } from '@/analysis/findings/topics/unsure-debt';
import { formatInWords, formatMoney, formatPercent } from '@/i18n/format';
import { fill, phrase, text, type Text } from '@/i18n/text';
import { DEBT_RULE_LIMIT } from '@/methods/monitoring/indicators';
import { changeInWords, moneyUp, percentBeside, said, wholePercent, type Words } from './words';

export const dutyInWords = (year: number, cut: number): Text =>
  phrase('V roce {next} musí obec dluh snížit aspoň o {cut}.', 'In {next} the town must cut it by at least {cut}.', {
    next: year + 1,
    cut: moneyUp(cut),
  });

function lastYearOf({ debt, before = debt }: DebtClaim): Text | undefined {
  if (debt === before) return undefined;
  return phrase('Za poslední rok dluh {change}.', 'In the last year the debt {change}.', {
    change: changeInWords(debt - before, ['vzrostl', 'klesl']),
  });
}

function overRuleInWords(claim: OverRuleClaim): Words {
  const { debt, excess, share, requiredCut, year } = claim;
  const values = {
    share: percentBeside(share, DEBT_RULE_LIMIT),
    debt: formatMoney(debt),
    excess: formatMoney(excess),
    limit: wholePercent(DEBT_RULE_LIMIT),
  };
  const title =
    requiredCut === undefined
      ? text(
          'Dluh byl nad dnešní zákonnou mezí: {share} průměrných příjmů',
          'Debt was over today’s legal limit: {share} of mean revenue',
        )
      : text(
          'Dluh překračuje zákonnou mez: činí {share} průměrných příjmů',
          'Debt is over the legal limit: it is {share} of mean revenue',
        );
  return said(
    fill(title, values),
    phrase(
      'Obec dluží {debt}, o {excess} víc než {limit} průměru příjmů za čtyři roky.',
      'The town owes {debt}, which is {excess} more than {limit} of its mean revenue over four years.',
      values,
    ),
    requiredCut !== undefined && dutyInWords(year, requiredCut),
    lastYearOf(claim),
  );
}

const LEVELS: Record<DebtLevelClaim['state'], Text> = {
  heavy: text('Dluh je vysoký: {debt}', 'Debt is high: {debt}'),
  near: text('Dluh {debt} se blíží zákonné mezi', 'Debt of {debt} is close to the legal limit'),
  moderate: text('Dluh činí {debt}', 'Debt is {debt}'),
  light: text('Dluh je nízký: {debt}', 'Debt is low: {debt}'),
};

function timeToRepay(months: number): Text {
  if (months === Infinity)
    return text(
      'Z provozu nezbývá nic, z čeho by se dal splácet.',
      'Running the town leaves nothing to repay it from.',
    );
  return phrase(
    'Nepočítáme-li úroky, z celého provozního přebytku by jej obec splatila za {months}.',
    'Leaving interest aside, the whole operating surplus would repay it in {months}.',
    { months: formatInWords(Math.max(months, 0.1), 'months') },
  );
}

function ruleInWords({ debt, ruleShare }: DebtLevelClaim): Text | undefined {
  if (ruleShare === undefined) return undefined;
  return phrase(
    'Zákonné pravidlo jej měří průměrem příjmů za čtyři roky; tak činí {share} a do meze zbývá {room}.',
    'The legal rule measures it against mean revenue over four years, which gives {share} and leaves {room} to the limit.',
    { share: percentBeside(ruleShare, DEBT_RULE_LIMIT), room: formatMoney((DEBT_RULE_LIMIT / ruleShare - 1) * debt) },
  );
}

function levelInWords(claim: DebtLevelClaim): Words {
  const { state, debt, revenue, months, savings = 0 } = claim;
  const values = { debt: formatMoney(debt), share: formatPercent(debt / revenue), savings: formatMoney(savings) };
  return said(
    fill(LEVELS[state], values),
    phrase('Odpovídá {share} ročních příjmů.', 'It equals {share} of a year’s revenue.', values),
    state !== 'light' && ruleInWords(claim),
    months !== undefined && timeToRepay(months),
    lastYearOf(claim),
    savings >= debt &&
      phrase('Úspory ({savings}) by na jeho splacení stačily.', 'Savings of {savings} would repay it.', values),
  );
}

function noDebtInWords({ from, year, liabilities = 0 }: NoDebtClaim): Words {
  const values = { from, liabilities: formatMoney(liabilities) };
  return said(
    text('Obec nemá úvěry ani půjčky', 'The town has no loans'),
    from < year &&
      phrase(
        'Bez nich uzavřela každý rok od roku {from}.',
        'It has closed every year since {from} without any.',
        values,
      ),
    liabilities > 0 &&
      phrase('Její ostatní závazky činí {liabilities}.', 'Its other liabilities are {liabilities}.', values),
  );
}

export function debtInWords(claim: DebtClaim): Words {
  if (claim.state === 'overRule') return overRuleInWords(claim);
  return claim.state === 'none' ? noDebtInWords(claim) : levelInWords(claim);
}

export function widerDebtInWords({ share, other }: WiderDebtClaim): Words {
  const values = { share: percentBeside(share, DEBT_RULE_LIMIT), other: formatMoney(other) };
  return said(
    phrase(
      'S ostatními dlouhodobými závazky by dluh činil {share} průměrných příjmů',
      'With other long-term liabilities, debt would be {share} of mean revenue',
      values,
    ),
    phrase(
      'Na účtu 459 je {other}; počítá-li ministerstvo tento účet do dluhu, obec zákonnou mez překračuje.',
      'Account 459 holds {other}; if the Ministry counts it as debt, the town is over the legal limit.',
      values,
    ),
  );
}

export function newDebtInWords({ rise, share, year }: NewDebtClaim): Words {
  const values = { rise: formatMoney(rise), share: percentBeside(share, DEBT_RULE_LIMIT), year, next: year + 1 };
  return said(
    phrase('Od konce roku {year} dluh vzrostl o {rise}', 'Since the end of {year} debt has risen by {rise}', values),
    phrase(
      'Vyplývá to z neúplných výkazů roku {next}; dluh tak odpovídá {share} příjmů roku {year}.',
      'The incomplete statements of {next} show it; the debt now equals {share} of the revenue of {year}.',
      values,
    ),
  );
}

export function loansInWords({ loans, share }: LoansClaim): Words {
  const values = { loans: formatMoney(loans), share: formatPercent(share) };
  return said(
    phrase('Úvěry a dluhopisy jsou vysoké: {loans}', 'Loans and bonds are high: {loans}', values),
    phrase(
      'Odpovídají {share} ročních příjmů; celý dluh z načtených údajů určit nelze.',
      'They equal {share} of a year’s revenue; the figures do not tell the whole debt.',
      values,
    ),
  );
}

export function repaymentsInWords({ repayments, balance, grants }: RepaymentsClaim): Words {
  const values = {
    gap: formatMoney(repayments - balance),
    repayments: formatMoney(repayments),
    balance: formatMoney(balance),
    grants: formatMoney(grants ?? 0),
  };
  return said(
    phrase(
      'Provozní přebytek nestačil na splátky: chybělo {gap}',
      'The operating surplus did not cover repayments: it fell {gap} short',
      values,
    ),
    phrase(
      'Na jistině obec splatila {repayments}, z provozu zbylo {balance}.',
      'The town repaid {repayments}, and running it left {balance}.',
      values,
    ),
    grants !== undefined &&
      phrase(
        'V daném a předchozím roce dostala investiční dotace {grants}, z nichž mohla splácet.',
        'In this year and the last it got {grants} in capital grants, which it may have repaid from.',
        values,
      ),
  );
}
