import { Confirm } from '@/ui/controls/dialog';
import { addReceipts, dismiss, type Receipt } from '@/ui/import/import-store';
import { useLastBackup } from '@/ui/keeping/backups';
import { usePreferences } from '@/ui/keeping/preferences';
import { useChange } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';

export default function RestoreDialog({ receipt }: { receipt: Receipt }) {
  const t = useText();
  const { change, isPending } = useChange();
  const { id, name, files, answers } = receipt;
  const close = () => dismiss((each) => each.id === id);
  const restore = () =>
    change(async (api) => {
      const outcome = await api.files.restore(files[0] as File);
      if ('preferences' in outcome) {
        usePreferences.setState(outcome.preferences, true);
        useLastBackup.setState({ typedWork: outcome.typedWork, restoredAt: Date.now() });
      }
      addReceipts([
        {
          name,
          files,
          answers,
          ...('reason' in outcome
            ? { status: 'refused', reason: outcome.reason }
            : { status: 'imported', icos: [], warnings: [] }),
        },
      ]);
    }, close);
  return (
    <Confirm title={t(m.restoreTitle)} action={t(m.restore)} onConfirm={() => isPending || restore()} onClose={close}>
      {t(m.restoreBody, { name })}
    </Confirm>
  );
}
