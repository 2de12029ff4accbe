import type { Crowns, Halere } from '@/i18n/money';
import { eraOf } from '@/statements/balance-eras';
import { depreciationLine } from '@/statements/income';
import { ASSETS_TOTAL, headingOf, isLiabilityLine, LIABILITIES_TOTAL, line } from '@/statements/line-code';
import type { StatementRow } from '@/statements/model';
import { seededRandom, type Random } from './random';
import {
  COST_PRESSURE,
  FIRST_YEAR,
  LAST_YEAR,
  OTHER_REVENUE,
  RUNNING_COSTS,
  SMALL_INVESTMENTS,
  TAX_PER_HEAD,
  TAXES,
  type InventedTown,
} from './towns';

/** Amounts in haléře. */
export interface InventedYear {
  ico: number;
  year: number;
  population: number;
  budget: StatementRow[];
  balance: StatementRow[];
  income: StatementRow[];
}

/** What a town owns and owes at a year's end, in haléře. */
interface Position {
  cash: number;
  debt: number;
  buildings: number;
  worn: number;
  land: number;
  receivables: number;
  suppliers: number;
}

const WASTE_FEE = { item: 1345, since: 2022, before: 1340 };

const total = (rows: StatementRow[], from: number, to: number, column = 2) =>
  rows.reduce((sum, row) => sum + (row.code >= from && row.code < to ? (row.amounts[column] ?? 0) : 0), 0);

function budgetOf(
  town: InventedTown,
  year: number,
  population: number,
  opening: Position,
  random: Random,
): StatementRow[] {
  const rows: StatementRow[] = [];
  const add = (paragraph: number, code: number, halere: Halere) => {
    const planned = (spread: number) =>
      Math.round(
        (halere * random(1 - spread, 1 + spread) * (code >= 5000 && code < 7000 ? 1 + spread : 1 - spread / 2)) / 1e5,
      ) * 1e5;
    const amounts: StatementRow['amounts'] =
      code >= 8000
        ? [Math.round(halere), Math.round(halere), Math.round(halere)]
        : [planned(0.09), planned(0.025), Math.round(halere)];
    const twin = rows.find((row) => row.code === code && row.paragraph === paragraph);
    if (twin) twin.amounts = [twin.amounts[0] + amounts[0], twin.amounts[1] + amounts[1], twin.amounts[2] + amounts[2]];
    else if (amounts[2] !== 0) rows.push({ paragraph, code, amounts });
  };
  const taxes = 100 * population * (TAX_PER_HEAD[year - FIRST_YEAR] ?? 0);
  const itemIn = (item: number) => (item === WASTE_FEE.item && year < WASTE_FEE.since ? WASTE_FEE.before : item);
  for (const [paragraph, item, share] of TAXES) add(paragraph, itemIn(item), taxes * share * random(0.98, 1.02));
  for (const [paragraph, item, share] of OTHER_REVENUE) add(paragraph, item, taxes * share * random(0.8, 1.2));
  const running = total(rows, 1000, 5000) * (1 - town.margin) * (COST_PRESSURE[year - FIRST_YEAR] ?? 1);
  for (const [paragraph, item, share] of RUNNING_COSTS) add(paragraph, item, running * share * random(0.9, 1.1));
  add(3639, 3111, taxes * random(0, 0.03));

  for (const { paragraph, firstYear, costs, grantShare, loan, runningCosts = 0 } of town.projects) {
    const cost = 100 * (costs[year - firstYear] ?? 0);
    const finished = firstYear + costs.length - 1;
    add(paragraph, 6121, cost);
    add(0, 4216, cost * grantShare);
    if (year > finished) add(paragraph, 5169, 100 * runningCosts);
    if (!loan) continue;
    const paid = (upTo: number) =>
      Math.round((100 * loan.amount * Math.min(loan.term, Math.max(0, upTo - finished))) / loan.term);
    add(0, 8123, (loan.amount * cost) / costs.reduce((a, b) => a + b));
    add(0, 8124, paid(year - 1) - paid(year));
    if (year > finished) add(6310, 5141, (100 * loan.amount - paid(year - 1)) * loan.rate);
  }

  const free = () => total(rows, 1000, 5000) - total(rows, 5000, 7000) + total(rows, 8000, 9000);
  const spare = opening.cash + free() - (running * town.reserve) / 12;
  const small = Math.min(Math.max(taxes * 0.03, spare * random(0.45, 0.8)), opening.cash + free());
  add(SMALL_INVESTMENTS[Math.floor(random(0, SMALL_INVESTMENTS.length))] ?? 2212, 6121, small);
  add(0, 4222, small * random(0, 0.15));
  for (const [paragraph, item] of [
    [0, 4134],
    [6330, 5345],
  ] as const)
    rows.push({ paragraph, code: item, amounts: [0, 0, Math.round(taxes * 0.2)] });

  const change = (column: number) =>
    total(rows, 5000, 7000, column) - total(rows, 1000, 5000, column) - total(rows, 8000, 9000, column);
  rows.push({ paragraph: 0, code: 8115, amounts: [change(0), change(1), change(2)] });
  return rows;
}

