import type { StatementKind } from '@/statements/model';

/** What a cell of an extract holds. The first three are the statement's amounts, in `Amounts` order. */
export const Role = {
  first: 0,
  second: 1,
  third: 2,
  item: 3,
  paragraph: 4,
  line: 5,
  statement: 6,
  table: 7,
  period: 8,
  ico: 9,
  skip: 10,
} as const;

export interface Layout {
  kind: StatementKind;
  names: string[];
  roles: number[];
}

/** The header has three generations, none of them valid CSV, but a column's name always follows the last colon. */
export const technicalName = (cell: string): string =>
  (cell.split(':').at(-1) ?? '').replace(/["\s]/g, '').toUpperCase();

export const isExtractHeader = (line: string): boolean => /ZC_ICO/i.test(line) && /FISCPER/i.test(line);

const KEYS = { ZC_VYKAZ: Role.statement, ZC_VTAB: Role.table, '0FISCPER': Role.period, ZC_ICO: Role.ico };

const LAYOUTS: { kind: StatementKind; needs: Record<string, number>; may?: Record<string, number> }[] = [
  {
    kind: 'budget',
    needs: { ZCMMT_ITM: Role.item, ZU_ROZKZ: Role.third, ZC_VTAB: Role.table },
    may: { '0FUNC_AREA': Role.paragraph, ZU_ROZSCH: Role.first, ZU_ROZPZM: Role.second },
  },
  {
    kind: 'budget',
    needs: { ZC_POLVYK: Role.item, ZU_ROZKZ: Role.third, ZC_VTAB: Role.table },
    may: { ZU_ROZSCH: Role.first, ZU_ROZPZM: Role.second },
  },
  {
    kind: 'balance',
    needs: { ZC_POLVYK: Role.line, ZU_AOBTTO: Role.first, ZU_AONET: Role.second },
    may: { ZU_MONET: Role.third },
  },
  { kind: 'income', needs: { ZC_POLVYK: Role.line, ZU_HLCIBO: Role.first, ZU_HCINBO: Role.second } },
];

/** Nothing for a table that we do not use. Columns move between years, so they are found by name. */
export function layoutOf(header: string[]): Layout | undefined {
  const names = header.map(technicalName);
  while (names.at(-1) === '') names.pop();
  const found = LAYOUTS.find(({ needs }) =>
    ['0FISCPER', 'ZC_ICO', ...Object.keys(needs)].every((name) => names.includes(name)),
  );
  const roles = new Map(Object.entries({ ...KEYS, ...found?.needs, ...found?.may }));
  return found && { kind: found.kind, names, roles: names.map((name) => roles.get(name) ?? Role.skip) };
}

/** The one column that a table lacks to be a statement we read, when its other amounts show that it is one. */
export function lackingColumnOf(header: string[]): string | undefined {
  const names = header.map(technicalName);
  for (const { needs, may } of LAYOUTS) {
    const lacking = Object.keys(needs).filter((name) => !names.includes(name));
    const amounts = Object.entries({ ...needs, ...may }).filter(
      ([name, role]) => role <= Role.third && names.includes(name),
    );
    if (lacking.length === 1 && amounts.length > 0) return lacking[0];
  }
  return undefined;
}

/** Members with MC in the name hold Prague's districts, under Prague's own IČO. */
export const isOfCityDistricts = (fileName: string): boolean => /(^|\/)(FINM|ROZV|VYKZZ)[\d_]*MC[^/]*$/i.test(fileName);

/** From 2026 an archive repeats the budget at other consolidation levels, with the same columns. */
export const isOtherConsolidationLevel = (fileName: string): boolean => /FINM01_(KRAJ|REP)[^/]*$/i.test(fileName);
