import type { ReactNode } from 'react';
import { FileButton } from '../import/file-button';
import { common } from '../words/messages';
import { guideHref } from '../navigation/routing';
import { useText } from '../words/use-text';

/** The two ways to more data, for an empty screen. */
export function GetFiles({ children }: { children?: ReactNode }) {
  const t = useText();
  return (
    <div className="row">
      <FileButton className="button primary">{t(common.addFiles)}</FileButton>
      <a className="button" href={guideHref()}>
        {t(common.fromMonitor)}
      </a>
      {children}
    </div>
  );
}
