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

function headlineOf(covers: Cover[]): Text {
  const shares = covers.flatMap(({ service, share }) =>
    share === undefined ? [] : join([lowerFirst(SERVICE_NAMES[service]), shareInWords(share)]),
  );
  if (shares.length === 0)
    return text(
      'Kolik z provozu služeb pokryjí jejich příjmy, z rozpočtu poznat nelze',
      'The budget does not tell how much of these services their own revenue covers',
    );
  return phrase(
    'Kolik z provozu pokryjí vlastní příjmy: {shares}',
    'How much of running costs their own revenue covers: {shares}',
    { shares: join(shares, ', ') },
  );
}

/** Nothing where the budget has none of these services. */
export function coverView({ years, covers }: Covers): ToldTable | undefined {
  const present = covers.filter(({ cost, revenue }) => cost !== 0 || revenue !== 0);
  if (present.length === 0) return undefined;
  const untold = covers
    .filter(({ share }) => share === undefined)
    .map(({ service }) => lowerFirst(SERVICE_NAMES[service]));
  const hasPeers = present.some(({ peersMedian }) => peersMedian !== undefined);
  const columns: TableColumn[] = [
    { label: text('Pokryto', 'Covered'), unit: 'percent' },
    { label: text('Provoz za rok', 'Running costs a year'), unit: 'czk' },
    { label: text('Vlastní příjmy za rok', 'Own revenue a year'), unit: 'czk' },
    { label: text('Medián srovnávaných obcí', 'Peers’ median cover'), unit: 'percent' },
  ];
  const width = hasPeers ? columns.length : columns.length - 1;
  const noShare = phrase(
    'Podíl neuvádíme, kde v rozpočtu zřejmě chybí výdaje nebo příjmy služby: {names}.',
    'No share is given where the budget seems to lack a service’s costs or its takings: {names}.',
    { names: join(untold, '; ') },
  );
  return {
    headline: headlineOf(covers),
    notes: untold.length > 0 ? [noShare, RUNNING_ONLY] : [RUNNING_ONLY],
    table: {
      title: join(
        [text('Krytí provozu vlastními příjmy', 'Running costs covered by own revenue'), meanInWords(years)],
        ', ',
      ),
      corner: text('Služba', 'Service'),
      columns: columns.slice(0, width),
      rows: present.map(({ service, share, cost, revenue, peersMedian }) => ({
        label: SERVICE_NAMES[service],
        cells: [share, cost, revenue, peersMedian].slice(0, width).map(numberCell),
      })),
    },
  };
}
