import { barsHeight } from '@/ui/charts/bars-plot';
import { gapsHeight } from '@/ui/charts/gaps-plot';
import type { PlotSize } from '@/ui/charts/plot-frame';
import { FindingTag } from '@/ui/grades/finding-tag';
import { GradeBadge } from '@/ui/grades/grade-badge';
import { DataTable } from '@/ui/tables/data-table';
import { useText } from '@/ui/words/use-text';
import { chaptersOf, type Passage } from '@/views/council/chapters';
import type { Picture } from '@/views/council/slide';
import { StillChart } from './still-chart';
import type { Report } from './use-report';

/** CSS pixels: A4 is 673 wide between its margins. */
const PLOT = { width: 672, height: 180, fontSize: 12 };
const ONE_YEAR_PLOT = { ...PLOT, height: 125 };

function sizeOf(picture: Picture): PlotSize {
  const { width, fontSize } = PLOT;
  if (picture.kind === 'bars') return { ...PLOT, height: barsHeight(picture.bars, width, fontSize) };
  if (picture.kind === 'gaps') return { ...PLOT, height: gapsHeight(picture.gaps, width, fontSize) };
  return picture.kind === 'chart' && picture.chart.points.length === 1 ? ONE_YEAR_PLOT : PLOT;
}

/** A chapter's heading travels with its first passage. */
function PassageView({ passage, chapter }: { passage: Passage; chapter?: string }) {
  const t = useText();
  const { heading, tag, grade, paragraphs, picture, table } = passage;
  return (
    <section className={chapter && 'sheet-opening'}>
      {chapter && <h2>{chapter}</h2>}
      {heading && (
        <h3>
          {tag && <FindingTag kind={tag} />} {grade && <GradeBadge grade={grade} />} {t(heading)}
        </h3>
      )}
      {paragraphs.map((words) => (
        <p key={words.en}>{t(words)}</p>
      ))}
      {picture && <StillChart body={picture} size={sizeOf(picture)} />}
      {table && <DataTable still table={table} />}
    </section>
  );
}

export function PrintChapters({ report }: { report: Report }) {
  const t = useText();
  return (
    <div className="sheet-chapters">
      {chaptersOf(report).flatMap(({ heading, passages }) =>
        passages.map((passage, at) => (
          <PassageView key={`${heading.en} ${at}`} passage={passage} chapter={at === 0 ? t(heading) : undefined} />
        )),
      )}
    </div>
  );
}
