import { useContext, useMemo, useState, type ReactNode } from 'react';
import type { TableSpec } from '@/views/tables/table-spec';
import type { LegendItem } from '@/exports/chart-legend';
import { common } from '../words/messages';
import { useLanguage } from '../keeping/preferences';
import { DataTable } from '../tables/data-table';
import { CsvButton } from '../tables/table-section';
import { TownContext } from '../towns/town-context';
import { useText } from '../words/use-text';
import { useWidth } from './use-width';
import { Legend } from './legend';
import type { PlotSize } from './plot-frame';
import { saveImage } from './save-image';
import { useDrawnInTurn } from './use-in-turn';

interface ChartHeadingProps {
  title: string;
  code?: string;
  meaning?: string;
}

interface ChartCardProps extends ChartHeadingProps {
  id?: string;
  unit: string;
  /** One sentence on what it shows. */
  reading?: string;
  legend: LegendItem[];
  source?: string;
  table: TableSpec;
  space?: string;
  tall?: boolean;
  /** For a chart of rows, whose text is larger and whose height follows from them. */
  heightFor?(width: number, fontSize: number): number;
  /** It changes together with a large table, which is drawn first. */
  afterTable?: boolean;
  /** Must keep its identity until what it draws changes. `live` is false for an image. */
  plot(size: PlotSize, live: boolean): ReactNode;
}

export function ChartHeading({ title, code, meaning }: ChartHeadingProps) {
  return (
    <figcaption className="stack-tight">
      <h3>
        {title} {code && <span className="chart-code">{code}</span>}
      </h3>
      {meaning && <p className="muted small">{meaning}</p>}
    </figcaption>
  );
}

const TABLE_TIME_MS = 300;

/** Any chart with its heading, legend, table alternative and downloads. */
export function ChartCard({
  id,
  title,
  code,
  meaning,
  unit,
  reading,
  legend,
  source,
  table,
  space,
  tall,
  heightFor,
  afterTable,
  plot,
}: ChartCardProps) {
  const t = useText();
  const language = useLanguage();
  const view = useContext(TownContext);
  const [asTable, setAsTable] = useState(false);
  const [measure, width] = useWidth();
  const fontSize = (width > 420 ? 13 : 12) + (heightFor ? 2 : 0);
  const height = heightFor?.(width, fontSize) ?? (tall && width > 600 ? 360 : 250);
  const plotRef = useDrawnInTurn(
    useMemo(() => (width ? plot({ width, height, fontSize }, true) : undefined), [plot, width, height, fontSize]),
    afterTable ? TABLE_TIME_MS : 0,
  );

  const save = (format: 'png' | 'svg') => {
    const sources = [source && `${t(common.source)}: ${source}.`, view && t(view.town.dataSource), 'Kondice']
      .filter(Boolean)
      .join(' ');
    const caption = {
      title: [view?.town.name, code ? `${title} (${code})` : title].filter(Boolean).join(': '),
      subtitle: [unit, reading].filter(Boolean).join(' · '),
      legend,
      source: sources,
    };
    void saveImage(format, (size) => plot(size, false), caption, language);
  };

  return (
    <figure className="card chart-card" id={id} tabIndex={-1}>
      <ChartHeading title={title} code={code} meaning={meaning} />
      <div ref={measure} className="stack-tight">
        {asTable ? (
          <DataTable table={table} space={space} />
        ) : (
          <>
            <p className="muted tiny">{unit}</p>
            <div
              ref={plotRef}
              className="chart-plot"
              style={{ height }}
              role="img"
              aria-label={`${title}. ${reading ?? ''}`}
            />
            <Legend items={legend} />
          </>
        )}
      </div>
      <p className="small">{reading}</p>
      <div className="row chart-actions">
        <button
          className="link-button"
          aria-label={`${t(asTable ? common.chart : common.table)}: ${title}`}
          onClick={() => setAsTable(!asTable)}
        >
          {t(asTable ? common.chart : common.table)}
        </button>
        {(['png', 'svg'] as const).map((format) => (
          <button
            key={format}
            className="link-button"
            aria-label={t(common.download, { format: format.toUpperCase(), title })}
            onClick={() => save(format)}
          >
            {format.toUpperCase()}
          </button>
        ))}
        <CsvButton short title={title} town={view?.town.name} table={() => table} />
      </div>
    </figure>
  );
}
