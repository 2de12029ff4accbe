import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { Plan } from '@/analysis/outlook/plan';
import { fileName } from '@/exports/safe-text';
import { yearRange } from '@/figures/frame';
import { yearSpan } from '@/i18n/text';
import { download } from '@/ui/files/download';
import { Select, yearOptions } from '@/ui/controls/fields';
import { useLanguage } from '@/ui/keeping/preferences';
import { useTown } from '@/ui/towns/town-context';
import { useApi } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { statutoryMessages as s } from './messages';
import type { Years } from './use-units';

/** Act 250/2000, section 3. */
const LENGTHS = [2, 3, 4, 5];

const WRITERS = {
  docx: async () => (await import('@/exports/word/statutory')).wordFileOf,
  xlsx: async () => (await import('@/exports/workbook')).statutoryWorkbookOf,
};

export function StatutoryFiles({ plan, years: { baseYear, openYear } }: { plan: Plan; years: Years }) {
  const t = useText();
  const language = useLanguage();
  const api = useApi();
  const { scope, town } = useTown();
  const [budgetYear, setBudgetYear] = useState(openYear);
  const [years, setYears] = useState(3);
  const spanOf = (length: number) => yearSpan(budgetYear + 1, budgetYear + length);
  const making = useMutation({
    async mutationFn(format: keyof typeof WRITERS) {
      const outlook = await api.outlook.statutory(scope, plan, { budgetYear, years });
      const write = await WRITERS[format]();
      download(await write(outlook, language), fileName([town.name, outlook.title[language]], format));
    },
  });
  return (
    <section className="card stack">
      <h2>{t(s.title)}</h2>
      <p className="muted small">{t(s.intro)}</p>
      <div className="row row-end">
        <Select
          label={t(s.budgetYear)}
          value={budgetYear}
          options={yearOptions(yearRange(baseYear + 1, openYear))}
          onChange={setBudgetYear}
        />
        <Select
          label={t(s.years)}
          value={years}
          options={LENGTHS.map((id) => ({ id, name: spanOf(id) }))}
          onChange={setYears}
        />
        {(['docx', 'xlsx'] as const).map((format) => (
          <button key={format} className="button" disabled={making.isPending} onClick={() => making.mutate(format)}>
            {t(s[format])}
          </button>
        ))}
      </div>
    </section>
  );
}
