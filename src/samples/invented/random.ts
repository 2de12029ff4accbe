/** Uniform between two bounds. */
export type Random = (low?: number, high?: number) => number;

/** A Lehmer generator: the same seed gives the same towns everywhere. */
export function seededRandom(seed: number): Random {
  let state = ((seed * 7919) % 2_147_483_646) + 1;
  const next = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  next();
  return (low = 0, high = 1) => low + (high - low) * next();
}
