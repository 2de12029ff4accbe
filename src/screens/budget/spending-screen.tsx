import { useState } from 'react';
import { join } from '@/i18n/text';
import { GapsCard } from '@/ui/charts/gaps-card';
import { Segmented } from '@/ui/controls/fields';
import { FileButton } from '@/ui/import/file-button';
import { common } from '@/ui/words/messages';
import { MissingDownloads } from '@/ui/monitor/missing-downloads';
import { setParams, useRoute } from '@/ui/navigation/routing';
import { Answered, Empty } from '@/ui/states/states';
import { DataTable } from '@/ui/tables/data-table';
import { CsvButton } from '@/ui/tables/table-section';
import { useTown } from '@/ui/towns/town-context';
import { useAnswer } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import {
  MEDIANS_DO_NOT_ADD,
  type GapsView,
  type GapTableRow,
  type PeerBudgetView,
} from '@/views/budget/peer-budget-view';
import { BudgetNav } from './budget-nav';
import { m } from './messages';
import { ToldSection } from './told-section';
import './budget.css';

function Causes({ view: { chart } }: { view: GapsView }) {
  const t = useText();
  const explained = chart.rows.flatMap(({ name, cause }) => (cause ? { name, cause } : []));
  if (explained.length === 0) return null;
  return (
    <section className="stack-tight">
      <h3>{t(m.causes)}</h3>
      <dl className="ruled gap-causes small">
        {explained.map(({ name, cause }) => (
          <div key={name.en}>
            <dt>{t(name)}</dt>
            <dd>{t(cause)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

function AllGaps({ view: { table, section } }: { view: GapsView }) {
  const t = useText();
  const { town } = useTown();
  const [opened, setOpened] = useState<string[]>([]);
  const toggle = (heading: string) =>
    setOpened(opened.includes(heading) ? opened.filter((each) => each !== heading) : [...opened, heading]);
  const label = ({ heading, label: name }: GapTableRow) =>
    heading && (
      <button
        className="link-button gap-toggle"
        aria-expanded={opened.includes(heading)}
        onClick={() => toggle(heading)}
      >
        {t(name)}
      </button>
    );
  const rows = table.rows.filter(({ under }) => !under || opened.includes(under));
  return (
    <section className="stack gap-table">
      <div className="row row-apart row-end">
        <h2>{t(section === 'revenue' ? m.allKinds : m.allPurposes)}</h2>
        <CsvButton title={t(table.title)} town={town.name} table={() => table} />
      </div>
      <p className="muted small">{t(section === 'revenue' ? m.drillHint : m.openHint)}</p>
      <DataTable table={{ ...table, rows }} renderLabel={label} />
      <p className="muted small">{t(MEDIANS_DO_NOT_ADD)}</p>
    </section>
  );
}

function Comparison({ view: { sections, basis } }: { view: PeerBudgetView }) {
  const t = useText();
  const { params } = useRoute();
  const shown = sections.find(({ section }) => section === params.section) ?? sections[0];
  if (!shown) return null;
  return (
    <>
      <section className="stack">
        <div>
          <Segmented
            label={t(m.section)}
            value={shown.section}
            options={sections.map(({ section, name }) => ({ id: section, name: t(name) }))}
            onChange={(section) => setParams({ section: section === 'running' ? undefined : section })}
          />
        </div>
        <h2>{t(shown.headline)}</h2>
        <p className="muted small">{t(join(basis))}</p>
        {shown.chart.rows.length > 0 && <GapsCard view={shown} />}
        <Causes view={shown} />
      </section>
      <AllGaps key={shown.section} view={shown} />
    </>
  );
}

export default function SpendingScreen() {
  const t = useText();
  const { scope } = useTown();
  const query = useAnswer(['peer budget', scope], (api) => api.town.peerBudget(scope));
  return (
    <div className="stack under-pills">
      <BudgetNav current="spending" />
      <Answered query={query}>
        {(view) => (
          <div className="stack-loose">
            {view.lack && (
              <Empty title={t(m.noComparison)}>
                <p>{t(view.lack)}</p>
                <MissingDownloads downloads={view.downloads ?? []} />
                <FileButton>{t(common.addFiles)}</FileButton>
              </Empty>
            )}
            <Comparison view={view} />
            {view.cover && <ToldSection told={view.cover} />}
          </div>
        )}
      </Answered>
    </div>
  );
}
