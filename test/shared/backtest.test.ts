// Projects every municipality from past years, and holds the outlook's range and its docs against what happened.
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { currentBalanceIn, project } from '@/analysis/outlook/path/projection';
import { MISSES, missOf, SIZES } from '@/analysis/outlook/path/range';
import { NO_PLAN } from '@/analysis/outlook/plan';
import { baselineOf } from '@/analysis/outlook/start/baseline';
import { mean, median, quantile, sortedKnown, sumOf } from '@/analysis/statistics';
import { buildFrame } from '@/figures/build-frame';
import { yearRange } from '@/figures/frame';
import { libraryOf } from '../support/library';
import { hasReal, realFiles } from '../support/shared';

const BASE_YEARS = yearRange(2015, 2022);
const HORIZONS = yearRange(1, 5);
const SIZE_NAMES = { small: 'under 500', medium: '500 to 5,000', large: 'more' };
/** Keeping the town's recent margin, as measured independently on the same table. */
const REFERENCE_ERROR = { small: 0.104, medium: 0.073, large: 0.047 };

/** The last digit of an IČO is a checksum; the one before it halves the towns evenly. */
const isHeldOut = (ico) => Math.floor(ico / 10) % 2 === 1;
const percent = (share, decimals = 0) => `${(100 * share).toFixed(decimals)} %`;
const docs = () => readFileSync('docs/outlook.md', 'utf8').replace(/ +/g, ' ');

/** The table does not split transfers, so all count as capital; and it has no debt or savings to carry. */
async function countryFrame() {
  const library = await libraryOf(Object.fromEntries(realFiles('country').map((path) => [path, readFileSync(path)])));
  const frame = buildFrame(library.ledger().towns(), { from: 2010, to: 2025 });
  frame.column('capitalTransfers').set(frame.column('transfers'));
  for (const id of ['currentTransfers', 'savings', 'debt', 'interest', 'repayments']) frame.column(id).fill(0);
  return frame.derive();
}

function trialOf(frame, town, year) {
  const baseline = baselineOf(frame, town, year);
  if ('kind' in baseline) return [];
  const actual = (id, when) => frame.column(id)[frame.row(town, when)] ?? NaN;
  const years = project(baseline, NO_PLAN).map((projected) => ({
    miss: actual('currentBalance', projected.year) - currentBalanceIn(projected),
    revenue: projected.taxRevenue + projected.nonTaxRevenue,
    actualRevenue: actual('currentRevenue', projected.year),
  }));
  return { year, size: baseline.size, isHeldOut: isHeldOut(frame.towns[town]), years };
}

const stretchOf = ({ years }, span, ahead) => years.slice(span === 'run' ? 0 : ahead - 1, ahead);
const shareOf = (years, base) => sumOf(years.map(({ miss }) => miss)) / sumOf(years.map((each) => each[base]));

/** -1 below the range, 0 within it, 1 above; NaN where the outcome is not known. */
function sideOf(trial, span, ahead) {
  const years = stretchOf(trial, span, ahead);
  const first = ahead - years.length + 1;
  const edge = (which) => sumOf(years.map(({ revenue }, at) => revenue * missOf(trial.size, span, which, first + at)));
  const miss = sumOf(years.map((each) => each.miss));
  return Number.isNaN(miss) ? NaN : Number(miss > edge('high')) - Number(miss < edge('low'));
}

function shareOnSide(side, trials, span, ahead) {
  const sides = trials.map((trial) => sideOf(trial, span, ahead)).filter((each) => !Number.isNaN(each));
  return mean(sides.map((each) => Number(each === side)));
}

describe.skipIf(!hasReal)('the outlook’s backtest', () => {
  let trials;
  beforeAll(async () => {
    const frame = await countryFrame();
    trials = frame.towns.flatMap((_, town) => BASE_YEARS.flatMap((year) => trialOf(frame, town, year)));
  }, 300_000);
  const heldOut = (size) => trials.filter((trial) => trial.isHeldOut && (size ?? trial.size) === trial.size);

  test('the range is what one half of the towns gives', () => {
    const edgesOf = (size, span) => {
      const own = trials.filter((trial) => !trial.isHeldOut && trial.size === size);
      const misses = HORIZONS.map((ahead) =>
        sortedKnown(own.map((trial) => shareOf(stretchOf(trial, span, ahead), 'revenue'))),
      );
      const at = (share) => misses.map((sorted) => Number((100 * quantile(sorted, share)).toFixed(1)));
      return { low: at(0.1), high: at(0.9) };
    };
    const fitted = SIZES.map((size) => [size, { year: edgesOf(size, 'year'), run: edgesOf(size, 'run') }]);
    expect(MISSES).toEqual(Object.fromEntries(fitted));
  });

  test.each(SIZES)('in the other half, of %s towns, it holds 75–85 % and errs no more than the reference', (size) => {
    const own = heldOut(size);
    const held = [shareOnSide(0, own, 'year', 1), shareOnSide(0, own, 'year', 3), shareOnSide(0, own, 'run', 3)];
    const error = median(own.map((trial) => Math.abs(shareOf(stretchOf(trial, 'run', 3), 'actualRevenue'))));
    const cells = [
      SIZE_NAMES[size],
      ...held.map((share) => percent(share)),
      percent(error, 1),
      percent(REFERENCE_ERROR[size], 1),
    ];
    for (const share of held) expect(Math.abs(share - 0.8)).toBeLessThanOrEqual(0.05);
    expect(error).toBeLessThanOrEqual(REFERENCE_ERROR[size]);
    expect(docs()).toContain(`| ${cells.join(' | ')} |`);
  });

  test.each(SIZES)('the docs name the base year from which most %s towns fell below the range', (size) => {
    const worstAt = (ahead) => {
      const ofYear = (year) => heldOut(size).filter((trial) => trial.year === year);
      const below = (year) => shareOnSide(-1, ofYear(year), 'year', ahead);
      const [worst] = BASE_YEARS.toSorted((a, b) => below(b) - below(a));
      return `${worst}: ${percent(below(worst))} below, ${percent(shareOnSide(0, ofYear(worst), 'year', ahead))} within`;
    };
    expect(docs()).toContain(`| ${SIZE_NAMES[size]} | ${worstAt(1)} | ${worstAt(3)} |`);
  });
});
