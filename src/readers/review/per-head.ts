import { formatMoney } from '@/i18n/format';
import type { Crowns } from '@/i18n/money';
import { phrase, type Text } from '@/i18n/text';
import { icoLabel, type Ico } from '@/statements/identity';

/** In Kč a year. From 2010 to 2025, tax revenue per head ran from 646 to 505,000 in towns that had any. */
const LEAST_PER_HEAD = 600;
const MOST_PER_HEAD = 2_000_000;

export const isPossiblePerHead = (crowns: Crowns): boolean => crowns >= LEAST_PER_HEAD && crowns <= MOST_PER_HEAD;

export const impossiblePerHead = (ico: Ico, year: number, crowns: Crowns): Text =>
  phrase(
    'IČO {ico}, {year}: daňové příjmy vycházejí na {amount} na obyvatele, což nemá žádná obec. Zkontrolujte jednotky a počet obyvatel.',
    'IČO {ico}, {year}: tax revenue comes to {amount} a head, which no town has. Check the unit and the population.',
    { ico: icoLabel(ico), year, amount: formatMoney(crowns) },
  );
