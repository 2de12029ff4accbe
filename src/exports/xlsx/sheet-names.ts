import { xmlText } from '../office/xml-text';

const LONGEST_SHEET_NAME = 31;

/** A set of rules names its sheet, and Excel refuses some characters, one word, and a name used twice. */
function sheetName(wanted: string, taken: string[]): string {
  const plain =
    xmlText(wanted)
      .replace(/[\\/?*[\]:'\t\n\r]/g, ' ')
      .trim() || '–';
  const used = ['history', ...taken.map((name) => name.toLowerCase())];
  for (let number = 1; ; number++) {
    const suffix = number > 1 ? ` ${number}` : '';
    // The cut may fall inside a surrogate pair.
    const name = xmlText(plain.slice(0, LONGEST_SHEET_NAME - suffix.length)) + suffix;
    if (!used.includes(name.toLowerCase())) return name;
  }
}

export const sheetNames = (wanted: string[]): string[] =>
  wanted.reduce<string[]>((taken, name) => [...taken, sheetName(name, taken)], []);
