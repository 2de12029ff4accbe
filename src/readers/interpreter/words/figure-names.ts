import { FIGURE_IDS, FIGURES, type Choice, type FigureId } from '@/figures/catalogue';
import type { Unit } from '@/i18n/format';
import { fold, list } from '@/i18n/text';
import { Rulebook } from '@/methods/rulebook';
import type { Side } from '@/statements/budget';
import type { CellValue } from '../../decoding/numbers';
import { excerpt, refusal } from '../../refusal';
import { labelKey } from './label-key';
import { totalNamed } from './total-words';

/** A figure, or an indicator whose value a table gives directly. */
export interface NamedFigure {
  id: string;
  unit: Unit;
  isFigure: boolean;
  choices?: Choice[];
  /** The label says that transfers between the town's own accounts are out, or still in. */
  consolidation?: 'before' | 'after';
  /** Several rows of it add up. */
  isPart?: boolean;
}

/** Rows that are no figures, but tell how much of the figures is transfers between the town's own accounts. */
export const CONSOLIDATION_IDS = { revenue: 'revenueConsolidation', expenditure: 'expenditureConsolidation' };

const SYNONYMS: Partial<Record<FigureId, string[]>> = {
  population: ['obyvatel', 'obyvatelé'],
  taxRevenue: ['příjmy daňové', 'taxes'],
  nonTaxRevenue: ['příjmy nedaňové'],
  capitalRevenue: ['příjmy kapitálové'],
  rentRevenue: ['příjmy z pronájmu majetku', 'příjem z pronájmu nebo pachtu majetku'],
  transfers: [
    'transfery',
    'přijaté dotace',
    'dotace',
    'přijaté transfery (dotace)',
    'dotace a transfery',
    'transfery a dotace',
    'transfery přijaté',
  ],
  currentTransfers: [
    'neinvestiční přijaté transfery',
    'přijaté neinvestiční transfery',
    'neinvestiční přijaté dotace',
    'neinvestiční dotace',
  ],
  capitalTransfers: [
    'investiční přijaté transfery',
    'přijaté investiční transfery',
    'investiční přijaté dotace',
    'investiční dotace',
  ],
  currentExpenditure: [
    'výdaje běžné',
    'neinvestiční výdaje',
    'provozní výdaje',
    'běžné (neinvestiční) výdaje',
    'běžné (provozní) výdaje',
    'běžné výdaje (neinvestiční)',
    'běžné výdaje (provozní)',
  ],
  capitalExpenditure: [
    'výdaje kapitálové',
    'investiční výdaje',
    'kapitálové (investiční) výdaje',
    'kapitálové výdaje (investiční)',
    'kapitálové výdaje (investice)',
  ],
  totalRevenue: ['celkové příjmy'],
  totalExpenditure: ['celkové výdaje'],
  balance: [
    'saldo',
    'saldo příjmů a výdajů',
    'saldo: příjmy - výdaje',
    'rozdíl příjmů a výdajů',
    'přebytek/schodek',
    'schodek/přebytek',
    'balance',
  ],
  currentBalance: ['saldo běžného rozpočtu', 'běžné saldo', 'current balance'],
  interest: ['úroky', 'úroky vlastní', 'úroky z úvěrů', 'zaplacené úroky'],
  debt: ['celkový dluh', 'dluh celkem', 'zadluženost'],
  totalAssets: ['celková aktiva', 'aktiva', 'aktiva netto'],
  currentAssets: ['oběžná aktiva netto'],
  repayments: ['splátky', 'splátky úvěrů', 'splátky jistin', 'splátky úvěrů a půjček'],
  longTermRepayments: ['uhrazené splátky dlouhodobých přijatých půjčených prostředků'],
};

/** What an adjective alone means under a heading. */
const UNDER_SIDE: Record<Side, Record<string, FigureId>> = {
  revenue: { danove: 'taxRevenue', nedanove: 'nonTaxRevenue', kapitalove: 'capitalRevenue', bezne: 'currentRevenue' },
  expenditure: {
    bezne: 'currentExpenditure',
    neinvesticni: 'currentExpenditure',
    provozni: 'currentExpenditure',
    kapitalove: 'capitalExpenditure',
    investicni: 'capitalExpenditure',
    investice: 'capitalExpenditure',
  },
  financing: {},
};

const figureOf = (id: FigureId): NamedFigure => ({
  id,
  unit: FIGURES[id].unit,
  choices: FIGURES[id].choices,
  isFigure: true,
});

