import { fileName } from '@/exports/safe-text';
import { text } from '@/i18n/text';
import { download } from '../files/download';
import { useLanguage } from '../keeping/preferences';
import { useText } from '../words/use-text';

const LABEL = text('Stáhnout šablonu tabulky', 'Download a table template');
const NAME = text('kondice šablona', 'kondice template');

export function TemplateButton({ className }: { className: string }) {
  const t = useText();
  const language = useLanguage();
  const save = async () =>
    download(
      (await import('@/exports/workbook')).templateOf(language, new Date().getFullYear() - 1),
      fileName([t(NAME)], 'xlsx'),
    );
  return (
    <button className={className} onClick={() => void save()}>
      {t(LABEL)}
    </button>
  );
}
