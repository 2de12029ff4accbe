import { useState } from 'react';
import { useRemoval } from '@/ui/keeping/undo';
import type { FigureLine } from '@/views/town/figure-sheet';
import { FIGURES, type FigureGroup } from '@/figures/catalogue';
import { yearRange } from '@/figures/frame';
import { formatResult } from '@/figures/result';
import { whereToFind } from '@/figures/where-to-find';
import { formatExact } from '@/i18n/format';
import { fill, text, type Text } from '@/i18n/text';
import { FIRST_YEAR } from '@/statements/identity';
import { ConditionsDialog } from '@/ui/towns/conditions-dialog';
import { openExplanation } from '@/ui/explain/explain-store';
import { Disagreements, OriginTag } from '@/ui/explain/trace-view';
import { NumberField, Select } from '@/ui/controls/fields';
import { common } from '@/ui/words/messages';
import { numberParam, setParams, useRoute } from '@/ui/navigation/routing';
import { Answered } from '@/ui/states/states';
import { useTown } from '@/ui/towns/town-context';
import { useAnswer, useChange } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import './figures.css';

const m = {
  intro: text(
    'Z těchto údajů počítají všechny metody. Kterýkoli můžete pro zvolený rok zadat nebo přepsat; soubory se tím nemění a změnu lze vrátit.',
    'Every method works from these figures. You can type in or override any of them for the chosen year; the files stay as they are, and the change can be reverted.',
  ),
  conditions: text('Místní podmínky a počet obyvatel', 'Local conditions and population'),
  emptyYear: text('{year} (bez dat)', '{year} (no data)'),
  own: text('Vlastní hodnota: {name}', 'Your own value: {name}'),
  ownFor: text('vlastní hodnota „{name}“ za rok {year}', 'your own “{name}” for {year}'),
  typeHere: text('zadat', 'type in'),
  revert: text('Vrátit', 'Revert'),
};

const GROUPS: [FigureGroup, Text][] = [
  ['register', common.town],
  ['budget', text('Rozpočet po konsolidaci', 'The budget, consolidated')],
  ['balance', text('Rozvaha', 'The balance sheet')],
  ['income', text('Výkaz zisku a ztráty', 'Profit and loss')],
  ['organisations', text('Příspěvkové organizace obce', 'The town’s contributory organisations')],
  ['derived', text('Dopočtené údaje', 'Derived figures')],
];

const THIS_YEAR = new Date().getFullYear();

function Line({ line: { id, result, source, disagreeing, typed }, year }: { line: FigureLine; year: number }) {
  const t = useText();
  const { town } = useTown();
  const { change } = useChange();
  const { name, unit } = FIGURES[id];
  const pointer = whereToFind(id);
  const remove = useRemoval();
  const revert = () =>
    remove(fill(m.ownFor, { name, year }), (api) => api.notes.forgetFigure(town.space, town.ico, year, id));
  const type = (value: number | undefined) => {
    if (value !== undefined) change((api) => api.notes.typeFigures(town.space, town.ico, year, { [id]: value }));
    else if (typed !== undefined) revert();
  };
  return (
    <li className="figure-line">
      <div>
        {t(name)}
        <p className="muted tiny">{pointer && t(pointer)}</p>
      </div>
      <div className="row figure-value">
        {source && <OriginTag source={source} />}
        {result.kind === 'unknown' ? (
          <span className="muted">{t(common.unknown)}</span>
        ) : (
          <button
            className="bare-button figure"
            aria-haspopup="dialog"
            onClick={() => openExplanation({ id: `figure.${id}`, year })}
          >
            {t(formatResult(result, unit, formatExact))}
          </button>
        )}
      </div>
      <NumberField
        lazy
        hideLabel
        label={t(m.own, { name })}
        placeholder={t(m.typeHere)}
        suffix={unit === 'czk' ? 'Kč' : undefined}
        {...(id === 'population' && { min: 1, max: 5e6, whole: true })}
        value={typed}
        onChange={type}
      />
      <div>
        {typed !== undefined && (
          <button className="link-button" aria-label={`${t(m.revert)}: ${t(name)}`} onClick={revert}>
            {t(m.revert)}
          </button>
        )}
      </div>
      <Disagreements sources={disagreeing} unit={unit} />
    </li>
  );
}

export default function FiguresScreen() {
  const t = useText();
  const { scope, town } = useTown();
  const { params } = useRoute();
  const [asking, setAsking] = useState(false);
  const years = yearRange(FIRST_YEAR, Math.max(THIS_YEAR, ...town.years)).reverse();
  const year = years.find((each) => each === numberParam(params.year)) ?? town.years.at(-1) ?? THIS_YEAR - 1;
  const query = useAnswer(['figureSheet', scope, year], async (api) => ({
    year,
    lines: await api.town.figures(scope, year),
  }));
  return (
    <div className="stack">
      <p className="prose">{t(m.intro)}</p>
      <div className="row row-end">
        <Select
          label={t(common.year)}
          value={year}
          options={years.map((id) => ({
            id,
            name: town.years.includes(id) ? String(id) : t(m.emptyYear, { year: id }),
          }))}
          onChange={(id) => setParams({ year: String(id) })}
        />
        <button className="button" onClick={() => setAsking(true)}>
          {t(m.conditions)}
        </button>
      </div>
      <Answered query={query}>
        {(sheet) =>
          GROUPS.map(([group, name]) => (
            <section key={`${group}${sheet.year}`} className="card stack">
              <h2>{t(name)}</h2>
              <ul className="plain-list">
                {sheet.lines
                  .filter(({ id }) => FIGURES[id].group === group)
                  .map((line) => (
                    <Line key={line.id} line={line} year={sheet.year} />
                  ))}
              </ul>
            </section>
          ))
        }
      </Answered>
      {asking && <ConditionsDialog onClose={() => setAsking(false)} />}
    </div>
  );
}
