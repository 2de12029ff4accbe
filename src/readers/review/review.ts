import { FIGURE_IDS, FIGURES, fromHeld } from '@/figures/catalogue';
import { disagreeingOffers } from '@/figures/disagreement';
import { fileOf, isTown, periodsOf, type Ledger } from '@/figures/ledger';
import { formatExact } from '@/i18n/format';
import { list, lowerFirst, phrase, type Text } from '@/i18n/text';
import type { ImportRecord } from '@/statements/import-record';
import type { Reading } from '../reading';
import { excerpt } from '../refusal';
import { checkChanges, offersIn } from './changes';
import { comparisonsOf, type Comparison } from './entries';
import { checkMagnitudes, checkSigns } from './magnitude';
import { about, checkTotals, mismatchesAcrossFiles } from './totals';

const MOST_REMARKS = 6;

/** Where a summary table says otherwise than a statement, as the page shows beside each figure. */
function disagreements({ fresh, merged }: Comparison): Text[] {
  const kinds = new Set(merged.entries.map(({ table }) => table.kind));
  if (!kinds.has('summary') || kinds.size === 1) return [];
  return periodsOf(fresh).flatMap((period) => {
    const offersOf = offersIn(merged, period);
    const found = FIGURE_IDS.filter((id) => FIGURES[id].unit === 'czk').flatMap((id) => {
      const [winner] = offersOf(id);
      const loser = disagreeingOffers(offersOf(id), 'czk').find(({ origin }) => origin === 'summary');
      const isNews =
        [winner, loser].some((offer) => offer?.entry && fresh.entries.includes(offer.entry)) ||
        winner?.origin === 'derived';
      return winner && loser?.entry && isNews ? { id, winner, loser: loser.value, file: fileOf(loser.entry) } : [];
    });
    const shown = (value: number) => formatExact(fromHeld(value, 'czk'), 'czk');
    const named = found.slice(0, 3).map(({ id, winner, loser }) =>
      phrase('{name} {loser} proti {winner}', '{name} {loser} against {winner}', {
        name: lowerFirst(FIGURES[id].name),
        loser: shown(loser),
        winner: shown(winner.value),
      }),
    );
    const values = { file: excerpt(found[0]?.file ?? '', 80), named: list(named) };
    if (found.length === 0) return [];
    return about(
      fresh.ico,
      period,
      phrase(
        'Tabulka „{file}“ se liší od výkazu: {named}. Platí výkaz.',
        'The table “{file}” differs from the statement: {named}. The statement holds.',
        values,
      ),
    );
  });
}

/**
 * Raises what only the whole of a file shows, or only beside what is loaded: totals that do not add up, amounts that
 * no town has, and figures that it would replace. Gives the remarks that hold only for now, and so are not stored.
 */
export function reviewImport(record: ImportRecord, reading: Reading, loaded: Ledger): Text[] {
  if (reading.questions.some(({ kind }) => kind === 'decimal')) return [];
  checkTotals(record, reading);
  if (reading.questions.some(({ kind }) => kind !== 'totals')) return [];
  const comparisons = comparisonsOf(record, loaded);
  for (const comparison of comparisons.filter(({ fresh }) => isTown(fresh))) {
    checkMagnitudes(comparison, reading);
    checkSigns(comparison, reading);
  }
  const remarks = comparisons.flatMap((comparison) => [
    ...checkChanges(comparison, reading),
    ...mismatchesAcrossFiles(comparison),
    ...disagreements(comparison),
  ]);
  return [...new Map(remarks.map((remark) => [remark.en, remark])).values()].slice(0, MOST_REMARKS);
}
