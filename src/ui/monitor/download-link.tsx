import type { ReactNode } from 'react';
import { formatNumber } from '@/i18n/format';
import { phrase, text, type Text } from '@/i18n/text';
import { downloadKey, urlOf, type Download } from '@/statements/monitor-downloads';
import { useAnswer } from '../answers/use-api';

export const DOWNLOAD_NAMES: Record<Download['kind'], Text> = {
  register: text('číselník obcí', 'register of units'),
  budget: text('výkaz FIN 2-12 M', 'budget statement'),
  balance: text('rozvaha', 'balance sheet'),
  income: text('výkaz zisku a ztráty', 'profit and loss'),
  loans: text('přehled úvěrů', 'loan register'),
};

export const downloadName = ({ kind, year }: Download): Text =>
  year === undefined
    ? DOWNLOAD_NAMES[kind]
    : phrase('{name} za rok {year}', '{name} {year}', { name: DOWNLOAD_NAMES[kind], year });

export const roughSize = (megabytes: number): Text =>
  phrase('asi {size}\u00a0MB', 'about {size}\u00a0MB', { size: formatNumber(megabytes, megabytes < 1 ? 1 : 0) });

/** Tells whether one of MONITOR's files is loaded. Absent until the worker has said. */
export function useLoadedDownloads(enabled = true): ((download: Download) => boolean) | undefined {
  const { data } = useAnswer(['loaded downloads'], (api) => api.holdings.loadedDownloads(), enabled);
  return data && ((download) => data.includes(downloadKey(download)));
}

export function DownloadLink({
  download,
  label,
  children,
}: {
  download: Download;
  label?: string;
  children: ReactNode;
}) {
  return (
    <a href={urlOf(download)} target="_blank" rel="noreferrer" aria-label={label}>
      {children}
    </a>
  );
}
