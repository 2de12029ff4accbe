import { upperFirst } from '@/i18n/text';
import { downloadKey, MEGABYTES, type Download } from '@/statements/monitor-downloads';
import { DownloadLink, downloadName, roughSize } from '@/ui/monitor/download-link';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';

interface ListProps {
  downloads: Download[];
  isLoaded(download: Download): boolean;
}

export function DownloadList({ downloads, isLoaded }: ListProps) {
  const t = useText();
  return (
    <ul className="plain-list download-list">
      {downloads.map((download) => {
        const isDone = isLoaded(download);
        return (
          <li key={downloadKey(download)} className={`download-${download.kind} ${isDone ? 'is-loaded' : ''}`}>
            <span className="download-tick" role="img" aria-label={t(isDone ? m.loaded : m.notLoaded)}>
              {isDone && '✓'}
            </span>
            <DownloadLink download={download}>{t(upperFirst(downloadName(download)))}</DownloadLink>
            <span className="muted small figure">{t(isDone ? m.loaded : roughSize(MEGABYTES[download.kind]))}</span>
            {download.kind === 'register' && !isDone && <p className="muted small">{t(m.registerNote)}</p>}
          </li>
        );
      })}
    </ul>
  );
}
