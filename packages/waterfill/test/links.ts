import { dice } from '@coopmac/fixtures';
import { shannonCost } from '../src/index.js';

/** The upper envelope of lines `slope · rate − offset`, the first through 0. `lines(slot)` lists them. */
export function piecewiseLinear(lines) {
  const top = (rate, slot) => lines(slot).reduce((a, b) => (b[0] * rate - b[1] >= a[0] * rate - a[1] ? b : a));
  return {
    energy: (rate, slot) => top(rate, slot)[0] * rate - top(rate, slot)[1],
    slope: (rate, slot) => top(rate, slot)[0],
  };
}

/** A seeded link with one of eight kinds of cost. Whole numbers make ties between slots common. */
export function randomLink(seed, maxSlots = 12) {
  const roll = dice(seed);
  const slots = Math.ceil(roll.uniform() * maxSlots);
  const series = (draw) => Array.from({ length: slots }, draw);
  const bursts = (mean) => series(() => (roll.chance(0.5) ? mean * roll.pick(1, 2, roll.exponential()) : 0));
  const snr = roll.spread(1e-6, 1e6);
  const factor = series(() => roll.pick(1, 2, 3));
  const fading = shannonCost({ gain: series(() => (roll.chance(0.1) ? 0 : snr * roll.exponential())) });
  const [cost, typicalRate] = roll.pick(
    [shannonCost({ gain: snr }), Math.log1p(snr)],
    [fading, Math.log1p(snr)],
    [shannonCost({ gain: snr, circuitPower: roll.spread(0.01, 3) }), Math.log1p(snr)],
    [
      shannonCost({ gain: snr, durations: factor, peakPower: roll.spread(0.05, 2), circuitPower: roll.pick(0, 0.2) }),
      Math.log1p(snr),
    ],
    [
      piecewiseLinear((i) => [
        [0, 0],
        [factor[i], 0.1 * factor[i]],
      ]),
      0.5,
    ],
    [{ energy: (x, i) => factor[i] * x * x, slope: (x, i) => 2 * factor[i] * x }, 1],
    [piecewiseLinear((i) => [[factor[i], 0]]), 0.5],
    [
      piecewiseLinear((i) => [
        [factor[i], 0],
        [factor[i] + 1, 0.25],
        [6, 3],
      ]),
      0.5,
    ],
  );
  return { energy: bursts(1), data: roll.chance(0.7) ? bursts(typicalRate) : undefined, cost };
}

/** The Lagrangian bound of these prices, with each slot's profit found by ternary search. */
export function boundOf({ energy, data, battery = Infinity, cost }, { energyPrice, dataPrice, total }) {
  const capacity = (slot) => battery[slot] ?? battery;
  const price = (slot) => Math.min(energyPrice[slot], 1e100);
  return energy.reduce((bound, arrival, slot) => {
    const [lambda, gamma] = [price(slot), dataPrice[slot]];
    const stored = Math.min(arrival, capacity(slot));
    const room = slot > 0 && lambda > price(slot - 1) ? (lambda - price(slot - 1)) * (capacity(slot) - stored) : 0;
    const profit = (rate) => (1 - gamma) * rate - Math.max(lambda, 1e-300) * cost.energy(rate, slot);
    let [low, high] = [0, cost.slope(0, slot) < Infinity ? 2 * total : 0];
    for (let step = 0; step < 70; step++) {
      const third = 0.45 * (high - low);
      if (profit(low + third) < profit(high - third)) low += third;
      else high -= third;
    }
    return bound + profit(low) + lambda * stored + room + gamma * (data?.[slot] ?? 0);
  }, 0);
}
