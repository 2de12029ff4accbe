import { outsideCauseOf } from '@/i18n/cause';
import { join, phrase, text, type Text, type Values } from '@/i18n/text';

/** Why a file cannot be read, in words for its owner. Anything else thrown by a reader is a bug. */
export class Refusal extends Error {
  constructor(
    readonly reason: Text,
    /** The file is sound, but nothing we read. Inside an archive such a file is passed over. */
    readonly foreign = false,
  ) {
    super(reason.en);
  }

  /** Names the place: a line, a sheet, a member of an archive. */
  at(place: Text | string): Refusal {
    return new Refusal(join([place, this.reason], ': '), this.foreign);
  }
}

export const refusal = (cs: string, en: string, values: Values = {}): Refusal => new Refusal(phrase(cs, en, values));
export const foreignFile = (cs: string, en: string): Refusal => new Refusal(text(cs, en), true);

/** Blames the file for a library's failure, unless the cause lies elsewhere. */
export function refusalFor(error: unknown, damage: Refusal): Refusal {
  if (error instanceof Refusal) return error;
  const outside = outsideCauseOf(error);
  return outside ? new Refusal(outside) : damage;
}

export const atLine = (line: number): Text => phrase('řádek {line}', 'line {line}', { line });
export const atCell = (line: number, column: string): Text =>
  phrase('řádek {line}, sloupec „{column}“', 'line {line}, column “{column}”', { line, column: excerpt(column) });

/** Names the place in any refusal that the step throws. */
export function placed<Value>(place: () => Text, step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    throw error instanceof Refusal ? error.at(place()) : error;
  }
}

export function excerpt(value: string | number, most = 40): string {
  // Control characters would act on a terminal.
  const shown = String(value)
    .slice(0, most + 1)
    .replace(/\p{Cc}/gu, ' ');
  return shown.length > most ? `${shown.slice(0, most)}…` : shown;
}

export const notANumber = (value: string | number): Refusal =>
  refusal('„{value}“ není číslo.', '“{value}” is not a number.', { value: excerpt(value) });

export const unusedStatement = (): Refusal =>
  foreignFile(
    'Je to výkaz, který nepoužíváme. Čteme výkaz FIN 2-12 M, rozvahu a výkaz zisku a ztráty.',
    'This is a statement we do not use. We read the budget statement (FIN 2-12 M), the balance sheet, and profit and loss.',
  );

export const unrecognised = (): Refusal =>
  foreignFile(
    'Nenašli jsme v něm výkaz ani tabulku se známým záhlavím (např. IČO, rok, daňové příjmy, nebo položka a skutečnost).',
    'We found no statement in it, and no table with a header we know (such as ico, year, taxRevenue, or item and actual).',
  );

export const headerOnly = (): Refusal =>
  foreignFile(
    'Výpis z MONITORu má jen záhlaví a žádné řádky.',
    'The MONITOR extract has only its header, and no rows.',
  );

export const notAnIco = (cell: string | number): Refusal =>
  refusal('„{value}“ není IČO.', '“{value}” is not an IČO.', { value: excerpt(cell) });
