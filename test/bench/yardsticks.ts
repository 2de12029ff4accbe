// Runs in a worker of the benchmark's browser: what the product is measured against.
import Papa from 'papaparse';
import { FIGURE_IDS, FIGURES } from '@/figures/catalogue';
import { Frame } from '@/figures/frame';
import { Assessment } from '@/methods/assessment';
import { Rulebook } from '@/methods/rulebook';
import { openZip } from '@/readers/archive/zip';
import { sourceOf } from '@/readers/source';
import { seededRandom } from '@/samples/invented/random';

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function country(townCount) {
  const random = seededRandom(2);
  const frame = new Frame(
    Array.from({ length: townCount }, (_, index) => index + 1),
    2010,
    16,
  );
  frame.present.fill(1);
  for (const id of FIGURE_IDS) {
    const { group, unit } = FIGURES[id];
    const amount = () => (random() < 0.25 ? 0 : Math.round(random(0, 2e9)));
    const count = () => Math.ceil(random(50, 5000));
    if (group !== 'derived' && group !== 'local')
      frame.column(id).set(frame.column(id).map(unit === 'czk' ? amount : count));
  }
  frame.column('locationCoefficient').fill(1);
  return frame.derive();
}

const TASKS = {
  ownUnzip: (file) =>
    timed(async () => {
      for (const member of await openZip(sourceOf(file, file.name)))
        for await (const chunk of member.chunks()) void chunk;
    }),

  papa: (file) =>
    timed(async () => {
      const sums = new Map();
      for (const member of await openZip(sourceOf(file, file.name))) {
        const text = new TextDecoder()
          .decode(await member.read(0, member.size))
          .replace(/^.*/, (header) => header.replace(/[^;]*:/g, ''));
        Papa.parse(text, {
          header: true,
          delimiter: ';',
          chunkSize: 1 << 20,
          chunk: ({ data }) =>
            data.forEach((row) => sums.set(row.ZC_ICO, (sums.get(row.ZC_ICO) ?? 0) + Number.parseFloat(row.ZU_ROZKZ))),
        });
      }
    }),

  papaWithHeaders: (file) => timed(async () => Papa.parse(await file.text(), { header: true })),

  methods(townCount) {
    const assessment = new Assessment(country(townCount), new Rulebook());
    return timed(() => {
      for (const { method, measures } of assessment.rulebook.chapters) {
        for (const { id } of measures) assessment.series(id);
        assessment.overPeriod(method, 2010, 2025);
      }
    });
  },

  json(townCount) {
    const frame = country(townCount);
    const ids = FIGURE_IDS.filter((id) => FIGURES[id].group !== 'local');
    const json = JSON.stringify(
      Array.from({ length: frame.size }, (_, row) => Object.fromEntries(ids.map((id) => [id, frame.column(id)[row]]))),
    );
    return timed(() => JSON.parse(json));
  },
};

self.onmessage = async ({ data: [task, input] }) => self.postMessage(await TASKS[task](input));
