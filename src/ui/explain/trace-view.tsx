import type { Source, Trace } from '@/views/explain/trace';
import { whereToFind } from '@/figures/where-to-find';
import { formatExact, formatExactMoney, type Unit } from '@/i18n/format';
import { Notice } from '../states/states';
import { useText } from '../words/use-text';
import { m, ORIGINS } from './messages';
import './explain.css';

const isDoubtful = ({ origin }: Source) => origin === 'typed' || origin === 'assumed';

export function OriginTag({ source }: { source: Source }) {
  const t = useText();
  return <span className={`tag${isDoubtful(source) ? ' tone-fair' : ''}`}>{t(ORIGINS[source.origin])}</span>;
}

export function Disagreements({ sources, unit }: { sources: Source[]; unit: Unit }) {
  const t = useText();
  return sources.map(({ origin, file, value }) => (
    <Notice key={origin} tone="fair">
      {t(m.disagrees, { source: file ?? ORIGINS[origin], value: formatExact(value, unit) })}
    </Notice>
  ));
}

/** An amount that opens onto its formula, or its statement rows and file. */
export function TraceView({ trace, year, open }: { trace: Trace; year?: number; open?: boolean }) {
  const t = useText();
  const { name, figure, shown, result, source, disagreeing, rows, formula, parts, unit } = trace;
  const pointer = figure && !formula && trace.year >= 2012 ? whereToFind(figure) : undefined;
  return (
    <details className="trace" open={open || disagreeing.length > 0}>
      <summary>
        <span>
          {t(name)} {trace.year !== year && `(${trace.year})`}{' '}
          {source && isDoubtful(source) && <OriginTag source={source} />}
        </span>
        <span className="figure">{t(shown)}</span>
      </summary>
      <div className="stack-tight small">
        {result.kind === 'unknown' && <p className="muted">{t(result.reason)}</p>}
        <Disagreements sources={disagreeing} unit={unit} />
        {formula && <p className="muted">= {t(formula.words)}</p>}
        {parts.length > 0 && (
          <div>
            {parts.map((part, index) => (
              <TraceView key={index} trace={part} year={year} />
            ))}
          </div>
        )}
        {rows.length > 0 && (
          <table className="trace-rows" aria-label={t(m.rows)}>
            <tbody>
              {rows.map((row) => (
                <tr key={row.code}>
                  <th scope="row">{row.code}</th>
                  <td className="muted">{row.name && t(row.name)}</td>
                  <td className="figure">{t(formatExactMoney(row.crowns))}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
        {source?.origin === 'statement' && rows.length === 0 && <p className="muted">{t(m.noRows)}</p>}
        {source && !formula && (
          <p className="muted tiny">
            <OriginTag source={source} />{' '}
            {[source.file, source.line && t(m.line, { line: source.line }), pointer && t(pointer)]
              .filter(Boolean)
              .join(' · ')}
          </p>
        )}
      </div>
    </details>
  );
}
