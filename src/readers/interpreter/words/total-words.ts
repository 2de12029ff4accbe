import { BudgetTotal, type Side } from '@/statements/budget';

const NAMES: Record<Side, string> = {
  revenue: 'prijmy|prijmu|revenues?|income',
  expenditure: 'vydaje|vydaju|expenditures?|expenses',
  financing: 'financovani|financing|zdrojefinancovani',
};
const TOTAL = '(?:celkem|celkove|celkovy(?:objem|soucet)?|uhrn|uhrnem|soucet|suma|(?:grand)?total)';
const FILLER =
  /^(x+|i{1,3}(?=prij|vyd|fin))|rozpoctov(e|ych)|rozpoctu|obce|mesta|soucetzatridy|tridy?a?|tr$|predkonsolidaci|(v|tis|mil)*kc$/g;

const PATTERNS = Object.entries(NAMES).map(([side, names]) => ({
  side: side as Side,
  worded: new RegExp(`^(?:(?:${names})${TOTAL}|${TOTAL}(?:za)?(?:${names}))$`),
  bare: new RegExp(`^(?:${names})$`),
}));
const CONSOLIDATED = {
  revenue: BudgetTotal.consolidatedRevenue,
  expenditure: BudgetTotal.consolidatedExpenditure,
  financing: BudgetTotal.financing,
};
const BARE_TOTAL = new RegExp(`^${TOTAL}$`);

const wordsOf = (folded: string) => folded.replace(/[^a-z]/g, '').replace(FILLER, '');

export interface TotalName {
  side: Side;
  code: number;
  /** Only "Příjmy" or "Výdaje", which may as well be the end of a wrapped name. */
  isBare: boolean;
}

/** Which of a budget's own totals a label names. */
export function totalNamed(folded: string): TotalName | undefined {
  const words = wordsOf(folded);
  const label = words.replace(/pokonsolidaci|^konsolidovane|(?<=celkem)konsolidovane/, '');
  const isConsolidated = label !== words;
  const found = PATTERNS.find(({ worded, bare }) => worded.test(label) || bare.test(label));
  if (!found) return undefined;
  const { side, bare } = found;
  return {
    side,
    code: isConsolidated ? CONSOLIDATED[side] : BudgetTotal[side],
    isBare: !isConsolidated && bare.test(label),
  };
}

/** "Celkem" and nothing else. */
export const isBareTotal = (folded: string): boolean => BARE_TOTAL.test(wordsOf(folded));

const SUM = /\b(celkem|celkovy|soucet|mezisoucet|uhrn|uhrnem|suma|total|subtotal)\b|^[*∑σ]/;
const LEVEL =
  /^((trida|oddil|pododdil|skupina|seskupeni|paragraf|odpa)\b|par\.|§|prevod( z| na)? ?(predchozi|dalsi|strany|$))/;

export const isWordedAsSum = (folded: string): boolean => SUM.test(folded);

/** For a row with no item: the name of a level of the classification, or a page's carry-over. */
export const isWordedAsLevel = (folded: string): boolean => LEVEL.test(folded);

/** A part of the row above, which must not be added to it. */
export const isOfWhich = (folded: string): boolean => /^\W*(z toho|v tom|of which)\b/.test(folded);

/** Transfers between a town's own accounts, which no figure may include. Those from its business activity are revenue. */
export const mentionsOwnTransfers = (folded: string): boolean =>
  /prevod[a-z]* (z |ze |na |mezi |do )?(vlastn|rozpoctov)[a-z]* (rozpoctov[a-z]* )?(uct|fond)|\b(4134|4139|5342|5345)\b/.test(
    folded,
  ) && !/hospodarsk|podnikatel|\bbez\b|nezahrn|ocisten/.test(folded);
