// The ways people list one side of a budget. Each gives rows of `{ paragraph, item, name, ...amounts }`.
import { CLASSES, classOf, sumOf } from './town-budget';

const groupBy = (rows, keyOf) => [...new Set(rows.map(keyOf))].map((key) => rows.filter((row) => keyOf(row) === key));
const byParagraph = (rows) => groupBy(rows, ({ paragraph }) => paragraph);
const byClass = (rows) => groupBy(rows, classOf);
const byItem = (rows) =>
  groupBy(
    rows.toSorted((a, b) => a.item - b.item),
    ({ item }) => item,
  );
const className = ([row]) => CLASSES[classOf(row)][1];

const below = (groups, label) => (rows) =>
  groups(rows).flatMap((group) => [...group, { ...sumOf(group), ...label(group) }]);
const above = (groups, label) => (rows) =>
  groups(rows).flatMap((group) => [{ ...sumOf(group), ...label(group) }, ...group]);
const only = (label) => (rows) => byClass(rows).map((group) => ({ ...sumOf(group), ...label(group) }));

export const ITEM_STYLES = {
  'no subtotals': (rows) => rows,
  'paragraphs marked XXXX': below(byParagraph, ([{ paragraph }]) => ({
    paragraph,
    item: 'XXXX',
    name: 'Název paragrafu',
  })),
  'paragraphs by name alone': below(byParagraph, ([{ paragraph }]) => ({ paragraph, name: 'Oblast činnosti' })),
  'paragraphs above their items': above(byParagraph, ([{ paragraph }]) => ({ paragraph, name: 'Oblast činnosti' })),
  'paragraphs as "Celkem"': below(byParagraph, () => ({ name: 'Celkem' })),
  'paragraphs with no label': below(byParagraph, () => ({ name: '' })),
  'paragraphs as "Součet za"': below(byParagraph, ([{ paragraph }]) => ({ name: `Součet za ${paragraph}` })),
  'a pivot table’s': below(byItem, ([{ item }]) => ({ item: `${item} Celkem`, name: '' })),
  'classes as 1000': below(byClass, (group) => ({
    item: classOf(group[0]) * 1000,
    name: `${className(group)} celkem`,
  })),
  'classes as 1999': below(byClass, (group) => ({ item: classOf(group[0]) * 1000 + 999, name: 'Dohromady' })),
  'classes as 1xxx above': above(byClass, (group) => ({ item: `${classOf(group[0])}xxx`, name: className(group) })),
  'classes as one digit': above(byClass, (group) => ({ item: classOf(group[0]), name: className(group) })),
  'classes by name': below(byClass, (group) => ({ name: className(group).toUpperCase() })),
};

export const CLASS_STYLES = {
  'names of classes': only((group) => ({ name: className(group) })),
  'numbered classes': only((group) => ({ name: `Třída ${classOf(group[0])} – ${className(group)}` })),
  'classes with their total worded': only((group) => ({
    name: `${className(group)} celkem (tř. ${classOf(group[0])})`,
  })),
  'classes as 1xxx': only((group) => ({ item: `${classOf(group[0])}xxx`, name: className(group) })),
};
