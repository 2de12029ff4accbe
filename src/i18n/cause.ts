import { phrase, text, type Text } from './text';

/** An error whose cause is already in words for the user. */
export class ExplainedError extends Error {
  constructor(readonly reason: Text) {
    super(reason.en);
  }
}

interface Thrown {
  name?: string;
  message?: string;
  reason?: Text;
  /** Of a failed check of a file's shape, whose message is JSON. */
  issues?: { path: PropertyKey[] }[];
}

const FILE_GONE = text(
  'Prohlížeč soubor nemůže otevřít: byl přesunut, změněn, nebo jej drží jiný program. Vyberte jej znovu.',
  'The browser cannot open the file: it was moved or changed, or another program holds it. Choose it again.',
);
const PART_MISSING = text(
  'Část aplikace se nepodařilo stáhnout. Zkontrolujte připojení a načtěte stránku znovu.',
  'A part of the app could not be downloaded. Check the connection and reload the page.',
);
const NO_MEMORY = text(
  'Prohlížeči došla paměť. Zavřete jiné karty, nebo načtěte méně souborů.',
  'The browser ran out of memory. Close other tabs, or load fewer files.',
);
const NOT_JSON = text('Data jsou neúplná nebo poškozená.', 'The data is cut short or damaged.');
const NO_CAUSE = text('Prohlížeč příčinu neuvedl.', 'The browser gave no cause.');
const LONGEST_MESSAGE = 200;

const asThrown = (error: unknown): Thrown =>
  typeof error === 'object' && error !== null ? error : { message: String(error ?? '') };

/** A fault of the computer or the connection, for which no file's content is to blame. */
export function outsideCauseOf(error: unknown): Text | undefined {
  const { name, message = '' } = asThrown(error);
  if (name === 'NotReadableError' || name === 'NotFoundError') return FILE_GONE;
  if (/dynamically imported module|module script failed|unable to preload/i.test(message)) return PART_MISSING;
  return /allocation failed|out of memory/i.test(message) ? NO_MEMORY : undefined;
}

/** Why something failed, as a sentence. Never JSON, and never nothing. */
export function causeOf(error: unknown): Text {
  const { name, message, reason, issues } = asThrown(error);
  const known = reason?.cs ? reason : outsideCauseOf(error);
  if (known) return known;
  if (issues?.[0])
    return phrase('Údaj „{place}“ chybí, nebo nemá správný tvar.', '“{place}” is missing, or not of the right kind.', {
      place: issues[0].path.map(String).join('.') || '…',
    });
  if (name === 'SyntaxError' && /JSON/.test(message ?? '')) return NOT_JSON;
  const words = (message || name || '').replace(/\s*[[{]\s*["{].*/s, '').slice(0, LONGEST_MESSAGE);
  if (!words) return NO_CAUSE;
  return phrase('Technická příčina: {words}.', 'The technical cause: {words}.', { words });
}
