import { list, phrase, type Text } from '@/i18n/text';
import type { Question } from '../../questions';
import { quoted, type Clue } from '../clues';
import type { Surroundings } from './context';
import { assumed, open, setByUser, shownBy, type Fact } from './fact';
import { sightingsIn, type Sighting } from './year';

const WHOLE_YEAR = 12;

const askMonth = (message: Text): Question => ({ kind: 'month', message });

const unclearMonth = (year: number, clues: Clue[]) =>
  askMonth(
    phrase(
      'Není jasné, do konce kterého měsíce roku {year} částky sahají ({clues}).',
      'It is not clear to the end of which month of {year} the amounts run ({clues}).',
      { year, clues: list([...new Set(clues)].slice(0, 3).map(quoted)) },
    ),
  );

const yearNotOver = (year: number) =>
  askMonth(
    phrase(
      'Rok {year} ještě neskončil a soubor neuvádí, do kterého měsíce částky sahají.',
      'The year {year} is not over, and the file does not say to which month the amounts run.',
      { year },
    ),
  );

/** What some clues say of months of this year. A month with no year speaks of the table's latest. */
function monthsIn(clues: Clue[], year: number, isLatest: boolean): Sighting[] {
  const isOfYear = (sighting: Sighting) => {
    const years =
      sighting.year === undefined ? sighting.clue.periods.flatMap((other) => other.year ?? []) : [sighting.year];
    return years.length === 0 ? isLatest : years.includes(year);
  };
  const sightings = sightingsIn(clues).filter(
    (sighting) => (sighting.month !== undefined || sighting.isUnclear) && isOfYear(sighting),
  );
  // "IV. čtvrtletí, stav k 31. 12." is clear after all.
  const clear = sightings.filter(({ isUnclear }) => !isUnclear);
  const isBorneOut = ({ month }: Sighting) =>
    clear.some((other) => month === undefined || (other.month === month && month === WHOLE_YEAR));
  return sightings.filter((sighting) => !sighting.isUnclear || !isBorneOut(sighting));
}

const isTiedToAmounts = ({ isCued, clue }: Sighting) => isCued === true || clue.isGeneric;
const doubted = (sighting: Sighting): Sighting => ({ ...sighting, isUnclear: true });

function sightingsAround(around: Surroundings, { year, isLatest, isKeyed }: MonthQuery): Sighting[] {
  const titles = [around.header, ...around.periods, around.cover];
  const titled = titles.map((title) => monthsIn(title, year, isLatest)).find((months) => months.length > 0) ?? [];
  const named = monthsIn([around.sheetName, around.fileName], year, isLatest);
  const noted = monthsIn(around.notes, year, isLatest);
  if (titled.some(({ isUnclear }) => !isUnclear)) {
    // A statutory heading is the accounting program's own word, and a file's name is anyone's.
    const rivals = around.isStatutory ? [] : [...named, ...noted.filter(isTiedToAmounts)];
    return [
      ...titled,
      ...rivals.filter(({ month, isUnclear }) => month !== undefined && !(isUnclear && month === titled[0]?.month)),
    ];
  }
  // A month on its own in a name may be when the file was made.
  const isOfName = (sighting: Sighting) =>
    sighting.isCued === true || sighting.year !== undefined || (sighting.clue.isGeneric && !isKeyed);
  return [
    ...titled,
    ...named.map((sighting) => (isOfName(sighting) ? sighting : doubted(sighting))),
    ...noted.map((sighting) => (isTiedToAmounts(sighting) ? sighting : doubted(sighting))),
  ];
}

/** A table printed within its own year cannot hold all of it. */
function printedWithin(around: Surroundings, year: number): Clue | undefined {
  const clues = [...around.top, ...around.title, ...around.notes, around.fileName];
  return clues.find(
    (clue) =>
      !/vyves|sejmut|schval|projedn/.test(clue.folded) &&
      clue.periods.some((date) => date.use === 'printed' && date.year === year && date.month !== undefined),
  );
}

export interface MonthQuery {
  own: Clue[][];
  year: number;
  /** No other actual amounts of the table are for a later year. */
  isLatest: boolean;
  /** A year in a column of years is a whole one, unless something says otherwise. */
  isKeyed: boolean;
  thisYear: number;
  answer?: number;
}

export function monthOfAmounts(query: MonthQuery, around: Surroundings): Fact<number> {
  const { own, year, isLatest, isKeyed, thisYear, answer } = query;
  const ownMonths = own.map((clues) => monthsIn(clues, year, true)).find((months) => months.length > 0);
  const sightings = ownMonths ?? sightingsAround(around, query);
  const [first] = sightings;
  const isSettled = sightings.every(({ month, isUnclear }) => !isUnclear && month === first?.month);
  if (first?.month !== undefined && isSettled) return shownBy(first.month, first.clue);
  if (answer !== undefined && (first || (isLatest && !isKeyed))) return setByUser(answer);
  const clues = sightings.map(({ clue }) => clue);
  if (first) return open(unclearMonth(year, clues), WHOLE_YEAR);
  if (isKeyed) return assumed(WHOLE_YEAR);
  const printed = printedWithin(around, year);
  if (printed) return open(unclearMonth(year, [printed]), WHOLE_YEAR);
  return year >= thisYear ? open(yearNotOver(year), WHOLE_YEAR) : assumed(WHOLE_YEAR);
}
