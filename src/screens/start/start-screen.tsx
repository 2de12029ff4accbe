import { useState } from 'react';
import { countTowns } from '@/i18n/text';
import { SAMPLES, type Sample } from '@/samples/catalogue';
import { OWN_SPACE } from '@/statements/import-record';
import { STATEMENT_KINDS } from '@/statements/model';
import { extractPath, MONITOR, REGISTER_PATH } from '@/statements/monitor-paths';
import { FileButton } from '@/ui/import/file-button';
import { TemplateButton } from '@/ui/import/template-button';
import { common } from '@/ui/messages';
import { navigate, townHref } from '@/ui/routing';
import { AddTown } from '@/ui/towns/add-town';
import { SpaceTag } from '@/ui/towns/space-tag';
import { townFacts } from '@/ui/towns/town-facts';
import { hrefOfFound, TownSearch } from '@/ui/towns/town-search';
import { useAnswer, useChange, useStatus } from '@/ui/use-api';
import { useText } from '@/ui/use-text';
import { m } from './messages';
import './start.css';

const FEW_TOWNS = 8;
/** A year's extracts appear in the spring after it. */
const LAST_PUBLISHED = new Date().getFullYear() - (new Date().getMonth() < 3 ? 2 : 1);

function LoadedTowns({ count }: { count: number }) {
  const t = useText();
  const { data: towns } = useAnswer(
    ['search', '', OWN_SPACE],
    (api) => api.session.search('', OWN_SPACE),
    count <= FEW_TOWNS,
  );
  return (
    <div className="stack-tight start-search">
      <TownSearch label={t(common.findTown)} />
      <p className="muted small">{t(m.loaded, { towns: countTowns(count) })}</p>
      <ul className="plain-list">
        {count <= FEW_TOWNS &&
          towns?.map((town) => (
            <li key={town.ico}>
              <a href={hrefOfFound(town)}>{town.name}</a> <span className="muted tiny">{townFacts(t, town)}</span>
            </li>
          ))}
      </ul>
    </div>
  );
}

function Samples() {
  const [t, { change }] = [useText(), useChange()];
  const [opening, setOpening] = useState<string>();
  const open = ({ id, opensOn }: Sample) => {
    setOpening(id);
    change(async (api) => {
      await api.files.loadSample(id);
      const [found] = await api.session.search(String(opensOn.ico), id);
      navigate(townHref(opensOn.ico, opensOn.page, { in: found?.shadowed ? id : undefined }));
    });
  };
  return (
    <section className="stack">
      <h2>{t(m.samples)}</h2>
      <div className="columns start-samples">
        {SAMPLES.map((sample) => (
          <button key={sample.id} className="card stack-tight" onClick={() => open(sample)}>
            <b>{t(sample.name)}</b>
            <span className="muted small">{t(opening === sample.id ? m.opening : sample.description)}</span>
            {sample.invented && (
              <span>
                <SpaceTag many space={sample.id} />
              </span>
            )}
          </button>
        ))}
      </div>
    </section>
  );
}

export function StartScreen() {
  const [t, townCount = 0] = [useText(), useStatus().data?.townCount];
  const link = (path: string, name: string) => (
    <li key={path}>
      <a href={`${MONITOR}/${path}`} target="_blank" rel="noreferrer">
        {name}
      </a>
    </li>
  );
  return (
    <div className="stack-loose">
      <div className="start-hero">
        <div className="stack">
          <h1>{t(m.title)}</h1>
          <p className="start-lead">{t(m.lead)}</p>
          {townCount > 0 && <LoadedTowns count={townCount} />}
        </div>
        <section className="drop-zone stack">
          <h2>{t(m.drop)}</h2>
          <p className="muted small">
            {t(m.formats)} {t(m.private)}
          </p>
          <FileButton className="button primary">{t(m.choose)}</FileButton>
          <div className="row">
            <TemplateButton className="link-button" />
            <AddTown className="link-button" />
          </div>
        </section>
      </div>
      <Samples />
      <div className="columns start-help">
        <section className="stack-tight">
          <h2>{t(m.ask)}</h2>
          <p>{t(m.askIntro)}</p>
          <ol>
            {m.statements.map(([name, purpose]) => (
              <li key={name.en}>
                <b>{t(name)}</b>: {t(purpose)}
              </li>
            ))}
          </ol>
        </section>
        <section className="stack-tight">
          <h2>{t(m.monitor)}</h2>
          <p>{t(m.monitorIntro)}</p>
          <ul>
            {STATEMENT_KINDS.map((kind, index) =>
              link(
                extractPath(kind, LAST_PUBLISHED),
                `${t((m.statements[index] ?? m.statements[0])[0])}, ${LAST_PUBLISHED}`,
              ),
            )}
            {link(REGISTER_PATH, t(m.register))}
            {link('', t(m.portal))}
          </ul>
        </section>
      </div>
    </div>
  );
}
