import { useState } from 'react';
import type { Answers, TableChoices } from '@/readers/questions';
import type { PieceView, TableView } from '@/readers/review/table-view';
import { periodOf } from '@/statements/identity';
import { Checkbox, Select } from '@/ui/controls/fields';
import { periodName } from '@/ui/words/period-name';
import { Notice } from '@/ui/states/states';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';
import { SheetGrid } from './sheet-grid';
import { TableFacts } from './table-facts';

interface TablePanelProps {
  tables: TableView[];
  answers: Answers;
  answer(changes: Answers): void;
}

/** One of a file's tables at a time: what it is about, and the sheet itself. */
export function TablePanel({ tables, answers, answer }: TablePanelProps) {
  const t = useText();
  const [tableId, setTableId] = useState(
    () => (tables.find(({ needsAnswer }) => needsAnswer) ?? tables.find(({ isUsed }) => isUsed))?.id,
  );
  const [pieceId, setPieceId] = useState<string>();
  const read = tables.find(({ id }) => id === tableId) ?? tables[0];
  if (!read) return null;

  // The user's latest choices show at once, before the file has been read with them.
  const table = { ...read, choices: { ...read.choices, ...answers.tables?.[read.id] } };
  const choose = (changes: TableChoices) =>
    answer({ tables: { ...answers.tables, [table.id]: { ...table.choices, ...changes } } });
  const piece =
    table.pieces.find(({ id }) => id === pieceId) ??
    table.pieces.find(({ tallies }) => tallies.length > 0) ??
    table.pieces[0];
  const differs = (key: 'column' | 'firstLine') => table.pieces.some((other) => other[key] !== piece?.[key]);
  const nameOfPiece = ({ column, year, month, firstLine }: PieceView) =>
    [
      year.value ? periodName(periodOf(year.value, month.value)) : '?',
      column && differs('column') && t(m.ofColumn, { letter: column }),
      differs('firstLine') && t(m.fromLine, { line: firstLine }),
    ]
      .filter(Boolean)
      .join(', ');
  const isRecognised = table.isUsed || table.pieces.some(({ passedOver }) => passedOver);

  return (
    <div className="stack">
      <div className="row row-end review-pickers">
        {tables.length > 1 && (
          <Select
            label={t(m.table)}
            value={table.id}
            options={tables.map(({ id, name, isUsed }) => ({ id, name: isUsed ? t(name) : t(m.notRead, { name }) }))}
            onChange={setTableId}
          />
        )}
        {piece && table.pieces.length > 1 && (
          <Select
            label={t(m.part)}
            value={piece.id}
            options={table.pieces.map((each) => ({ id: each.id, name: nameOfPiece(each) }))}
            onChange={setPieceId}
          />
        )}
        {tables.length > 1 && (
          <Checkbox checked={table.choices.isSkipped ?? false} onChange={(isSkipped) => choose({ isSkipped })}>
            {t(m.skipTable)}
          </Checkbox>
        )}
      </div>
      {!isRecognised && <Notice>{t(m.nothingFound)}</Notice>}
      {piece && <TableFacts key={`${table.id} ${piece.id}`} table={table} choose={choose} piece={piece} />}
      {(table.mayBeWhole || table.choices.isWhole) && (
        <Checkbox checked={table.choices.isWhole ?? false} onChange={(isWhole) => choose({ isWhole })}>
          {t(m.isWhole)}
        </Checkbox>
      )}
      <SheetGrid key={table.id} table={table} choose={choose} />
      <p className="muted tiny">{t(m.remembered)}</p>
    </div>
  );
}
