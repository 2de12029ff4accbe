// Numbers as a reader takes them from a sentence.

const NUMBER = {
  en: String.raw`[−+]?\d+(?:,\d{3})*(?:\.\d+)?(?:%|bn Kč|m Kč| thousand Kč| Kč)?`,
  cs: String.raw`[−+]?\d+(?: \d{3}(?!\d))*(?:,\d+)?(?: %| mld\. Kč| mil\. Kč| tis\. Kč| Kč)?`,
};

/** What a unit multiplies by, and the last digit that is shown of it. */
const UNITS = [
  [/bn|mld/, 1e9, 1e7],
  [/m Kč|mil/, 1e6, 1e5],
  [/thousand|tis/, 1e3, 1e3],
  [/Kč/, 1, 1],
];

function numberIn(words, language) {
  const digits = words.match(/^[−+]?[\d., ]*\d/)[0].replace('−', '-');
  const plain = language === 'en' ? digits.replaceAll(',', '') : digits.replaceAll(' ', '').replace(',', '.');
  const lastDigit = 10 ** -(plain.split('.')[1]?.length ?? 0);
  const [, size, step] = UNITS.find(([unit]) => unit.test(words)) ?? [];
  if (size) return { value: plain * size, step };
  return words.includes('%')
    ? { value: plain / 100, step: lastDigit / 100 }
    : { value: Number(plain), step: lastDigit };
}

export const numbersIn = (sentence, language) =>
  (sentence.match(new RegExp(NUMBER[language], 'g')) ?? []).map((words) => numberIn(words, language));

/** A pattern's `#` is a number. The match gives its groups in order, numbers read and the rest as words. */
export function matcher(pattern) {
  const expression = new RegExp(`^${pattern.replaceAll('#', `(${NUMBER.en})`)}$`);
  const isNumber = new RegExp(`^${NUMBER.en}$`);
  return (sentence) =>
    expression
      .exec(sentence)
      ?.slice(1)
      .map((group) => (isNumber.test(group) ? numberIn(group, 'en') : group));
}

const SLACK = 1 + 1e-6;
export const is = ({ value, step }, truth) => Math.abs(value - truth) <= (step / 2) * SLACK;
export const isRoundedUp = ({ value, step }, truth) => value >= truth - 0.01 && value - truth < step * SLACK;
export const isRoundedDown = ({ value, step }, truth) => value <= truth + 0.01 && truth - value < step * SLACK;
