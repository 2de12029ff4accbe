const NEAREST_ROWS = 12;
const NEAREST_CUTS = 64;

/** The coarsest rounding, in haléře, that amounts are consistent with. */
export function grainOf(amounts: Iterable<number>, multiplier: number): number {
  let grain = Math.max(1000, multiplier * 100);
  for (const amount of amounts) {
    while (grain > 1 && amount % grain !== 0) grain /= 10;
    if (grain <= 1) break;
  }
  return grain;
}

/** Amounts in their order, for asking in constant time whether some number is the sum of the last few. */
export class Runs {
  private readonly sums = [0];
  /** Where a run is likely to start: after a heading or a subtotal, or where a code changes. */
  private readonly cuts: number[] = [];
  /** The same for a class or a side, which may lie any way back. */
  private readonly starts = new Map<string, number>();

  constructor(private readonly grain: number) {}

  get length(): number {
    return this.sums.length - 1;
  }

  add(amount: number, ...ranges: string[]): void {
    for (const range of ranges) if (!this.starts.has(range)) this.starts.set(range, this.length);
    this.sums.push((this.sums.at(-1) ?? 0) + amount);
  }

  cut(): void {
    if (this.cuts.at(-1) !== this.length) this.cuts.push(this.length);
  }

  /** How many of the last amounts add up to this one, at most; 0 if no run does. */
  summedBy(amount: number): number {
    const { length, sums, grain } = this;
    const nearest = Array.from({ length: Math.min(length, NEAREST_ROWS) }, (_, back) => length - 1 - back);
    const starts = [...nearest, ...this.cuts.slice(-NEAREST_CUTS), ...this.starts.values(), 0];
    const addsUp = (start: number) => {
      const count = length - start;
      const slack = count === 1 ? 0 : grain * (0.5 + 0.8 * Math.sqrt(count));
      return Math.abs((sums[length] ?? 0) - (sums[start] ?? 0) - amount) <= slack;
    };
    return length - Math.min(length, ...starts.filter(addsUp));
  }
}
