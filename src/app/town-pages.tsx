import { useEffect, useMemo } from 'react';
import { icoLabel, type Ico } from '@/statements/identity';
import { lastPublishedYear, statementsOf } from '@/statements/monitor-downloads';
import { GetFiles } from '@/ui/monitor/get-files';
import { MissingDownloads } from '@/ui/monitor/missing-downloads';
import { useSettings } from '@/ui/keeping/preferences';
import { numberParam, townHref, townParams, type Params, type Route } from '@/ui/navigation/routing';
import { Answered, Empty } from '@/ui/states/states';
import { TownContext, useTown, type TownHeader } from '@/ui/towns/town-context';
import { noteOpened } from '@/ui/towns/opened-towns';
import { useAnswer } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import type { Scope } from '@/worker/scope';
import { Explanations } from './explanations';
import { m } from './messages';
import { NoSuchPage } from './no-such-page';
import { townScreenAt, type TownScreen } from './screens';
import { TownHead } from './town-head';

function NoFullYear() {
  const t = useText();
  const { town, href } = useTown();
  return (
    <Empty title={t(m.noFullYear)}>
      <p>{t(m.noFullYearHelp)}</p>
      <MissingDownloads downloads={statementsOf([lastPublishedYear(new Date())])} />
      <GetFiles>
        <a className="button" href={href('figures')}>
          {t(m.typeIn)}
        </a>
        {town.partYears.length > 0 && (
          <a className="button" href={href('budget')}>
            {t(m.seeExecution)}
          </a>
        )}
      </GetFiles>
    </Empty>
  );
}

function bodyOf(screen: TownScreen | undefined, town: TownHeader) {
  if (!screen) return <NoSuchPage level={2} />;
  return town.years.length > 0 || screen.needsNoYear ? <screen.View /> : <NoFullYear />;
}

function Town({ scope, town, route }: { scope: Scope; town: TownHeader; route: Route }) {
  const view = useMemo(
    () => ({
      scope,
      town,
      href: (page: string, params?: Params) => townHref(town.ico, page, { ...townParams(route), ...params }),
    }),
    [scope, town, route],
  );
  useEffect(() => {
    document.title = `${town.name} · Kondice`;
    return () => void (document.title = 'Kondice');
  }, [town.name]);
  useEffect(() => noteOpened(town.ico), [town.ico]);
  const screen = townScreenAt(route.page, town.methods);
  const fillsPage = screen && !screen.tab && screen.under === undefined;
  return (
    <TownContext value={view}>
      {!fillsPage && <TownHead screen={screen} />}
      {bodyOf(screen, town)}
      <Explanations inView={scope} />
    </TownContext>
  );
}

export default function TownPages({ ico, route }: { ico: Ico; route: Route }) {
  const t = useText();
  const settings = useSettings();
  const { from, to, peers, in: space } = route.params;
  const scope = useMemo(
    () => ({ ico, space, from: numberParam(from), to: numberParam(to), peers, settings }),
    [ico, space, from, to, peers, settings],
  );
  const query = useAnswer(['header', scope], (api) => api.town.townHeader(scope));
  return (
    <Answered query={query}>
      {(town) =>
        town ? (
          <Town scope={scope} town={town} route={route} />
        ) : (
          <Empty level={1} title={t(m.noTown, { ico: icoLabel(ico) })}>
            <p>{t(m.noTownHelp)}</p>
            <GetFiles>
              <a className="button" href="#/">
                {t(m.toStart)}
              </a>
            </GetFiles>
          </Empty>
        )
      }
    </Answered>
  );
}
