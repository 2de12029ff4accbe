import type { BillsClaim, LiabilitiesClaim, OtherLiabilitiesClaim } from '@/analysis/findings/topics/liabilities';
import { formatMoney } from '@/i18n/format';
import { fill, phrase, text, type Text } from '@/i18n/text';
import { LIABILITY_LIMIT } from '@/methods/monitoring/indicators';
import { percentBeside, said, wholePercent, type Words } from './words';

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

export function otherLiabilitiesInWords({ others, revenue, savings, advances }: OtherLiabilitiesClaim): Words {
  const values = { others: formatMoney(others), revenue: formatMoney(revenue), savings: formatMoney(savings) };
  return said(
    phrase('Závazky mimo úvěry jsou vysoké: {others}', 'Liabilities other than loans are high: {others}', values),
    advances === undefined ? MAYBE_ADVANCES : advances > 0 && advancesInWords(advances),
    phrase(
      'Tyto závazky převyšují roční příjmy ({revenue}) i úspory ({savings}).',
      'These liabilities exceed both a year’s revenue ({revenue}) and savings ({savings}).',
      values,
    ),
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
      'Peněžní prostředky činí {cash}, závazky splatné do roka {bills}.',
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
