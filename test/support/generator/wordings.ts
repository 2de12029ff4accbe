const MONTHS = [
  'leden',
  'únor',
  'březen',
  'duben',
  'květen',
  'červen',
  'červenec',
  'srpen',
  'září',
  'říjen',
  'listopad',
  'prosinec',
];
const GENITIVES = [
  'ledna',
  'února',
  'března',
  'dubna',
  'května',
  'června',
  'července',
  'srpna',
  'září',
  'října',
  'listopadu',
  'prosince',
];
const ROMAN = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII'];
const lastDay = (year, month) => new Date(year, month, 0).getDate();
const padded = (month) => String(month).padStart(2, '0');

const ANY_MONTH = [
  (year, month) => `k ${lastDay(year, month)}.${month}.${year}`,
  (year, month) => `ke dni ${lastDay(year, month)}. ${padded(month)}. ${year}`,
  (year, month) => `k ${lastDay(year, month)}. ${GENITIVES[month - 1]} ${year}`,
  (year, month) => `za období ${month}/${year}`,
  (year, month) => `1-${month}/${year}`,
  (year, month) => `za období 1 až ${month}/${year}`,
  (year, month) => `I.–${ROMAN[month - 1]}./${year}`,
  (year, month) => `za leden až ${MONTHS[month - 1]} roku ${year}`,
  (year, month) => `leden–${MONTHS[month - 1]} ${year}`,
  (year, month) => `od 1.1. do ${lastDay(year, month)}.${month}.${year}`,
  (year, month) => `${year}-${padded(month)}`,
];
const OF_MONTH = {
  3: [(year) => `za 1. čtvrtletí ${year}`, (year) => `1Q ${year}`, (year) => `za první čtvrtletí roku ${year}`],
  6: [(year) => `za 1. pololetí ${year}`, (year) => `za I. pololetí roku ${year}`, (year) => `pololetí ${year}`],
  9: [(year) => `za 1.–3. čtvrtletí ${year}`, (year) => `Q3 ${year}`, (year) => `za 9 měsíců roku ${year}`],
  12: Array(4)
    .fill([(year) => `za rok ${year}`, (year) => `${year}`, (year) => `v roce ${year}`])
    .flat(),
};
/** These leave the month open, and only a question is right. */
const DOUBTFUL = [(year, month) => `k 15.${month}.${year}`, (year) => `za 2. pololetí ${year}`];

export const periodWordings = (month) => [...ANY_MONTH, ...(OF_MONTH[month] ?? [])];
export const doubtfulWordings = () => DOUBTFUL;

export const UNIT_WORDINGS = {
  1: ['v Kč', 'v korunách', '(Kč)'],
  1e3: ['v tis. Kč', 'v tisících Kč', '(tis. Kč)', 'tis. Kč', 'v tis.'],
  1e6: ['v mil. Kč', 'v milionech Kč', '(mil. Kč)'],
};

export const COLUMN_WORDINGS = [
  ['Schválený rozpočet', 'Upravený rozpočet', 'Skutečnost'],
  ['Rozpočet schválený', 'Rozpočet po změnách', 'Výsledek od počátku roku'],
  ['SR', 'UR', 'Skut.'],
  ['Rozpočet', 'Rozpočet po úpravách', 'Čerpání'],
  ['schválený', 'upravený', 'plnění'],
];

export const TOTAL_WORDINGS = [
  (side) => `${side} celkem`,
  (side) => `CELKEM ${side.toUpperCase()}`,
  (side) => `Rozpočtové ${side.toLowerCase()} celkem`,
  (side) => `${side} celkem po konsolidaci`,
];
