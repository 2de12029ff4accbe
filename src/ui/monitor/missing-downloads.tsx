import { Fragment, useContext } from 'react';
import type { Result } from '@/figures/result';
import { downloadsFor } from '@/figures/unknowns';
import { list, text, yearSpan } from '@/i18n/text';
import { OWN_SPACE } from '@/statements/import-record';
import { downloadKey, isPublished, MEGABYTES, type Download } from '@/statements/monitor-downloads';
import { useIsHandout } from '../keeping/handout';
import { guideHref } from '../navigation/routing';
import { TownContext } from '../towns/town-context';
import { useText } from '../words/use-text';
import { DownloadLink, downloadName, roughSize, useLoadedDownloads } from './download-link';

const m = {
  from: text('Stáhnout z MONITORu:', 'Download from MONITOR:'),
  absent: text(
    'V načtených souborech z MONITORu ({names}) tyto údaje nejsou.',
    'The files loaded from MONITOR ({names}) do not hold these figures.',
  ),
  all: text('všechny soubory za {years}', 'all the files for {years}'),
};

const MOST_LISTED = 6;

/** The latest year first, and the register last. */
const inOrder = (downloads: Download[]) =>
  [...new Map(downloads.map((each) => [downloadKey(each), each])).values()].sort(
    (a, b) => (b.year ?? 0) - (a.year ?? 0),
  );

interface Props {
  downloads: Download[];
  space?: string;
  /** Each should hold a figure that is missing, so one that is loaded has failed to. */
  areOfFigures?: boolean;
}

/** Links to those of the files that MONITOR should have and that are not loaded. A sample or a handout keeps no files. */
export function MissingDownloads({ downloads, space, areOfFigures }: Props) {
  const t = useText();
  const inView = useContext(TownContext)?.town.space;
  const isOwn = !useIsHandout() && (space ?? inView ?? OWN_SPACE) === OWN_SPACE;
  const published = isOwn ? inOrder(downloads).filter((each) => isPublished(each, new Date())) : [];
  const isLoaded = useLoadedDownloads(published.length > 0);
  const wanted = published.filter((each) => isLoaded && !isLoaded(each));
  const hasFailed = areOfFigures && isLoaded && published.length > 0 && wanted.length === 0;
  if (hasFailed) return <p className="small muted">{t(m.absent, { names: list(published.map(downloadName)) })}</p>;
  if (wanted.length === 0) return null;

  const years = wanted.flatMap(({ year }) => year ?? []);
  const span = { from: Math.min(...years), to: Math.max(...years) };
  return (
    <p className="small muted screen-only missing-downloads">
      {t(m.from)}
      {wanted.slice(0, MOST_LISTED).map((download, index) => (
        <Fragment key={downloadKey(download)}>
          {index > 0 ? ', ' : ' '}
          <DownloadLink download={download}>{t(downloadName(download))}</DownloadLink>
          {download.kind === 'register' && ` (${t(roughSize(MEGABYTES.register))})`}
        </Fragment>
      ))}
      {wanted.length > MOST_LISTED && (
        <>
          , <a href={guideHref(span)}>{t(m.all, { years: yearSpan(span.from, span.to) })}</a>
        </>
      )}
    </p>
  );
}

/** For a result that is unknown. */
export function DownloadsFor({ result, space }: { result: Result | undefined; space?: string }) {
  return (
    result?.kind === 'unknown' && (
      <MissingDownloads downloads={downloadsFor(result.missing)} space={space} areOfFigures />
    )
  );
}
