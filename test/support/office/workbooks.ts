// A workbook's sheets and cells, and what Excel refuses in them.
import { utils } from '@e965/xlsx';
import { childOf, childrenOf, linkedPart, named, relationshipsOf, repeatsIn, within } from './package';
import { isNumber } from './values';

const BOOK = 'xl/workbook.xml';
const LONGEST_TEXT = 32_767;
const FIRST_OWN_FORMAT = 164;

export const unescaped = (text) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
const textOf = (element) =>
  within(element, 'x:t')
    .map(({ text }) => unescaped(text))
    .join('');

const stylesOf = (parts) => parts.get('xl/styles.xml');
const listIn = (parts, name) => named(stylesOf(parts), name)[0]?.children ?? [];

function looksOf(parts) {
  const formats = listIn(parts, 'x:numFmts').map(({ attributes }) => attributes);
  return listIn(parts, 'x:cellXfs').map((xf) => ({
    isBold: Boolean(childOf(listIn(parts, 'x:fonts')[xf.attributes.fontId], 'x:b')),
    wraps: childOf(xf, 'x:alignment')?.attributes.wrapText === '1',
    format: formats.find(({ numFmtId }) => numFmtId === xf.attributes.numFmtId)?.formatCode ?? 'General',
  }));
}

/** Each sheet with its cells by address. A cell's value is undefined if it is blank, or its string is missing. */
export function sheetsOf(parts) {
  const strings = named(parts.get('xl/sharedStrings.xml'), 'x:si').map(textOf);
  const looks = looksOf(parts);
  const valueOf = (cell) => {
    const { t: type = 'n' } = cell.attributes;
    const written = childOf(cell, 'x:v')?.text;
    if (type === 's') return strings[written];
    if (type === 'inlineStr') return textOf(cell);
    return type === 'n' && isNumber(written) ? Number(written) : written;
  };
  const cellOf = (element) => {
    const { r: address, s: style = 0 } = element.attributes;
    const { r: row, c: column } = utils.decode_cell(address);
    return [address, { address, row, column, element, value: valueOf(element), ...looks[style] }];
  };
  return named(parts.get(BOOK), 'x:sheet').map((sheet) => {
    const part = linkedPart(parts, BOOK, sheet);
    return { name: unescaped(sheet.attributes.name), part, cells: new Map(named(part, 'x:c').map(cellOf)) };
  });
}

export function addressesIn(range) {
  const { s: first, e: last } = utils.decode_range(range.replaceAll('$', ''));
  const addresses = [];
  for (let r = first.r; r <= last.r; r++) {
    for (let c = first.c; c <= last.c; c++) addresses.push(utils.encode_cell({ r, c }));
  }
  return addresses;
}

const isRising = (numbers) => numbers.every((number, at) => at === 0 || number > numbers[at - 1]);

function* cellDefects({ cells }) {
  for (const { address, element, value, format } of cells.values()) {
    const { t: type = 'n', s: style } = element.attributes;
    if (type === 's' && value === undefined) yield `${address} names a missing string`;
    if (type === 'n' && typeof value === 'string') yield `${address} holds "${value}" as a number`;
    if (style !== undefined && format === undefined) yield `${address} names a missing style`;
    if (value?.length > LONGEST_TEXT) yield `${address} holds too long a text`;
  }
}

function* gridDefects({ part }) {
  const rows = named(part, 'x:row');
  if (!isRising(rows.map(({ attributes }) => Number(attributes.r)))) yield 'rows are out of order';
  for (const { attributes, children } of rows) {
    const places = children.map((cell) => utils.decode_cell(cell.attributes.r));
    const isInRow = places.every(({ r }) => r + 1 === Number(attributes.r));
    if (!isInRow || !isRising(places.map(({ c }) => c))) yield `the cells of row ${attributes.r} are out of order`;
  }
  const edges = named(part, 'x:col').flatMap(({ attributes }) => [
    Number(attributes.min),
    Number(attributes.max) + 0.5,
  ]);
  if (!isRising(edges)) yield 'column widths overlap';
  const merged = named(part, 'x:mergeCell').flatMap(({ attributes }) => addressesIn(attributes.ref));
  for (const address of repeatsIn(merged)) yield `${address} is merged twice`;
}

function* tablePartDefects({ part, cells }, parts) {
  const listed = named(part, 'x:tablePart').map(({ attributes }) => attributes['r:id']);
  for (const { id, kind, target } of relationshipsOf(parts, part.path)) {
    const [table] = named(parts.get(target), 'x:table');
    if (kind !== 'table' || !table) continue;
    if (!listed.includes(id)) yield `${target} is not among the sheet's tables`;
    const names = childrenOf(childOf(table, 'x:tableColumns'), 'x:tableColumn').map(
      ({ attributes }) => attributes.name,
    );
    const { s: first, e: last } = utils.decode_range(table.attributes.ref);
    const header = addressesIn(utils.encode_range(first, { r: first.r, c: last.c }));
    if (header.map((address) => cells.get(address)?.value).join('\n') !== names.join('\n'))
      yield `the columns of ${target} differ from its header cells`;
    for (const name of repeatsIn(names.map((each) => each.toLowerCase()))) yield `${target} repeats the column ${name}`;
  }
}

function* styleDefects(parts) {
  for (const { name, attributes, children } of stylesOf(parts)?.elements ?? []) {
    if ('count' in attributes && Number(attributes.count) !== children.length) yield `${name} miscounts its children`;
  }
  const formatIds = listIn(parts, 'x:numFmts').map(({ attributes }) => attributes.numFmtId);
  for (const { attributes } of named(stylesOf(parts), 'x:xf')) {
    for (const kind of ['font', 'fill', 'border']) {
      if (!listIn(parts, `x:${kind}s`)[attributes[`${kind}Id`] ?? 0]) yield `a style names a missing ${kind}`;
    }
    if (attributes.numFmtId >= FIRST_OWN_FORMAT && !formatIds.includes(attributes.numFmtId))
      yield 'a style names a missing number format';
  }
}

const isSheetName = (name) => /^[^\\/?*[\]:\t\n\r]{1,31}$/.test(name) && !/^'|'$|^history$/i.test(name);

export function* workbookDefects(parts) {
  const sheets = sheetsOf(parts);
  yield* styleDefects(parts);
  for (const name of repeatsIn(sheets.map((sheet) => sheet.name.toLowerCase()))) yield `two sheets are named ${name}`;
  for (const sheet of sheets) {
    if (!isSheetName(sheet.name)) yield `a sheet may not be named "${sheet.name}"`;
    if (!sheet.part) continue;
    for (const defect of [...cellDefects(sheet), ...gridDefects(sheet), ...tablePartDefects(sheet, parts)])
      yield `${sheet.part.path}: ${defect}`;
  }
}
