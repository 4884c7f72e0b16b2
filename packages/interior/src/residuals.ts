import { allocate } from './arrays.js';
import type { Point } from './point.js';
import type { Chain } from './presolve.js';
import { QUEUE, STORES } from './stores.js';

const WIDTHS = {
  /** e = e^x/g, the slope of a user's own power in its rate. */
  e: 2,
  /** y = e^(x1 + x2). */
  y: 1,
  /** The slope of the Lagrangian in each rate: w − γ − Z_kk·e − K·y + z. */
  slope: 2,
  /** The SNR received, less what the sum rate needs, less s. */
  snr: 1,
  /** Each store's last level, plus its arrivals, less its use, less its level. */
  balance: STORES,
};

/** How far a point is from each optimality condition, and the exponentials behind them. */
export type Residuals = Readonly<Record<keyof typeof WIDTHS, Float64Array>>;

/** The same in sum, in weighted nats. */
export interface Standing {
  readonly objective: number;
  /** The residuals, each at the value of the variable that multiplies it in the Lagrangian. */
  readonly error: number;
}

export function allocateResiduals(epochs: number): Residuals {
  return allocate(epochs, WIDTHS);
}

/**
 * Completes one store's balance, which holds its use, and returns what that residual is worth. Summing by parts gives
 * two bounds on that: each residual at its price, or the running shortfall at each level's multipliers. The second is far
 * lower where one level is off, and its two balances cancel.
 */
function settleStore({ arrival, room }: Chain, point: Point, balance: Float64Array, store: number): number {
  const { level, levelPrice, headroomPrice, price } = point;
  let before = 0;
  let shortfall = 0;
  let atPrices = 0;
  let atLevels = 0;
  for (let at = store; at < room.length; at += STORES) {
    balance[at] += before - level[at] + arrival[at];
    before = level[at];
    shortfall += balance[at];
    atPrices += Math.abs(price[at] * balance[at]);
    atLevels += Math.abs(shortfall * (room[at] > 0 ? levelPrice[at] + headroomPrice[at] : price[at]));
    if (room[at] === 0) shortfall = 0;
  }
  return Math.min(atPrices, atLevels);
}

export function measure(chain: Chain, point: Point, residuals: Residuals): Standing {
  const { epochs, length, h, invG, cross, weight, queued } = chain;
  const { x, z, Q, Z, s, K, price } = point;
  const { e, y, slope, snr, balance } = residuals;
  let objective = 0;
  let error = 0;
  for (let i = 0; i < epochs; i++) {
    const n = length[i];
    const a1 = Math.expm1(x[2 * i]);
    const a2 = Math.expm1(x[2 * i + 1]);
    y[i] = (1 + a1) * (1 + a2);
    let spare = 2 * cross[i] * Q[3 * i + 2] - a1 * a2 - s[i];

    for (let k = 0; k < 2; k++) {
      const at = 2 * i + k;
      const battery = STORES * i + k;
      const queue = battery + QUEUE;
      const a = k === 0 ? a1 : a2;
      spare += (h[at] * invG[at] - 1) * a + h[at] * Q[3 * i + k];
      e[at] = (1 + a) * invG[at];
      slope[at] = invG[at] > 0 ? weight[k] - price[queue] - Z[3 * i + k] * e[at] - K[i] * y[i] + z[at] : 0;
      balance[battery] = -n * (a * invG[at] + Q[3 * i + k]);
      balance[queue] = -n * queued[k] * x[at];
      objective += n * weight[k] * x[at];
      error += n * Math.min(x[at], 1) * Math.abs(slope[at]);
    }
    snr[i] = spare;
    error += n * K[i] * Math.abs(spare);
  }
  for (let store = 0; store < STORES; store++) error += settleStore(chain, point, balance, store);
  return { objective, error };
}
