import { text, type Text } from '@/i18n/text';
import { grade, UNGRADED, type Scale } from '../grades';
import { INDEXING, indexingNotice, withIndexedLimits, datedLimits } from '../indexing';
import type { Decision, Indicator, Method, Verdict } from '../method';
import { checklist, financial, property } from './indicators';

const BASE_YEAR = 2002;
const SCALE: Scale = [
  grade('+', 'good', 'Bonita je dobrá', 'Creditworthy'),
  grade('-', 'poor', 'Bonita je slabá', 'Weakly creditworthy', '−'),
];
const PLUS = 0;
const MINUS = 1;
const INDICATOR_MINUS = 2;

function majority(signs: Int8Array, count = signs.length): Decision | undefined {
  let rated = 0;
  let lead = 0;
  for (let index = 0; index < count; index++) {
    rated += Number(signs[index] !== UNGRADED);
    lead += Number(signs[index] === PLUS) - Number(signs[index] === INDICATOR_MINUS);
  }
  return rated * 2 < count ? undefined : { value: lead, grade: lead > 0 ? PLUS : MINUS, rated, of: count };
}

const part = (id: string, name: Text, indicators: Indicator[]): Verdict => ({
  id,
  name,
  rule: text(
    'Plus, má-li část více plusů než minusů; jinak minus. Uvedená hodnota je jejich rozdíl.',
    'Plus when the part has more pluses than minuses; otherwise minus. The value shown is their difference.',
  ),
  unit: 'count',
  scale: SCALE,
  inputs: indicators.map((indicator) => indicator.id),
  decide: ({ grades }) => majority(grades),
});

const financialPart = part('financial', text('Finanční bonita', 'Financial creditworthiness'), financial);
const propertyPart = part('property', text('Majetková bonita', 'Property creditworthiness'), property);
const fromChecklist = part('development', text('Rozvojová bonita', 'Development creditworthiness'), checklist);

/** A summary table may give the part's result in place of the checklist. */
const developmentPart: Verdict = {
  ...fromChecklist,
  inputs: [...fromChecklist.inputs, 'figure.development'],
  decide({ grades, value }) {
    const given = value(checklist.length);
    const stated: Decision | undefined = Number.isNaN(given)
      ? undefined
      : { grade: given ? PLUS : MINUS, rated: checklist.length, of: checklist.length };
    return majority(grades, checklist.length) ?? stated;
  },
};

const name = text('Bonita obce', 'Creditworthiness');

const verdict: Verdict = {
  id: 'verdict',
  name,
  rule: text(
    'Plus, jsou-li plusové aspoň dvě ze tří částí. Uvedená hodnota je jejich počet.',
    'Plus when at least two of the three parts are. The value shown is their number.',
  ),
  unit: 'count',
  scale: SCALE,
  inputs: ['financial', 'property', 'development'],
  decide({ grades }) {
    let pluses = 0;
    let minuses = 0;
    for (const sign of grades) {
      if (sign === PLUS) pluses++;
      if (sign === MINUS) minuses++;
    }
    return pluses < 2 && minuses < 2 ? undefined : { value: pluses, grade: pluses >= 2 ? PLUS : MINUS };
  },
};

export const creditworthiness: Method = {
  id: 'creditworthiness',
  name,
  shortName: text('Bonita', 'Creditworthiness'),
  purpose: text(
    'Porovnává finance, majetek a rozvojové předpoklady obce s celostátními standardy a hledá, kde má rezervy.',
    'Compares the town’s finances, property and prospects with national standards, to find where it has room to improve.',
  ),
  weaknesses: text(
    'Standardy jsou z roku 2002 a výsledek je jen plus, nebo minus. Rozvojová část stojí na vašem úsudku.',
    'The standards date from 2002 and the result is only a plus or a minus. The development part rests on your own judgement.',
  ),
  departures: [
    text(
      'Zdroj neříká, jak znaménka sečíst. S naším pravidlem většiny vychází celá jeho tabulka 20 stejně.',
      'The source does not say how signs add up. Our majority rule reproduces its table 20.',
    ),
    text(
      'Opakující se příjmy a nenárokové dotace zdroj nevymezuje položkami; naše vzorce jsou předpoklad.',
      'The source lists no items for recurring revenue and discretionary grants; our formulas are assumptions.',
    ),
  ],
  source: 'Binek, Halásek, Legátová, 2005; V. Tichá: Metody hodnocení hospodaření obcí, Univerzita Pardubice, 2008',
  settings: [INDEXING],
  headlines: ['verdict'],
  measures(context) {
    const indexed = (indicators: Indicator[]) =>
      indicators.map((indicator) => withIndexedLimits(indicator, BASE_YEAR, context));
    return {
      groups: [
        { id: 'financial', name: financialPart.name, indicators: indexed(financial) },
        { id: 'property', name: propertyPart.name, indicators: indexed(property) },
        { id: 'development', name: developmentPart.name, indicators: checklist, shownAs: 'table' },
      ],
      verdicts: [financialPart, propertyPart, developmentPart, verdict],
      notices: [indexingNotice(BASE_YEAR, context)],
      caveat: datedLimits(BASE_YEAR, context),
    };
  },
};
