import { useState } from 'react';
import { countTowns } from '@/i18n/text';
import { SAMPLES, type Sample } from '@/samples/catalogue';
import { OWN_SPACE } from '@/statements/import-record';
import { FileButton } from '@/ui/import/file-button';
import { TemplateButton } from '@/ui/import/template-button';
import { common } from '@/ui/words/messages';
import { guideHref, navigate, townHref } from '@/ui/navigation/routing';
import { AddTown } from '@/ui/towns/add-town';
import { MY_TOWN, useMyTown } from '@/ui/towns/my-town';
import { SpaceTag } from '@/ui/towns/space-tag';
import { townFacts } from '@/ui/towns/town-facts';
import { hrefOfFound, TownSearch } from '@/ui/towns/town-search';
import { useAnswer, useChange, useStatus } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';
import './start.css';

const FEW_TOWNS = 8;

function LoadedTowns({ count }: { count: number }) {
  const t = useText();
  const myTown = useMyTown();
  const { data: towns } = useAnswer(
    ['search', '', OWN_SPACE],
    (api) => api.session.search('', OWN_SPACE),
    count <= FEW_TOWNS,
  );
  return (
    <div className="stack-tight start-search">
      <TownSearch label={t(common.findTown)} />
      {myTown && count > 1 && (
        <p>
          {t(MY_TOWN)}: <a href={townHref(myTown.ico)}>{myTown.name}</a>
        </p>
      )}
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
  const t = useText();
  const { change, isPending } = useChange();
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
            <span className="muted small">
              {t(isPending && opening === sample.id ? m.opening : sample.description)}
            </span>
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
  const t = useText();
  const townCount = useStatus().data?.townCount ?? 0;
  return (
    <div className="stack-loose">
      <div className="start-hero">
        <div className="stack">
          <h1>{t(m.title)}</h1>
          <p className="start-lead">{t(m.lead)}</p>
          {townCount > 0 && <LoadedTowns count={townCount} />}
        </div>
        <div className="stack">
          <section className="drop-zone stack">
            <h2>{t(m.haveFiles)}</h2>
            <p className="muted small">
              {t(m.drop)} {t(m.formats)} {t(m.private)}
            </p>
            <FileButton className="button primary">{t(m.choose)}</FileButton>
            <div className="row">
              <TemplateButton className="link-button" />
              <AddTown className="link-button" />
            </div>
          </section>
          <section className="card stack-tight start-monitor">
            <h2>{t(m.noFiles)}</h2>
            <p className="muted small">{t(m.monitorIntro)}</p>
            <a className="button" href={guideHref()}>
              {t(common.fromMonitor)}
            </a>
          </section>
        </div>
      </div>
      <Samples />
      <section className="stack-tight prose start-help">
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
    </div>
  );
}
