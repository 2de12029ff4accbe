import type { FigureId } from '@/figures/catalogue';
import { formatMoney } from '@/i18n/format';
import { join, phrase, text } from '@/i18n/text';
import { median } from '../statistics';
import type { Study } from '../study';
import type { Finding } from './finding';

/** Of a year's revenue: anything smaller is not an event. */
const NOTABLE = 0.08;
const UNUSUAL = 1.5;

const isNotable = (study: Study, amount: number, year: number) =>
  amount >= NOTABLE * (study.amount('totalRevenue', year) ?? Infinity);

/** The amount, when it stands well above the town's other years. */
function unusual(study: Study, id: FigureId, year: number): { amount: number; usual: number } | undefined {
  const others = study.own.frame
    .yearsOf(0)
    .filter((each) => each !== year && Math.abs(each - year) <= 4)
    .flatMap((each) => study.amount(id, each) ?? []);
  const [amount = 0, usual] = [study.amount(id, year), median(others)];
  return others.length >= 2 && amount >= UNUSUAL * usual && isNotable(study, amount - usual, year)
    ? { amount, usual }
    : undefined;
}

/** A deficit in a year whose running costs were covered, and which ordinary investment would have avoided. */
export function investmentYear(study: Study, year: number): Finding | undefined {
  const [balance = 0, operating = 0, spent] = [
    study.amount('balance', year),
    study.amount('currentBalance', year),
    unusual(study, 'capitalExpenditure', year),
  ];
  if (!spent || balance >= 0 || operating <= 0 || spent.amount - spent.usual < -balance) return undefined;
  return {
    id: `investment-${year}`,
    kind: 'context',
    headline: phrase(
      'Schodek roku {year} způsobily investice za {amount}',
      'The {year} deficit came from {amount} of investment',
      { year, amount: formatMoney(spent.amount) },
    ),
    detail: phrase(
      'Schodek činil {deficit}. Provoz přitom skončil přebytkem {operating} a obvykle obec investuje {usual} ročně.',
      'The deficit was {deficit}. Running the town still left {operating}, and it usually invests {usual} a year.',
      {
        deficit: formatMoney(-balance),
        operating: formatMoney(operating),
        usual: formatMoney(spent.usual),
      },
    ),
    measure: 'stability.RS',
    weight: 40,
  };
}

/** A dip in own revenue that a one-off capital grant explains. */
export function grantYear(study: Study, year: number): Finding | undefined {
  const grant = unusual(study, 'capitalTransfers', year);
  if (!grant || (study.cell({ id: 'stability.VPCP' }, year).grade?.tone ?? 'good') === 'good') return undefined;
  return {
    id: `grant-${year}`,
    kind: 'context',
    headline: phrase(
      'V roce {year} obec získala investiční dotace {amount}',
      'In {year} the town won {amount} in capital grants',
      { year, amount: formatMoney(grant.amount) },
    ),
    detail: phrase(
      'Obvykle jich dostává {usual} ročně. Podíl vlastních příjmů je proto v tomto roce nižší.',
      'It usually gets {usual} a year. That is what lowers the share of own revenue in this year.',
      { usual: formatMoney(grant.usual) },
    ),
    measure: 'stability.VPCP',
    weight: 30,
  };
}

const LOANS = [
  { borrowed: 'shortTermBorrowing', repaid: 'shortTermRepayments', name: text('krátkodobý úvěr', 'short-term loan') },
  { borrowed: 'longTermBorrowing', repaid: 'longTermRepayments', name: text('dlouhodobý úvěr', 'long-term loan') },
] as const;

/** The largest loan of the period, drawn in one year or in consecutive ones, and what became of it. */
export function largestLoan(study: Study): Finding | undefined {
  const draws = LOANS.flatMap((loan) => {
    // An overdraft is drawn and repaid within the year, and is no loan.
    const drawn = (year: number) =>
      Math.max(
        0,
        (study.amount(loan.borrowed, year) ?? 0) - (loan === LOANS[0] ? (study.amount(loan.repaid, year) ?? 0) : 0),
      );
    const counts = (year: number) =>
      year >= study.from && year <= study.to && drawn(year) > 0 && isNotable(study, drawn(year), year);
    return study.years
      .filter((year) => counts(year) && !counts(year - 1))
      .map((first) => {
        let [last, amount] = [first, drawn(first)];
        while (counts(last + 1)) amount += drawn(++last);
        return { loan, first, last, amount };
      });
  });
  const largest = draws.sort((a, b) => b.amount - a.amount)[0];
  if (!largest) return undefined;

  const { loan, first, last, amount } = largest;
  let repaid = 0;
  const clearedIn = study.years
    .filter((year) => year > last)
    .find((year) => (repaid += study.amount(loan.repaid, year) ?? NaN) >= amount - 1);
  const when =
    first === last
      ? phrase('V roce {first}', 'In {first}', { first })
      : phrase('V letech {first}–{last}', 'In {first}–{last}', { first, last });
  const taken = phrase('{when} si obec vzala {name} {amount}', '{when} the town took a {name} of {amount}', {
    when,
    name: loan.name,
    amount: formatMoney(amount),
  });
  const debts = [last, study.latest].map((year) => ({ year, debt: study.amount('debt', year) }));
  const sentences = (last === study.latest ? debts.slice(1) : debts).flatMap(({ year, debt }) =>
    debt === undefined
      ? []
      : debt === 0
        ? phrase('Na konci roku {year} už nedlužila nic.', 'By the end of {year} it owed nothing.', { year })
        : phrase('Na konci roku {year} dlužila {debt}.', 'At the end of {year} it owed {debt}.', {
            year,
            debt: formatMoney(debt),
          }),
  );
  return {
    id: `loan-${first}`,
    kind: 'context',
    headline: clearedIn
      ? phrase('{taken} a v roce {clearedIn} jej splatila', '{taken}, and repaid it in {clearedIn}', {
          taken,
          clearedIn,
        })
      : taken,
    detail: join(sentences),
    measure:
      study.value({ id: 'ratios.debtPerHead' }, last) === undefined ? 'ratios.debtToRevenue' : 'ratios.debtPerHead',
    weight: 42,
  };
}
