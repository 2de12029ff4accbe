import { NO_PLAN, STANDARD_TERMS } from '@/analysis/outlook/plan';
import { extracts, zipOf } from './formats/all';
import { loanRegister } from './formats/loan-register';
import { apiOf, drop, libraryOf } from './library';
import { townYear, YEAR } from './town-year';

export const PREFERENCES = { language: 'en', settings: { dsc: 'service' } };

export const RULES = {
  name: 'Zásady',
  rules: [
    { indicator: 'stability.BUKBV', relation: '≥', limit: 6 },
    { indicator: 'monitoring.debtRule', relation: '<', limit: 0.4 },
  ],
};

/** A library with one of everything that can be stored. */
export async function libraryWithEverything() {
  const library = await libraryOf({
    'statements.zip': zipOf(extracts()),
    'register.xml': `<data><row><ico>${townYear.ico}</ico><nazev>Obec Ukázkov</nazev><druhuj_id>4</druhuj_id></row><row><ico>76</ico><nazev>Škola</nazev><druhuj_id>6</druhuj_id><zrizovatel_ico>${townYear.ico}</zrizovatel_ico></row></data>`,
    'loans.csv': loanRegister(2020, [{ ico: 42 }]),
    'table.csv': 'ico,town,year,population,debt,scoring.U6,note\n42,Lhota,2020,300,,max,x',
  });
  const draft = 'IČO 42, návrh rozpočtu na rok 2021\nUkazatel;Částka\nDaňové příjmy;7000000';
  await drop(library, { 'draft.csv': draft }, { answers: { tables: { 'draft.csv ›  › 0': { unit: 1 } } } });
  const { notes, rules } = apiOf(library);
  const { ico } = townYear;
  await notes.typeFigures('own', ico, YEAR, { population: 1800, railway: 1 });
  await notes.countOrganisation('own', ico, 77, true);
  await rules.save('own', undefined, RULES);
  await notes.saveGroup('own', 'g', { name: 'Sousedé', towns: [ico, 42] });
  await notes.saveDeck('own', ico, { order: ['title'], hidden: [], headlines: { 'title cs': 'Vítejte' } });
  const investments = [
    { name: 'Škola', amount: 4e7, firstYear: 2023, years: 2, grantShare: 0.5, grantLate: true, runningCosts: 1e5 },
  ];
  await notes.savePlan('own', ico, 'p', {
    ...NO_PLAN,
    id: 'p',
    name: 'Škola',
    assumptions: { taxGrowth: 0.03 },
    investments,
    loans: [
      { ...STANDARD_TERMS, amount: 2e7, year: 2023 },
      { ...STANDARD_TERMS, amount: 2e7, year: 2023, bridging: true },
    ],
    book: { year: 2021, loans: [{ name: 'ČOV', owed: 3e7, undrawn: 1e6, rate: 0.02, dueYear: 2035, drawYear: 2022 }] },
    draft: { year: 2022, totals: { currentRevenue: 5e7 } },
  });
  return library;
}
