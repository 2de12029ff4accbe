import type { Origin } from '@/figures/build-frame';
import { text, type Text } from '@/i18n/text';
import { common } from '../words/messages';

export const m = {
  back: text('← Zpět', '← Back'),
  limits: text('Meze', 'Limits'),
  formula: text('Výpočet', 'The calculation'),
  amounts: text('Odkud částky pocházejí', 'Where the amounts come from'),
  howReached: text('Jak výsledek vznikl', 'How it was reached'),
  weight: text('váha {weight}', 'weight {weight}'),
  points: text('{points} b.', '{points} pts'),
  line: text('řádek {line}', 'line {line}'),
  rows: text('Řádky výkazu', 'Statement rows'),
  noRows: text(
    'Ve výkazu k tomuto údaji není žádný nenulový řádek.',
    'The statement has no non-zero row for this figure.',
  ),
  disagrees: text('Jiný zdroj ({source}) uvádí {value}.', 'Another source ({source}) gives {value}.'),
  groupMean: text('Průměr skupiny: {value}', 'The group’s mean: {value}'),
  rank: text('{rank}. místo {among}', 'rank {rank} {among}'),
};

export const ORIGINS: Record<Origin, Text> = {
  typed: text('zadáno ručně', 'typed in'),
  statement: text('výkaz', 'statement'),
  organisations: text('rozvahy organizací', 'organisations’ sheets'),
  register: text('číselník', 'register'),
  summary: common.summaryTable,
  derived: text('dopočteno', 'derived'),
  assumed: text('předpoklad', 'assumption'),
};
