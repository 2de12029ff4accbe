import { useRoute } from '@/ui/navigation/routing';
import { Answered } from '@/ui/states/states';
import { useTown } from '@/ui/towns/town-context';
import { useText } from '@/ui/words/use-text';
import { useWidth } from '@/ui/charts/use-width';
import { m } from './messages';
import { PrintChapters } from './print-chapters';
import { PrintSummary } from './print-summary';
import { useReport } from './use-report';
import './print.css';

/** Of A4, in CSS pixels. */
const SHEET_WIDTH = 794;

export default function PrintScreen() {
  const t = useText();
  const { href } = useTown();
  const { form } = useRoute().params;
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
            {form !== 'board' && <PrintChapters report={report} />}
          </article>
        </div>
      )}
    </Answered>
  );
}
