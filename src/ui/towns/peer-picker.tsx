import { useState } from 'react';
import type { TownLabel } from '@/analysis/towns';
import { text } from '@/i18n/text';
import { newOrderedId } from '@/storage/ids';
import { Dialog } from '../controls/dialog';
import { Select, TextField } from '../controls/fields';
import { useRemoval } from '../keeping/undo';
import { common } from '../words/messages';
import { setParams } from '../navigation/routing';
import { useTown } from './town-context';
import { useChange } from '../answers/use-api';
import { useText } from '../words/use-text';
import { TownChips } from './town-chips';
import { TownSearch } from './town-search';

const m = {
  label: text('Srovnávané obce', 'Compare with'),
  newGroup: text('Vybrat obce ručně…', 'Pick towns by hand…'),
  editGroup: text('Upravit tuto skupinu…', 'Edit this group…'),
  title: text('Vlastní skupina obcí', 'A group of your own'),
  name: text('Název skupiny', 'Name of the group'),
  defaultName: text('Moje skupina', 'My group'),
  add: text('Přidat obec', 'Add a town'),
  delete: text('Smazat skupinu', 'Delete the group'),
};

const NEW = '+new';
const EDIT = '+edit';

function GroupDialog({ editing, onClose }: { editing?: { id: string; name: string }; onClose(): void }) {
  const t = useText();
  const { town } = useTown();
  const { change } = useChange();
  const [name, setName] = useState(editing?.name ?? t(m.defaultName));
  const [towns, setTowns] = useState<TownLabel[]>(editing ? town.peers.towns : []);
  const remove = useRemoval();
  const closeOn = (peers: string | undefined) => () => {
    setParams({ peers });
    onClose();
  };
  const save = () => {
    const id = editing?.id ?? newOrderedId();
    const group = { name: name.trim(), towns: [town.ico, ...towns.map(({ ico }) => ico)] };
    change((api) => api.notes.saveGroup(town.space, id, group), closeOn(`group-${id}`));
  };
  const discard = (group: { id: string; name: string }) =>
    remove(group.name, (api) => api.notes.deleteGroup(town.space, group.id), closeOn(undefined));
  return (
    <Dialog title={t(m.title)} shape="tall" onClose={onClose}>
      <TextField label={t(m.name)} value={name} onChange={setName} maxLength={60} />
      <TownSearch
        label={t(m.add)}
        within={town.space}
        onPick={(picked) =>
          setTowns([...towns.filter(({ ico }) => ico !== picked.ico), picked].filter(({ ico }) => ico !== town.ico))
        }
      />
      <TownChips towns={towns} onRemove={(ico) => setTowns(towns.filter((each) => each.ico !== ico))} />
      <div className="row">
        <button className="button primary" disabled={towns.length === 0 || !name.trim()} onClick={save}>
          {t(common.save)}
        </button>
        {editing && (
          <button className="button danger" onClick={() => discard(editing)}>
            {t(m.delete)}
          </button>
        )}
      </div>
    </Dialog>
  );
}

export function PeerPicker() {
  const t = useText();
  const { town, scope } = useTown();
  const [dialog, setDialog] = useState<string>();
  const current = town.groups.find(({ id }) => `group-${id}` === scope.peers);
  const options = [
    ...town.peers.options.map(({ id, name }) => ({ id, name: t(name) })),
    ...(current ? [{ id: EDIT, name: t(m.editGroup) }] : []),
    { id: NEW, name: t(m.newGroup) },
  ];
  if (town.othersLoaded === 0) return null;
  return (
    <>
      <Select
        label={t(m.label)}
        value={scope.peers ?? ''}
        options={options}
        onChange={(id) => (id === NEW || id === EDIT ? setDialog(id) : setParams({ peers: id }))}
      />
      {dialog && <GroupDialog editing={dialog === EDIT ? current : undefined} onClose={() => setDialog(undefined)} />}
    </>
  );
}
