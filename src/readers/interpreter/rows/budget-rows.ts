import { BudgetTotal, sideOfItem, type Side } from '@/statements/budget';
import { ACTUAL, type Amounts } from '@/statements/model';
import type { RowChoice } from '../../questions';
import type { Mark } from '../piece';
import { figureNamed } from '../words/figure-names';
import { isBareTotal, isOfWhich, isWordedAsLevel, isWordedAsSum, totalNamed } from '../words/total-words';
import type { BudgetLine } from './budget-lines';
import { needsNoParagraph } from './codes';
import { groupOfFigure, noRows, type BudgetRows, type Entry } from './entries';
import { measureOf, rangesOf, sumsOfFollowing } from './following-sums';
import { Runs } from './runs';

export interface RowRules {
  grain: number;
  /** Rows with an item's code that are subtotals all the same. */
  subtotals: ReadonlySet<BudgetLine>;
  choices: Record<number, RowChoice>;
  /** Items are the outer key, so a row with a paragraph alone goes on with the item above. */
  itemsLead: boolean;
}

const digitsOf = ({ item, group }: BudgetLine) => String(item ?? group ?? '');

/** It repeats part of another row, names a figure that is no class, or holds nothing. */
function isRemark(line: BudgetLine): boolean {
  const isFigure = !line.paragraph && figureNamed(line.label, line.side) !== undefined;
  return isFigure || isOfWhich(line.label) || (measureOf(line) === 0 && !line.damage);
}

/** Goes down a table once, and sorts each row by arithmetic first and by its wording after. */
class RowSorter {
  readonly result: BudgetRows = {
    sides: { revenue: noRows(), expenditure: noRows(), financing: noRows() },
    marks: new Map(),
  };
  private readonly items: Runs;
  private readonly counted: Runs;
  private readonly following: Map<BudgetLine, number>;
  private readonly itemised: Set<string>;
  private readonly byParagraph = new Map<number | undefined, BudgetLine[]>();
  private last: Entry | undefined;
  private isLastIndented = false;
  private paragraph = 0;
  /** A code whose amounts may follow on later rows: under a wrapped name, or spread over a list. */
  private pending: { item: number; paragraph: number } | undefined;

  constructor(
    lines: BudgetLine[],
    private readonly rules: RowRules,
  ) {
    this.items = new Runs(rules.grain);
    this.counted = new Runs(rules.grain);
    this.following = sumsOfFollowing(lines, rules.grain, rules.subtotals);
    this.itemised = new Set(
      lines
        .filter(({ item, isBlank }) => item !== undefined && !isBlank)
        .map(({ side, paragraph }) => `${side}${paragraph}`),
    );
    for (const line of lines.filter((each) => digitsOf(each) && !rules.subtotals.has(each))) {
      const siblings = this.byParagraph.get(line.paragraph) ?? [];
      this.byParagraph.set(line.paragraph, siblings);
      siblings.push(line);
    }
    for (const line of lines) {
      const mark = this.sort(line);
      if (mark && !line.isText) this.result.marks.set(line.row, mark);
      if (mark === 'subtotal' || mark === 'total') this.pending = undefined;
      if (mark !== 'detail') [this.items, this.counted].forEach((runs) => runs.cut());
    }
  }

  private sort(line: BudgetLine): Mark | undefined {
    const choice = this.rules.choices[line.row];
    if (choice === 'skip') return 'passed';
    if (line.paragraph !== undefined) this.paragraph = line.paragraph;
    if (line.isBlank) return this.sortBlank(line);
    if (choice === 'detail') return line.item === undefined ? this.addLoose(line) : this.addDetail(line, line.item);
    const chosenGroup = choice && groupOfFigure(choice.replace('figure.', ''));
    if (chosenGroup) return this.addGroup(line, chosenGroup);
    return line.item === undefined ? this.sortWithoutItem(line) : this.sortItem(line, line.item);
  }

  private sortBlank(line: BudgetLine): Mark | undefined {
    if (line.item === undefined) {
      if (line.side !== this.sideOfLast || line.paragraph !== undefined)
        this.pending = this.rules.itemsLead ? this.pending : undefined;
      return undefined;
    }
    const mark = this.addDetail(line, line.item);
    this.pending = { item: line.item, paragraph: this.last?.paragraph ?? 0 };
    return mark;
  }

  private get sideOfLast(): Side | undefined {
    return this.last && sideOfItem(this.last.code);
  }

  private sortItem(line: BudgetLine, item: number): Mark {
    const repeatsItem = this.last?.code === item;
    if (this.rules.subtotals.has(line)) {
      this.pending = undefined;
      return 'subtotal';
    }
    const isIndented = /^[-–•]/.test(line.label) && !this.isLastIndented;
    if ((isOfWhich(line.label) || isIndented) && repeatsItem && this.last?.amounts.some(Boolean)) return 'passed';
    this.isLastIndented = /^[-–•]/.test(line.label);
    if (isWordedAsSum(line.label)) {
      const total = this.addTotal(line);
      if (total) return total;
      if (this.isSum(line, this.items) || (repeatsItem && this.pending === undefined)) return 'subtotal';
    }
    this.pending = undefined;
    return this.addDetail(line, item);
  }

  private sortWithoutItem(line: BudgetLine): Mark {
    return this.addTotal(line) ?? this.sortByName(line) ?? this.sortByNeighbours(line);
  }

  /** A class, a group or the balance, as its name or its digits say. */
  private sortByName(line: BudgetLine): Mark | undefined {
    const { label, paragraph, group } = line;
    const figure = figureNamed(label, line.side);
    const namedGroup = figure && !paragraph ? groupOfFigure(figure.id) : undefined;
    if (namedGroup) return this.addGroup(line, namedGroup);
    if (figure?.id === 'balance' || /^(saldo|prebytek|schodek|rozdil)\b/.test(label)) return this.setBalance(line);
    return group && !paragraph && !figure ? this.addGroup(line, group) : undefined;
  }

