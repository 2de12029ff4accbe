import { phrase } from '@/i18n/text';
import { lineCode } from '@/statements/line-code';
import { forEachRow, type Grid } from '../cells/grid';
import { LineLength } from '../decoding/line-length';
import { isBlank, NumberColumn, settleMarks } from '../decoding/numbers';
import type { Reading } from '../reading';
import { atLine, notANumber, Refusal, unusedStatement } from '../refusal';
import { concat, type Source } from '../source';
import { ExtractRows } from './extract-rows';
import { isExtractHeader, lackingColumnOf, layoutOf, Role, type Layout } from './layout';
import { Scanner, unknownLine } from './scanner';

const NEWLINE = 10;
const PROGRESS_STEP = 500_000;
const MACHINE_AMOUNT = /^(-?\d+\.\d\d[ -]? ?)?$/;

const headerOf = (headText: string) => (headText.split('\n', 1)[0] ?? '').split(';');

/** The kind of statement in a bare extract, as the Ministry wrote it. */
export const extractKindOf = (headText: string) => layoutOf(headerOf(headText))?.kind;

/** Whether the text starts exactly as the Ministry's exporter writes it, untouched by a spreadsheet. */
export function isMachineDialect(headText: string): boolean {
  const [header = '', ...lines] = headText.split('\n', 400).slice(0, -1);
  if (!isExtractHeader(header) || !header.includes(';')) return false;
  const { roles = [] } = layoutOf(header.split(';')) ?? {};
  const isClean = (cell: string, column: number) => {
    const role = roles[column] ?? Role.skip;
    if (role <= Role.third) return MACHINE_AMOUNT.test(cell);
    if (role === Role.skip) return !/^"[^"]*$/.test(cell);
    return /^[\w.]*$/.test(cell) && !/^\d+\.\d/.test(cell);
  };
  return roles.length === 0 || lines.every((line) => !line.includes(';') || line.split(';').every(isClean));
}

function usedLayout(header: string[]): Layout {
  const layout = layoutOf(header);
  if (layout) return layout;
  const column = lackingColumnOf(header);
  if (!column) throw unusedStatement();
  throw new Refusal(
    phrase('Ve výpisu z MONITORu chybí sloupec {column}.', 'The MONITOR extract lacks the column {column}.', {
      column,
    }),
    true,
  );
}

export async function readExtract(source: Source, headText: string, reading: Reading, member: number): Promise<void> {
  const layout = usedLayout(headerOf(headText));
  const rows = new ExtractRows(reading, member, layout.kind);
  const scanner = new Scanner(layout, rows);
  const lineLength = new LineLength();
  let carried: Uint8Array = new Uint8Array();
  let inHeader = true;
  let done = 0;
  let reported = 0;

  for await (const chunk of source.chunks()) {
    lineLength.check(chunk);
    const firstEnd = chunk.indexOf(NEWLINE) + 1;
    const lastEnd = chunk.lastIndexOf(NEWLINE) + 1;
    if (firstEnd > 0) {
      const straddling = concat([carried, chunk.subarray(0, firstEnd)]);
      if (!inHeader) scanner.scan(straddling, 0, straddling.length);
      scanner.scan(chunk, firstEnd, lastEnd);
      inHeader = false;
    }
    carried = firstEnd > 0 ? chunk.slice(lastEnd) : concat([carried, chunk]);
    if ((done += chunk.length) - reported >= PROGRESS_STEP) await reading.advance((reported = done) / source.size);
  }
  if (!inHeader) scanner.scan(concat([carried, Uint8Array.of(NEWLINE)]), 0, carried.length + 1);
  rows.finish();
}

/** An extract that someone opened in a spreadsheet and saved again. */
export async function readResavedExtract(
  grid: Grid,
  headerIndex: number,
  reading: Reading,
  member: number,
): Promise<void> {
  const { kind, names, roles } = usedLayout(grid.head[headerIndex]?.map(String) ?? []);
  const rows = new ExtractRows(reading, member, kind);
  const amounts = roles.map((role, column) =>
    role <= Role.third ? new NumberColumn(names[column] ?? '', 2) : undefined,
  );
  await reading.within(0, 0.5, () =>
    forEachRow(grid, headerIndex, reading, (row, line) =>
      amounts.forEach((column, index) => column?.observe(row[index], line)),
    ),
  );
  const columns = amounts.filter((column) => column !== undefined);
  for (const question of settleMarks(columns, reading.answers.decimal)) reading.ask(question);

  await reading.within(0.5, 0.5, () =>
    forEachRow(grid, headerIndex, reading, (row, line) => {
      const texts = roles.map((_, column) => String(row[column] ?? '').replace(/[\s'="]/g, ''));
      roles.forEach((role, column) => role > Role.third && (rows.cells[role] = Number(texts[column])));
      if (isBlank(row[roles.indexOf(Role.ico)]) || !rows.isWanted()) return;
      try {
        roles.forEach((role, column) => {
          const cell = texts[column] ?? '';
          if (role <= Role.third) rows.cells[role] = Math.round((amounts[column]?.parse(row[column]) ?? 0) * 100);
          else if (role === Role.line) rows.cells[role] = lineCode(cell) ?? NaN;
          if (role !== Role.skip && Number.isNaN(rows.cells[role]))
            throw role === Role.line ? unknownLine(cell) : notANumber(cell);
        });
        rows.take();
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        rows.setAside(error.at(atLine(line)));
      }
    }),
  );
  rows.finish();
}
