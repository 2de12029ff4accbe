import { useState, type FormEvent } from 'react';
import { text } from '@/i18n/text';
import { parseIco } from '@/statements/identity';
import { Dialog } from '../controls/dialog';
import { TextField } from '../controls/fields';
import { common } from '../words/messages';
import { navigate, townHref } from '../navigation/routing';
import { useChange } from '../answers/use-api';
import { useText } from '../words/use-text';

const m = {
  open: text('Zadat obec ručně', 'Enter a town by hand'),
  intro: text(
    'Částky pak opíšete z výkazů. Soubory můžete přidat kdykoli později.',
    'You will then copy the amounts from the statements. Files can be added at any time.',
  ),
  next: text('Pokračovat k částkám', 'On to the amounts'),
};

export function AddTown({ className }: { className: string }) {
  const t = useText();
  const { change } = useChange();
  const [form, setForm] = useState<{ name: string; ico: string }>();
  const ico = parseIco(form?.ico ?? '');
  const submit = (event: FormEvent) => {
    event.preventDefault();
    if (ico && form)
      change(
        (api) => api.notes.addTown(ico, form.name.trim()),
        () => navigate(townHref(ico, 'figures')),
      );
  };
  return (
    <>
      <button className={className} onClick={() => setForm({ name: '', ico: '' })}>
        {t(m.open)}
      </button>
      {form && (
        <Dialog title={t(m.open)} onClose={() => setForm(undefined)}>
          <form className="stack" onSubmit={submit}>
            <p className="muted">{t(m.intro)}</p>
            <div className="field-grid">
              <TextField
                label={t(common.townName)}
                required
                pattern=".*\S.*"
                maxLength={80}
                value={form.name}
                onChange={(name) => setForm({ ...form, name })}
              />
              <TextField
                label="IČO"
                required
                inputMode="numeric"
                value={form.ico}
                problem={form.ico && !ico ? t(common.badIco) : undefined}
                onChange={(value) => setForm({ ...form, ico: value })}
              />
            </div>
            <div>
              <button className="button primary">{t(m.next)}</button>
            </div>
          </form>
        </Dialog>
      )}
    </>
  );
}
