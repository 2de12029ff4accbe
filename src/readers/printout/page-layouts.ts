import { fold } from '@/i18n/text';
import type { StatementKind } from '@/statements/model';
import { lineText, type Line } from '../cells/lines';
import { isBalanceSideHeading, landmarkOf, titleKindOf } from '../interpreter/words/landmarks';
import { headerIn, isHeaderLine, type Header } from './header';
import { hasDecimals, tokensOf, type Token } from './tokens';

/** A line of a printout, with what can be told of it before any column is known. */
export interface PrintedLine {
  line: Line;
  text: string;
  tokens: Token[];
  /** It has the look of a table's row, as against a title, a header or a page's furniture. */
  isRow: boolean;
  /** The statement that it stands in. */
  kind?: StatementKind | 'other';
}

/** The lines from one column header to the next. */
export interface PageLayout {
  header?: Header;
  headerLines: PrintedLine[];
  lines: PrintedLine[];
}

const HEADER_LINES = 5;
const FURNITURE =
  /\b(strana|str\.|stranka|list|page|vytisteno|zpracovano|datum|dne|ico?|obdobi:)(?![a-z])|^([a-z]+ )*(\d{1,2} )+\d{1,2}$/;
const BOX_LABELS = /\brok\b.*\bmesic\b|\bobdobi\b.*\bico?\b|\bico?\b.*\b(obdobi|rok)\b/;
const LEADING_CODE = /^(\d{4}|\d{6}|0|[A-D]\.\S*|[IV]+\.|\d{1,2}\.|\d{1,3}[xX*]+)$/;

const hasCents = (token: Token) => token.kind === 'number' && /[.,]\d\d-?$/.test(token.text);

function isRow(text: string, tokens: Token[], above: Line[]): boolean {
  if (tokens.some(hasCents)) return !/^\W*\d{1,2}\.\d\d\.\d{4}/.test(text);
  const folded = fold(text);
  const isBoxed =
    /\d{6}/.test(text) && above.some((line) => BOX_LABELS.test(fold(lineText(line))) && !/\d{4}/.test(lineText(line)));
  if (isBoxed || titleKindOf(text) || /\d{1,2}\. ?\d{1,2}\. ?\d{4}/.test(text)) return false;
  const numbers = tokens.slice(1).filter((token) => token.kind === 'number' && (token.whole || hasDecimals(token)));
  if (LEADING_CODE.test(tokens[0]?.text ?? '') && !/^(19|20)\d\d$/.test(tokens[0]?.text ?? ''))
    return (
      numbers.length > 0 ||
      !/^[IV]+\.$/.test(tokens[0]?.text ?? '') ||
      (!/rozpoc|prijm|vydaj|financ|rekapit|stav/.test(folded) && text !== text.toUpperCase())
    );
  return numbers.some((token) => !/^(19|20)\d\d$/.test(token.text)) && !FURNITURE.test(folded);
}

/** A statement without its title gives itself away by its headings. */
function kindShownBy(text: string): StatementKind | undefined {
  if (isBalanceSideHeading(text) || /brutto/i.test(text)) return 'balance';
  if (/hlavn[íi] [čc]innost/i.test(text)) return 'income';
  const landmark = landmarkOf(text);
  return (landmark && landmark !== 'skip') || /\b(odpa|paragraf|polo[žz]ka)\b/i.test(text) ? 'budget' : undefined;
}

export function printedLinesOf(lines: Line[]): PrintedLine[] {
  const filled = lines.filter(({ cells }) => cells.length > 0);
  let kind: PrintedLine['kind'];
  let isTitled = false;
  return filled.map((line, index) => {
    const text = lineText(line);
    const tokens = tokensOf(line);
    const hasAmounts = tokens.some(hasCents);
    const title = hasAmounts ? undefined : titleKindOf(text);
    const shown = isTitled || hasAmounts ? undefined : kindShownBy(text);
    isTitled ||= title !== undefined;
    kind = title ?? (shown === 'budget' ? (kind ?? shown) : (shown ?? kind));
    return { line, text, tokens, kind, isRow: isRow(text, tokens, filled.slice(Math.max(0, index - 2), index)) };
  });
}

/** Of the lines between two rows, the few that name the most columns. */
function headerAmong(gap: PrintedLine[]): Pick<PageLayout, 'header' | 'headerLines'> | undefined {
  const kind = gap.at(-1)?.kind;
  if (!kind || kind === 'other') return undefined;
  const candidates = gap.filter((each) => each.kind === kind && !titleKindOf(each.text));
  let best: { header: Header; headerLines: PrintedLine[] } | undefined;
  candidates.forEach((last, at) => {
    if (!isHeaderLine(last.line, kind)) return;
    const window = candidates.slice(Math.max(0, at + 1 - HEADER_LINES), at + 1);
    const labelled = window.slice(window.findIndex(({ line }) => isHeaderLine(line, kind)));
    const header = headerIn(
      labelled.map(({ line }) => line),
      kind,
    );
    const isProse = header?.columns.length === 1 && labelled.every(({ line }) => line.cells.length < 2);
    if (!header || isProse || header.columns.length < (best?.header.columns.length ?? 0)) return;
    const startsAmounts = header.columns[0]?.left ?? 0;
    const below = candidates
      .slice(at + 1, at + 3)
      .filter(({ line }) => (line.cells.at(-1)?.left ?? 0) >= startsAmounts - 2 && !landmarkOf(lineText(line)));
    best = { header, headerLines: [...labelled, ...below] };
  });
  return best;
}

/** Cuts a printout at its column headers. A new statement starts without one. */
export function pageLayoutsOf(lines: PrintedLine[]): PageLayout[] {
  const layouts: PageLayout[] = [{ headerLines: [], lines: [] }];
  let gap: PrintedLine[] = [];
  for (const printed of lines) {
    if (!printed.isRow) {
      gap.push(printed);
      continue;
    }
    const current = layouts.at(-1) as PageLayout;
    const last = current.lines.at(-1);
    const found = headerAmong(gap.slice(-40));
    const isNewStatement = last !== undefined && last.kind !== printed.kind;
    // Columns may stand elsewhere on a page that does not repeat the header.
    const isNewPage = last !== undefined && last.line.page !== printed.line.page;
    if (found) layouts.push({ ...found, lines: [] });
    else if (isNewStatement || isNewPage)
      layouts.push({ header: isNewStatement ? undefined : current.header, headerLines: [], lines: [] });
    layouts.at(-1)?.lines.push(...gap, printed);
    gap = [];
  }
  for (const printed of gap) layouts.at(-1)?.lines.push(printed);
  return layouts;
}
