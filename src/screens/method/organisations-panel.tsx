import { useState, type FormEvent } from 'react';
import { text, type Text } from '@/i18n/text';
import { icoLabel, parseIco } from '@/statements/identity';
import { Checkbox, TextField } from '@/ui/controls/fields';
import { useRemoval } from '@/ui/keeping/undo';
import { common } from '@/ui/words/messages';
import { Answered } from '@/ui/states/states';
import { useTown } from '@/ui/towns/town-context';
import { useAnswer, useChange } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import type { OrganisationsView } from '@/views/town/organisations';

const m = {
  title: text('Příspěvkové organizace obce', 'The town’s contributory organisations'),
  choose: text('Které organizace se počítají', 'Which organisations count'),
  ico: text('IČO další organizace', 'IČO of another organisation'),
  add: text('Přidat', 'Add'),
  isTown: text('To je IČO obce, ne organizace.', 'That is a town’s IČO, not an organisation’s.'),
  hasNone: text('Obec žádnou nemá', 'The town has none'),
  picks: text('váš výběr organizací', 'your choice of organisations'),
  reset: text('Zrušit můj výběr', 'Undo my choices'),
};

function AddByIco() {
  const t = useText();
  const { town } = useTown();
  const { change } = useChange();
  const [typed, setTyped] = useState('');
  const [problem, setProblem] = useState<Text>();
  const submit = (event: FormEvent) => {
    event.preventDefault();
    const ico = parseIco(typed);
    if (!ico) return setProblem(common.badIco);
    change(async (api) => {
      const isAdded = await api.notes.countOrganisation(town.space, town.ico, ico, true);
      setProblem(isAdded ? undefined : m.isTown);
      if (isAdded) setTyped('');
    });
  };
  return (
    <form className="row organisation-form" onSubmit={submit}>
      <TextField
        label={t(m.ico)}
        inputMode="numeric"
        value={typed}
        problem={problem && t(problem)}
        onChange={setTyped}
      />
      <button className="button">{t(m.add)}</button>
    </form>
  );
}

function Choices({ view: { lines, picked, isOpen } }: { view: OrganisationsView }) {
  const t = useText();
  const { town } = useTown();
  const { change } = useChange();
  const remove = useRemoval();
  const { space, ico } = town;
  return (
    <div className="stack">
      <ul className="plain-list columns organisation-list small">
        {lines.map((line) => (
          <li key={line.ico}>
            <Checkbox
              checked={line.isCounted}
              onChange={(isCounted) => change((api) => api.notes.countOrganisation(space, ico, line.ico, isCounted))}
            >
              {line.name}
              <span className="muted tiny">
                {icoLabel(line.ico)} · {t(line.sheets)}
              </span>
            </Checkbox>
          </li>
        ))}
      </ul>
      <AddByIco />
      <div className="row">
        {isOpen && (
          <button
            className="button"
            onClick={() => change((api) => api.notes.pickOrganisations(space, ico, { added: [], removed: [] }))}
          >
            {t(m.hasNone)}
          </button>
        )}
        {picked && (
          <button
            className="link-button"
            onClick={() => remove(m.picks, (api) => api.notes.forgetOrganisations(space, ico))}
          >
            {t(m.reset)}
          </button>
        )}
      </div>
    </div>
  );
}

export function OrganisationsPanel() {
  const t = useText();
  const { scope } = useTown();
  const query = useAnswer(['organisations', scope], (api) => api.town.organisations(scope));
  return (
    <Answered query={query}>
      {(view) => (
        <section className="card stack-tight">
          <h3>{t(m.title)}</h3>
          <p role="status">{t(view.sentence)}</p>
          <details className="method-how">
            <summary>{t(m.choose)}</summary>
            <Choices view={view} />
          </details>
        </section>
      )}
    </Answered>
  );
}
