import type { GrantYearClaim, InvestmentYearClaim, LoanClaim } from '@/analysis/findings/topics/events';
import type { InvestmentClaim, RenewalClaim } from '@/analysis/findings/topics/investment';
import { formatMoney, formatPercent, formatValue } from '@/i18n/format';
import { countYears, phrase, text, yearSpan } from '@/i18n/text';
import { said, type Words } from './words';

export function renewalInWords({ invested, depreciated, from, year }: RenewalClaim): Words {
  const values = {
    run: countYears(year - from + 1),
    years: yearSpan(from, year),
    invested: formatMoney(invested),
    depreciated: formatMoney(depreciated),
  };
  return said(
    phrase(
      'Obec už {run} investuje méně, než činí odpisy majetku',
      'For {run} the town has invested less than its assets depreciate',
      values,
    ),
    phrase(
      'V letech {years} investovala {invested}, odpisy činily {depreciated}.',
      'In {years} it invested {invested}, and depreciation was {depreciated}.',
      values,
    ),
    text(
      'Opravy placené z běžných výdajů se do investic nepočítají.',
      'Repairs paid as running costs do not count as investment.',
    ),
  );
}

export function investmentInWords({ state, own, median, from, year }: InvestmentClaim): Words {
  const values = {
    more: state === 'more' ? text('víc', 'more') : text('méně', 'less'),
    own: formatValue(own, 'czkPerHead'),
    median: formatValue(median, 'czkPerHead'),
    years: yearSpan(from, year),
  };
  return said(
    phrase(
      'Obec investuje {more} než většina srovnávaných obcí: {own} na obyvatele',
      'The town invests {more} than most of its peers: {own} a head',
      values,
    ),
    phrase(
      'Je to roční průměr let {years}; medián srovnávaných obcí činí {median}.',
      'That is the yearly mean of {years}; the peers’ median is {median}.',
      values,
    ),
  );
}

export function investmentYearInWords({ year, amount, usual, deficit, surplus }: InvestmentYearClaim): Words {
  const values = {
    year,
    amount: formatMoney(amount),
    usual: formatMoney(usual),
    deficit: formatMoney(deficit),
    surplus: formatMoney(surplus),
  };
  return said(
    phrase(
      'Schodek roku {year} způsobily investice za {amount}',
      'The {year} deficit came from {amount} of investment',
      values,
    ),
    phrase(
      'Schodek činil {deficit}, provoz přitom skončil přebytkem {surplus}.',
      'The deficit was {deficit}, though running the town left {surplus}.',
      values,
    ),
    phrase(
      'Medián investic v okolních letech je {usual}.',
      'The median of investment in the years around it is {usual}.',
      values,
    ),
  );
}

export function grantYearInWords({ year, amount, usual, ownShare, ownShareWithout }: GrantYearClaim): Words {
  const values = {
    year,
    amount: formatMoney(amount),
    usual: formatMoney(usual),
    share: formatPercent(ownShare),
    without: formatPercent(ownShareWithout),
  };
  return said(
    phrase(
      'V roce {year} obec získala investiční dotace {amount}',
      'In {year} the town won {amount} in capital grants',
      values,
    ),
    phrase(
      'Podíl vlastních příjmů proto činil {share}; bez těchto dotací by byl {without}.',
      'That put the share of own revenue at {share}; without them it would be {without}.',
      values,
    ),
    phrase(
      'Medián těchto dotací v okolních letech je {usual}.',
      'The median of such grants in the years around it is {usual}.',
      values,
    ),
  );
}

const LOANS = {
  shortTerm: text('krátkodobý úvěr', 'short-term loan'),
  longTerm: text('dlouhodobý úvěr', 'long-term loan'),
};

export function loanInWords({ term, amount, from, year, repaidIn, debt }: LoanClaim): Words {
  const taken = phrase(
    '{when} {years} si obec vzala {name} {amount}',
    'In {years} the town took a {name} of {amount}',
    {
      when: from === year ? 'V roce' : 'V letech',
      years: yearSpan(from, year),
      name: LOANS[term],
      amount: formatMoney(amount),
    },
  );
  return said(
    repaidIn
      ? phrase('{taken} a v roce {repaidIn} jej splatila', '{taken}, and repaid it in {repaidIn}', { taken, repaidIn })
      : taken,
    debt !== undefined &&
      phrase('Na konci roku {year} dlužila celkem {debt}.', 'At the end of {year} it owed {debt} in all.', {
        year,
        debt: formatMoney(debt),
      }),
  );
}
