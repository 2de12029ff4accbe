import { yearRange } from '@/figures/frame';
import { list } from '@/i18n/text';
import { OWN_SPACE } from '@/statements/import-record';
import { lastPublishedYear, statementsOf } from '@/statements/monitor-downloads';
import { Select, yearOptions } from '@/ui/controls/fields';
import { useIsHandout } from '@/ui/keeping/handout';
import { MissingDownloads } from '@/ui/monitor/missing-downloads';
import { periodName } from '@/ui/words/period-name';
import { hrefOf, setParams } from '@/ui/navigation/routing';
import { Notice } from '@/ui/states/states';
import { useTown } from '@/ui/towns/town-context';
import { MyTownToggle } from '@/ui/towns/my-town';
import { PeerPicker } from '@/ui/towns/peer-picker';
import { SpaceTag } from '@/ui/towns/space-tag';
import { townFacts } from '@/ui/towns/town-facts';
import { useText } from '@/ui/words/use-text';
import { m } from './messages';
import { TOWN_SCREENS, type TownScreen } from './screens';

function NewerYear() {
  const t = useText();
  const { years, space } = useTown().town;
  const latest = years.at(-1);
  const published = lastPublishedYear(new Date());
  if (space !== OWN_SPACE || latest === undefined || latest >= published) return null;
  return (
    <Notice>
      <p>{t(m.newerYear, { latest, published })}</p>
      <MissingDownloads downloads={statementsOf(yearRange(latest + 1, published))} />
    </Notice>
  );
}

export function TownHead({ screen }: { screen: TownScreen | undefined }) {
  const t = useText();
  const { town, scope, href } = useTown();
  const { years, from, to, doubtfulPeriods, disputedYears } = town;
  const first = years[0] ?? from;
  const last = years.at(-1) ?? to;
  const isHandout = useIsHandout();
  const currentTab = screen?.under ?? screen?.page;
  const pickers = screen?.pickers ?? [];
  return (
    <div className="town-head stack screen-only">
      <div className="row row-apart row-end">
        <div className="town-title">
          <h1>
            {town.name} <SpaceTag space={town.space} />
          </h1>
          <p className="muted small row">
            {townFacts(t, town)} {town.space === OWN_SPACE && !isHandout && <MyTownToggle ico={town.ico} />}
          </p>
        </div>
        <div className="row row-end town-controls">
          {pickers.includes('period') && years.length > 1 && (
            <>
              <Select
                label={t(m.from)}
                value={from}
                options={yearOptions(yearRange(first, to))}
                onChange={(year) => setParams({ from: year === first ? undefined : String(year) })}
              />
              <Select
                label={t(m.to)}
                value={to}
                options={yearOptions(yearRange(from, last))}
                onChange={(year) => setParams({ to: year === last ? undefined : String(year) })}
              />
            </>
          )}
          {pickers.includes('peers') && <PeerPicker />}
        </div>
      </div>
      <nav className="tabs" aria-label={t(m.screens)}>
        {TOWN_SCREENS.map(
          ({ page, tab }) =>
            tab && (
              <a key={page} href={href(page)} aria-current={page === currentTab ? 'page' : undefined}>
                {t(tab)}
              </a>
            ),
        )}
      </nav>
      {screen?.warnsOfNewerYear && <NewerYear />}
      {doubtfulPeriods.length > 0 && (
        <Notice tone="fair">
          {t(m.doubtful, { periods: list(doubtfulPeriods.map(periodName)) })}{' '}
          <a href={hrefOf({ page: 'data', params: { town: String(town.ico), in: scope.space } })}>{t(m.seeChecks)}</a>
        </Notice>
      )}
      {disputedYears.length > 0 && (
        <Notice tone="fair">
          {t(m.disputed, { years: list(disputedYears) })}{' '}
          <a href={href('figures', { year: String(disputedYears.at(-1)) })}>{t(m.seeFigures)}</a>
        </Notice>
      )}
    </div>
  );
}
