import { FIGURES, type FigureId } from '@/figures/catalogue';
import { formatExactMoney } from '@/i18n/format';
import { lowerFirst, phrase, text } from '@/i18n/text';
import { CLASS_FIGURES } from '@/statements/budget';
import { roundingTolerance } from '@/statements/checks';
import { toCrowns } from '@/statements/model';
import type { Clue } from '../clues';
import { mentionsOwnTransfers } from '../words/total-words';
import { CONSOLIDATION_IDS } from '../words/figure-names';
import type { FigureSet } from './figure-set';

type Values = FigureSet['values'];

const SIDES = [
  {
    classes: Object.values(CLASS_FIGURES.revenue),
    total: 'totalRevenue',
    internal: CONSOLIDATION_IDS.revenue,
    holders: ['transfers', 'currentTransfers', 'currentRevenue'],
  },
  {
    classes: Object.values(CLASS_FIGURES.expenditure),
    total: 'totalExpenditure',
    internal: CONSOLIDATION_IDS.expenditure,
    holders: ['currentExpenditure'],
  },
] as const;
type SideSpec = (typeof SIDES)[number];

const EXPENDITURE = ['currentExpenditure', 'capitalExpenditure', 'totalExpenditure'];
/** The statement prints repayments with a minus, and people copy it. */
const PAYMENTS = [
  'repayments',
  'shortTermRepayments',
  'longTermRepayments',
  'bondRepayments',
  'debtService',
  'interest',
  'leasing',
];

const isKnown = (value: number | undefined): value is number => value !== undefined && !Number.isNaN(value);
const sumOf = (values: Values, ids: readonly string[]) => ids.reduce((sum, id) => sum + (values[id] || 0), 0);

const FLIPPED = text(
  'Výdaje nebo splátky jsou v tabulce se znaménkem minus; čteme je jako kladné.',
  'Expenditure or repayments have a minus sign in the table; we read them as positive.',
);
const UNCONSOLIDATED = text(
  'Tabulka je před konsolidací a neuvádí, kolik činí převody mezi účty obce. Transfery, běžné výdaje a součty proto zůstávají neznámé.',
  'The table is before consolidation, and does not say how much of it is transfers between the town’s own accounts. Transfers, current expenditure and the totals stay unknown.',
);

const mayBeLarger = (id: FigureId) =>
  phrase(
    'Údaj „{name}“ zůstává neznámý: mohou k němu patřit i řádky, které neznáme, a žádný součet to nevylučuje.',
    'The figure “{name}” stays unknown: rows that we do not know may belong to it, and no total rules that out.',
    { name: FIGURES[id].name },
  );

function straightenSigns(values: Values): boolean {
  const withId = (ids: string[]) =>
    Object.keys(values).filter((key) => ids.includes(key.split(' ')[0] ?? '') && values[key]);
  const spent = withId(EXPENDITURE);
  const negative = [
    ...(spent.every((id) => (values[id] ?? 0) < 0) ? spent : []),
    ...withId(PAYMENTS).filter((id) => (values[id] ?? 0) < 0),
  ];
  for (const id of negative) values[id] = 0 - (values[id] ?? 0);
  return negative.length > 0;
}

/** Takes transfers between the town's own accounts out of the classes that hold them. False if it cannot tell how much. */
function consolidate(
  values: Values,
  { classes, total, internal, holders }: SideSpec,
  tolerance: number,
  isSaidGross: boolean,
): boolean {
  const classSum = classes.reduce((running, id) => running + (values[id] ?? NaN), 0);
  const isTotalNet = Math.abs(classSum - Math.abs(values[internal] ?? NaN) - (values[total] ?? NaN)) <= tolerance;
  if (isTotalNet) values[`${total} after`] ??= values[total] ?? NaN;
  const after = values[`${total} after`];
  const before = values[`${total} before`] ?? values[total];
  const stated = values[internal];
  const amount = isKnown(stated) ? Math.abs(stated) : (before ?? NaN) - (after ?? NaN);
  const plainOf = (id: string) => values[`${id} before`] ?? values[id];
  const hasAll = classes.every((id) => isKnown(plainOf(id)));
  const sum = classes.reduce((running, id) => running + (plainOf(id) || 0), 0);
  const beyond = hasAll && isKnown(after) ? sum - after : amount;
  const isGross = isSaidGross || [total, ...holders].some((id) => isKnown(values[`${id} before`]));
  const isLost = Number.isNaN(beyond) && isGross;
  const excess =
    Math.abs(beyond) > tolerance && (Number.isNaN(amount) ? beyond > 0 : Math.abs(beyond - amount) <= tolerance)
      ? beyond
      : 0;

  const settle = (id: string, less: number) => {
    const value = values[`${id} after`] ?? (isLost ? NaN : (plainOf(id) ?? NaN) - less);
    if ([id, `${id} before`, `${id} after`].some((key) => key in values)) values[id] = value;
  };
  for (const id of holders) settle(id, excess);
  settle(total, Number.isNaN(amount) ? 0 : amount);
  return !isLost;
}

