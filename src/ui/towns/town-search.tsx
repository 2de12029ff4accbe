import { useId, useState, type KeyboardEvent } from 'react';
import type { FoundTown } from '@/worker/handlers/session';
import { TextField } from '../controls/fields';
import { common } from '../words/messages';
import { navigate, townHref } from '../navigation/routing';
import { useAnswer, useApi } from '../answers/use-api';
import { useText } from '../words/use-text';
import { SpaceTag } from './space-tag';
import { townFacts } from './town-facts';
import './town-search.css';

export const hrefOfFound = ({ ico, space, shadowed }: FoundTown): string =>
  townHref(ico, '', { in: shadowed ? space : undefined });

interface TownSearchProps {
  label: string;
  hideLabel?: boolean;
  /** Only this space's towns, and only those with data. */
  within?: string;
  onPick?(town: FoundTown): void;
}

const CLOSED = { query: '', open: false, active: 0 };

export function TownSearch({
  label,
  hideLabel,
  within,
  onPick = (town) => navigate(hrefOfFound(town)),
}: TownSearchProps) {
  const t = useText();
  const id = useId();
  const api = useApi();
  const [{ query, open, active }, setState] = useState(CLOSED);
  const search = async () =>
    (await api.session.search(query, within)).filter((town) => within === undefined || town.hasData);
  const { data } = useAnswer(['search', query, within], search, open);
  const towns = data ?? [];

  const pick = (town: FoundTown | undefined) => {
    if (!town) return;
    setState(CLOSED);
    onPick(town);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step)
      setState({ query, open: true, active: open && towns.length ? (active + step + towns.length) % towns.length : 0 });
    // The list on screen may still be the previous keystroke's.
    else if (event.key === 'Enter' && open) void search().then((found) => pick(found[active]));
    else if (event.key === 'Escape' && open) setState({ ...CLOSED, query });
    else return;
    event.preventDefault();
  };

  const listed = open && towns.length > 0;
  return (
    <div className="town-search">
      <TextField
        label={label}
        hideLabel={hideLabel}
        placeholder={hideLabel ? label : t(common.searchHint)}
        role="combobox"
        aria-expanded={listed}
        aria-controls={id}
        aria-autocomplete="list"
        aria-activedescendant={listed ? `${id}-${active}` : undefined}
        value={query}
        onChange={(value) => setState({ query: value, open: true, active: 0 })}
        onClick={() => setState({ query, open: true, active })}
        onBlur={() => setState({ ...CLOSED, query })}
        onKeyDown={onKeyDown}
      />
      <ul
        id={id}
        role="listbox"
        aria-label={label}
        className="plain-list town-options"
        hidden={!listed}
        onMouseDown={(event) => event.preventDefault()}
      >
        {listed &&
          towns.map((town, index) => (
            <li
              key={`${town.space}${town.ico}`}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              onClick={() => pick(town)}
            >
              <b>{town.name}</b> <SpaceTag space={town.space} />{' '}
              {!town.hasData && <span className="tag">{t(common.noData)}</span>}
              <span className="muted tiny">{townFacts(t, town)}</span>
            </li>
          ))}
      </ul>
      {open && data && towns.length === 0 && (
        <p role="status" className="town-options muted small">
          {t(common.nothingFound)}
        </p>
      )}
    </div>
  );
}
