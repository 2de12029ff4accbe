import { KIND_COLOURS } from '@/theme/colours';
import { GradeBadge } from '@/ui/grades/grade-badge';
import { DataTable } from '@/ui/tables/data-table';
import { useText } from '@/ui/words/use-text';
import { useWidth } from '@/ui/charts/use-width';
import type { Slide, SlideBody } from '@/views/council/slide';
import { StillChart } from './still-chart';
import './slide.css';

const STAGE_WIDTH = 1280;
const PLOT = { width: 1152, height: 330, fontSize: 22 };
const ROWS_PLOT = { ...PLOT, height: 372, fontSize: 21 };

function Body({ body }: { body: SlideBody }) {
  const t = useText();
  switch (body.kind) {
    case 'title':
      return <p className="slide-subtitle">{t(body.subtitle)}</p>;
    case 'verdict':
      return (
        <div className="slide-verdict">
          <dl>
            {body.figures.map(({ name, amount }) => (
              <div key={name.en}>
                <dt className="muted">{t(name)}</dt>
                <dd>{t(amount)}</dd>
              </div>
            ))}
          </dl>
          {body.years.length > 0 && (
            <div>
              <p className="muted">{t(body.gradeName)}</p>
              <ol className="plain-list">
                {body.years.map(({ year, grade, isPartial }) => (
                  <li key={year}>
                    <GradeBadge grade={grade} partial={isPartial} />
                    <span className="muted">{year}</span>
                  </li>
                ))}
              </ol>
            </div>
          )}
        </div>
      );
    case 'chart':
    case 'stack':
      return <StillChart body={body} size={PLOT} />;
    case 'bars':
    case 'gaps':
      return <StillChart body={body} size={ROWS_PLOT} />;
    case 'table':
      return (
        <div className={body.table.rows.length > 7 ? 'slide-table slide-table-long' : 'slide-table'}>
          <DataTable table={body.table} still />
        </div>
      );
    case 'points':
      return (
        <ol className="plain-list slide-list slide-points">
          {body.points.map(({ title, detail }) => (
            <li key={title.en}>
              <b>{t(title)}</b>
              <span className="muted">{t(detail)}</span>
            </li>
          ))}
        </ol>
      );
    case 'list':
      return (
        <ul className="plain-list slide-list">
          {body.items.map(({ grade, label, detail }) => (
            <li key={label.en} className={detail && 'slide-rated'}>
              {detail && <span>{grade && <GradeBadge grade={grade} />}</span>}
              <span>{t(label)}</span>
              {detail && <span className="muted">{t(detail)}</span>}
            </li>
          ))}
        </ul>
      );
  }
}

/** Laid out at one size and scaled to fit, so that every screen shows the same slide. */
export function SlideView({
  slide: { headline, tag, note, body },
  footer,
  level = 1,
}: {
  slide: Slide;
  footer: string;
  level?: 1 | 3;
}) {
  const t = useText();
  const [measure, width] = useWidth();
  const Heading = level === 1 ? 'h1' : 'h3';
  return (
    <div ref={measure} className="slide-frame">
      <article
        className={`slide slide-of-${body.kind}`}
        style={{ scale: width / STAGE_WIDTH, boxShadow: tag && `inset 18px 0 ${KIND_COLOURS[tag]}` }}
      >
        <Heading className="slide-headline">{t(headline)}</Heading>
        <div className="slide-body">
          <Body body={body} />
        </div>
        {note && <p className="slide-note">{t(note)}</p>}
        {body.kind !== 'title' && <p className="slide-footer">{footer}</p>}
      </article>
    </div>
  );
}
