import { yearRange } from '@/figures/frame';
import { list } from '@/i18n/text';
import { OWN_SPACE } from '@/statements/import-record';
import { lastPublishedYear, statementsOf } from '@/statements/monitor-downloads';
import { Select, yearOptions } from '@/ui/fields';
import { MissingDownloads } from '@/ui/monitor/missing-downloads';
import { periodName } from '@/ui/period-name';
import { hrefOf, setParams } from '@/ui/routing';
import { Notice } from '@/ui/states';
import { useTown } from '@/ui/town-context';
import { MyTownToggle } from '@/ui/towns/my-town';
import { PeerPicker } from '@/ui/towns/peer-picker';
import { SpaceTag } from '@/ui/towns/space-tag';
import { townFacts } from '@/ui/towns/town-facts';
import { useText } from '@/ui/use-text';
import { useAnnouncements } from './announcements';
import { m } from './messages';

/** The period and the peers are offered only on the screens that they change. */
const TABS = [
  { page: '', name: m.overview, period: true, peers: true },
  { page: 'stability', name: m.methods, period: true, peers: true },
  { page: 'budget', name: m.budget, period: true },
  { page: 'compare', name: m.compare, peers: true },
  { page: 'outlook', name: m.outlook },
  { page: 'report', name: m.report, period: true, peers: true },
  { page: 'figures', name: m.figures },
];

/** Screens that lie under another's tab. */
const UNDER_TABS = [
  { page: 'spending', tab: 'budget', period: true, peers: true },
  { page: 'own-rules', tab: 'stability', period: false, peers: false },
];

/** The screens that a decision is taken from. */
const ACTED_ON = ['', 'outlook', 'report'];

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

export function TownHead({ page }: { page: string }) {
  const [t, { town, scope, href }] = [useText(), useTown()];
  const { years, from, to, doubtfulPeriods, disputedYears } = town;
  const [first = from, last = to] = [years[0], years.at(-1)];
  const isHandout = useAnnouncements((announcements) => announcements.isHandout);
  const isMethod = town.methods.some(({ id }) => id === page);
  const under = UNDER_TABS.find((each) => each.page === page);
  const tab = TABS.find((each) => each.page === (isMethod ? 'stability' : (under?.tab ?? page)));
  const offers = under ?? tab;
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
          {offers?.period && years.length > 1 && (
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
          {offers?.peers && <PeerPicker />}
        </div>
      </div>
      <nav className="tabs" aria-label={t(m.screens)}>
        {TABS.map((each) => (
          <a key={each.page} href={href(each.page)} aria-current={each === tab ? 'page' : undefined}>
            {t(each.name)}
          </a>
        ))}
      </nav>
      {ACTED_ON.includes(page) && <NewerYear />}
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
