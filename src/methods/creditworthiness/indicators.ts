import { DEVELOPMENT_CHECKLIST, FIGURES } from '@/figures/catalogue';
import { figure as f, perHead, ratio } from '@/figures/formula';
import { text } from '@/i18n/text';
import * as common from '../common-ratios';
import { above, atLeast, atMost, below, grade, type Limit, type Scale } from '../grades';
import type { Indicator } from '../method';

const SIGNS: Scale = [
  grade('+', 'good', 'lepší než standard', 'better than the standard'),
  grade('0', 'fair', 'kolem standardu', 'around the standard'),
  grade('-', 'poor', 'horší než standard', 'worse than the standard', '−'),
];

const signed = (best: Limit, worst: Limit, indicator: Indicator): Indicator => ({
  better: 'higher',
  ...indicator,
  scale: SIGNS,
  limits: { best, worst },
});

export const financial = [
  signed(above(6831), below(5589), {
    id: 'taxPerHead',
    name: text('Daňové příjmy na obyvatele', 'Tax revenue per head'),
    meaning: text(
      'Kolik obec získá z daní a poplatků na jednoho obyvatele.',
      'What the town gets from taxes and fees for each resident.',
    ),
    unit: 'czkPerHead',
    formula: perHead(f.taxRevenue),
  }),
  signed(above(851), below(697), {
    id: 'rentPerHead',
    name: text('Nájemné na obyvatele', 'Rent per head'),
    meaning: text(
      'Kolik obci vynáší pronájem majetku na jednoho obyvatele.',
      'What letting its property brings the town for each resident.',
    ),
    unit: 'czkPerHead',
    formula: perHead(f.rentRevenue),
  }),
  signed(above(1157), below(947), {
    id: 'grantsPerHead',
    name: text('Nenárokové dotace na obyvatele', 'Discretionary grants per head'),
    meaning: text(
      'Jak se obci daří získávat dotace, na které nemá nárok ze zákona.',
      'How well the town wins grants that the law does not guarantee it.',
    ),
    unit: 'czkPerHead',
    formula: perHead(f.discretionaryGrants),
  }),
  signed(above(1.2), below(1), {
    id: 'recurringCover',
    name: text('Krytí provozu opakujícími se příjmy', 'Running costs met from recurring revenue'),
    meaning: text(
      'Kolikrát opakující se příjmy pokryjí běžné výdaje.',
      'How many times recurring revenue covers current expenditure.',
    ),
    unit: 'times',
    formula: ratio(f.recurringRevenue, f.currentExpenditure),
  }),
  signed(above(5939), below(4712), { ...common.investmentPerHead, id: 'investmentPerHead' }),
  signed(below(0.3), atLeast(0.3), { ...common.debtServiceToBase, id: 'debtServiceRatio' }),
  signed(below(3500), above(4276), { ...common.debtPerHead, id: 'debtPerHead' }),
];

export const property = [
  signed(above(95_802), below(78_384), {
    id: 'assetsPerHead',
    name: text('Majetek na obyvatele', 'Assets per head'),
    meaning: text(
      'Kolik z majetku obce připadá na jednoho obyvatele.',
      'How much of the town’s assets falls to each resident.',
    ),
    unit: 'czkPerHead',
    formula: perHead(f.totalAssets),
  }),
  signed(above(87_061), below(71_233), {
    id: 'tangiblePerHead',
    name: text('Hmotný majetek na obyvatele', 'Tangible assets per head'),
    meaning: text(
      'Kolik z pozemků, staveb a vybavení připadá na jednoho obyvatele.',
      'How much land, buildings and equipment falls to each resident.',
    ),
    unit: 'czkPerHead',
    formula: perHead(f.tangibleAssets),
  }),
  signed(above(0.011), below(0.009), {
    id: 'yield',
    name: text('Výnosnost majetku', 'Yield on assets'),
    meaning: text(
      'Kolik majetek ročně vynese na nájmech, úrocích a podílech.',
      'What the assets bring in a year in rent, interest and dividends.',
    ),
    unit: 'percent',
    formula: ratio(f.assetYield, f.totalAssets),
  }),
  signed(below(0.076), above(0.094), { ...common.liabilitiesToNetAssets, id: 'liabilityShare' }),
];

export const checklist = DEVELOPMENT_CHECKLIST.map((id) =>
  signed(above(0), atMost(0), {
    id,
    name: FIGURES[id].name,
    meaning: text('Odpověď z formuláře místních podmínek.', 'An answer from the form of local conditions.'),
    unit: 'choice',
    formula: f[id],
  }),
);
