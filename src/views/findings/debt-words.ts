import type {
  DebtClaim,
  DebtLevelClaim,
  NoDebtClaim,
  OverRuleClaim,
  WiderDebtClaim,
} from '@/analysis/findings/topics/debt';
import type { BillsClaim, LiabilitiesClaim } from '@/analysis/findings/topics/liabilities';
import type { RepaymentsClaim } from '@/analysis/findings/topics/repayments';
import { formatInWords, formatMoney, formatPercent } from '@/i18n/format';
import { fill, phrase, text, type Text } from '@/i18n/text';
import { DEBT_RULE_LIMIT, LIABILITY_LIMIT } from '@/methods/monitoring/indicators';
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
    'Z celého provozního přebytku by jej obec splatila za {months}.',
    'The whole operating surplus would repay it in {months}.',
    { months: formatInWords(Math.max(months, 0.1), 'months') },
  );
}

function levelInWords(claim: DebtLevelClaim): Words {
  const { state, debt, revenue, months, savings = 0 } = claim;
  const values = { debt: formatMoney(debt), share: formatPercent(debt / revenue), savings: formatMoney(savings) };
  return said(
    fill(LEVELS[state], values),
    phrase('Odpovídá {share} ročních příjmů.', 'It equals {share} of a year’s revenue.', values),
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
      phrase('Její jiné závazky činí {liabilities}.', 'Its other liabilities are {liabilities}.', values),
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
      'Na účtu 459 je {other}; počítá-li jej ministerstvo do dluhu, obec zákonnou mez překračuje.',
      'Account 459 holds {other}; if the Ministry counts it as debt, the town is over the legal limit.',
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
        'V tomto a minulém roce dostala investiční dotace {grants}, z nichž mohla splácet.',
        'In this year and the last it got {grants} in capital grants, which it may have repaid from.',
        values,
      ),
  );
}

const advancesInWords = (advances: number): Text =>
  phrase(
    'Zálohy na dotace z toho tvoří {advances}; po řádném vyúčtování se nevracejí.',
    'Advances on grants are {advances} of that; once duly accounted for, they are not paid back.',
    { advances: formatMoney(advances) },
  );

const MAYBE_ADVANCES = text(
  'Může jít o zálohy na dotace, z načtených údajů to ale nepoznáme.',
  'They may be advances on grants, but the figures do not tell.',
);

function makeUpOf({ liabilities, debt, advances }: LiabilitiesClaim): Text[] {
  const ofAdvances = advances ? [advancesInWords(advances)] : [];
  if (debt === undefined || debt > liabilities) return ofAdvances;
  const ofDebt =
    debt === 0
      ? text('Nejde o úvěry ani půjčky.', 'None of it is loans.')
      : phrase('Úvěry a půjčky z toho tvoří {debt}.', 'Loans are {debt} of that.', { debt: formatMoney(debt) });
  return [ofDebt, ...(advances === undefined && debt === 0 ? [MAYBE_ADVANCES] : ofAdvances)];
}

export function liabilitiesInWords(claim: LiabilitiesClaim): Words {
  const { state, liabilities, assets, isNet } = claim;
  const values = {
    share: percentBeside(liabilities / assets, state === 'beyond' ? 1 : LIABILITY_LIMIT, 0),
    liabilities: formatMoney(liabilities),
    assets: formatMoney(assets),
    basis: isNet ? text('po odpisech', 'after depreciation') : text('v pořizovacích cenách', 'at cost'),
    limit: wholePercent(LIABILITY_LIMIT),
  };
  const title =
    state === 'beyond'
      ? text(
          'Závazky převyšují majetek obce: činí {share} jeho hodnoty',
          'The town owes more than it owns: liabilities are {share} of assets',
        )
      : text('Závazky jsou vysoké: činí {share} hodnoty majetku', 'Liabilities are high: they are {share} of assets');
  return said(
    fill(title, values),
    phrase(
      'Majetek {basis} činí {assets}, cizí zdroje {liabilities}.',
      'Assets {basis} are {assets}, and liabilities {liabilities}.',
      values,
    ),
    makeUpOf(claim),
    !isNet &&
      phrase('Ministerstvo financí sleduje mez {limit}.', 'The Ministry of Finance’s limit is {limit}.', values),
  );
}

export function billsInWords({ bills, cash, advances, deposits }: BillsClaim): Words {
  const values = {
    gap: formatMoney(bills - cash),
    bills: formatMoney(bills),
    cash: formatMoney(cash),
    deposits: formatMoney(deposits ?? 0),
  };
  return said(
    phrase(
      'Krátkodobé závazky převyšují peníze obce o {gap}',
      'Short-term liabilities exceed the town’s cash by {gap}',
      values,
    ),
    phrase(
      'Peníze činí {cash}, závazky se splatností do roka {bills}.',
      'Cash is {cash}, and liabilities due within a year {bills}.',
      values,
    ),
    advances !== undefined && advancesInWords(advances),
    deposits !== undefined &&
      phrase(
        'Na dlouhodobých vkladech má obec navíc {deposits}.',
        'The town also has {deposits} in long-term deposits.',
        values,
      ),
  );
}
