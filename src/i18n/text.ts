export type Language = 'cs' | 'en';

/** Wording in both languages. It travels whole, so switching language needs no recomputation. */
export type Text = Readonly<Record<Language, string>>;
export type Wording = Text | string | number;
export type Values = Record<string, Wording>;

export const text = (cs: string, en: string): Text => ({ cs, en });

export const inBoth = (write: (language: Language) => string): Text => ({ cs: write('cs'), en: write('en') });

export const say = (wording: Wording, language: Language): string =>
  typeof wording === 'object' ? wording[language] : String(wording);

/** Replaces each `{name}` in one pass, so braces in a user's text are left alone. */
export const fill = (template: Text, values: Values): Text =>
  inBoth((language) =>
    template[language].replace(/(\{(\w+)\})(\.?)/g, (_, slot: string, name: string, stop: string) => {
      const value = say(values[name] ?? slot, language);
      // An abbreviation's dot also ends the sentence.
      return value.endsWith('.') ? value : value + stop;
    }),
  );

export const phrase = (cs: string, en: string, values: Values): Text => fill(text(cs, en), values);

export const join = (parts: readonly Wording[], separator = ' '): Text =>
  inBoth((language) => parts.map((part) => say(part, language)).join(separator));

/** "a, b a c" */
export function list(items: readonly Wording[], conjunction = text('a', 'and')): Text {
  if (items.length < 2) return join(items);
  return join([join(items.slice(0, -1), ', '), conjunction, ...items.slice(-1)]);
}

/** For a name inside a sentence; abbreviations keep their capitals. */
export const lowerFirst = (name: Text): Text =>
  inBoth((language) => name[language].replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLowerCase()));

export const upperFirst = (words: Text): Text =>
  inBoth((language) => words[language].replace(/^\p{Ll}/u, (letter) => letter.toUpperCase()));

/** Czech has a form for one, for two to four, and for the rest. */
export function plural(count: number, cs: readonly [string, string, string], en: readonly [string, string]): Text {
  const [one, few, many] = cs;
  const several = count >= 2 && count <= 4 ? few : many;
  const czech = count === 1 ? one : several;
  return text(
    `${count.toLocaleString('cs')}\u00a0${czech}`,
    `${count.toLocaleString('en')}\u00a0${count === 1 ? en[0] : en[1]}`,
  );
}

export const countTowns = (count: number): Text => plural(count, ['obec', 'obce', 'obcí'], ['town', 'towns']);
export const countYears = (count: number): Text => plural(count, ['rok', 'roky', 'let'], ['year', 'years']);

export const yearSpan = (from: number, to: number): string => (from === to ? String(from) : `${from}–${to}`);

/** Lower case without diacritics, for matching what people type. */
export const fold = (input: string): string =>
  input.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replace(/\s+/g, ' ').trim();

/** "z 10", but "ze 7": the preposition follows how the number is spoken. */
export function outOf(count: number): Text {
  const spokenWithS = /^(2|3|4|6|7|12|13|14|16|17|[3467]\d|[123467]\d\d|[23467]\d{3})$/.test(String(count));
  return text(`${spokenWithS ? 'ze' : 'z'}\u00a0${count.toLocaleString('cs')}`, `of ${count.toLocaleString('en')}`);
}
