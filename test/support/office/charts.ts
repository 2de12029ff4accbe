// What a chart's elements must agree on, among themselves and with the workbook behind them.
import { childOf, childrenOf, linkedPart, named, partsOf, repeatsIn, valueIn, within } from './package';
import { isNumber } from './values';
import { addressesIn, sheetsOf, unescaped } from './workbooks';

/** Office refuses a file whose labels stand where their kind of chart has no place. */
const LABEL_POSITIONS = {
  line: ['t', 'b', 'l', 'r', 'ctr'],
  clustered: ['ctr', 'inBase', 'inEnd', 'outEnd'],
  stacked: ['ctr', 'inBase', 'inEnd'],
};

const groupsOf = (part) => [...named(part, 'c:barChart'), ...named(part, 'c:lineChart')];
const axisIdsOf = (group) => childrenOf(group, 'c:axId').map(({ attributes }) => attributes.val);

function* axisDefects(part) {
  const axes = [...named(part, 'c:catAx'), ...named(part, 'c:valAx')];
  const ids = axes.map((axis) => valueIn(axis, 'c:axId'));
  for (const id of repeatsIn(ids)) yield `two axes have the id ${id}`;
  for (const id of groupsOf(part).flatMap(axisIdsOf)) {
    if (!ids.includes(id)) yield `a chart names the missing axis ${id}`;
  }
  for (const axis of axes) {
    const id = valueIn(axis, 'c:axId');
    const crossed = axes.find((other) => other !== axis && valueIn(other, 'c:axId') === valueIn(axis, 'c:crossAx'));
    if (valueIn(crossed, 'c:crossAx') !== id) yield `axis ${id} crosses none that crosses it`;
    const scaling = childOf(axis, 'c:scaling');
    if (Number(valueIn(scaling, 'c:min')) >= Number(valueIn(scaling, 'c:max'))) yield `axis ${id} has no length`;
  }
  for (const kind of repeatsIn(groupsOf(part).map((group) => `${group.name} on axes ${axisIdsOf(group)}`)))
    yield `there is more than one ${kind}`;
}

function* seriesDefects(part) {
  const series = named(part, 'c:ser');
  for (const name of ['c:idx', 'c:order']) {
    for (const value of repeatsIn(series.map((each) => valueIn(each, name)))) yield `two series have ${name} ${value}`;
  }
  for (const each of series) {
    const countIn = (name) => childrenOf(each, name).flatMap((data) => within(data, 'c:ptCount'))[0]?.attributes.val;
    if (countIn('c:cat') !== countIn('c:val')) yield 'a series has not as many values as categories';
    for (const point of [...within(each, 'c:dLbl'), ...within(each, 'c:dPt')]) {
      if (Number(valueIn(point, 'c:idx')) >= Number(countIn('c:val'))) yield `${point.name} is of a missing point`;
    }
  }
  for (const entry of named(part, 'c:legendEntry')) {
    if (Number(valueIn(entry, 'c:idx')) >= series.length) yield 'c:legendEntry is of a missing series';
  }
  for (const group of groupsOf(part)) {
    const kind = group.name === 'c:lineChart' ? 'line' : valueIn(group, 'c:grouping');
    for (const { attributes } of within(group, 'c:dLblPos')) {
      if (!LABEL_POSITIONS[kind]?.includes(attributes.val))
        yield `a ${kind} chart has no label position ${attributes.val}`;
    }
  }
}

/** A chart draws its cached values until someone edits its data, and the workbook's from then on. */
function* cacheDefects(formula, sheets) {
  const [sheetName, range = ''] = formula.text.split('!');
  const addresses = addressesIn(range);
  const points = within(formula.parent, 'c:pt');
  const cached = new Map(
    points.map((point) => [Number(point.attributes.idx), unescaped(childOf(point, 'c:v')?.text ?? '')]),
  );
  const count = Number(within(formula.parent, 'c:ptCount')[0]?.attributes.val);
  if (count !== addresses.length) yield `${formula.text} has ${addresses.length} cells, but c:ptCount is ${count}`;
  if (cached.size < points.length) yield `${formula.text} has a point twice`;
  for (const [at, value] of cached) {
    if (at >= count) yield `${formula.text} has a point beyond its c:ptCount`;
    if (formula.parent.name === 'c:numRef' && !isNumber(value)) yield `${formula.text} has "${value}" as a number`;
  }
  const sheet = sheets.find(({ name }) => name === sheetName);
  if (!sheet) return yield `${formula.text} is on no sheet of the chart's workbook`;
  const differs = (address, at) => String(sheet.cells.get(address)?.value ?? '') !== (cached.get(at) ?? '');
  if (addresses.some(differs)) yield `${formula.text} differs from the chart's workbook`;
}

export function* chartDefects(part, parts) {
  if (part.elements[0]?.name !== 'c:chartSpace') return;
  yield* axisDefects(part);
  yield* seriesDefects(part);
  const book = linkedPart(parts, part.path, named(part, 'c:externalData')[0]);
  const sheets = book ? sheetsOf(partsOf(book.bytes)) : [];
  for (const formula of named(part, 'c:f')) yield* cacheDefects(formula, sheets);
}
