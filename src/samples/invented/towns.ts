export interface Project {
  paragraph: number;
  firstYear: number;
  /** Kč spent in each of its years. */
  costs: number[];
  grantShare: number;
  loan?: { amount: number; term: number; rate: number };
  /** Kč a year once it is finished. */
  runningCosts?: number;
}

export interface InventedTown {
  /** Far above any real IČO. */
  ico: number;
  name: string;
  population: number;
  /** The share of current revenue left after running costs, in a normal year. */
  margin: number;
  /** The months of running costs that the town likes to keep in the bank. */
  reserve: number;
  projects: Project[];
}

export const FIRST_YEAR = 2014;
export const LAST_YEAR = 2025;
const MILLION = 1e6;

const project = (
  paragraph: number,
  firstYear: number,
  millions: number[],
  grantShare: number,
  loanMillions = 0,
  term = 10,
): Project => ({
  paragraph,
  firstYear,
  costs: millions.map((cost) => cost * MILLION),
  grantShare,
  loan: loanMillions ? { amount: loanMillions * MILLION, term, rate: 0.029 } : undefined,
});

const town = (
  number: number,
  name: string,
  population: number,
  margin: number,
  reserve: number,
  ...projects: Project[]
): InventedTown => ({
  ico: 99_000_000 + number,
  name,
  population,
  margin,
  reserve,
  projects,
});

/** The first has the story: a sewer on credit in 2018–2019, a squeeze to 2022, then a recovery. */
export const TOWNS: InventedTown[] = [
  town(1, 'Ukázkov', 1840, 0.27, 9, { ...project(2321, 2018, [56, 72], 0.52, 38, 10), runningCosts: 1.5 * MILLION }),
  town(2, 'Horní Vzorná', 1420, 0.3, 14),
  town(3, 'Příkladice', 2310, 0.22, 6, project(3113, 2021, [34], 0.6, 9)),
  town(4, 'Modelová Lhota', 960, 0.33, 18, project(2310, 2016, [11], 0.55)),
  town(5, 'Zkušebnice', 2760, 0.17, 3, project(3412, 2015, [30], 0.2, 20, 12), project(2212, 2023, [38], 0.3, 22)),
  town(6, 'Dolní Smyšlená', 1230, 0.25, 8, project(3111, 2022, [9, 14], 0.65, 5)),
  town(7, 'Bájov nad Nicí', 1680, 0.12, 2, project(3612, 2019, [28], 0.25, 19, 15)),
  town(8, 'Pokusín', 2050, 0.28, 10, project(2212, 2017, [17], 0.4, 4, 5)),
];

/** Tax revenue in Kč a head, and what running a town costs against a normal year, from 2014. */
export const TAX_PER_HEAD = [
  11_300, 11_700, 12_900, 14_000, 15_200, 16_500, 15_100, 17_000, 20_000, 23_100, 23_500, 24_800,
];
export const COST_PRESSURE = [1, 1.01, 0.98, 0.98, 1, 1.02, 1.17, 1.15, 1.11, 0.99, 0.99, 0.98];

/** Paragraph, item, and share of tax revenue. */
export const TAXES = [
  [0, 1111, 0.185],
  [0, 1112, 0.012],
  [0, 1113, 0.03],
  [0, 1121, 0.215],
  [0, 1211, 0.435],
  [0, 1341, 0.002],
  [0, 1345, 0.045],
  [0, 1361, 0.006],
  [0, 1511, 0.07],
] as const;
export const OTHER_REVENUE = [
  [0, 4112, 0.032],
  [0, 4116, 0.035],
  [1031, 2111, 0.025],
  [2310, 2111, 0.05],
  [3612, 2132, 0.055],
  [3639, 2131, 0.008],
  [3725, 2324, 0.014],
  [6310, 2141, 0.003],
] as const;

/** Paragraph, item, and share of running costs. */
export const RUNNING_COSTS = [
  [1031, 5169, 0.025],
  [2212, 5171, 0.085],
  [2212, 5169, 0.02],
  [2292, 5193, 0.02],
  [2310, 5154, 0.025],
  [2310, 5171, 0.025],
  [3111, 5331, 0.045],
  [3113, 5331, 0.115],
  [3314, 5136, 0.005],
  [3399, 5169, 0.025],
  [3419, 5222, 0.025],
  [3612, 5171, 0.035],
  [3631, 5154, 0.03],
  [3639, 5011, 0.06],
  [3722, 5169, 0.095],
  [3745, 5139, 0.025],
  [4351, 5169, 0.015],
  [5512, 5137, 0.02],
  [6112, 5023, 0.075],
  [6171, 5011, 0.11],
  [6171, 5031, 0.045],
  [6171, 5169, 0.055],
  [6171, 5139, 0.02],
] as const;

export const SMALL_INVESTMENTS = [2212, 2219, 3113, 3631, 3639, 3421];
