import { isYear } from '@/statements/identity';
import { PERIOD_RULES, type Found } from './period-rules';

/** Something that a text says about time. */
export interface PeriodMention {
  year?: number;
  /** The month to whose end the amounts run. */
  month?: number;
  /** It speaks of part of a year, but not of one that runs from January to a month's end. */
  isUnclear?: boolean;
  /** Words such as "k" or "za" tie it to the amounts. */
  isCued?: boolean;
  /** It names a day, as the date of printing does too. */
  isDate?: boolean;
  /** `printed` is when the page was made; `draft` and `budget` are the years that a plan is for. */
  use: 'period' | 'printed' | 'draft' | 'budget' | 'opening';
}

const CUE = /\b(k|ke dni|ke konci|k datu|do|za|obdobi|obd|stav|mesic|as at|as of|period|to)\W{0,4}$/;
const PRINT_CUE =
  /\b(vyti[sš]t|tisk|zpracova|vyhotov|vytvor|vyves|sejmut|schvaleno|projednan|exportov|generov|aktualiz|okamzik|podpis|printed|datum\b|dne\b)[^|]{0,30}$/;
const USE_WORDS =
  /(?<draft>navrh|podklad|priprav|vyhled|draft)|(?<period>plneni|skutecn|zaverecn|hospodareni|cerpani|vykaz|actual)|(?<budget>\brozpocet\b)/g;

function purposeAfter(before: string, { isDate, isUnclear, isOpening }: Found): PeriodMention['use'] {
  if (isOpening) return 'opening';
  const isCued = CUE.test(before);
  if (!isCued && (PRINT_CUE.test(before) || (isDate && isUnclear))) return 'printed';
  const words = [...before.slice(-60).matchAll(USE_WORDS)].map((match) => match.groups ?? {});
  const lastActual = words.findLastIndex((word) => word.period);
  const since = words.slice(lastActual + 1);
  if (since.some((word) => word.draft)) return 'draft';
  return since.length > 0 ? 'budget' : 'period';
}

const isValid = ({ year, month }: Found) =>
  (year === undefined || isYear(year)) && (month === undefined || (month >= 1 && month <= 12));

/** Every date, month, quarter and year in a folded text. */
export function periodMentions(folded: string): { mentions: PeriodMention[]; rest: string } {
  const original = folded.replace(/[–—−_]/g, '-');
  const mentions: PeriodMention[] = [];
  let rest = original;
  for (const { pattern, read } of PERIOD_RULES) {
    for (const match of rest.matchAll(pattern)) {
      const found = read(match.slice(1));
      if (found && !isValid(found)) continue;
      const end = match.index + match[0].length;
      rest = rest.slice(0, match.index) + '·'.repeat(match[0].length) + rest.slice(end);
      if (!found) continue;
      const before = original.slice(0, match.index);
      const { year, month, isUnclear } = found;
      mentions.push({
        year,
        month,
        isUnclear,
        isCued: found.isCued ?? CUE.test(before),
        isDate: found.isDate,
        use: purposeAfter(before, found),
      });
    }
  }
  return { mentions, rest };
}
