import { fold } from '@/i18n/text';
import { FIRST_YEAR_WITH_LINE_CODES } from '@/statements/balance-eras';
import { yearOf } from '@/statements/identity';
import type { StatementKind } from '@/statements/model';
import { lineText, type Line } from '../cells/lines';
import { headingIn } from '../decoding/heading';
import type { Heading } from '../reading';
import type { AmountRow } from './columns';
import { headerIn, type Header } from './header';
import { isBalanceSideHeading, sectionOf, titleKindOf, type Section } from './landmarks';
import { budgetKey, LineKeys, OldBalanceKeys, type RowKey } from './row-keys';
import { splitAmounts, tokensOf, type Token } from './tokens';

export interface PrintedRow extends AmountRow {
  key: RowKey & { under?: number };
  line: Line;
}

/** Rows under one column header. */
export interface Page {
  kind: StatementKind;
  heading: Heading;
  header?: Header;
  isOldForm: boolean;
  sections: Set<Section>;
  rows: PrintedRow[];
}

const HEADER_LINES = 5;
const LONGEST_WRAP = 4;
const LONGEST_GAP = 40;
const PAGE_FURNITURE =
  /\b(strana|str\.|stranka|list|page|vytisteno|zpracovano|datum|dne|ico?|obdobi:)(?![a-z])|^([a-z] )*(\d{1,2} )+\d{1,2}$/;

/** Walks a printout line by line, telling titles, page headers and wrapped names from the rows of its tables. */
class PageSplitter {
  readonly pages: Page[] = [];
  private kind: StatementKind | 'other' | undefined;
  private section: Section = 'items';
  private heading: Heading = {};
  private header: Header | undefined;
  /** The lines since the last row. */
  private between: Line[] = [];
  /** A row whose name may go on, with its amounts, on a later line. */
  private wrapped: PrintedRow | undefined;
  private readonly lineKeys = new LineKeys();
  private readonly oldKeys = new OldBalanceKeys();

  add(line: Line): void {
    const text = lineText(line);
    const tokens = tokensOf(line);
    if (tokens.length === 0) return;
    if (this.isLandmark(text, tokens) || !this.addRow(line, tokens, text)) {
      if (this.between.push(line) > LONGEST_GAP) this.between.shift();
      this.findHeader();
    }
  }

  private isLandmark(text: string, tokens: Token[]): boolean {
    const hasAmounts = tokens.some((token) => token.kind === 'number' && /[.,]\d\d-?$/.test(token.text));
    const title = hasAmounts ? undefined : titleKindOf(text);
    const section = hasAmounts || (this.kind !== 'budget' && this.kind !== undefined) ? undefined : sectionOf(text);
    const untitled =
      this.kind === undefined &&
      (isBalanceSideHeading(text) || /brutto/i.test(text)
        ? 'balance'
        : /hlavn[íi] [čc]innost/i.test(text)
          ? 'income'
          : undefined);
    const kind =
      title ??
      (untitled ||
        (this.kind === undefined && (section ?? /\b(odpa|paragraf)\b/i.test(text)) && section !== 'skip'
          ? 'budget'
          : undefined));
    if (kind && kind !== this.kind) [this.kind, this.section, this.header] = [kind, 'items', undefined];
    if (section) {
      this.takeHeading();
      this.section = section;
    }
    // The values of a boxed header look like a row.
    const boxed =
      this.between.slice(-2).some((line) => /\brok\b.*\bmesic\b.*\bico?\b/.test(fold(lineText(line)))) &&
      /\d{6}/.test(text) &&
      !hasAmounts;
    return title !== undefined || section !== undefined || boxed;
  }

  private findHeader(): void {
    if (!this.kind || this.kind === 'other') return;
    const lines = this.between.slice(-HEADER_LINES).filter((line) => !titleKindOf(lineText(line)));
    const header = headerIn(lines, this.kind);
    // The window moves on past a header of several lines, and must not lose its first columns.
    const fresh = this.header === this.pages.at(-1)?.header;
    const least =
      this.kind === 'budget' && this.header && lines.every((line) => line.cells.length < 2)
        ? Infinity
        : fresh
          ? 0
          : (this.header?.columns.length ?? 0);
    if (header && header.columns.length >= least) this.header = header;
  }

