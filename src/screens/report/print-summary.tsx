import { verdictInWords } from '@/views/town/verdict-words';
import { formatResult } from '@/figures/result';
import { join } from '@/i18n/text';
import { Sparkline } from '@/ui/charts/sparkline';
import { FindingTag } from '@/ui/grades/finding-tag';
import { GradeBadge } from '@/ui/grades/grade-badge';
import { common } from '@/ui/words/messages';
import { townFacts } from '@/ui/towns/town-facts';
import { useText } from '@/ui/words/use-text';
import { BY_RULES } from '@/views/findings/labels';
import { m } from './messages';
import type { Report } from './use-report';

/** The report's first page, and by itself the page for the notice board. */
export function PrintSummary({ report: { town, invented, span, overview } }: { report: Report }) {
  const t = useText();
  const { year, stability, sentence, debtRule, keyFigures, counsel } = overview;
  const { headline, findings, advice } = counsel;
  return (
    <>
      <div className="sheet-title">
        <p className="eyebrow">{t(m.reportTitle, { span })}</p>
        <h1>
          {town.name} {invented && <span className="tag tone-fair">{t(common.invented)}</span>}
        </h1>
        <p className="muted">{townFacts(t, town)}</p>
      </div>
      <section>
        <p className="eyebrow">{t(m.conclusion, { year: counsel.year })}</p>
        <h2 className="sheet-headline">{t(headline.title)}</h2>
        <p>{t(join(headline.sentences))}</p>
      </section>
      <section className="sheet-verdict">
        <GradeBadge grade={stability.cell.grade} size="large" partial={stability.cell.partial !== undefined} />
        <div>
          <p className="eyebrow">{t(m.stability, { year })}</p>
          <h3>{t(verdictInWords(stability))}</h3>
          <p>
            {t(sentence)}{' '}
            {stability.overPeriod?.grade && t(m.period, { span, grade: stability.overPeriod.grade.symbol })}
          </p>
          {debtRule.cell.grade && (
            <p>
              <GradeBadge grade={debtRule.cell.grade} /> <b>{t(m.debtRule)}.</b> {t(debtRule.sentence)}
            </p>
          )}
        </div>
      </section>
      <dl className="sheet-figures">
        {keyFigures.map(({ name, cell, chart }) => (
          <div key={chart.id}>
            <dt className="muted">
              {t(name)} {year}
            </dt>
            <dd>
              <b>{cell.result.kind === 'unknown' ? t(common.unknown) : t(formatResult(cell.result, 'czk'))}</b>
              {chart.points.length > 1 && chart.points.some(({ at }) => at !== undefined) && (
                <Sparkline chart={chart} year={year} />
              )}
            </dd>
          </div>
        ))}
      </dl>
      {findings.length > 0 && (
        <section>
          <h2>{t(m.findings)}</h2>
          <ol className="plain-list sheet-findings">
            {findings.map(({ id, kind, title }) => (
              <li key={id}>
                <div>
                  <FindingTag kind={kind} />
                </div>
                <p>{t(title)}</p>
              </li>
            ))}
          </ol>
        </section>
      )}
      <section>
        <h2>{t(m.advice)}</h2>
        <ol className="plain-list sheet-advice">
          {advice.map(({ id, title }) => (
            <li key={id}>{t(title)}</li>
          ))}
        </ol>
        <p className="muted sheet-rules">{t(BY_RULES)}</p>
      </section>
    </>
  );
}
