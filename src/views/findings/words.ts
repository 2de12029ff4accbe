// Amounts as findings word them. None is rounded across the limit that its sentence names.
import { formatInWords, formatMoney, formatPercent, roundedDownAsShown } from '@/i18n/format';
import type { Crowns } from '@/i18n/money';
import { join, text, type Text } from '@/i18n/text';

/** A claim in words: a title that can stand alone, and sentences from the most to the least telling. */
export interface Words {
  title: Text;
  sentences: Text[];
}

export const said = (title: Text, ...sentences: (Text | Text[] | undefined | false)[]): Words => ({
  title,
  sentences: sentences.flatMap((sentence) => sentence || []),
});

export const inFull = ({ title, sentences }: Words): Text => join([join([title, '.'], ''), ...sentences]);

/** For what must be found, and for what may be spent. */
export const moneyUp = (crowns: Crowns): Text => formatMoney(-roundedDownAsShown(-crowns));
export const moneyDown = (crowns: Crowns): Text => formatMoney(roundedDownAsShown(crowns));

export const signedMoney = (crowns: Crowns): Text => join([crowns > 0 ? '+' : '', formatMoney(crowns)], '');

const MOST_DECIMALS = 4;

/** With as many decimals as it takes to tell it from the limit. */
export function percentBeside(share: number, limit: number, decimals = 1): Text {
  const shown = formatPercent(share, decimals);
  const isMistakable = share !== limit && shown.en === formatPercent(limit, decimals).en;
  return isMistakable && decimals < MOST_DECIMALS ? percentBeside(share, limit, decimals + 1) : shown;
}

export const wholePercent = (share: number): Text => formatPercent(share, 0);

export function monthsBeside(months: number, limit: number): Text {
  const isMistakable = months < limit && months.toFixed(1) === limit.toFixed(1);
  return formatInWords(isMistakable ? limit - 0.1 : months, 'months');
}

/** The Czech verb agrees with its subject, so the caller gives its two forms. */
export function changeInWords(change: number, [rose, fell]: [string, string]): Text {
  const verb = change > 0 ? text(`${rose} o`, 'rose by') : text(`${fell} o`, 'fell by');
  return join([verb, formatMoney(Math.abs(change))]);
}