  private sortByNeighbours(line: BudgetLine): Mark {
    const { label, paragraph, group } = line;
    const isSum = this.isSum(line, paragraph || group ? this.items : this.counted);
    if (isBareTotal(label) && !paragraph) return this.addClosing(line, isSum);
    if (group && paragraph) return isSum ? 'subtotal' : this.addRestOfGroup(line, group);
    const inherited = this.inheritedItem(line, isSum);
    if (inherited !== undefined)
      return this.addDetail({ ...line, paragraph: paragraph ?? this.pending?.paragraph }, inherited);
    if (isSum || this.headsOthers(line)) return 'subtotal';
    return isRemark(line) ? 'passed' : this.addLoose(line);
  }

  private headsOthers({ label, side, paragraph }: BudgetLine): boolean {
    const hasItems = paragraph !== undefined && this.itemised.has(`${side}${paragraph}`);
    return hasItems || isWordedAsSum(label) || isWordedAsLevel(label);
  }

  private inheritedItem(line: BudgetLine, isSum: boolean): number | undefined {
    if (isWordedAsSum(line.label) || line.stray !== undefined) return undefined;
    if (line.paragraph !== undefined)
      return this.rules.itemsLead && !this.last?.group && line.side === this.sideOfLast ? this.last?.code : undefined;
    // The amounts of a wrapped name may by chance equal those of the row above it.
    const isWrapped =
      this.last?.amounts.every((amount) => amount === 0) &&
      this.counted.summedBy(measureOf(line)) <= 2 &&
      !this.following.get(line);
    return !isSum || isWrapped ? this.pending?.item : undefined;
  }

  private isSum(line: BudgetLine, above: Runs): boolean {
    return measureOf(line) !== 0 && (above.summedBy(measureOf(line)) > 0 || Boolean(this.following.get(line)));
  }

  /** A paragraph's class or group counts for what it holds beyond the rows listed under it. */
  private addRestOfGroup(line: BudgetLine, group: string): Mark {
    const finer = (this.byParagraph.get(line.paragraph) ?? []).filter(
      (other) => other !== line && digitsOf(other).length > group.length && digitsOf(other).startsWith(group),
    );
    const outermost = finer.filter(
      (other) => !finer.some((above) => above !== other && above.group && digitsOf(other).startsWith(above.group)),
    );
    const amounts = line.amounts.map((amount, at) =>
      outermost.reduce((rest, other) => rest - (other.amounts[at] ?? 0), amount),
    ) as Amounts;
    if (finer.length > 0 && Math.abs(amounts[ACTUAL]) <= this.rules.grain * outermost.length) return 'subtotal';
    return this.addDetail({ ...line, amounts }, Number(group.padEnd(4, '0')), group);
  }

  private addDetail(line: BudgetLine, code: number, group?: string): Mark {
    if (line.damage) throw line.damage;
    const carried = needsNoParagraph(code) || this.rules.itemsLead ? 0 : this.paragraph;
    const entry = { row: line.row, code, group, paragraph: line.paragraph ?? carried, amounts: line.amounts };
    const runs = group ? [this.counted] : [this.items, this.counted];
    if (entry.paragraph !== this.last?.paragraph) for (const each of runs) each.cut();
    for (const each of runs) each.add(measureOf(line), ...rangesOf({ ...line, item: code }));
    const rows = this.result.sides[sideOfItem(code)];
    rows.details.push(entry);
    if (!line.isBlank) rows.closing = undefined;
    this.last = entry;
    return 'detail';
  }

  private addLoose(line: BudgetLine): Mark {
    if (line.damage && line.paragraph !== undefined) throw line.damage;
    if (line.damage || !line.side) return 'passed';
    this.counted.add(measureOf(line), String(line.side));
    const rows = this.result.sides[line.side];
    rows.loose.push({ row: line.row, code: 0, paragraph: line.paragraph ?? 0, amounts: line.amounts });
    if (line.paragraph) rows.closing = undefined;
    return line.paragraph ? 'detail' : 'unclear';
  }

  private addGroup(line: BudgetLine, group: string): Mark {
    if (line.damage) throw line.damage;
    const code = Number(group.padEnd(4, '0'));
    const entry = {
      row: line.row,
      code,
      group,
      paragraph: 0,
      amounts: line.amounts,
      isSum: this.isSum(line, this.items),
    };
    this.result.sides[sideOfItem(code)][code === BudgetTotal.financing ? 'totals' : 'groups'].push(entry);
    return code === BudgetTotal.financing ? 'total' : 'subtotal';
  }

  private addTotal(line: BudgetLine): Mark | undefined {
    const total = line.paragraph ? undefined : totalNamed(line.label);
    if (!total || (total.isBare && this.pending && !line.group)) return undefined;
    if (line.damage) return 'passed';
    this.result.sides[total.side].totals.push({ row: line.row, code: total.code, paragraph: 0, amounts: line.amounts });
    return 'total';
  }

  private addClosing(line: BudgetLine, isSum: boolean): Mark {
    const side = line.side ?? this.sideOfLast;
    if (side && !line.damage)
      this.result.sides[side].closing = {
        row: line.row,
        code: BudgetTotal[side],
        paragraph: 0,
        amounts: line.amounts,
        isSum,
      };
    return 'subtotal';
  }

  private setBalance(line: BudgetLine): Mark {
    if (!line.damage) this.result.balance ??= measureOf(line);
    return 'total';
  }
}

export const sortBudgetRows = (lines: BudgetLine[], rules: RowRules): BudgetRows => new RowSorter(lines, rules).result;