  private takeHeading(): void {
    const found = headingIn(this.between.map(lineText));
    const changed = (['ico', 'period'] as const).some(
      (key) => found[key] !== undefined && found[key] !== this.heading[key],
    );
    const isFooter = this.heading.ico !== undefined && !this.between.some((line) => titleKindOf(lineText(line)));
    if (changed && isFooter && this.pages.length > 0) return;
    if (changed) this.section = 'items';
    this.heading = {
      ...this.heading,
      ...(changed && found.ico !== undefined && found.ico !== this.heading.ico && { name: undefined }),
      ...found,
    };
  }

  private get isOldForm(): boolean {
    const { period } = this.heading;
    return (
      this.kind === 'balance' &&
      (period === undefined ? this.header?.isOldForm === true : yearOf(period) < FIRST_YEAR_WITH_LINE_CODES)
    );
  }

  private addRow(line: Line, tokens: Token[], text: string): boolean {
    const { kind, header } = this;
    if (!kind || kind === 'other') return false;
    if (this.between.length > 0 && (header || this.pages.length > 0 || tokens.length > 3)) this.takeHeading();
    if (this.section === 'skip' && kind === 'budget') return false;

    const numbered = this.isOldForm && line.inGrid ? tokens.findIndex((token) => token.kind === 'number') : -1;
    const { lead, amounts } =
      numbered >= 0
        ? { lead: tokens.slice(0, numbered), amounts: tokens.slice(numbered + 1) }
        : splitAmounts(tokens, header?.columns[0]?.left ?? Infinity);
    const key =
      kind === 'budget'
        ? budgetKey(lead, this.section)
        : this.isOldForm
          ? this.oldKeys.keyOf(lead)
          : this.lineKeys.keyOf(lead);
    const isFurniture = PAGE_FURNITURE.test(fold(text));

    const { wrapped } = this;
    const continues = !key || (key.is === 'passed' && wrapped?.key.is === 'total' && this.isOldForm);
    if (continues && wrapped && amounts.length > 0 && !isFurniture && this.between.length <= LONGEST_WRAP) {
      Object.assign(wrapped, { amounts, line });
      [this.wrapped, this.between] = [undefined, []];
      return true;
    }
    const isHeadingOnly =
      amounts.length === 0 && (isBalanceSideHeading(text) ? !/celkem/i.test(text) : key?.is === 'passed' || !header);
    if (!key || isHeadingOnly || (amounts.length === 0 && /\d{1,2}\. ?\d{1,2}\. ?\d{4}/.test(text))) return false;

    const anchor = numbered >= 0 ? tokens[numbered] : key.is === 'row' ? key.anchor : undefined;
    const shift =
      anchor && header?.anchor !== undefined && (numbered >= 0 || (key.is === 'row' && key.paragraphToken))
        ? anchor.left - header.anchor
        : 0;
    const row = { key, line, amounts, inGrid: line.inGrid, shift };
    const page = this.currentPage(kind, line);
    page.sections.add(this.section);
    page.rows.push(row);
    [this.wrapped, this.between] = [amounts.length === 0 ? row : undefined, []];
    return true;
  }

  private currentPage(kind: StatementKind, line: Line): Page {
    const { heading, header, isOldForm } = this;
    const last = this.pages.at(-1);
    const same =
      last &&
      last.kind === kind &&
      last.header === header &&
      last.rows.at(-1)?.line.page === line.page &&
      JSON.stringify(last.heading) === JSON.stringify(heading);
    if (same) return last;
    const page = { kind, heading, header, isOldForm, sections: new Set<Section>(), rows: [] };
    this.pages.push(page);
    return page;
  }
}

export function pagesOf(lines: Line[]): Page[] {
  const splitter = new PageSplitter();
  for (const line of lines) splitter.add(line);
  return splitter.pages;
}
