import {
  assets,
  consolidated,
  costs,
  expenditure,
  financing,
  ICO,
  liabilities,
  revenue,
  totalOf,
  written,
  YEAR,
} from '../town-year';

const element = (name, content) => `<${name}>${[content].flat(Infinity).join('')}</${name}>`;
const fields = (values) => Object.entries(values).map(([name, value]) => element(name, value));
const amounts = (names, values) =>
  fields(Object.fromEntries(names.flatMap((name, index) => (name ? [[name, written(values[index])]] : []))));

const PLAN = ['RozpocetSchvaleny', 'RozpocetPoZmenach', 'Vysledek'];
const items = (tag, rows) =>
  rows.map((row) => element(tag, [fields({ Paragraf: row.paragraph, Polozka: row.code }), amounts(PLAN, row.amounts)]));

function budgetParts(tag, numberTag) {
  const numbered = (rows) =>
    rows.map((row) => element(tag, [element(numberTag, row.code), amounts(PLAN, row.amounts)]));
  return [
    element('PrijmyRozpoctove', items(tag, revenue)),
    element('VydajeRozpoctove', items(tag, expenditure)),
    element('Financovani', numbered([...financing, { code: 8000, amounts: totalOf(financing) }])),
    element(
      'RekapitulacePrijmyVydaje',
      numbered([
        { code: 4010, amounts: [1, 1, 1] },
        { code: 4200, amounts: consolidated(revenue) },
        { code: 4430, amounts: consolidated(expenditure) },
      ]),
    ),
    element('TransferyPrijate', items(tag, revenue.slice(0, 3))),
  ];
}

const lines = (side, codeTag, rows, names) =>
  element(
    side,
    rows.map((row) => element('Radek', [element(codeTag, row.label), amounts(names, row.amounts)])),
  );
const balanceParts = (codeTag) => [
  lines('Aktiva', codeTag, assets, ['ObdobiBezneBrutto', 'ObdobiBezneNetto', 'ObdobiMinule']),
  lines('Pasiva', codeTag, liabilities, ['', 'ObdobiBezne', 'ObdobiMinule']),
];
const incomeParts = (codeTag) =>
  lines('Naklady', codeTag, costs, ['ObdobiBezneCinnostHlavni', 'ObdobiBezneCinnostHospodarska']);

const ELEMENTS = {
  AKTIVA: 'AktivaSoucet',
  'A.': 'AktivaStalaSoucet',
  'A.II.': 'MajetekHmotnySoucet',
  'A.II.1.': 'Pozemky',
  'A.II.3.': 'Stavby',
  'B.': 'AktivaObeznaSoucet',
  'B.II.': 'PohledavkyKratkodobeSoucet',
  'B.II.1.': 'Odberatele',
  'B.III.': 'MajetekFinancniKratkodobySoucet',
  'B.III.11.': 'UcetBeznyZakladniCelkySamospravniUzemni',
  PASIVA: 'PasivaSoucet',
  'C.': 'KapitalVlastniSoucet',
  'C.I.': 'JednotkaUcetniJmeniSoucet',
  'C.I.1.': 'JednotkaUcetniJmeni',
  'D.': 'ZdrojeCiziSoucet',
  'D.II.': 'ZavazkyDlouhodobeSoucet',
  'D.II.1.': 'UveryDlouhodobe',
  'D.III.': 'ZavazkyKratkodobeSoucet',
  'D.III.5.': 'Dodavatele',
};
const namedSide = (side, rows, columns) =>
  element(
    side,
    columns.flatMap((name, index) =>
      name
        ? element(
            name,
            rows.map((row) => element(`stm:${ELEMENTS[row.label]}`, written(row.amounts[index]))),
          )
        : [],
    ),
  );

export const envelope = (body) =>
  `<?xml version="1.0" encoding="utf-8"?>\n<msg:Envelope xmlns:msg="urn:m" xmlns:stm="urn:s">${element(
    'msg:EnvelopeHeader',
    [
      element('msg:Sender', fields({ IC: ICO, SubjectName: 'Ukázkov' })),
      element('msg:Recipient', fields({ IC: '00006947', SubjectName: 'Ministerstvo' })),
    ],
  )}${element('msg:EnvelopeBody', body)}</msg:Envelope>`;

const statement = (root, parts) =>
  element(root, [
    element('VykazHlavicka', fields({ SubjektICO: ICO, DatumVykaz: `${YEAR}-12-31`, FinancniCastkaRad: 1 })),
    parts,
  ]);

const response = (root, parts, date = `${YEAR}-12-31`) =>
  element('MonitorResponse', [
    element('Hlavicka', fields({ OrganizaceIC: ICO, Obdobi: date, Vykaz: '051', Rad: 1 })),
    element('VykazData', element(root, parts)),
  ]);

export const csuis = () => ({
  'budget.xml': envelope(statement('VykazFin212M', budgetParts('VykazRadek', 'RadekCislo'))),
  'balance.xml': statement('Rozvaha', balanceParts('PolozkaCislo')),
  'income.xml': envelope(statement('VykazZiskuAztrat', incomeParts('PolozkaCislo'))),
});

export const csuisNamed = () => ({
  ...csuis(),
  'balance.xml': envelope(
    statement('RozvahaUSC', [
      namedSide('Aktiva', assets, ['ObdobiBezneBrutto', 'ObdobiBezneNetto', 'ObdobiMinule']),
      namedSide('Pasiva', liabilities, ['', 'ObdobiBezne', 'ObdobiMinule']),
    ]),
  ),
});

export const webService = () => ({
  'budget.xml': response('Fin212M', budgetParts('Radek', 'Polozka')),
  'balance.xml': response('Rozvaha', balanceParts('Polozka')),
  'income.xml': response('VykazZiskuAZtrat', incomeParts('Polozka')),
});

/** The 2026 layout: one table, in which an item may repeat. */
export function webService2026(date = `${YEAR}-12-31`) {
  const split = revenue.flatMap((row) => [
    { ...row, amounts: [0, 0, 100] },
    { ...row, amounts: row.amounts.with(2, row.amounts[2] - 100) },
  ]);
  return {
    ...webService(),
    'budget.xml': response(
      'Fin212M2026',
      element('CastI', items('Radek', [...split, ...expenditure, ...financing])),
      date,
    ),
  };
}