const NAMES = new Map<string, NamedFigure>([
  ...new Rulebook().chapters.flatMap(({ measures }) =>
    measures
      .filter(({ kind }) => kind === 'indicator')
      .map(({ id, unit }) => [labelKey(id), { id, unit, isFigure: false }] as const),
  ),
  ...FIGURE_IDS.flatMap((id) => {
    const { name } = FIGURES[id];
    return [id, `figure.${id}`, name.cs, name.en, ...(SYNONYMS[id] ?? [])].map(
      (label) => [labelKey(label), figureOf(id)] as const,
    );
  }),
]);

const NUMBERING = /^\W*(z toho|v tom)?\W*((\d{1,4}|\d{1,3}x+|[ivx]{1,4}|[a-z])[.) ]\W*)?/;
const CLASS_NUMBER = /\b(trida|tr\.?|tridy|pol\.?|polozka) ?[\dx]+( ?[-+,a] ?\d)*/g;
const ASIDES =
  /\b(celkem|celkove|rozpoctove|obce|mesta|k \d+\. ?\d+\.( ?\d{4})?)|(po konsolidaci|pred konsolidaci|konsolidovane)/g;
const LONGEST_NAME = 120;

function consolidationIn(folded: string): NamedFigure['consolidation'] {
  if (/pred konsolidaci|bez konsolidace|nekonsolidovan/.test(folded)) return 'before';
  return /po konsolidaci|konsolidovan/.test(folded) ? 'after' : undefined;
}

function byWords(folded: string, side: Side | undefined): NamedFigure | undefined {
  const total = totalNamed(folded.replace(/^prijem /, 'prijmy '));
  if (total)
    return total.side === 'financing'
      ? undefined
      : figureOf(total.side === 'revenue' ? 'totalRevenue' : 'totalExpenditure');
  const key = labelKey(folded.replace(CLASS_NUMBER, '').replace(NUMBERING, '').replace(ASIDES, ''));
  const consolidated = /^konsolidace(prijmu|vydaju)?$/.exec(key);
  const ofSide = { prijmu: 'revenue' as const, vydaju: 'expenditure' as const }[consolidated?.[1] ?? ''] ?? side;
  if (consolidated && ofSide && ofSide !== 'financing')
    return { id: CONSOLIDATION_IDS[ofSide], unit: 'czk', isFigure: true };
  const adjective = side && Object.hasOwn(UNDER_SIDE[side], key) ? UNDER_SIDE[side][key] : undefined;
  return adjective ? figureOf(adjective) : NAMES.get(key);
}

/** Ids, Czech and English names, and the ways people write them: "Třída 1 – Daňové příjmy celkem". */
export function figureNamed(cell: CellValue | undefined, side?: Side): NamedFigure | undefined {
  if (typeof cell !== 'string' || cell.length > LONGEST_NAME) return undefined;
  const folded = fold(cell);
  const found = NAMES.get(labelKey(cell)) ?? byWords(folded, side);
  const consolidation = consolidationIn(folded);
  return found && consolidation ? { ...found, consolidation } : found;
}

export const figureById = (id: string): NamedFigure | undefined => NAMES.get(labelKey(id));

/** A town both receives and pays interest and transfers, so these names count on one side only. */
export function sideNeededBy(label: string): Side | undefined {
  const folded = fold(label);
  if (/prijat|placen|vlastni|uveru/.test(folded)) return undefined;
  if (/\buroky\b/.test(folded)) return 'expenditure';
  return /\b(transfery|dotace)\b/.test(folded) ? 'revenue' : undefined;
}

const BOOLEANS = [/^(0|false|nepravda|n)$/, /^(1|true|pravda|a|y)$/];

export function parseChoice(cell: CellValue, choices: Choice[]): number {
  const answer = fold(String(cell)).replace(/^'/, '').replace(/[–—]/, '-');
  const index = choices.findIndex(
    ({ id, name }, at) =>
      [id, fold(name.cs), fold(name.en)].includes(answer) || (choices[0]?.id === 'no' && BOOLEANS[at]?.test(answer)),
  );
  if (index >= 0) return index;
  throw refusal('„{value}“ není jedna z možností {options}.', '“{value}” is not one of {options}.', {
    value: excerpt(cell),
    options: list(choices.map(({ id }) => id)),
  });
}
