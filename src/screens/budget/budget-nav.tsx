import { useTown } from '@/ui/towns/town-context';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';

const PAGES = [
  { page: 'budget', name: m.ownBudget },
  { page: 'spending', name: m.besidePeers },
] as const;

export function BudgetNav({ current }: { current: (typeof PAGES)[number]['page'] }) {
  const t = useText();
  const { href } = useTown();
  return (
    <nav className="pills" aria-label={t(m.views)}>
      {PAGES.map(({ page, name }) => (
        <a key={page} href={href(page)} aria-current={page === current ? 'page' : undefined}>
          {t(name)}
        </a>
      ))}
    </nav>
  );
}
