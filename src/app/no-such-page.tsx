import { Empty } from '@/ui/states/states';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';

export function NoSuchPage({ level }: { level: 1 | 2 }) {
  const t = useText();
  return (
    <Empty level={level} title={t(m.noPage)}>
      <a className="button" href="#/">
        {t(m.toStart)}
      </a>
    </Empty>
  );
}
