import { useState, type FormEvent } from 'react';
import { DEVELOPMENT_CHECKLIST, FIGURES, type FigureId } from '@/figures/catalogue';
import { EVERY_YEAR } from '@/figures/ledger';
import { valueOf } from '@/figures/result';
import { formatNumber } from '@/i18n/format';
import { text, type Text } from '@/i18n/text';
import { Dialog } from '../controls/dialog';
import { NumberField, Select } from '../controls/fields';
import { common } from '../words/messages';
import { Answered } from '../states/states';
import { useTown } from './town-context';
import { useAnswer, useChange } from '../answers/use-api';
import { useText } from '../words/use-text';

const m = {
  title: text('Co ve výkazech není', 'What the statements do not hold'),
  intro: text(
    'Vyplníte jednou a platí pro všechny roky. Co nevíte, nechte prázdné.',
    'Fill it in once and it holds for all years. Leave blank what you do not know.',
  ),
  notGiven: text('nezadáno', 'not given'),
  fromFiles: text('ze souboru: {value}', 'from a file: {value}'),
};

const SECTIONS: { name: Text; figures: readonly FigureId[] }[] = [
  { name: common.town, figures: ['population', 'locationCoefficient'] },
  {
    name: text('Místní podmínky, pro dlouhodobý rating', 'Local conditions, for the long-term rating'),
    figures: ['economicPotential', 'administrativeRank', 'airport', 'railway', 'motorway', 'gas', 'socialPoints'],
  },
  { name: text('Předpoklady rozvoje, pro bonitu', 'Prospects, for creditworthiness'), figures: DEVELOPMENT_CHECKLIST },
];

const NUMBERS: Partial<Record<FigureId, { min: number; max: number; whole?: boolean; hint: Text }>> = {
  population: {
    min: 1,
    max: 5e6,
    whole: true,
    hint: text('Pro roky, které nepokrývá žádný soubor.', 'For the years that no file covers.'),
  },
  locationCoefficient: {
    min: 0.01,
    max: 5,
    hint: text(
      '(kp4 + kp5 + 3 × kp7 + kp9) ÷ 6 podle vyhlášky č. 279/1997 Sb.',
      '(kp4 + kp5 + 3 × kp7 + kp9) ÷ 6, by Decree 279/1997.',
    ),
  },
  socialPoints: {
    min: 0.04,
    max: 0.4,
    hint: text(
      'Součet čtyř odhadů po 0,01–0,10: ekonomická aktivita, nezaměstnanost, nemocnost, bydlení.',
      'Four judgements of 0.01–0.10 added up: economic activity, unemployment, sick leave, housing.',
    ),
  },
};

export function ConditionsDialog({ onClose }: { onClose(): void }) {
  const t = useText();
  const { scope, town } = useTown();
  const { change } = useChange();
  const [edits, setEdits] = useState<Partial<Record<FigureId, number | undefined>>>({});
  const query = useAnswer(['figures', scope, town.latest], (api) => api.town.figures(scope, town.latest));

  const field = (id: FigureId) => {
    const line = query.data?.find((each) => each.id === id);
    const { name, choices } = FIGURES[id];
    const limits = NUMBERS[id];
    const value = id in edits ? edits[id] : line?.typedOnce;
    const known = line?.source?.origin === 'typed' ? undefined : valueOf(line?.result);
    const set = (next: number | undefined) => setEdits({ ...edits, [id]: next });
    if (!choices)
      return (
        <NumberField
          key={id}
          {...limits}
          label={t(name)}
          hint={limits && t(limits.hint)}
          placeholder={known === undefined ? undefined : t(formatNumber(known, 4, 0))}
          value={value}
          onChange={set}
        />
      );
    const blank = known === undefined ? t(m.notGiven) : t(m.fromFiles, { value: choices[known]?.name ?? '' });
    const options = [{ id: -1, name: blank }, ...choices.map((choice, index) => ({ id: index, name: t(choice.name) }))];
    return (
      <Select
        key={id}
        label={t(name)}
        value={value ?? -1}
        options={options}
        onChange={(index) => set(index < 0 ? undefined : index)}
      />
    );
  };

  const submit = (event: FormEvent) => {
    event.preventDefault();
    const invalid = event.currentTarget.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (invalid) invalid.focus();
    else change((api) => api.notes.typeFigures(town.space, town.ico, EVERY_YEAR, edits), onClose);
  };

  return (
    <Dialog title={t(m.title)} onClose={onClose}>
      <p className="muted">{t(m.intro)}</p>
      <Answered query={query}>
        {() => (
          <form className="stack" onSubmit={submit}>
            {SECTIONS.map(({ name, figures }) => (
              <fieldset key={name.en}>
                <legend className="eyebrow">{t(name)}</legend>
                <div className="field-grid">{figures.map(field)}</div>
              </fieldset>
            ))}
            <div className="row">
              <button className="button primary">{t(common.save)}</button>
              <button type="button" className="button" onClick={onClose}>
                {t(common.cancel)}
              </button>
            </div>
          </form>
        )}
      </Answered>
    </Dialog>
  );
}
