import type { Unit } from '@/i18n/format';
import type { Offer } from './build-frame';
import { fromHeld } from './catalogue';

/** Summary tables are often kept in thousands, or in millions with one decimal. */
export function differsBeyondRounding(a: number, b: number, unit: Unit): boolean {
  const isRoundTo = (size: number) =>
    [a, b].some((value) => value !== 0 && value % size === 0 && Math.abs(value) >= 100 * size);
  const grain = [1e5, 1e3].find(isRoundTo) ?? 10;
  return Math.abs(a - b) > (unit === 'czk' ? 3 * grain : 1e-9);
}

/** The sources that say something else than the first offer, which won. */
export function disagreeingOffers(offers: Offer[], unit: Unit): Offer[] {
  // Within one kind of source the later import simply replaces the earlier.
  const [winner, ...others] = offers.filter(
    (offer, index) => offers.findIndex(({ origin }) => origin === offer.origin) === index,
  );
  const differs = ({ value }: Offer) =>
    differsBeyondRounding(fromHeld(value, unit), fromHeld(winner?.value ?? NaN, unit), unit);
  return others.filter((other) => other.origin !== 'assumed' && other.origin !== 'typed' && differs(other));
}
