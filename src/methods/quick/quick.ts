import { figure as f, ratio, sum } from '@/figures/formula';
import { text } from '@/i18n/text';
import * as common from '../common-ratios';
import { atLeast, atMost, grade, PASS, PASS_FAIL, UNGRADED, type Limit } from '../grades';
import type { Indicator, Method, MethodContext, Verdict } from '../method';

const test = (best: Limit, indicator: Indicator): Indicator => ({ ...indicator, scale: PASS_FAIL, limits: { best } });

const indicators = [
  test(atMost(0.152), {
    id: 'U1',
    name: text('Dluh vůči běžným příjmům', 'Debt against current revenue'),
    meaning: text(
      'Jak velký je dluh proti příjmům, které přicházejí každý rok.',
      'How large the debt is beside the revenue that comes every year.',
    ),
    unit: 'percent',
    formula: ratio(f.debt, f.currentRevenue),
    better: 'lower',
  }),
  test(atLeast(0.0122), { ...common.operatingMargin, id: 'U2' }),
  test(atLeast(-0.0332), { ...common.balanceShare, id: 'U3' }),
  test(atLeast(0.6922), {
    id: 'U4',
    name: text('Podíl příjmů od státu', 'Share of revenue from the state'),
    meaning: text(
      'Jakou část běžných příjmů tvoří sdílené daně a transfery, které metoda považuje za jisté.',
      'How much of current revenue is shared taxes and transfers, which the method takes as safe.',
    ),
    unit: 'percent',
    formula: ratio(sum(f.currentTransfers, f.sharedTaxes), f.currentRevenue),
    better: 'higher',
  }),
  test(atLeast(0.8), { ...common.selfFinancing, id: 'U5' }),
  test(atLeast(0.1615), { ...common.investmentShare, id: 'U6' }),
];

const name = text('Rychlý úvěrový rating', 'Six-ratio credit rating');
const GRADE_BY_PASSES = [5, 4, 3, 2, 1, 1, 0];

const verdict: Verdict = {
  id: 'verdict',
  name,
  rule: text(
    'Počet splněných ukazatelů: 6 je Aaa, 5 nebo 4 Aa, 3 A, 2 Baa, 1 B a žádný C. Je třeba znát všech šest.',
    'The number of tests met: 6 is Aaa, 5 or 4 Aa, 3 A, 2 Baa, 1 B and none C. All six must be known.',
  ),
  unit: 'count',
  scale: [
    grade('Aaa', 'good', 'Výborný dlužník, riziko je nízké', 'An excellent borrower; the risk is low'),
    grade(
      'Aa',
      'good',
      'Velmi dobrý dlužník, mírné riziko až v delším výhledu',
      'A very good borrower, with slight risk in the long run',
    ),
    grade(
      'A',
      'fair',
      'Lepší než průměr, ale něco může riziko zvýšit',
      'Better than average, though some things could raise the risk',
    ),
    grade('Baa', 'fair', 'Dnes v pořádku, potíže mohou přijít', 'Sound today, but trouble may come'),
    grade('B', 'poor', 'Půjčit obci je už riskantní', 'Lending to the town is already risky'),
    grade('C', 'poor', 'Vysoké riziko, že obec nebude splácet', 'A high risk that the town will not repay'),
  ],
  inputs: indicators.map((indicator) => indicator.id),
  decide({ grades }) {
    let passes = 0;
    for (const each of grades) {
      if (each === UNGRADED) return undefined;
      if (each === PASS) passes++;
    }
    return { value: passes, grade: GRADE_BY_PASSES[passes]! };
  },
};

function againstCountry(indicator: Indicator, { nationalRatio }: MethodContext): Indicator {
  const { limits, formula } = indicator;
  if (!limits || !nationalRatio) return indicator;
  return {
    ...indicator,
    limitsIn: (year) => ({ best: { ...limits.best, value: nationalRatio(formula, year) ?? limits.best.value } }),
  };
}

const NATIONAL_NOTICE = text(
  'Meze jsou poměry součtů všech obcí v hodnoceném roce. Kde data celé země chybějí, platí mez z roku 2008.',
  'The limits are ratios of all municipalities’ sums in the rated year. Where the country’s data is missing, the 2008 limit applies.',
);

export const quick: Method = {
  id: 'quick',
  name,
  shortName: text('Rychlý rating', 'Quick rating'),
  purpose: text(
    'Šest poměrových ukazatelů, které napodobují rating agentury Moody’s: u každého se metoda ptá, zda je obec lepší než české obce dohromady.',
    'Six ratios that imitate a Moody’s rating: each asks whether the town does better than Czech municipalities taken together.',
  ),
  weaknesses: text(
    'Hodnotí jediný rok a jen ano či ne. Ověřena byla na čtyřech městech; vysoké vlastní příjmy obci ubírají bod.',
    'It rates a single year, and only by yes or no. It was checked on four towns, and high own revenue costs a town a point.',
  ),
  departures: [
    text(
      'Opravujeme dvě tiskové chyby: U6 Klatov je 49,95 %, ne 51,06 %, a dluh Třebíče 40,793 mil. Kč, ne 87,803.',
      'Two misprints are corrected: Klatovy’s U6 is 49.95 %, not 51.06 %, and Třebíč’s debt is 40.793 million, not 87.803.',
    ),
  ],
  source: 'T. Malířová: Úvěrový rating obce, Univerzita Pardubice, 2010',
  settings: [
    {
      id: 'benchmark',
      needsCountry: true,
      name: text('Meze', 'Limits'),
      options: [
        { id: 'published', name: text('všechny obce v roce 2008', 'all municipalities in 2008') },
        { id: 'national', name: text('všechny obce v hodnoceném roce', 'all municipalities in the rated year') },
      ],
    },
  ],
  headlines: ['verdict'],
  measures(context) {
    const national = context.settings.benchmark === 'national';
    return {
      groups: [
        {
          id: 'tests',
          name: text('Šest ukazatelů', 'The six ratios'),
          indicators: national ? indicators.map((each) => againstCountry(each, context)) : indicators,
        },
      ],
      verdicts: [verdict],
      notices: national ? [NATIONAL_NOTICE] : [],
    };
  },
};
