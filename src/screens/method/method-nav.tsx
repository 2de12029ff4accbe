import { useTown } from '@/ui/towns/town-context';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';

export function MethodNav({ current }: { current: string }) {
  const t = useText();
  const { town, href } = useTown();
  return (
    <nav className="pills" aria-label={t(m.methods)}>
      {[...town.methods, { id: 'own-rules', name: m.newRules }].map(({ id, name }) => (
        <a key={id} href={href(id)} aria-current={id === current ? 'page' : undefined}>
          {t(name)}
        </a>
      ))}
    </nav>
  );
}
