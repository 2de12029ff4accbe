// A seeded country the size of the real one, written as MONITOR's archives.
import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BlobWriter, ZipWriter } from '@zip.js/zip.js';
import { seededRandom } from '@/samples/invented/random';
import { eraOf } from '@/statements/balance-eras';
import { ASSETS_TOTAL, headingOf, isLiabilityLine, LIABILITIES_TOTAL, line, lineLabel } from '@/statements/line-code';

export const TOWN_COUNT = 6254;
export const CACHE = join(tmpdir(), 'kondice-bench');

const random = seededRandom(1);
const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
const syllable = () =>
  ['Lho', 'Dub', 'Ví', 'Kře', 'Sla', 'Bo', 'Žďá', 'Mí', 'Ro', 'Tři', 'Ne', 'Cho'][Math.floor(random(0, 12))];

export const TOWNS = Array.from({ length: TOWN_COUNT }, (_, index) => ({
  ico: String(230_000 + index * 37).padStart(8, '0'),
  name: `${syllable()}${[syllable(), syllable()].join('').toLowerCase()}vice`,
  district: `CZ0${['20', '31', '32', '42', '52', '63', '64', '71', '80'][index % 9]}${(index % 5) + 1}`,
  population: Math.round(20 + Math.exp(6.15 + 1.25 * normal())),
}));

const REVENUE = [
  1111, 1112, 1113, 1121, 1211, 1341, 1361, 1511, 2111, 2131, 2132, 2141, 2324, 3111, 4112, 4116, 4216, 4222,
];
const SPENDING = [5011, 5021, 5031, 5137, 5139, 5141, 5154, 5169, 5171, 5222, 5331, 6121];
const amount = (halere) => `${(Math.abs(halere) / 100).toFixed(2)}${halere < 0 ? '-' : ' '}`;
const header = (...names) =>
  `${['ZC_VYKAZ', 'ZC_VTAB', '0FISCPER', 'ZC_UCJED', 'ZC_ICO', 'ZC_KRAJ', 'ZC_NUTS', ...names].map((name) => `"""${name}"""${name}:${name}`).join(';')}\n`;
const keyOf = (statement, table, year, { ico, district }) =>
  `${statement};000${table};${year}012;10${ico};${ico};${district.slice(0, 5)};${district};`;
const PLAN = ['ZU_ROZSCH', 'ZU_ROZPZM', 'ZU_ROZKZ'];

/** About 208 rows a town on average, more for larger ones. */
function budgetOf(town, year) {
  const draw = seededRandom(Number(town.ico) + year);
  const count = Math.round(39.2 * town.population ** 0.26);
  const total = town.population * 1.5e6 * 1.05 ** (year - 2010);
  const rowsOf = (table, items, length) =>
    Array.from({ length }, (_, index) => ({
      table,
      item: items[index % items.length],
      paragraph: index < 8 && table === 100 ? '0000' : 2212 + 97 * Math.floor(index / items.length),
      actual: Math.round((total / length) * 3 * draw() ** 2),
    }));
  const revenue = rowsOf(100, REVENUE, Math.round(count / 4));
  const spending = rowsOf(200, SPENDING, count - Math.round(count / 4));
  const sum = (rows) => rows.reduce((all, { actual }) => all + actual, 0);
  const plain = (table, code, halere) => `${keyOf('051', table, year, town)}${code};0.00 ;0.00 ;${amount(halere)}\n`;
  const gap = sum(spending) - sum(revenue);
  const repaid = Math.round(total * draw(0, 0.04));
  const planned = (actual, step) => amount(Math.round(actual / step) * step);
  return [
    [...revenue, ...spending]
      .map(
        ({ table, item, paragraph, actual }) =>
          `${keyOf('051', table, year, town)}${table / 100 + 1};${paragraph};${item};${planned(actual, 1e6)};${planned(actual, 1e4)};${amount(actual)}\n`,
      )
      .join(''),
    plain(300, 8000, gap) + plain(300, 8124, -repaid) + plain(300, 8115, gap + repaid),
    plain(400, 4200, sum(revenue)) + plain(400, 4430, sum(spending)),
  ];
}

function balanceOf(town, year) {
  const draw = seededRandom(Number(town.ico) * 3 + year);
  const { cash, longTerm, shortTerm } = eraOf(year);
  const lines = new Map();
  const put = (code, halere) => {
    for (const each of [
      code,
      headingOf(code),
      headingOf(headingOf(code)),
      isLiabilityLine(code) ? LIABILITIES_TOTAL : ASSETS_TOTAL,
    ])
      lines.set(each, (lines.get(each) ?? 0) + halere);
  };
  for (const [heading, count, perHead] of [
    [line('A.I.'), 9, 2e4],
    [line('A.II.'), 10, 3e6],
    [line('A.III.'), 8, 1e5],
    [line('B.II.'), 33, 2e4],
    [cash, 17, 2e5],
    [longTerm, 8, 2e5],
    [shortTerm, 38, 2e4],
  ]) {
    for (let number = 1; number <= count; number++)
      put(heading + number, draw() < 0.35 ? Math.round(town.population * perHead * draw()) : 0);
  }
  put(line('C.I.1.'), lines.get(ASSETS_TOTAL) - lines.get(LIABILITIES_TOTAL));
  return [
    [...lines]
      .map(
        ([code, net]) =>
          `${keyOf('001', 100, year, town)}${lineLabel(code)};${[net * 1.3, net * 0.3, net, net * 0.97].map((each) => amount(Math.round(each))).join(';')}\n`,
      )
      .join(''),
  ];
}

const STATEMENTS = {
  budget: {
    rowsOf: budgetOf,
    members: {
      FINM201: header('0CI_TYPE', '0FUNC_AREA', 'ZCMMT_ITM', ...PLAN),
      FINM202: header('ZC_POLVYK', ...PLAN),
      FINM203: header('ZC_POLVYK', ...PLAN),
    },
  },
  balance: {
    rowsOf: balanceOf,
    members: { ROZV1: header('ZC_POLVYK', 'ZU_AOBTTO', 'ZU_AOKORR', 'ZU_AONET', 'ZU_MONET') },
  },
};

async function cached(name, make) {
  const path = join(CACHE, name);
  if (!existsSync(path)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${path}.part`, await make());
    renameSync(`${path}.part`, path);
  }
  return path;
}

/** The path of an archive with these years of a statement, for every `step`th town. */
export const archive = (kind, years, step = 1) =>
  cached(`${kind}-${years.join('-')}-${step}.zip`, async () => {
    const { rowsOf, members } = STATEMENTS[kind];
    const zip = new ZipWriter(new BlobWriter(), { useWebWorkers: false });
    const texts = years.flatMap((year) =>
      TOWNS.filter((_, index) => index % step === 0).map((town) => rowsOf(town, year).map((text) => Buffer.from(text))),
    );
    for (const [index, [name, first]] of Object.entries(members).entries())
      await zip.add(`${name}.csv`, new Blob([first, Buffer.concat(texts.map((parts) => parts[index]))]).stream());
    return new Uint8Array(await (await zip.close()).arrayBuffer());
  });

export const register = () =>
  cached(
    'ucjed.xml',
    () =>
      `<data>${TOWNS.map(({ ico, name, district, population }) => `<row><ico>${ico}</ico><nazev>${population > 3000 ? 'Město' : 'Obec'} ${name}</nazev><nuts_id>${district}</nuts_id><druhuj_id>4</druhuj_id><pocob>${population}</pocob></row>`).join('\n')}</data>`,
  );
