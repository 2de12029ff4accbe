import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { pageWithHandout } from '@/exports/handout-page';
import { fileName } from '@/exports/safe-text';
import { fill, list, type Text } from '@/i18n/text';
import { download } from '@/ui/files/download';
import { Select } from '@/ui/controls/fields';
import { common } from '@/ui/words/messages';
import { useLanguage } from '@/ui/keeping/preferences';
import { setParams } from '@/ui/navigation/routing';
import { Answered } from '@/ui/states/states';
import { useTown } from '@/ui/towns/town-context';
import { useApi } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { shownSlides } from '@/views/council/arrangement';
import { DeckEditor } from './deck-editor';
import { m } from './messages';
import { enterFullScreen } from './presentation';
import { useDeck, type Deck } from './use-deck';
import { footerOf, useReport, type Report } from './use-report';
import './report.css';

/** The single-file app: this very page when it is one, else the copy beside the hosted app. */
async function singleFilePage(): Promise<string> {
  if (import.meta.env.MODE === 'single') return document.documentElement.outerHTML;
  const response = await fetch('kondice.html');
  if (!response.ok) throw new Error(`kondice.html: HTTP ${response.status}`);
  return response.text();
}

function Offer({ title, note, children }: { title: Text; note: Text; children: ReactNode }) {
  const t = useText();
  return (
    <section className="card report-offer">
      <h2>{t(title)}</h2>
      <p className="muted small">{t(note)}</p>
      <div className="stack-tight">{children}</div>
    </section>
  );
}

function Offers({ report, deck: { choices, save } }: { report: Report; deck: Deck }) {
  const t = useText();
  const language = useLanguage();
  const api = useApi();
  const { town, scope, href } = useTown();

  const makers = {
    pptx: async () =>
      (await import('@/exports/pptx/deck')).deckOf(
        shownSlides(report.slides, choices, language),
        footerOf(report, t(common.invented)),
        language,
      ),
    docx: async () => (await import('@/exports/word/report')).reportFileOf(report, language),
    xlsx: async () => (await import('@/exports/workbook')).workbookOf(report, language),
    html: async () =>
      pageWithHandout(
        await singleFilePage(),
        { data: await api.town.handout(scope), route: href(''), settings: scope.settings },
        `${town.name} · Kondice`,
      ),
  };
  const making = useMutation({
    mutationFn: async (format: keyof typeof makers) =>
      download(await makers[format](), fileName(['kondice', town.name, report.span], format)),
  });
  const maker = (format: keyof typeof makers, label: Text) => (
    <button className="button" disabled={making.isPending} onClick={() => making.mutate(format)}>
      {t(making.isPending && making.variables === format ? common.loading : label)}
    </button>
  );

  return (
    <div className="stack-loose">
      <div className="stack">
        <div className="columns report-offers">
          <Offer title={m.meeting} note={m.meetingNote}>
            <a className="button primary" href={href('slides')} onClick={enterFullScreen}>
              {t(m.present)}
            </a>
            {maker('pptx', m.pptx)}
          </Offer>
          <Offer title={m.paper} note={m.paperNote}>
            <a className="button" href={href('print')}>
              {t(m.fullReport)}
            </a>
            <a className="button" href={href('print', { form: 'board' })}>
              {t(m.onePage)}
            </a>
            {maker('docx', m.docx)}
          </Offer>
          <Offer title={m.files} note={m.filesNote}>
            {report.plans.length > 0 && (
              <p className="small">
                {t(m.handoutHolds, { names: list(report.plans.map(({ name }) => fill(m.quoted, { name }))) })}
              </p>
            )}
            {maker('html', m.handout)}
            {maker('xlsx', m.xlsx)}
          </Offer>
        </div>
        {report.outlook && report.plans.length > 1 && (
          <div className="row">
            <Select
              label={t(m.plan)}
              value={report.planId}
              options={report.plans}
              onChange={(plan) => setParams({ plan })}
            />
          </div>
        )}
      </div>
      <DeckEditor report={report} choices={choices} onChange={save} />
    </div>
  );
}

export default function ReportScreen() {
  const deck = useDeck();
  return (
    <Answered query={useReport()}>
      {(report) => <Answered query={deck.query}>{() => <Offers report={report} deck={deck} />}</Answered>}
    </Answered>
  );
}
