import { fold } from '@/i18n/text';
import { isNumeric } from '../decoding/numbers';
import type { Answers, ColumnChoice, LayoutChoices, TableChoices } from '../questions';
import type { Block } from './layout/blocks';
import type { Column } from './layout/columns';
import type { Table } from './piece';

const withoutNumbers = (words: string) => fold(words).replace(/[^a-z%]/g, '');

/** Tables share a layout when their sheets' names and their headers agree but for numbers, and their columns hold the same. */
export function layoutOf(block: Block, columns: Column[]): string {
  const described = [
    withoutNumbers(block.sheet.name),
    ...columns.map(({ index, role, header }) => `${index} ${role} ${withoutNumbers(header.text)}`),
  ].join();
  let hash = 0;
  for (const character of described) hash = (hash * 131 + (character.codePointAt(0) ?? 0)) % 35_184_372_088_777;
  return hash.toString(36);
}

/** A row's words and short codes, which next year's file repeats. */
function labelOf({ sheet }: Block, row: number): string {
  const cells = sheet.rows[row] ?? [];
  const lastWords = cells.findLastIndex((cell) => /\p{L}{3}/u.test(String(cell)) && !isNumeric(cell));
  return fold(cells.slice(0, lastWords + 1).join(' ')).replace(/\b(19|20)\d\d\b/g, '');
}

export function withRemembered(own: TableChoices, remembered: LayoutChoices | undefined, block: Block): TableChoices {
  if (!remembered) return own;
  const { isSkipped, isWhole, columns, rows: byLabel = {} } = remembered;
  const labelled =
    Object.keys(byLabel).length > 0 ? block.body.filter((row) => Object.hasOwn(byLabel, labelOf(block, row))) : [];
  const rows = Object.fromEntries(labelled.map((row) => [row, byLabel[labelOf(block, row)]])) as TableChoices['rows'];
  return { isSkipped, isWhole, ...own, columns: { ...columns, ...own.columns }, rows: { ...rows, ...own.rows } };
}

function choicesToRemember(table: Table, others: Table[], answers: Answers): Omit<LayoutChoices, 'fileName'> {
  const { block, choices, pieces } = table;
  const answered = pieces.flatMap(({ series }) =>
    series?.isAnswered ? [[series.essential.index, 'actual' as ColumnChoice] as const] : [],
  );
  const labels = block.body.slice(0, choices.rows ? undefined : 0).map((row) => labelOf(block, row));
  const rows = Object.entries(choices.rows ?? {}).map(
    ([row, choice]) => [labelOf(block, Number(row)), choice] as const,
  );
  const isUnique = ([label]: readonly [string, unknown]) =>
    label !== '' && labels.indexOf(label) === labels.lastIndexOf(label);
  // Skipping one of two like sheets says nothing of the next file's.
  const isApart = others.length > 0 && others.every(({ layout }) => layout !== table.layout);
  const isMultiplierAnswered =
    answers.unit !== undefined && pieces.some(({ facts }) => facts.multiplier.source === 'user');
  return {
    isSkipped: (choices.isSkipped && isApart) || undefined,
    isWhole: choices.isWhole || undefined,
    columns: { ...Object.fromEntries(answered), ...choices.columns },
    rows: Object.fromEntries(rows.filter(isUnique)),
    unit: choices.unit ?? (isMultiplierAnswered ? answers.unit : table.rememberedMultiplier),
  };
}

const isEmpty = ({ isSkipped, isWhole, unit: multiplier, columns = {}, rows = {} }: Omit<LayoutChoices, 'fileName'>) =>
  !isSkipped && !isWhole && multiplier === undefined && Object.keys({ ...columns, ...rows }).length === 0;

/** What the user settled about these tables that will hold for the next file too. Town and period never do. */
export function layoutsLearnt(tables: Table[], answers: Answers): Map<string, LayoutChoices | undefined> {
  const learnt = new Map<string, LayoutChoices | undefined>();
  for (const table of tables) {
    const isTouched =
      answers.tables?.[table.id] !== undefined || answers.column !== undefined || answers.unit !== undefined;
    if (!isTouched) continue;
    const choices = choicesToRemember(
      table,
      tables.filter((other) => other !== table),
      answers,
    );
    if (!isEmpty(choices))
      learnt.set(
        table.layout,
        JSON.parse(JSON.stringify({ ...choices, fileName: table.document.fileName })) as LayoutChoices,
      );
    else if (table.isRemembered) learnt.set(table.layout, undefined);
  }
  return learnt;
}
