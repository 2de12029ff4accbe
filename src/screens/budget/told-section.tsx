import { join } from '@/i18n/text';
import { TableSection } from '@/ui/tables/table-section';
import { useTown } from '@/ui/towns/town-context';
import { useText } from '@/ui/words/use-text';
import type { ToldTable } from '@/views/tables/table-spec';

export function ToldSection({ told: { headline, notes, table } }: { told: ToldTable }) {
  const t = useText();
  const { town } = useTown();
  return (
    <TableSection table={table} town={town.name}>
      <div className="stack-tight">
        <p>{t(headline)}.</p>
        {notes.length > 0 && <p className="muted small">{t(join(notes))}</p>}
      </div>
    </TableSection>
  );
}
