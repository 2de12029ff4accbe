import type { ChartSpec } from '@/views/charts/chart-spec';
import { gradesOnly, isDrawable, sliceColumns } from '@/views/council/slides';
import { isRated, verdictInWords } from '@/views/town/verdict-words';
import { MEANS_NAMES } from '@/views/outlook/means-in-words';
import { formatMoney } from '@/i18n/format';
import { GradeBadge } from '@/ui/grade-badge';
import { common } from '@/ui/messages';
import { useRoute } from '@/ui/routing';
import { Answered } from '@/ui/states';
import { DataTable } from '@/ui/tables/data-table';
import { useTown } from '@/ui/town-context';
import { useText } from '@/ui/use-text';
import { useWidth } from '@/ui/use-width';
import { m } from './messages';
import { PrintSummary } from './print-summary';
import { StillChart } from './still-chart';
import { useReport, type Report } from './use-report';
import './print.css';

/** CSS pixels: A4 is 794 wide, and 673 between its margins. */
const SHEET_WIDTH = 794;
const PLOT = { width: 672, height: 195, fontSize: 12 };
const MOST_COLUMNS = 17;
const OUTLOOK_YEARS = 5;

/** A heading travels with the first chart under it. */
function Indicator({ chart, heading }: { chart: ChartSpec; heading?: string }) {
  const t = useText();
  return (
    <section>
      {heading && <h2>{heading}</h2>}
      <h3>
        {t(chart.title)} {chart.code && <span className="chart-code">{chart.code}</span>}
      </h3>
      <p>
        {t(chart.meaning)} <b>{t(chart.reading)}</b>
      </p>
      {isDrawable(chart) && (
        <StillChart body={{ kind: 'chart', chart }} size={chart.points.length > 1 ? PLOT : { ...PLOT, height: 125 }} />
      )}
    </section>
  );
}

function Chapters({ report }: { report: Report }) {
  const t = useText();
  const { stability, debtRule, overview, comparison, outlook, methods } = report;
  const grades = sliceColumns(stability.table, -MOST_COLUMNS);
  const others = overview.others.filter(isRated);
  return (
    <div className="sheet-chapters">
      {stability.groups.flatMap(({ name, charts }) =>
        charts.map((chart, index) => (
          <Indicator key={chart.id} chart={chart} heading={index === 0 ? t(name) : undefined} />
        )),
      )}
      {isDrawable(debtRule) && <Indicator chart={debtRule} heading={t(m.debtRule)} />}
      <section>
        <h2>{t(m.gradeTable)}</h2>
        <DataTable still grades={grades.columns.length > 5} table={grades} />
      </section>
      {comparison && (
        <section>
          <h2>{t(comparison.table.title)}</h2>
          <p>{t(comparison.sentence)}.</p>
          <DataTable still table={gradesOnly(comparison.table, 3)} />
        </section>
      )}
      {others.length > 0 && (
        <section>
          <h2>{t(m.otherMethods)}</h2>
          <ul className="plain-list sheet-findings">
            {others.map((verdict) => (
              <li key={verdict.id}>
                <div>{verdict.cell.grade && <GradeBadge grade={verdict.cell.grade} />}</div>
                <p>
                  <b>{t(verdict.name)}.</b> {t(verdictInWords(verdict))}.
                </p>
              </li>
            ))}
          </ul>
          {overview.disagreements.map((sentence) => (
            <p key={sentence.en}>{t(sentence)}</p>
          ))}
        </section>
      )}
      {outlook?.charts[0] && (
        <section>
          <h2>{[t(m.outlook), outlook.planName].filter(Boolean).join(': ')}</h2>
          <p>
            <b>{t(outlook.answer.sentence)}</b> {outlook.answer.remedy && t(outlook.answer.remedy)}{' '}
            {outlook.answer.provisos.map((proviso) => t(proviso)).join(' ')}
          </p>
          {(['room', 'safeLoan', 'ceiling'] as const).map((id) => (
            <p key={id}>
              <b>
                {t(MEANS_NAMES[id])}: {t(formatMoney(outlook.means[id]))}.
              </b>{' '}
              {t(outlook.terms[id])}
            </p>
          ))}
          <StillChart titled body={{ kind: 'chart', chart: outlook.charts[0] }} size={PLOT} />
          <h3>{t(outlook.table.title)}</h3>
          <DataTable still table={sliceColumns(outlook.table, 0, OUTLOOK_YEARS)} />
        </section>
      )}
      <section>
        <h2>{t(m.methods)}</h2>
        {methods.map(({ id, name, purpose, source }) => (
          <p key={id}>
            <b>{t(name)}.</b> {t(purpose)}{' '}
            <span className="muted">
              {t(common.source)}: {source}.
            </span>
          </p>
        ))}
      </section>
    </div>
  );
}

export default function PrintScreen() {
  const [t, { href }, { form }] = [useText(), useTown(), useRoute().params];
  const [measure, width] = useWidth();
  return (
    <Answered query={useReport()}>
      {(report) => (
        <div ref={measure} className="print-view">
          <div className="row row-apart screen-only print-bar">
            <a href={href('report')}>{t(m.back)}</a>
            <button className="button primary" onClick={() => print()}>
              {t(m.print)}
            </button>
          </div>
          <article className="sheet" style={{ zoom: Math.min(1, width / SHEET_WIDTH) || 1 }}>
            <PrintSummary report={report} />
            <p className="muted sheet-notice">
              {t(report.dataSource)} {t(report.disclaimer)}
            </p>
            {form !== 'board' && <Chapters report={report} />}
          </article>
        </div>
      )}
    </Answered>
  );
}
