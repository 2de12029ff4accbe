import type { Ico } from '@/statements/identity';
import { common } from '../words/messages';
import { useText } from '../words/use-text';
import './town-search.css';

export function TownChips({ towns, onRemove }: { towns: { ico: Ico; name: string }[]; onRemove(ico: Ico): void }) {
  const t = useText();
  return (
    <ul className="plain-list chips">
      {towns.map(({ ico, name }) => (
        <li key={ico}>
          {name}
          <button
            type="button"
            className="bare-button"
            aria-label={`${t(common.remove)}: ${name}`}
            onClick={() => onRemove(ico)}
          >
            ×
          </button>
        </li>
      ))}
    </ul>
  );
}
