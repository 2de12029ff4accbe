import { expect, test } from 'vitest';
import { always, townApi } from '../support/ordinary-town';
import { withRules } from '../support/own-rules';
import { plain } from '../support/printed';

test('a slide of many rules shows the broken ones, and says how many it shows', async () => {
  const kept = Array.from({ length: 11 }, (_, at) => `stability.BUKBV ≥ ${at / 2}`);
  const { slides } = await (
    await withRules(await townApi(always({})), ...kept, 'extended.SBR ≥ 0.3')
  ).town.report({ ico: 1, settings: {} });
  const { headline, note, body } = slides.find(({ id }) => id === 'rules');
  expect([plain(headline.en), plain(note.en), body.table.rows[0].cells.at(-1).grade.id]).toEqual([
    expect.stringMatching(/breaks 1 of 12/),
    '8 of 12 rules are shown.',
    'fail',
  ]);
});

test('eight rules all fit in their order, and a broken one gets no second slide', async () => {
  const kept = [1, 2, 3, 4, 5, 6, 7].map((months) => `stability.BUKBV ≥ ${months}`);
  const api = await withRules(await townApi(always({})), ...kept, 'extended.SBR ≥ 0.3');
  const { slides } = await api.town.report({ ico: 1, settings: {} });
  const [slide, ...others] = slides.filter(({ id }) => id.includes('rules'));
  expect([slide.body.table.rows.map(({ cells }) => cells.at(-1).grade.id), others]).toEqual([
    [...Array(7).fill('pass'), 'fail'],
    [],
  ]);
  expect(slide.note?.en ?? '').not.toMatch(/are shown/);
});
