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

/** A seeded link with one of five kinds of cost. Whole numbers make ties between slots common. */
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
export function boundOf({ energy, data, cost }, { energyPrice, dataPrice, total }) {
  return energy.reduce((bound, arrival, slot) => {
    const [lambda, gamma] = [Math.min(energyPrice[slot], 1e100), dataPrice[slot]];
    const profit = (rate) => (1 - gamma) * rate - (lambda > 0 ? lambda * cost.energy(rate, slot) : 0);
    let [low, high] = [0, cost.slope(0, slot) < Infinity ? 2 * total : 0];
    for (let step = 0; step < 120; step++) {
      const third = (high - low) / 3;
      if (profit(low + third) < profit(high - third)) low += third;
      else high -= third;
    }
    return bound + profit(low) + lambda * arrival + gamma * (data?.[slot] ?? 0);
  }, 0);
}
