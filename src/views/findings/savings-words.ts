import {
  RESERVE_MONTHS,
  type AdvancesClaim,
  type IdleClaim,
  type SavingsClaim,
} from '@/analysis/findings/topics/savings';
import { formatMoney, formatPercent, formatInWords } from '@/i18n/format';
import { fill, phrase, text, type Text } from '@/i18n/text';
import { monthsBeside, percentBeside, said, type Words } from './words';

export const RESERVE = formatInWords(RESERVE_MONTHS, 'months');

const TITLES: Record<SavingsClaim['state'], Text> = {
  gone: text('Úspory by nestačily ani na měsíc provozu', 'Savings would not cover even a month of running costs'),
  low: text(
    'Úspory jsou nízké: stačily by na {months} provozu',
    'Savings are low: they would cover {months} of running costs',
  ),
  thinning: text(
    'Úspor ubývá: stačily by na {months} provozu',
    'Savings are shrinking: they would cover {months} of running costs',
  ),
  near: text(
    'Úspory jsou těsně u meze: stačily by na {months} provozu',
    'Savings are close to the limit: they would cover {months} of running costs',
  ),
  ample: text('Úspory by stačily na {months} provozu', 'Savings would cover {months} of running costs'),
};
const OUTGROWN = text(
  'Výdaje rostou rychleji než úspory: ty by stačily na {months} provozu',
  'Costs are outgrowing savings, which would cover {months} of running costs',
);

export function savingsInWords({ state, savings, months, from, before = savings, crossing }: SavingsClaim): Words {
  const values = {
    months: monthsBeside(months, RESERVE_MONTHS),
    savings: formatMoney(savings),
    before: formatMoney(before),
    from,
    reserve: RESERVE,
  };
  const hasKeptAmount = state === 'thinning' && savings >= before;
  const title = fill(hasKeptAmount ? OUTGROWN : TITLES[state], values);
  if (crossing === undefined)
    return said(
      title,
      phrase(
        'Úspory činí {savings}; doporučuje se rezerva aspoň na {reserve}.',
        'Savings are {savings}; a reserve of at least {reserve} is recommended.',
        values,
      ),
    );
  return said(
    title,
    phrase(
      'Úspory činí {savings}, v roce {from} to bylo {before}.',
      'Savings are {savings}, against {before} in {from}.',
      values,
    ),
    phrase(
      'Při tempu posledních tří let by v roce {crossing} klesly pod doporučené {reserve} provozu.',
      'At the pace of the last three years they would cross {reserve} in {crossing}.',
      { ...values, crossing },
    ),
  );
}

export function advancesInWords({ advances, savings }: AdvancesClaim): Words {
  const values = {
    advances: formatMoney(advances),
    share: percentBeside(advances / savings, 1, 0),
    own: formatMoney(savings - advances),
    savings: formatMoney(savings),
  };
  const returned = text(
    'Co ze záloh obec nevyúčtuje, musí vrátit.',
    'Whatever of them the town does not account for, it must return.',
  );
  if (advances > savings)
    return said(
      phrase(
        'Zálohy na dotace ({advances}) převyšují všechny úspory',
        'Advances on grants ({advances}) exceed all savings',
        values,
      ),
      phrase(
        'Úspory činí {savings} a možná z nich není volné nic.',
        'Savings are {savings}, so none of them need be free.',
        values,
      ),
      returned,
    );
  return said(
    phrase(
      'Zálohy na dotace ({advances}) odpovídají {share} úspor',
      'Advances on grants ({advances}) equal {share} of savings',
      values,
    ),
    phrase(
      'Nejsou-li zálohy ještě utraceny, vlastní úspory obce činí jen {own}.',
      'If they are not yet spent, the town’s own savings are only {own}.',
      values,
    ),
    returned,
  );
}

export function idleInWords({ held, inflation, lost, earned, year }: IdleClaim): Words {
  const values = {
    held: formatMoney(held),
    inflation: formatPercent(inflation),
    lost: formatMoney(lost),
    earned: formatMoney(earned ?? 0),
    year,
  };
  const interest =
    earned === undefined
      ? text(
          'Kolik vynesly na úrocích, z načtených údajů nevíme.',
          'The figures do not tell what interest they earned.',
        )
      : phrase('Úroky a jiné výnosy přinesly {earned}.', 'Interest and other yields brought {earned}.', values);
  return said(
    phrase('Inflace ukrajuje z úspor ve výši {held}', 'Inflation is eating into savings of {held}', values),
    phrase(
      'Růst cen o {inflation} snížil v roce {year} jejich hodnotu o {lost}.',
      'Prices rose by {inflation} in {year}, which took {lost} off their worth.',
      values,
    ),
    interest,
    text(
      'Už tři roky by úspory stačily aspoň na rok provozu.',
      'For three years savings have been enough for a year of running costs or more.',
    ),
  );
}
