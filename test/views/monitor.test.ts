import { expect, test } from 'vitest';
import { downloadsFor } from '@/figures/unknowns';
import { isPublished, lastPublishedYear, urlOf } from '@/statements/monitor-downloads';
import { extractsOf } from '@/samples/invented/files';
import { extracts } from '../support/formats/all';
import { csuis } from '../support/formats/xml';
import { apiOf, drop, libraryOf } from '../support/library';
import { townYear, YEAR } from '../support/town-year';

const TERMS = 'https://monitor.statnipokladna.gov.cz/datovy-katalog/licence';
const scope = { ico: townYear.ico, settings: {} };
const others = (count) => extractsOf(Array.from({ length: count }, (_, index) => ({ ...townYear, ico: 500 + index })));
const asMonitor = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [name.replace('.', `_${YEAR}012.`), content]));

test('a year counts as published from the April after it, and none before MONITOR began', () => {
  const today = new Date(2026, 3, 1);
  expect([new Date(2026, 2, 31), today].map(lastPublishedYear)).toEqual([2024, 2025]);
  const published = (kind) => [2009, 2010, 2020, 2021, 2025, 2026].filter((year) => isPublished({ kind, year }, today));
  expect([published('budget'), published('loans')]).toEqual([
    [2010, 2020, 2021, 2025],
    [2021, 2025],
  ]);
});

test('a missing figure leads to the file that holds it, and a local condition to none', () => {
  const filesFor = (id, year = 2024) => downloadsFor([{ id, year }]).map((each) => urlOf(each).split('/').at(-1));
  expect(['interest', 'debt', 'depreciation', 'population', 'railway'].map((id) => filesFor(id))).toEqual([
    ['2024_12_Data_CSUIS_FINM.zip'],
    ['2024_12_Data_CSUIS_ROZV.zip'],
    ['2024_12_Data_CSUIS_VYKZZ.zip'],
    ['ucjed.xml'],
    [],
  ]);
  expect(filesFor('interest', 2026)).toEqual(['2026_12_Data_CSUIS_FINM2026.zip']);
});

test('a download is ticked off by the towns that a file holds, whatever its name', async () => {
  const library = await libraryOf(asMonitor(extracts()));
  const { holdings } = apiOf(library);
  expect(await holdings.loadedDownloads()).toEqual([]);
  await drop(library, { 'renamed (1).csv': others(30)['ROZV.csv'] });
  expect(await holdings.loadedDownloads()).toEqual([`balance ${YEAR}`]);
  await holdings.removeImport(library.records.at(-1).id);
  expect(await holdings.loadedDownloads()).toEqual([]);
});

test('MONITOR’s terms go with its data, also when only the peers are from it, and with no other', async () => {
  const library = await libraryOf(csuis());
  const api = apiOf(library);
  const credit = async () => (await api.town.report(scope)).dataSource.en;
  expect([await credit(), (await api.session.status()).hasMonitorData]).toEqual([
    'Data: the town’s statements; own calculation.',
    false,
  ]);
  await drop(library, asMonitor(others(6)));
  expect([await credit(), (await api.session.status()).hasMonitorData]).toEqual([
    `Data: the town’s statements; other towns: Ministerstvo financí ČR (MONITOR); own calculation. Terms of use of the data: ${TERMS}`,
    true,
  ]);
  const { slides } = await apiOf(await libraryOf(asMonitor(extracts()))).town.report(scope);
  expect(JSON.stringify(slides)).toContain(TERMS);
});

test('a web page that came in place of a download is called that', async () => {
  const page = '<!doctype html><html><body><div id="app"></div></body></html>';
  const [{ reason }] = await drop(await libraryOf({}), { '2025_12_Data_CSUIS_FINM.zip': page });
  expect(reason.en).toContain('A web page was downloaded in place of the file.');
});

test('an Overview that speaks of the year before leads to what the last one lacks', async () => {
  const library = await libraryOf(extracts());
  const api = apiOf(library);
  expect((await api.town.overview(scope)).passedOver).toBeUndefined();
  await api.notes.typeFigures('own', townYear.ico, YEAR + 1, { taxRevenue: 3e7 });
  const { year, passedOver } = await api.town.overview(scope);
  expect(year).toBe(YEAR);
  expect(downloadsFor(passedOver.missing)).toContainEqual({ kind: 'balance', year: YEAR + 1 });
});
