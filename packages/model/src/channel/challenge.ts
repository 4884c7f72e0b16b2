// A bound is as true as a mode's `best`. So that of a user's own channel is tried against other settings.
import { shown } from '../wording.js';
import { ChannelError, listed } from './guard.js';
import { marginOf, type Physics, type PricedMode } from './physics.js';
import { overPeak, priceOf, profitOf, worthOf, type BestPoint, type SlotPrices } from './profit.js';
import { grid } from './search.js';

/** A rival must win by this share of all that changes hands, which rounding cannot explain. */
const TOLERANCE = 1e-9;
const NUDGES = [0.5, 0.99, 0.9999, 1.0001, 1.01, 2];
const OTHER_PRICES = [1e-3, 0.1, 0.9, 10];

/** Settings across a searched range, or else near the best one and from other prices. */
function rivalsOf(mode: PricedMode, slot: number, worth: number[], price: number[], best: number[]): number[][] {
  if (mode.range) {
    const [first, second] = mode.range.map(grid) as [number[], number[] | undefined];
    return first.flatMap((x) => second?.map((y) => [x, y]) ?? [[x]]);
  }
  const cheaperOrDearer = (factor: number): number[] =>
    mode.best(
      slot,
      worth,
      price.map((each) => each * factor),
    ).setting;
  const others = OTHER_PRICES.map(cheaperOrDearer);
  // A number at 0 has no scale of its own, so it borrows one from the cheapest prices.
  const nudged = best.flatMap((value, at) =>
    NUDGES.map((nudge) => best.with(at, value > 0 ? value * nudge : (others[0].at(at) || 1) * (nudge - 1) ** 2)),
  );
  return [...others, ...nudged];
}

/** Throws a `ChannelError` that shows both, if a `known` setting or one of our rivals earns more than the best. */
export function challenge(
  physics: Physics,
  mode: PricedMode,
  slot: number,
  prices: SlotPrices,
  energyCost: number,
  best: BestPoint,
  known: readonly (readonly number[])[],
): void {
  if (mode.isBuiltIn || mode.isFixed || !mode.proves) return;
  const worth = worthOf(physics, mode, prices);
  const price = priceOf(physics, prices, energyCost);
  const [gross, refund] = [worth.map(Math.abs), price.map((each) => -each)];
  for (const rival of [...known, ...rivalsOf(mode, slot, worth, price, best.setting)]) {
    const outcome = mode.at(slot, [...rival]);
    if (overPeak(physics, outcome, 0) >= 0) continue;
    const profit = profitOf(physics, mode, outcome, prices, energyCost);
    const turnover = marginOf(outcome, gross, refund) + marginOf(best.outcome, gross, refund) + Math.abs(best.atMost);
    if (!(profit - best.atMost > TOLERANCE * turnover)) continue;
    const isInDraws = String(outcome.draws) !== String(best.outcome.draws);
    const remedy = isInDraws
      ? 'Its draws must not depend on the setting.'
      : mode.range
        ? 'So its profit is not concave: leave "concave" out, or give best.'
        : 'Mend best, or give a range to search in its place.';
    const fault =
      `misses its best: in slot ${slot}, at worth ${listed(worth)} and price ${listed(price)}, its best setting ` +
      `${listed(best.setting)} earns ${shown(best.profit)}, but ${listed(rival)} earns ${shown(profit - best.profit)} more. ${remedy}`;
    throw new ChannelError(physics.name, mode.name, fault);
  }
}
