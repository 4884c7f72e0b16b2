import type { Point } from '../path/point.js';
import { QUEUE, STORES } from '../problem/stores.js';
import type { System } from './system.js';

// How a phase answers a change dT of its time. The problem is convex in T and the amounts T·x, T·Q and so on, so a
// direction holds each amount's change divided by T. In the symbols of channel.ts, the Lagrangian's slope in T is
//
//   profit = −Z_kk·B + K·A + π·P − λ·waking,      B = own − e∘x,  A = y·(x1 + x2) − (y − 1),
//
// and the condition is profit + σ = ν. A change dT/T adds push = (H − z/x)·x to f, and snrPrice to dK. Then
//
//   the stores' use rises by use·dT,      profit falls by use·dπ + stiffness·dT.
//
// `ease` holds the stiffness until shares.ts turns it into what its name says.

/** Finds each phase's profit, takes the waking power from the balances, and returns the residuals' worth. */
export function measureTimes({ chain, point, channel, shares, balance }: System): number {
  const { phases, epochOf, splits, waking } = chain.radio;
  const { peaked } = chain;
  const { busOffset } = chain.network;
  const [cost1, cost2] = chain.problem.drawCost;
  const [peak1, peak2] = chain.problem.peak.map((limit) => (limit < Infinity ? limit : 0));
  const { x, Z, K, time, regret, timePrice, surcharge, price } = point;
  const { own, e, y } = channel;
  const { B, A, profit } = shares;
  let error = 0;
  for (let j = 0; j < phases; j++) {
    const i = epochOf[j];
    if (splits[i] === 0) continue;
    const pair = 2 * j;
    const node = busOffset + STORES * i;
    const B1 = (B[pair] = own[pair] - e[pair] * x[pair]);
    const B2 = (B[pair + 1] = own[pair + 1] - e[pair + 1] * x[pair + 1]);
    const sum = x[pair] + x[pair + 1];
    // At low rates y − 1 has lost its digits, and the series is exact.
    const Aj = (A[j] =
      sum > 1e-3 ? y[j] * (sum - 1) + 1 : sum * sum * (1 / 2 + sum * (1 / 3 + sum * (1 / 8 + sum / 30))));
    const atPeak = peaked ? surcharge[pair] * peak1 + surcharge[pair + 1] * peak2 : 0;
    const awake = (price[node] + cost1) * waking[pair] + (price[node + 1] + cost2) * waking[pair + 1];
    profit[j] = K[j] * Aj - Z[3 * j] * B1 - Z[3 * j + 1] * B2 + atPeak - awake;
    balance[node] -= time[j] * waking[pair];
    balance[node + 1] -= time[j] * waking[pair + 1];
    error += time[j] * Math.abs(timePrice[i] - regret[j] - profit[j]);
  }
  return error;
}

/** Finds `use`, still without the waking power, and the stiffness. */
export function linearizeTimes({ chain, point, channel, shares }: System): void {
  const { phases, epochOf, splits, h, draws } = chain.radio;
  const [queued1, queued2] = chain.problem.queued;
  const { x, z, Z, K, time } = point;
  const { own, e, y, invH, t, b, invTheta } = channel;
  const { B, A, push, give, snrPrice, use, ease } = shares;
  for (let j = 0; j < phases; j++) {
    if (splits[epochOf[j]] === 0) continue;
    const pair = 2 * j;
    const matrix = 3 * j;
    const stores = STORES * j;
    const x1 = x[pair];
    const x2 = x[pair + 1];
    const bySum = K[j] * y[j] * (x1 + x2);
    const push1 = (push[pair] = Z[matrix] * e[pair] * x1 + bySum);
    const push2 = (push[pair + 1] = Z[matrix + 1] * e[pair + 1] * x2 + bySum);
    // give = H⁻¹·push = x − H⁻¹·z
    const held1 = invH[matrix] * z[pair] + invH[matrix + 2] * z[pair + 1];
    const held2 = invH[matrix + 2] * z[pair] + invH[matrix + 1] * z[pair + 1];
    const give1 = (give[pair] = x1 - held1);
    const give2 = (give[pair + 1] = x2 - held2);
    const lacking = t[pair] * give1 + t[pair + 1] * give2 - A[j] - h[pair] * B[pair] - h[pair + 1] * B[pair + 1];
    const k = (snrPrice[j] = lacking * invTheta[j]);
    use[stores] = draws[pair] * (own[pair] - e[pair] * held1 + b[stores] * k);
    use[stores + 1] = draws[pair + 1] * (own[pair + 1] - e[pair + 1] * held2 + b[stores + 1] * k);
    use[stores + QUEUE] = queued1 * (give1 + b[stores + QUEUE] * k);
    use[stores + QUEUE + 1] = queued2 * (give2 + b[stores + QUEUE + 1] * k);
    ease[j] = (push1 * held1 + push2 * held2 + lacking * k) / time[j];
  }
}

/** Leaves in dT what each phase would gain over the price of time, at unchanged prices and times. */
export function aimTimes({ chain, point, channel, shares }: System, mu: number, change: Point): void {
  const { phases, epochOf, splits } = chain.radio;
  const { time, regret, timePrice } = point;
  const { x: f, K: dK0, time: dTime, regret: dRegret } = change;
  const { strayZ, invTheta } = channel;
  const { B, profit, give, snrPrice } = shares;
  for (let j = 0; j < phases; j++) {
    const i = epochOf[j];
    if (splits[i] === 0) continue;
    const pair = 2 * j;
    const wanted = (mu - dTime[j] * dRegret[j]) / time[j];
    const byRates = give[pair] * f[pair] + give[pair + 1] * f[pair + 1];
    const byStray = B[pair] * strayZ[3 * j] + B[pair + 1] * strayZ[3 * j + 1];
    dRegret[j] = wanted - regret[j];
    dTime[j] = profit[j] - timePrice[i] + wanted + byRates - byStray - (snrPrice[j] * dK0[j]) / invTheta[j];
  }
}

/** Hands each dT on to the phase's regret and to its channel. */
export function completeTimes({ chain, point, shares }: System, change: Point): void {
  const { phases } = chain.radio;
  const { time, regret } = point;
  const { x: f, K: dK, time: dTime, regret: dRegret } = change;
  const { push, snrPrice } = shares;
  for (let j = 0; j < phases; j++) {
    const growth = dTime[j] / time[j];
    dRegret[j] -= regret[j] * growth;
    f[2 * j] += push[2 * j] * growth;
    f[2 * j + 1] += push[2 * j + 1] * growth;
    dK[j] += snrPrice[j] * growth;
  }
}
