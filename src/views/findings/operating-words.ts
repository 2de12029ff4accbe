import { HEALTHY_MARGIN, type OperatingBoundClaim, type OperatingClaim } from '@/analysis/findings/topics/operating';
import type { PastLossesClaim } from '@/analysis/findings/topics/past-losses';
import { formatMoney } from '@/i18n/format';
import { fill, join, list, phrase, text, yearSpan, type Text } from '@/i18n/text';
import { SOURCE_NAMES } from './source-names';
import { changeInWords, percentBeside, said, signedMoney, wholePercent, type Words } from './words';

const GOLDEN_RULE = text(
  'Podle zlatého pravidla má být provozní saldo každý rok kladné.',
  'By the golden rule, the operating balance should be positive every year.',
);

function movementInWords({ movement, from }: OperatingClaim): Text[] {
  if (!movement) return [];
  const changeOf = (change: number) =>
    change === 0 ? text('zůstaly stejné', 'stayed the same') : changeInWords(change, ['vzrostly', 'klesly']);
  const totals = phrase(
    'Od roku {from} běžné výdaje {costs} a běžné příjmy {revenue}.',
    'Since {from} running costs {costs} and current revenue {revenue}.',
    { from, costs: changeOf(movement.costChange), revenue: changeOf(movement.revenueChange) },
  );
  const drivers = movement.drivers.map(({ source, change }) => join([SOURCE_NAMES[source], signedMoney(change)]));
  const parts = phrase('Z toho: {drivers}.', 'Within that: {drivers}.', { drivers: join(drivers, '; ') });
  return drivers.length > 0 ? [totals, parts] : [totals];
}

const OPERATING_TITLES: Record<OperatingClaim['state'], Text> = {
  loss: text(
    'Běžné příjmy nestačily na provoz: chybělo {amount}',
    'Current revenue did not cover running costs: it fell {amount} short',
  ),
  falling: text(
    'Provozní přebytek klesl od roku {from} o {fall} na {amount}',
    'The operating surplus has fallen by {fall} since {from}, to {amount}',
  ),
  thin: text('Z provozu zbývá málo: {amount} za rok', 'Running the town leaves little over: {amount} a year'),
  rising: text(
    'Provozní saldo se od roku {from} zlepšilo o {rise} na {amount}',
    'The operating balance has improved by {rise} since {from}, to {amount}',
  ),
  healthy: text(
    'Z provozu zbývá {amount} na investice a splátky',
    'Running the town leaves {amount} for investment and repayments',
  ),
};

const REPEATED_LOSS: Record<number, Text> = {
  2: text('Provoz byl ve ztrátě ve dvou z posledních tří let.', 'It ran at a loss in two of the last three years.'),
  3: text('Provoz byl ve ztrátě v každém z posledních tří let.', 'It ran at a loss in each of the last three years.'),
};

export function operatingInWords(claim: OperatingClaim): Words {
  const { state, balance, revenue, from, before = balance, lossYears } = claim;
  const title = fill(OPERATING_TITLES[state], {
    amount: formatMoney(Math.abs(balance)),
    from,
    fall: percentBeside(1 - balance / before, 1, 0),
    rise: formatMoney(balance - before),
  });
  if (state === 'loss') return said(title, REPEATED_LOSS[lossYears], movementInWords(claim), GOLDEN_RULE);
  const margin = phrase(
    'Přebytek tvoří {share} běžných příjmů; doporučuje se aspoň {least}.',
    'The surplus is {share} of current revenue; at least {least} is recommended.',
    { share: percentBeside(balance / revenue, HEALTHY_MARGIN), least: wholePercent(HEALTHY_MARGIN) },
  );
  return said(title, movementInWords(claim), margin);
}

const WITH_ALL_GRANTS = text(
  'Načtené údaje nedělí dotace na provozní a investiční, proto je zde všechny počítáme k provozu.',
  'The figures do not split grants into current and capital, so all of them count as current here.',
);
const WITH_NO_GRANTS = text(
  'Načtené údaje nedělí dotace na provozní a investiční, proto je zde nepočítáme vůbec.',
  'The figures do not split grants into current and capital, so none of them counts here.',
);

export function boundInWords({ state, amount }: OperatingBoundClaim): Words {
  const values = { amount: formatMoney(amount) };
  if (state === 'surplus')
    return said(
      phrase('Z provozu zbývá nejméně {amount}', 'Running the town leaves at least {amount}', values),
      WITH_NO_GRANTS,
    );
  if (state === 'thin') {
    const title = phrase(
      'Z provozu zbývá málo: nejvýše {amount}',
      'Running the town leaves little over: at most {amount}',
      values,
    );
    return said(title, WITH_ALL_GRANTS);
  }
  const title = phrase(
    'Běžné příjmy nestačily na provoz: chybělo nejméně {amount}',
    'Current revenue did not cover running costs: it fell at least {amount} short',
    values,
  );
  return said(title, WITH_ALL_GRANTS, GOLDEN_RULE);
}

export function pastLossesInWords({ loss, isLeast, from, year }: PastLossesClaim): Words {
  const values = {
    years: year - from > 1 ? list([String(from), String(year)]) : yearSpan(from, year),
    loss: join([...(isLeast ? [text('nejméně', 'at least')] : []), formatMoney(loss)]),
  };
  return said(
    phrase(
      'V letech {years} byl provoz ve ztrátě, celkem {loss}',
      'In {years} the town ran at a loss, of {loss} in all',
      values,
    ),
    text('Jeden další rok ještě obrat nedokládá.', 'One more year does not yet show a turn.'),
  );
}
