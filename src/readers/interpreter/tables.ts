import { fold } from '@/i18n/text';
import type { Document, Sheet } from '../cells/sheet';
import { isBlank } from '../decoding/numbers';
import { Refusal } from '../refusal';
import { clueOf, cluesIn, fileNameClue, placeOfCell, sheetNameClue, type Clue } from './clues';
import { NO_CONTEXT, sideHeadedBy, speaksOfPeriod, underTitle } from './facts/context';
import { blocksOf, dataRowsOf, type Block } from './layout/blocks';
import { columnsOf, columnWith, holdsAmounts, shapeOf } from './layout/columns';
import { sectionsOf } from './layout/sections';
import { sideBySide } from './layout/side-by-side';
import type { Table } from './piece';
import { piecesOf, type Setting } from './pieces';
import { layoutOf, withRemembered } from './remembered';
import { itemCodeIn } from './rows/codes';

const LONGEST_COVER = 30;
const MOST_NOTES = 60;

function tableOf(block: Block, document: Document, index: number, { answers, layouts }: Setting): Table {
  const { sheet } = block;
  const id = [document.name, sheet.name, index].join(' › ');
  const found = columnsOf(block);
  const layout = layoutOf(block, found);
  const remembered = layouts.get(layout);
  const choices = withRemembered(answers.tables?.[id] ?? {}, remembered, block);
  const columns = choices.columns ? columnsOf(block, choices.columns) : found;
  const items = columnWith(columns, 'item', 'either');
  const classes = (items ? dataRowsOf(block) : []).flatMap((row) => {
    const code = items && itemCodeIn(sheet.rows[row]?.[items.index]);
    return String(code?.item ?? '')[0] ?? [];
  });
  const shape = shapeOf(block, columns);
  const isRemembered = remembered !== undefined;
  return {
    id,
    layout,
    document,
    sheet,
    block,
    columns,
    shape,
    choices,
    numbers: new Map(),
    marks: new Map(),
    pieces: [],
    classes: new Set(classes),
    isRemembered,
    rememberedMultiplier: remembered?.unit,
  };
}

/** A remark in a column beside the amounts, such as "v tis. Kč", speaks of the table. */
function sideNotesOf({ sheet, block, columns }: Table): Clue[] {
  const lastAmount = Math.max(
    -1,
    ...columns.filter((column) => holdsAmounts(column) || column.figure).map(({ index }) => index),
  );
  const rows = dataRowsOf(block).slice(0, 2000);
  const cells = rows.flatMap((row) => {
    const beyond = (sheet.rows[row] ?? []).slice(lastAmount + 1, block.columns.to + 1);
    return beyond.flatMap((cell, at) =>
      typeof cell === 'string' && /\p{L}{2}/u.test(cell) && !isBlank(cell)
        ? { cell, row, column: lastAmount + 1 + at }
        : [],
    );
  });
  // In a table of many towns or years, a column of notes speaks of single rows.
  const isKeyed = columnWith(columns, 'ico', 'year') !== undefined;
  const isRemark = ({ column }: { column: number }) => {
    const own = columns.find(({ index }) => index === column);
    return !own || (['name', 'ignored', 'unit'].includes(own.role) && !(isKeyed && own.header.text));
  };
  const remarks = cells.filter(isRemark);
  const clues =
    remarks.length > 5 ? [] : remarks.map(({ cell, row, column }) => clueOf(cell, placeOfCell(sheet, row, column)));
  const isAboutTable = ({ isGeneric, periods, multipliers, folded }: Clue) =>
    isGeneric && (multipliers.length > 0 ? !/\d/.test(folded) : periods.some(({ isCued }) => isCued));
  return clues.filter((clue) => isAboutTable(clue) || clue.basis.includes('estimate'));
}

/** Titles in a row over tables side by side each head their own; a single one heads them all. */
function titleOf({ sheet, title, columns }: Block): Clue[] {
  const rows = title.slice(-MOST_NOTES);
  const hasOwn = (row: number) => !(sheet.rows[row] ?? []).slice(columns.from, columns.to + 1).every(isBlank);
  const isShared = (row: number) => columns.from > 0 && !hasOwn(row);
  const isWhole = columns.from === 0 && columns.to === Infinity;
  if (isWhole) return cluesIn(sheet, rows);
  const shared = cluesIn(
    sheet,
    rows.filter((row) => isShared(row) || !hasOwn(row)),
  ).filter((clue) => !sideHeadedBy(clue) || speaksOfPeriod(clue));
  return [...shared, ...cluesIn(sheet, rows.filter(hasOwn), columns)];
}

/** Header cells over no amounts. Only one over the names, or over nothing, can date the whole table. */
function headerCluesOf({ columns }: Table): Clue[] {
  return columns
    .filter((column) => column.role === 'unnamed' || !(holdsAmounts(column) || column.role === 'figure'))
    .filter(({ header }) => header.isGeneric || header.multipliers.length > 0)
    .map(({ role, header }) => (['name', 'ignored'].includes(role) ? header : { ...header, periods: [], basis: [] }));
}

const isTelling = ({ periods, multipliers, basis, owners, folded }: Clue) =>
  [periods, multipliers, basis, owners].some((mentions) => mentions.length > 0) || /konsolid|prevod/.test(folded);

function tablesOfSheet(sheet: Sheet, blocks: Block[], document: Document, cover: Clue[], setting: Setting): Table[] {
  let context = NO_CONTEXT;
  const notes: Clue[] = [];
  const cut = blocks.flatMap(sideBySide);
  const tables = cut.map((block, index) => {
    const table = tableOf(block, document, index, setting);
    const isFresh = block.columns.from > 0 || block.statement !== cut[index - 1]?.statement;
    const above = isFresh ? { ...context, side: undefined, landmark: undefined } : context;
    const found = sectionsOf(block, table.columns, underTitle(above, titleOf(block)), table.shape);
    context = found.context;
    notes.push(...found.notes, ...(sheet.isStatutory ? [] : sideNotesOf(table)));
    return { table, sections: found.sections };
  });
  const shared = {
    notes: notes.filter(isTelling).slice(-MOST_NOTES),
    sheetName: sheetNameClue(sheet),
    fileName: fileNameClue(document.fileName),
    cover,
    isStatutory: sheet.isTitled === true,
  };

  for (const { table, sections } of tables) {
    const header = headerCluesOf(table);
    try {
      if (table.block.statement !== 'other')
        table.pieces = piecesOf(table, sections, (own) => ({ ...own, ...shared, header }), setting);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      table.problem = error;
    }
  }
  return tables.map(({ table }) => table);
}

/** Finds a document's tables, and for each its pieces: which rows and columns are about what. No amount is read yet. */
export function tablesOf(document: Document, setting: Setting): Table[] {
  const skipped = setting.answers.skipped?.map(fold) ?? [];
  const sheets = document.sheets.map((sheet) => ({ sheet, blocks: blocksOf(sheet) }));
  const covers = sheets.filter(
    ({ sheet, blocks }) =>
      blocks.length === 0 && !sheet.isHidden && sheet.rows.filter((row) => row.length > 0).length <= LONGEST_COVER,
  );
  const cover = covers.flatMap(({ sheet }) => cluesIn(sheet, [...sheet.rows.keys()]));
  const tables = sheets.flatMap(({ sheet, blocks }) => tablesOfSheet(sheet, blocks, document, cover, setting));
  for (const table of tables)
    if ([table.sheet.name, document.fileName].some((name) => name && skipped.includes(fold(name))))
      table.choices = { ...table.choices, isSkipped: true };
  return tables;
}
