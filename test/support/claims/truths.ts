// What several of the claims need to know.
import { span, sum } from './facts';
import { is } from './numbers';

/** The English and Czech name of each revenue and cost, and the fact that it is. */
export const SOURCES = {
  'tax revenue': ['daňové příjmy', 'taxRevenue'],
  'non-tax revenue': ['nedaňové příjmy', 'nonTaxRevenue'],
  'current transfers': ['neinvestiční transfery', 'currentTransfers'],
  'shared taxes': ['sdílené daně', 'item1211'],
  'property tax': ['nemovit', 'item1511'],
  'the visitors’ fee': ['pobytu', 'item1342'],
  'the landfill fee': ['skládku', 'item1333'],
  'mining fees': ['těžby', 'item1356'],
  'gambling taxes': ['hazardu', 'item1381'],
  'other taxes and fees': ['ostatní daně', 'item1361'],
  'sales of goods and services': ['tržby', 'item2111'],
  'rent received': ['pronájmu', 'item2132'],
  'interest and dividends received': ['přijaté úroky', 'item2141'],
  'other non-tax revenue': ['ostatní nedaňové', 'item2324'],
  'transfers from business activity': ['hospodářské činnosti', 'item4131'],
  'current grants': ['provozní dotace', 'item4116'],
  'spending on pay': ['platy', 'item5011'],
  'interest paid': ['placené úroky', 'item5141'],
  'spending on energy': ['energie', 'item5154'],
  'spending on services': ['služby', 'item5169'],
  'spending on repairs': ['opravy', 'item5171'],
  'spending on materials': ['materiál', 'item5139'],
  'support for clubs and firms': ['spolků', 'item5222'],
  'payments to contributory organisations': ['příspěvkovým', 'item5331'],
  'other running costs': ['ostatní běžné', 'item5909'],
};

/** The fact behind each measure that peers are compared on, and whether more of it is better. */
const MEASURES = {
  'Operating balance against current revenue': ['margin', 1],
  'Months that savings would last': ['months', 1],
  'Cash liquidity': ['cashCover', 1],
  'Renewal of assets': ['renewal', 1],
  'The legal debt rule': ['rule', -1],
  'Debt against a year’s revenue': ['debtShare', -1],
  'Burden of repayments': ['burden', -1],
  'Liabilities against assets': ['grossShare', -1],
  'Liabilities against net assets': ['netShare', -1],
};
export const PEER_LIMITS = {
  operating: ['margin', 0.1],
  savings: ['months', 4],
  independence: ['ownShare', 0.9],
  renewal: ['renewal', 1],
};

export const change = (t, name, from) => t(name) - t(name, from);
export const isSteady = (t, name, from, sign) =>
  span(from + 1, t.year).every((year) => sign * (t(name, year) - t(name, year - 1)) > 0);
export const losses = (t) => t.last(3).filter((year) => t('operating', year) < 0).length;
export const isUnsplit = (t) => Number.isNaN(t('currentTransfers'));
export const over = (t, name, from, to) => span(from, to).map((year) => t(name, year));
export const around = (t, name, year) =>
  span(year - 4, Math.min(t.year, year + 4))
    .filter((each) => each !== year)
    .map((each) => t(name, each));
export const everyYear = (t, holds) => t.last(3).every(holds);
/** Notes the line for the sentence that follows. */
export function everyBudget(t, line, holds) {
  t.planned = line;
  return everyYear(t, holds);
}
export const isMonths = (t, n) => is(n, t('months')) || (n.value === 3.9 && t('months') > 3.9 && t('months') < 4);
const DIRECTIONS = { rose: [1, 'vzrostl'], fell: [-1, 'klesl'] };

export function moved(t, name, from, words, subject) {
  if (words === 'stayed the same') return change(t, name, from) === 0 && t.czech.includes(`${subject} zůstaly stejné`);
  const [sign, verb] = DIRECTIONS[words.slice(0, 4)];
  return is(t.read(words)[0], sign * change(t, name, from)) && t.czech.includes(`${subject} ${verb}`);
}

export function areDrivers(t, listed) {
  const direction = Math.sign(change(t, 'operating', t.since));
  return listed.split('; ').every((driver) => {
    const [czech, name] = SOURCES[driver.replace(/ [−+].*/, '')];
    const effect = change(t, name, t.since) * (name.startsWith('item5') ? -1 : 1);
    return (
      is(t.read(driver)[0], change(t, name, t.since)) && Math.sign(effect) === direction && t.czech.includes(czech)
    );
  });
}

export function peersDo(sign) {
  return (t, measure, towns, all) => {
    const [name, better] = MEASURES[measure];
    const values = t.peersOn(name);
    return (
      all.value === values.length &&
      towns.value === values.filter((value) => sign * better * (value - t(name)) > 0).length
    );
  };
}

export function isLoan(t, from, to, term, amount) {
  const drawnIn = (year) =>
    t(`${term}TermBorrowing`, year) - (term === 'short' ? t('shortTermRepayments', year) || 0 : 0);
  t.loan = { term, from, to, amount: sum(span(from, to).map(drawnIn)) };
  return is(amount, t.loan.amount) && t.czech.includes(term === 'short' ? 'krátkodobý' : 'dlouhodobý');
}

export function isRepaid(t, year) {
  const { term, from, to, amount } = t.loan;
  const repaidBy = (last) => sum(over(t, `${term}TermRepayments`, to + 1, last));
  const isAlone = t('debt', from - 1) === 0 || sum(over(t, `${term}TermRepayments`, from - 1, to)) === 0;
  return repaidBy(year) >= amount - 1 && repaidBy(year - 1) < amount - 1 && isAlone && t.czech.includes('splatila');
}
