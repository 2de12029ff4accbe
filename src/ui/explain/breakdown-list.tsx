import type { Breakdown } from '@/views/explain/breakdown';
import { formatValue } from '@/i18n/format';
import { CellView } from '../grades/cell-view';
import { useText } from '../words/use-text';
import { openExplanation } from './explain-store';
import { m } from './messages';
import './explain.css';

export function BreakdownList({ breakdown: { rule, parts } }: { breakdown: Breakdown }) {
  const t = useText();
  return (
    <div className="stack-tight">
      <p className="small">{t(rule)}</p>
      <ul className="plain-list breakdown">
        {parts.map(({ id, year, name, unit, cell, gradeOnly, weight }) => (
          <li key={`${id}${year}`}>
            <button className="bare-button" aria-haspopup="dialog" onClick={() => openExplanation({ id, year })}>
              <span>
                {t(name)} {weight !== undefined && <span className="muted tiny figure">{t(m.weight, { weight })}</span>}
              </span>
              {cell.points === undefined ? (
                <CellView cell={cell} unit={unit} gradeOnly={gradeOnly} />
              ) : (
                <span className="figure">{t(m.points, { points: formatValue(cell.points, 'points') })}</span>
              )}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
