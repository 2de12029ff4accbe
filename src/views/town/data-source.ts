import { isFromMonitor, typedYears, type Entry, type Entity } from '@/figures/ledger';
import { isPackedSumOfOrganisations } from '@/figures/organisations';
import { join, list, phrase, text, type Text, type Wording } from '@/i18n/text';
import { MONITOR_CREDIT, MONITOR_TERMS, namesMonitor } from '@/statements/monitor-paths';

const STATEMENTS = text('výkazy obce', 'the town’s statements');
const TABLE = text('souhrnná tabulka', 'a summary table');
const TYPED = text('ručně zadané údaje', 'figures typed in');

const TERMS = phrase('Podmínky užití dat: {address}', 'Terms of use of the data: {address}', {
  address: MONITOR_TERMS,
});

/**
 * Credits each kind of file that the town's figures came from, and MONITOR where only its peers' did.
 * `creditOf` names a data pack's maker.
 */
export function dataSourceOf(town: Entity, peers: Entity[], creditOf: (entry: Entry) => string | undefined): Text {
  const sourceOf = (entry: Entry): Wording => {
    if (isFromMonitor(entry)) return MONITOR_CREDIT;
    return entry.table.kind === 'summary' ? TABLE : STATEMENTS;
  };
  const filesOf = ({ entries }: Entity) =>
    entries
      .filter((entry) => entry.table.kind !== 'register' && !isPackedSumOfOrganisations(entry))
      .map((entry) => creditOf(entry) ?? sourceOf(entry));
  const isMonitor = (source: Wording) => typeof source === 'string' && namesMonitor(source);
  const files = filesOf(town);
  const own = [...new Set([...files, ...(typedYears(town).length > 0 || files.length === 0 ? [TYPED] : [])])];
  const isOwnFromMonitor = own.some(isMonitor);
  const arePeersFromMonitor = !isOwnFromMonitor && peers.some((peer) => filesOf(peer).some(isMonitor));
  const ofPeers = phrase('ostatní obce: {credit}', 'other towns: {credit}', { credit: MONITOR_CREDIT });
  const credit = phrase('Data: {sources}; vlastní výpočet.', 'Data: {sources}; own calculation.', {
    sources: arePeersFromMonitor ? join([list(own), ofPeers], '; ') : list(own),
  });
  return isOwnFromMonitor || arePeersFromMonitor ? join([credit, TERMS]) : credit;
}
