import type { Cover, Covers } from '@/analysis/budget/cost-cover';
import { formatPercent } from '@/i18n/format';
import { join, lowerFirst, phrase, text, type Text } from '@/i18n/text';
import { numberCell, type TableColumn, type ToldTable } from '../tables/table-spec';
import { meanInWords } from './gap-words';
import { SERVICE_NAMES } from './heading-names';

const RUNNING_ONLY = text(
  'Počítá se jen provoz v rozpočtu obce, bez investic a odpisů. Co vede firma, organizace nebo hospodářská činnost, zde není.',
  'Only running costs in the town’s budget count, not investment or depreciation. What a company, an organisation or the business account runs is not here.',
);

/** A cost that is all but covered must not read as covered. */
const shareInWords = (share: number) => formatPercent(share < 1 ? Math.min(share, 0.99) : share, 0);

function headlineOf(costed: Cover[]): Text {
  const shares = costed.map(({ service, share = 0 }) =>
    join([lowerFirst(SERVICE_NAMES[service]), shareInWords(share)]),
  );
  return phrase(
    'Kolik z provozu pokryjí vlastní příjmy: {shares}',
    'How much of running costs their own revenue covers: {shares}',
    {
      shares: join(shares, ', '),
    },
  );
}

/** Nothing where the budget has none of these services. */
export function coverView({ years, covers }: Covers): ToldTable | undefined {
  const costed = covers.filter(({ share }) => share !== undefined);
  if (costed.length === 0) return undefined;
  const absent = covers
    .filter(({ share }) => share === undefined)
    .map(({ service }) => lowerFirst(SERVICE_NAMES[service]));
  const hasPeers = covers.some(({ peersMedian }) => peersMedian !== undefined);
  const columns: TableColumn[] = [
    { label: text('Pokryto', 'Covered'), unit: 'percent' },
    { label: text('Provoz za rok', 'Running costs a year'), unit: 'czk' },
    { label: text('Vlastní příjmy za rok', 'Own revenue a year'), unit: 'czk' },
    { label: text('Medián pokrytí jinde', 'Peers’ median cover'), unit: 'percent' },
  ];
  const width = hasPeers ? columns.length : columns.length - 1;
  const noCost = phrase('Bez provozních výdajů v rozpočtu: {names}.', 'With no running costs in the budget: {names}.', {
    names: join(absent, '; '),
  });
  return {
    headline: headlineOf(costed),
    notes: absent.length > 0 ? [RUNNING_ONLY, noCost] : [RUNNING_ONLY],
    table: {
      title: join(
        [text('Krytí provozu vlastními příjmy', 'Running costs covered by own revenue'), meanInWords(years)],
        ', ',
      ),
      corner: text('Služba', 'Service'),
      columns: columns.slice(0, width),
      rows: costed.map(({ service, share, cost, revenue, peersMedian }) => ({
        label: SERVICE_NAMES[service],
        cells: [share, cost, revenue, peersMedian].slice(0, width).map(numberCell),
      })),
    },
  };
}
