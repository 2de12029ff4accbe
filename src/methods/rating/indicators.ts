import {
  constant,
  figure as f,
  minus,
  named,
  perHead,
  product,
  rule,
  sum,
  times,
  type Formula,
} from '@/figures/formula';
import { priceFactor } from '@/figures/prices';
import { phrase, text } from '@/i18n/text';
import { isIndexed } from '../indexing';
import type { Indicator, MethodContext } from '../method';

export const BASE_YEAR = 2002;

const tenths = (steps: number) => Math.min(10, Math.max(0, steps)) / 10;
const score = (cs: string, en: string, of: Formula) => named(text(cs, en), 'score', of);

const inBasePrices = (amount: Formula) =>
  rule(
    phrase('{x} v cenách roku {year}', '{x} in {year} prices', { year: BASE_YEAR }),
    amount,
    (value, year) => value / priceFactor(BASE_YEAR, year),
  );

const surplusPerHead = named(
  text('Provozní výsledek na obyvatele', 'Operating result per head'),
  'czkPerHead',
  perHead(minus(f.recurringRevenue, f.recurringExpenditure)),
);
const debtServicePerHead = named(
  text('Dluhová služba na obyvatele', 'Debt service per head'),
  'czkPerHead',
  perHead(f.debtService),
);
const assetsPerHead = named(
  text('Mobilní majetek na obyvatele', 'Pledgeable assets per head'),
  'czkPerHead',
  perHead(f.mobileAssets),
);

const surplusScore = (amount: Formula) =>
  rule(
    text(
      '0,1 za každých započatých 300 Kč z ({x}), nejvýše 1; 0 při ztrátě',
      '0.1 for each 300 Kč begun of ({x}), at most 1; 0 for a loss',
    ),
    amount,
    (value) => (value < 0 ? 0 : tenths(Math.max(1, Math.ceil(value / 300)))),
  );

const debtServiceScore = (amount: Formula) =>
  rule(
    text(
      '1 minus 0,1 za každých započatých 760 Kč z ({x}), nejméně 0',
      '1, less 0.1 for each 760 Kč begun of ({x}), at least 0',
    ),
    amount,
    (value) => tenths(10 - Math.ceil(value / 760)),
  );

const assetScore = (amount: Formula) =>
  score(
    'Body za majetek',
    'Points for assets',
    rule(
      text(
        '0,1 za každých započatých 8 915 Kč z ({x}) nad prvních 8 915 Kč, nejvýše 1',
        '0.1 for each 8,915 Kč begun of ({x}) beyond the first 8,915, at most 1',
      ),
      amount,
      (value) => tenths(Math.ceil(value / 8915) - 1),
    ),
  );

const SIZE_STEPS = [2000, 5000, 15_000, 25_000];

const localConditions = sum(
  score(
    'Body za velikost',
    'Points for size',
    rule(
      text(
        '0,04 za každou z hranic 2 000, 5 000, 15 000 a 25 000, kterou překročí {x}',
        '0.04 for each of 2,000, 5,000, 15,000 and 25,000 that {x} exceeds',
      ),
      f.population,
      (population) => 0.04 * SIZE_STEPS.filter((step) => population > step).length,
    ),
  ),
  score(
    'Body za potenciál',
    'Points for potential',
    rule(
      text('0 / 0,1 / 0,2 / 0,3 podle stupně ({x})', '0 / 0.1 / 0.2 / 0.3 by level ({x})'),
      f.economicPotential,
      (level) => level / 10,
    ),
  ),
  score(
    'Body za správní postavení',
    'Points for rank',
    rule(
      text('0,08 až 0,40 podle stupně ({x})', '0.08 to 0.40 by level ({x})'),
      f.administrativeRank,
      (level) => 0.08 * (level + 1),
    ),
  ),
  score(
    'Body za infrastrukturu',
    'Points for infrastructure',
    times(0.08, sum(constant(1), f.airport, f.railway, f.motorway, f.gas)),
  ),
  f.socialPoints,
);

export function factors(context: MethodContext): Indicator[] {
  const priced = isIndexed(context) ? inBasePrices : (amount: Formula) => amount;
  const factor = { unit: 'score', better: 'higher' } as const;
  return [
    {
      ...factor,
      id: 'HF-1',
      name: text('Rozpočtové hospodaření', 'The budget'),
      meaning: text(
        'Body za provozní výsledek a za nízkou dluhovou službu na obyvatele, od 0 do 1.',
        'Points for the operating result and for low debt service per head, from 0 to 1.',
      ),
      formula: times(
        0.5,
        sum(
          score('Body za provozní výsledek', 'Points for the operating result', surplusScore(priced(surplusPerHead))),
          score('Body za dluhovou službu', 'Points for debt service', debtServiceScore(priced(debtServicePerHead))),
        ),
      ),
    },
    {
      ...factor,
      id: 'HF-2',
      name: text('Majetek', 'Property'),
      meaning: text(
        'Body za majetek, který lze zastavit, upravené podle polohy obce.',
        'Points for assets that can be pledged, adjusted for the town’s location.',
      ),
      formula:
        context.settings.coefficient === 'amount'
          ? assetScore(product(priced(assetsPerHead), f.locationCoefficient))
          : product(assetScore(priced(assetsPerHead)), f.locationCoefficient),
    },
    {
      ...factor,
      id: 'HF-3',
      name: text('Místní podmínky', 'Local conditions'),
      meaning: text(
        'Body za velikost, ekonomický potenciál, správní postavení, infrastrukturu a sociální podmínky.',
        'Points for size, economic potential, administrative rank, infrastructure and social conditions.',
      ),
      formula: localConditions,
    },
  ];
}
