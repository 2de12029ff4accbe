import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fold } from '@/i18n/text';
import { basisWords } from '@/readers/interpreter/words/basis-words';
import { amountWordOf } from '@/readers/interpreter/words/column-words';
import { figureNamed } from '@/readers/interpreter/words/figure-names';
import { ownerMentions } from '@/readers/interpreter/words/owner-words';
import { periodMentions } from '@/readers/interpreter/words/period-words';
import { multiplierMentions } from '@/readers/interpreter/words/multiplier-words';
import { periodWordings } from '../../support/generator/wordings';

const mentionsIn = (words) => periodMentions(fold(words)).mentions;

describe('periods', () => {
  test('any month of any year is read back from any wording', () => {
    fc.assert(
      fc.property(fc.integer({ min: 2000, max: 2040 }), fc.integer({ min: 1, max: 12 }), (year, month) => {
        for (const wording of periodWordings(month)) {
          const [mention, other] = mentionsIn(`Plnění rozpočtu ${wording(year, month)}`);
          expect([mention.year, mention.month ?? 12, Boolean(mention.isUnclear), other], wording(year, month)).toEqual([
            year,
            month,
            false,
            undefined,
          ]);
        }
      }),
    );
  });

  test.each([
    'k 15.11.2024',
    'za 2. pololetí 2024',
    'za 4. čtvrtletí 2024',
    'za duben až červen 2024',
    '7-12/2024',
    'od 1.4. do 30.6.2024',
    'průběžné plnění',
  ])('“%s” does not run from January to a month’s end', (words) =>
    expect(mentionsIn(words)[0]).toMatchObject({ isUnclear: true, use: 'period' }),
  );

  test.each([
    ['Vytištěno dne 31.1.2025', 'printed'],
    ['19. 03. 2008', 'printed'],
    ['Stav k 1.1.2024', 'opening'],
    ['Návrh rozpočtu na rok 2025', 'draft'],
    ['Návrh závěrečného účtu za rok 2024', 'period'],
  ])('“%s” is of use %s', (words, use) => expect(mentionsIn(words)[0].use).toBe(use));

  test.each([
    'podle zákona č. 250/2000 Sb.',
    'usnesení 5/2024',
    'Výkaz FIN 2-12 M',
    'Školská zařízení',
    'Výsledek od počátku roku',
    '12:52',
  ])('“%s” names none', (words) => expect(mentionsIn(words)).toEqual([]));
});

test.each([
  ['v tis. Kč', [1000]],
  ['Řád částek: tisíce', [1000]],
  ['2024 tis. Kč', [1000]],
  ['List1 (mil. Kč)', [1e6]],
  ['v Kč', [1]],
  ['Obec dostala dotaci 500 tis. Kč', []],
  ['Obec Tisá, Milovice', []],
])('the unit in “%s” is %j', (words, units) => expect(multiplierMentions(fold(words)).multipliers).toEqual(units));

test.each([
  ['Schválený rozpočet na rok 2027', ['plan', 'budget']],
  ['Návrh závěrečného účtu', ['actual']],
  ['Očekávaná skutečnost', ['estimate', 'actual']],
  ['Rozpočtové opatření č. 5', ['amendment']],
  ['Vývoj rozpočtu', []],
])('“%s” says %j', (words, said) => expect(basisWords(fold(words))).toEqual(said));

test.each([
  [['Upravený', 'rozpočet'], 'amended'],
  [['Rozpočet', 'skutečnost'], 'actual'],
  [['Plnění', '%'], 'derived'],
  [['Očekávaná', 'skutečnost'], 'estimate'],
  [['Minulé období', 'netto'], 'previous'],
  [['Částka'], 'amount'],
  [['Poznámka'], undefined],
])('a column headed %j is %s', (lines, word) => expect(amountWordOf(lines)).toBe(word));

test.each([
  ['Třída 1 – Daňové příjmy celkem', undefined, 'taxRevenue'],
  ['a) běžné', 'expenditure', 'currentExpenditure'],
  ['kapitálové', 'revenue', 'capitalRevenue'],
  ['Kapitálové příjmy vč. investičních transferů', undefined, undefined],
  ['Příjmy z úroků', undefined, undefined],
  ['Dluh v %', undefined, undefined],
])('a row “%s” under %s is %s', (label, side, id) => expect(figureNamed(label, side)?.id).toBe(id));

test('a founder on a school’s line is a bystander', () => {
  expect(ownerMentions('Základní škola Lhota, IČO 70000001, zřizovatel: Obec Lhota, IČO 00000042')).toMatchObject([
    { ico: 70_000_001, body: 'organisation', isBystander: false },
    { ico: 42, isBystander: true },
  ]);
});
