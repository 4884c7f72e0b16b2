import type { Point } from '../path/point.js';
import { STORES } from '../problem/stores.js';
import { eliminate, PIVOT, SERIES, SHIFT, shiftInflow, shiftOf } from './series.js';
import { BLOCK } from './sweep.js';
import type { System } from './system.js';

// The peak limit P of each user in each phase: own + q + margin = P. Its surcharge π is the ξ of series.ts, with the
// conductance T·margin/π. Where the phase's time is free, dT adds unused·dT to the excess, with unused = P − use.
// A user without a limit has no margin.

/** Finds the residuals, and returns their worth. */
export function measurePeaks({ chain, point, channel, peaks }: System): number {
  const { peak } = chain.problem;
  const { Q, time, margin, surcharge } = point;
  const { own } = channel;
  const { residual } = peaks;
  let error = 0;
  for (let at = 0; at < margin.length; at++) {
    if (margin[at] === 0) continue;
    const j = at >> 1;
    residual[at] = peak[at & 1] - own[at] - Q[at + j] - margin[at];
    error += time[j] * surcharge[at] * Math.abs(residual[at]);
  }
  return error;
}

export function linearizePeaks({ chain, point, peaks, shares, blocks: M }: System): void {
  const { shared } = chain;
  const { peak } = chain.problem;
  const { time, margin, surcharge } = point;
  const { series, unused } = peaks;
  const { use, ease } = shares;
  for (let at = 0; at < margin.length; at++) {
    if (margin[at] === 0) continue;
    const j = at >> 1;
    const k = at & 1;
    const record = SERIES * at;
    eliminate(M, BLOCK * j, k, (time[j] * margin[at]) / surcharge[at], 1, series, record);
    if (!shared) continue;
    const left = (unused[at] = peak[k] - use[STORES * j + k]);
    for (let store = 0; store < STORES; store++) use[STORES * j + store] += series[record + store] * left;
    ease[j] += series[record + PIVOT] * left * left;
  }
}

export function aimPeaks({ chain, point, peaks, inflows: inflow }: System, mu: number, change: Point): void {
  const { shared } = chain;
  const { time, margin, surcharge } = point;
  const { margin: dMargin, surcharge: dSurcharge, time: gain } = change;
  const { residual, series, unused } = peaks;
  for (let at = 0; at < margin.length; at++) {
    if (margin[at] === 0) continue;
    const j = at >> 1;
    const T = time[j];
    const wanted = (dMargin[at] = (mu / T - dMargin[at] * dSurcharge[at]) / surcharge[at] - margin[at]);
    shiftInflow(series, SERIES * at, inflow[STORES * j + (at & 1)] - T * (wanted - residual[at]), inflow, STORES * j);
    if (shared) gain[j] += unused[at] * series[SERIES * at + SHIFT];
  }
}

/** Adds the surcharges' changes to the phases' prices, in the reverse order of their elimination. */
export function completePeaks({ chain, point, peaks, phasePrice }: System, change: Point): void {
  const { shared } = chain;
  const { margin, surcharge } = point;
  const { margin: dMargin, surcharge: dSurcharge, time: dTime } = change;
  const { series, unused } = peaks;
  for (let at = margin.length - 1; at >= 0; at--) {
    if (margin[at] === 0) continue;
    const j = at >> 1;
    const byTime = shared ? series[SERIES * at + PIVOT] * unused[at] * dTime[j] : 0;
    const shift = (dSurcharge[at] = shiftOf(series, SERIES * at, phasePrice, STORES * j) - byTime);
    phasePrice[STORES * j + (at & 1)] += shift;
    dMargin[at] -= (margin[at] * shift) / surcharge[at];
  }
}
