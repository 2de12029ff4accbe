import { isFromMonitor, typedYears, type Entry, type Unit } from '@/figures/ledger';
import { isPackedSumOfOrganisations } from '@/figures/organisations';
import { list, phrase, text, type Text, type Wording } from '@/i18n/text';
import { MONITOR_CREDIT } from '@/statements/monitor-paths';

const STATEMENTS = text('výkazy obce', 'the town’s statements');
const TABLE = text('souhrnná tabulka', 'a summary table');
const TYPED = text('ručně zadané údaje', 'figures typed in');

/** Credits each kind of file that the town's figures came from. `creditOf` names a data pack's maker. */
export function dataSourceOf(town: Unit, creditOf: (entry: Entry) => string | undefined): Text {
  const sourceOf = (entry: Entry): Wording => {
    if (isFromMonitor(entry)) return MONITOR_CREDIT;
    return entry.table.kind === 'summary' ? TABLE : STATEMENTS;
  };
  const files = town.entries
    .filter((entry) => entry.table.kind !== 'register' && !isPackedSumOfOrganisations(entry))
    .map((entry) => creditOf(entry) ?? sourceOf(entry));
  const sources = new Set([...files, ...(typedYears(town).length > 0 || files.length === 0 ? [TYPED] : [])]);
  return phrase('Data: {sources}; vlastní výpočet.', 'Data: {sources}; own calculation.', {
    sources: list([...sources]),
  });
}
