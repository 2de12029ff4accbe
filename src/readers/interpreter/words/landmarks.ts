import { fold } from '@/i18n/text';
import type { Side } from '@/statements/budget';
import type { StatementKind } from '@/statements/model';

/** `skip` is any later part of the budget statement: those repeat item numbers and must not be added again. */
export type Landmark = Side | 'items' | 'recapitulation' | 'skip';

const squeeze = (text: string) => fold(text).replace(/[^a-z0-9]/g, '');

/** The statement that a title line names; `other` for the statements and notes that we do not read. */
export function titleKindOf(text: string): StatementKind | 'other' | undefined {
  const squeezed = squeeze(text);
  if (/prohodnoceniplneni|fin212/.test(squeezed)) return 'budget';
  if (/vykazziskuaztrat/.test(squeezed)) return 'income';
  if (/^(priloha(ucetnizaverky|uzemni.*)?$|prehledopeneznichtocich|prehledozmenach)/.test(squeezed)) return 'other';
  return /(^| {2}|- )r ?o ?z ?v ?a ?h ?a\b/.test(text.normalize('NFD').toLowerCase().trim()) ? 'balance' : undefined;
}

export const isBalanceSideHeading = (text: string): boolean =>
  /^(aktiva|pasiva)(celkem|$)/.test(squeeze(text).replace(/\d+$/, ''));

const LANDMARKS: [RegExp, Landmark][] = [
  [/^rekapitulace/, 'recapitulation'],
  [/^(rozpoctove|plnenirozpoctu)?prijm[yu]a?(rozpoctove)?vydaj/, 'items'],
  [/^(rozpoctove|plnenirozpoctu)?prijm[yu](vtiskc|vkc|pokracovani|trid\w+)?$/, 'revenue'],
  [/^(rozpoctove|plnenirozpoctu)?vydaj[eu](vtiskc|vkc|pokracovani|trid\w+)?$/, 'expenditure'],
  [/^financovani(zapojeni)?(trid[ay]8|vtiskc|vkc|pokracovani)?$/, 'financing'],
  [/^(stavya(zmeny|obraty)|(stavy?na)?bankovni(ch)?uct)/, 'skip'],
];

/** A wrapped name can end in "příjmy" too, so a heading must be numbered, in capitals or spelled out in full. */
export function landmarkOf(text: string): Landmark | undefined {
  const [, numeral, name = ''] =
    /^\W*(?:(?:[ČčCc][ÁáAa][Ss][Tt] +)?([IVX]{1,4})(?:\.|\)| +-| {2})\s*)?(.*)$/su.exec(text) ?? [];
  const squeezed = squeeze(name);
  if (
    !numeral &&
    name !== name.toUpperCase() &&
    !/^(Rozpo|Rekapitulace|Financov|P[řr][íi]jmy$|V[ýy]daje$|Stavy)/.test(name)
  )
    return undefined;
  const known = LANDMARKS.find(([pattern]) => pattern.test(squeezed))?.[1];
  if (known || !numeral || squeezed.length < 6) return known;
  return numeral === 'I' ? 'items' : 'skip';
}

/** Signs that only a statement printed in its statutory form has. */
export function hasPrintoutStructure(lines: string[]): boolean {
  const squeezed = squeeze(lines.join(' '));
  const hasNumberedSection = lines.some(
    (line) =>
      /^\W*(\S{4} +)?[IVX]{1,3}[.)\s]/.test(line) &&
      /prijm|vydaj/.test(squeeze(line)) &&
      landmarkOf(line) !== 'skip' &&
      landmarkOf(line) !== undefined,
  );
  const hasLineCodes = lines.some((line) => /^\W*[A-D]\./.test(line));
  return (
    hasNumberedSection ||
    (hasLineCodes &&
      (/brutto.*netto|hlavnicinnost/.test(squeezed) ||
        lines.some((line) => ['balance', 'income'].includes(titleKindOf(line) ?? ''))))
  );
}
