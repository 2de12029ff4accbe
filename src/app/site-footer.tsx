import { MONITOR_TERMS } from '@/statements/monitor-paths';
import { download } from '@/ui/files/download';
import { useStatus } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';

const NOTICES_FILE = 'third-party-notices.txt';

/** The single file carries them inside. */
function Notices() {
  const t = useText();
  const embedded = document.getElementById('kondice-notices');
  if (!embedded) return <a href={NOTICES_FILE}>{t(m.notices)}</a>;
  const save = () => download(new Blob([JSON.parse(embedded.textContent) as string]), NOTICES_FILE);
  return (
    <button className="link-button" onClick={save}>
      {t(m.notices)}
    </button>
  );
}

export function SiteFooter() {
  const t = useText();
  const status = useStatus().data;
  return (
    <footer className="page row muted tiny screen-only">
      <p>
        {t(m.privacy)} {status?.packCredit && t(m.credit, { credit: status.packCredit })}
      </p>
      {status?.hasMonitorData && (
        <a href={MONITOR_TERMS} target="_blank" rel="noreferrer">
          {t(m.terms)}
        </a>
      )}
      <Notices />
    </footer>
  );
}
