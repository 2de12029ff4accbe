import { LAST_PRICE_YEAR, priceFactor } from '@/figures/prices';
import { phrase, text, type Text } from '@/i18n/text';
import { scaleLimits } from './grades';
import type { Indicator, MethodContext, Setting, Caveat } from './method';

/** One switch for every method whose limits are amounts in Kč. */
export const INDEXING: Setting = {
  id: 'limits',
  name: text('Korunové meze', 'Limits in Kč'),
  options: [
    { id: 'published', name: text('jak byly zveřejněny', 'as published') },
    { id: 'indexed', name: text('valorizované o inflaci', 'indexed by inflation') },
  ],
};

export const isIndexed = ({ settings }: MethodContext): boolean => settings[INDEXING.id] === 'indexed';

export function withIndexedLimits(indicator: Indicator, baseYear: number, context: MethodContext): Indicator {
  const { limits, unit } = indicator;
  if (!limits || unit !== 'czkPerHead' || !isIndexed(context)) return indicator;
  return { ...indicator, limitsIn: (year) => scaleLimits(limits, priceFactor(baseYear, year)) };
}

export const indexingNotice = (baseYear: number, context: MethodContext): Text =>
  isIndexed(context)
    ? phrase(
        'Korunové meze jsou valorizovány spotřebitelskými cenami od roku {baseYear}. Pro roky po {last} platí cenová hladina roku {last}.',
        'Limits in Kč are indexed by consumer prices from {baseYear}. Years after {last} use the price level of {last}.',
        { baseYear, last: LAST_PRICE_YEAR },
      )
    : phrase(
        'Korunové meze pocházejí z roku {baseYear} a dnes je překračuje téměř každá obec. Můžete je valorizovat o inflaci.',
        'The limits in Kč date from {baseYear}, and nearly every town tops them today. You can index them by inflation.',
        { baseYear },
      );

export function datedLimits(baseYear: number, context: MethodContext): Caveat {
  if (isIndexed(context))
    return {
      label: phrase('valorizované meze z roku {baseYear}', 'indexed {baseYear} limits', { baseYear }),
      note: phrase(
        'Meze z roku {baseYear} jsou jen přepočteny o inflaci, výsledek proto berte s rezervou.',
        'The limits of {baseYear} are only indexed by inflation, so take the result with caution.',
        { baseYear },
      ),
    };
  return {
    label: phrase('meze z roku {baseYear}', '{baseYear} limits', { baseYear }),
    note: phrase(
      'Korunové meze z roku {baseYear} neodpovídají dnešním cenám, výsledek proto berte s rezervou.',
      'Limits in Kč from {baseYear} do not fit today’s prices, so take the result with caution.',
      { baseYear },
    ),
  };
}
