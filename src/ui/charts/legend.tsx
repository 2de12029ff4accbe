import type { LegendItem } from '@/exports/chart-legend';
import { useText } from '../words/use-text';
import './charts.css';

export function Legend({ items }: { items: LegendItem[] }) {
  const t = useText();
  return (
    <ul className="legend plain-list">
      {items.map(({ mark, colour, label }, index) => (
        <li key={index}>
          <i className={`legend-${mark}`} style={{ color: colour }} />
          {t(label)}
        </li>
      ))}
    </ul>
  );
}
