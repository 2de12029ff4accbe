import { text } from '@/i18n/text';
import type { Method } from '../method';
import { CEILINGS, groups } from './indicators';
import { scoreGroup } from './points';

const name = text('Bodovací metoda', 'Points against peers');
const rule = text(
  'Každý ukazatel se zprůměruje nejvýše za dvanáct let, novější roky váží víc. Nejlepší obec skupiny dostane 100 bodů, ostatní úměrně méně. Výsledek je vážený průměr bodů z ukazatelů známých u všech obcí. Jsou potřeba aspoň dvě obce.',
  'Each indicator is averaged over at most twelve years, recent ones weighing more. The group’s best town gets 100 points and the others proportionally fewer. The result is the weighted mean of points over indicators known for all. It takes at least two towns.',
);

export const scoring: Method = {
  id: 'scoring',
  name,
  shortName: text('Bodování', 'Scoring'),
  purpose: text(
    'Deset ukazatelů bez pevných mezí: obec se měří s nejlepší ze srovnatelných obcí a dostane body a pořadí.',
    'Ten indicators with no fixed limits: the town is measured against the best of comparable towns, and gets points and a rank.',
  ),
  weaknesses: text(
    'Výsledek závisí na skupině. Ve slabé skupině vyhraje i slabá obec a jediná výjimečná obec srazí body všem ostatním.',
    'The result depends on the group. A weak town wins in a weak group, and one exceptional town takes points from all the rest.',
  ),
  departures: [
    text(
      'Zdroj s obcí bez dluhu nepočítá. Kde je lepší nižší hodnota, dáváme za nulu 100 bodů a ostatní se měří s nejmenší kladnou hodnotou.',
      'The source never meets a town without debt. Where less is better, a zero gets 100 points here and the rest are measured against the smallest positive value.',
    ),
    text(
      'Obec, jejíž známé ukazatele nemají ani polovinu celkové váhy, ze skupiny vynecháváme.',
      'A town with less than half of the weight known is left out of the group.',
    ),
  ],
  source: 'L. Hlasová: Hodnocení finančního zdraví města, Jihočeská univerzita, 2013',
  headlines: ['verdict'],
  measures: () => ({
    groups,
    verdicts: [{ id: 'verdict', name, rule, unit: 'points', scale: [], inputs: [], decide: () => undefined }],
  }),
  period: {
    rule,
    comparative: true,
    ceilings: CEILINGS,
    compute: (inputs) =>
      scoreGroup(
        inputs,
        groups.flatMap((group) => group.indicators),
      ),
  },
};