function checkTotal(set: FigureSet, { classes, total }: SideSpec, tolerance: number): void {
  const { values, piece } = set;
  const stated = values[total];
  const given = classes.filter((id) => isKnown(values[id]));
  const read = sumOf(values, classes);
  if (given.length === 0 && !isKnown(stated)) return;
  const isMet = isKnown(stated) && Math.abs(read - stated) <= tolerance;
  const isComparable = isKnown(stated) && (isMet || given.length === classes.length || read > stated);
  piece.tallies.push({
    name: FIGURES[total].name,
    read: toCrowns(given.length > 0 ? read : (stated ?? 0)),
    stated: isKnown(stated) ? toCrowns(stated) : undefined,
    isMet: isComparable ? isMet : undefined,
  });
  // A class that the table lacks is zero only when the others make up the whole.
  if (isMet && given.includes(classes[0] as never)) for (const id of classes) values[id] ||= 0;
  const doubtful = isMet ? [] : given.filter((id) => set.doubtful?.includes(id));
  for (const id of doubtful) values[id] = NaN;
  piece.notes.push(...doubtful.map((id) => mayBeLarger(id)));
  if (isMet || !isComparable || doubtful.length > 0) return;
  delete values[total];
  piece.questions.push({
    kind: 'totals',
    message: phrase(
      'Rok {year}: součet tříd činí {read}, ale {name} jsou v tabulce {stated}.',
      '{year}: the classes add up to {read}, but the table gives {name} as {stated}.',
      {
        year: piece.facts.year.value ?? '?',
        read: formatExactMoney(toCrowns(read)),
        name: lowerFirst(FIGURES[total].name),
        stated: formatExactMoney(toCrowns(stated ?? 0)),
      },
    ),
  });
}

/** Makes a town's figures what the methods mean by them: positive, consolidated, and true to their own totals. */
export function reconcileFigures(set: FigureSet): void {
  const { values, piece } = set;
  const tolerance = roundingTolerance(set.grain, 4);
  const saysGross = ({ folded }: Clue) =>
    (/pred konsolidaci|bez konsolidace/.test(folded) && !/po konsolidaci/.test(folded)) ||
    (/zahrn|vcetne|vc\.|obsah/.test(folded) && mentionsOwnTransfers(folded));
  const isSaidGross =
    set.hidesTransfers === true ||
    [...piece.around.title, ...piece.around.notes, ...(piece.series?.own[0] ?? [])].some(saysGross);
  if (straightenSigns(values)) piece.notes.push(FLIPPED);
  for (const side of SIDES) if (!consolidate(values, side, tolerance, isSaidGross)) piece.notes.push(UNCONSOLIDATED);
  for (const key of Object.keys(values)) {
    const [id = '', stage] = key.split(' ');
    if (stage && !isKnown(values[id]) && !SIDES.some(({ total, holders }) => [total, ...holders].includes(id as never)))
      values[id] = values[key] ?? NaN;
    if (stage || SIDES.some(({ internal }) => internal === key)) delete values[key];
  }
  // In Kondice's own format an empty cell is unknown, and a total outranks its parts.
  if (piece.isKeyed && piece.table.columns.some(({ role }) => role === 'ico')) return;
  for (const side of SIDES) checkTotal(set, side, tolerance);
  for (const [half, other] of [
    ['currentTransfers', 'capitalTransfers'],
    ['capitalTransfers', 'currentTransfers'],
  ] as const)
    if (isKnown(values[half]) && values[half] === values.transfers) values[other] ||= 0;
}
