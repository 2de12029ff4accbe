import type { TownLabel } from '@/analysis/towns';
import { text } from '@/i18n/text';
import type { Ico } from '@/statements/identity';
import { setMyTown, usePreferences } from '../keeping/preferences';
import { useAnswer } from '../answers/use-api';
import { useText } from '../words/use-text';

export const MY_TOWN = text('Moje obec', 'My town');
const MAKE_MINE = text('Toto je moje obec', 'This is my town');
const OPENS_FIRST = text('Moje obec se otevírá jako první.', 'My town opens first.');

/** Nothing where none is chosen, or its data is gone. */
export function useMyTown(): TownLabel | undefined {
  const ico = usePreferences(({ myTown }) => myTown);
  const { data } = useAnswer(['my town', ico], (api) => api.session.ownTown(ico ?? 0), Boolean(ico));
  return data && data.ico === ico ? data : undefined;
}

export function MyTownToggle({ ico }: { ico: Ico }) {
  const t = useText();
  const isMine = usePreferences(({ myTown }) => myTown === ico);
  return (
    <button
      className="link-button"
      aria-pressed={isMine}
      title={t(OPENS_FIRST)}
      onClick={() => setMyTown(isMine ? null : ico)}
    >
      <span aria-hidden>{isMine ? '★' : '☆'} </span>
      {t(isMine ? MY_TOWN : MAKE_MINE)}
    </button>
  );
}