function balanceLines(position: Position, year: number): Map<number, [gross: number, net: number]> {
  const { cash, longTerm, shortTerm } = eraOf(year);
  const lines = new Map<number, [number, number]>();
  const put = (code: number, net: number, gross = net) => {
    const side = isLiabilityLine(code) ? LIABILITIES_TOTAL : ASSETS_TOTAL;
    for (const each of [code, headingOf(code)!, headingOf(headingOf(code)!)!, side]) {
      const [grossSoFar, netSoFar] = lines.get(each) ?? [0, 0];
      lines.set(each, [side === ASSETS_TOTAL ? grossSoFar + gross : 0, netSoFar + net]);
    }
  };
  put(line('A.II.1.'), position.land);
  put(line('A.II.3.'), position.buildings - position.worn, position.buildings);
  put(line('B.II.1.'), position.receivables);
  put(cash + 11, position.cash);
  put(longTerm + 1, position.debt);
  put(shortTerm + 5, position.suppliers);
  put(line('C.I.1.'), (lines.get(ASSETS_TOTAL)?.[1] ?? 0) - position.debt - position.suppliers);
  return lines;
}

function incomeOf(budget: StatementRow[], depreciation: number, year: number): StatementRow[] {
  const services = total(budget, 5130, 5200);
  const wages = total(budget, 5000, 5100);
  const all = services + wages + depreciation;
  const lines = [
    [line('A.'), all],
    [line('A.I.'), all],
    [line('A.I.12.'), services],
    [line('A.I.13.'), wages],
    [depreciationLine(year), depreciation],
  ] as const;
  return lines.map(([code, amount]) => ({ code, paragraph: 0, amounts: [amount, 0, amount] }));
}

/** Twelve years in which cash and debt follow from the budget to the haléř. */
export function simulate(town: InventedTown): InventedYear[] {
  const random = seededRandom(town.ico);
  const perHead = (crowns: Crowns) => Math.round(100 * town.population * crowns * random(0.85, 1.15));
  let position: Position = {
    cash: perHead(800 * town.reserve),
    debt: 0,
    buildings: perHead(95_000),
    worn: perHead(26_000),
    land: perHead(14_000),
    receivables: perHead(600),
    suppliers: perHead(1200),
  };
  const years: InventedYear[] = [];
  for (let year = FIRST_YEAR; year <= LAST_YEAR; year++) {
    const population = Math.round(town.population * (1 + 0.004 * (year - LAST_YEAR)) + random(-6, 6));
    const budget = budgetOf(town, year, population, position, random);
    const depreciation = Math.round(position.buildings * 0.016);
    const previous = balanceLines(position, year);
    position = {
      land: position.land,
      cash: position.cash - total(budget, 8115, 8116),
      debt: position.debt + total(budget, 8123, 8125),
      buildings: position.buildings + total(budget, 6000, 7000),
      worn: position.worn + depreciation,
      receivables: Math.round(total(budget, 1000, 3000) * random(0.03, 0.06)),
      suppliers: Math.round(total(budget, 5000, 5340) * random(0.13, 0.19) + total(budget, 6000, 7000) * 0.04),
    };
    const balance = [...balanceLines(position, year)].map(([code, [gross, net]]): StatementRow => ({
      code,
      paragraph: 0,
      amounts: [gross, net, previous.get(code)?.[1] ?? 0],
    }));
    years.push({ ico: town.ico, year, population, budget, balance, income: incomeOf(budget, depreciation, year) });
  }
  return years;
}
