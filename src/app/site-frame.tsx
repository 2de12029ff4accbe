import type { ReactNode } from 'react';
import { Segmented } from '@/ui/controls/fields';
import { FileButton } from '@/ui/import/file-button';
import { useIsHandout } from '@/ui/keeping/handout';
import { common } from '@/ui/words/messages';
import { useLanguage, usePreferences } from '@/ui/keeping/preferences';
import { hrefOf, useRoute } from '@/ui/navigation/routing';
import { Notice } from '@/ui/states/states';
import { TownSearch } from '@/ui/towns/town-search';
import { useStatus } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { useAnnouncements } from './announcements';
import { BackupReminder, FootBar } from './foot-bar';
import icon from './icon.svg?inline';
import { m } from './messages';
import { SiteFooter } from './site-footer';
import './shell.css';

function Announcements() {
  const t = useText();
  const { update, packTrouble, lostUnsaved } = useAnnouncements();
  const isHandout = useIsHandout();
  return (
    <div className="page stack-tight announcements" role="status">
      {lostUnsaved && <Notice tone="poor">{t(m.lostUnsaved)}</Notice>}
      {packTrouble && <Notice tone="fair">{t(m.packTrouble, { cause: packTrouble })}</Notice>}
      {isHandout && <Notice>{t(m.handout)}</Notice>}
      {update && (
        <Notice tone="good">
          {t(m.update)}{' '}
          <button className="link-button" onClick={update}>
            {t(m.updateNow)}
          </button>
        </Notice>
      )}
    </div>
  );
}

export function SiteFrame({ children }: { children: ReactNode }) {
  const t = useText();
  const language = useLanguage();
  const status = useStatus().data;
  const { ico, page, params } = useRoute();
  const hasTowns = status !== undefined && status.townCount + status.samples.length > 0;
  const offersCompare = hasTowns && ico === undefined;
  const dataHref = hrefOf({ page: 'data', params: { town: ico?.toString(), in: params.in } });
  return (
    <div className="site">
      <header className="screen-only">
        <button className="button skip-link" onClick={() => document.querySelector('main')?.focus()}>
          {t(m.skip)}
        </button>
        <div className={offersCompare ? 'site-header is-crowded' : 'site-header'}>
          <div className="page">
            <a className="logo" href="#/" aria-label={t(m.home)}>
              <img src={icon} alt="" width={28} height={28} />
              <span>Kondice</span>
            </a>
            {hasTowns && (ico !== undefined || page !== '') && <TownSearch label={t(common.findTown)} hideLabel />}
            <nav className="row" aria-label={t(m.site)}>
              {offersCompare && (
                <a href="#/compare" aria-current={page === 'compare' ? 'page' : undefined}>
                  {t(m.compare)}
                </a>
              )}
              <FileButton isForAnyScreen className="button header-add" label={t(common.addFiles)}>
                <span aria-hidden>+</span> <span>{t(common.addFiles)}</span>
              </FileButton>
              <a href={dataHref} aria-current={page === 'data' ? 'page' : undefined}>
                {t(m.data)}
              </a>
              <Segmented
                label={t(m.language)}
                value={language}
                options={[
                  { id: 'cs', name: 'CS' },
                  { id: 'en', name: 'EN' },
                ]}
                onChange={(chosen) => usePreferences.setState({ language: chosen })}
              />
            </nav>
          </div>
        </div>
        <BackupReminder at="top" />
        <Announcements />
      </header>
      <main className="page" tabIndex={-1}>
        {children}
      </main>
      <SiteFooter />
      <FootBar />
    </div>
  );
}
