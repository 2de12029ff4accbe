import { useState } from 'react';
import { fileName } from '@/exports/safe-text';
import { Confirm } from '@/ui/controls/dialog';
import { download } from '@/ui/files/download';
import { useRemoval } from '@/ui/keeping/undo';
import { navigate } from '@/ui/navigation/routing';
import { useTown } from '@/ui/towns/town-context';
import { useApi } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { r } from './rules-messages';

export function RulesActions({ id, name }: { id: string; name: string }) {
  const t = useText();
  const api = useApi();
  const { town, href } = useTown();
  const removal = useRemoval();
  const [isDeleting, setDeleting] = useState(false);
  const save = async () =>
    download(new Blob([await api.rules.write(town.space, id)], { type: 'application/json' }), fileName([name], 'json'));
  const remove = () =>
    removal(name, async () => {
      const ticket = await api.rules.remove(town.space, id);
      navigate(href('stability'));
      return ticket;
    });
  return (
    <div className="row">
      <a className="button" href={href('own-rules', { set: id })}>
        {t(r.edit)}
      </a>
      <button className="button" onClick={() => void save()}>
        {t(r.toFile)}
      </button>
      <button className="link-button" onClick={() => setDeleting(true)}>
        {t(r.delete)}
      </button>
      {isDeleting && (
        <Confirm title={`${t(r.delete)}?`} action={t(r.delete)} onClose={() => setDeleting(false)} onConfirm={remove}>
          {t(r.deleteWarning, { name })}
        </Confirm>
      )}
    </div>
  );
}
