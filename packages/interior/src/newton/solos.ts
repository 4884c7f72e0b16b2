import type { Point } from '../path/point.js';
import { QUEUE, STORES } from '../problem/stores.js';
import type { System } from './system.js';
import { TUNING } from '../tuning.js';

// A solo is a phase in which one user sends alone. It needs no beam and no SNR to spare, so two variables describe it: the
// nats b that it sends, and the time `slack` that it takes beyond the θ·b of sending them at its peak. Then T = slack + θ·b,
// x = b/T, and it draws T·f(x) with f = (e^x − 1)/h + waking. With e = f′(x), these are zero at the optimum:
//
//   inSlack = slackLoss − cost,                   cost = ν + λ·(f − x·e)
//   inNats  = natsLoss − (λ·e + γ − w + θ·cost)
//
// With α = slackLoss/slack, β = natsLoss/b and c = λ·e/T, Newton's matrix is that of α·(dT − θ·db)² + β·db² + c·(db − x·dT)².
// At a fixed time b gives way by 1/(α·θ² + β + c). The `use` and `ease` of a change of time are those of shares.ts.

const { SOLO_DIVISOR } = TUNING.path;

/** Finds the residuals, takes what the solos use from the balances, and adds their worths to `standing`. */
export function measureSolos(
  { chain, point, solos, balance }: System,
  standing: { sent: number; error: number },
): void {
  const { invH, theta, waking } = chain.solos;
  const { weight, queued, drawCost } = chain.problem;
  const { busOffset } = chain.network;
  const { nats, slack, natsLoss, slackLoss, timePrice, price } = point;
  const { time, x, e, idle, inSlack, inNats } = solos;
  let sent = 0;
  let error = 0;
  for (let at = 0; at < invH.length; at++) {
    if (invH[at] === 0) continue;
    const k = at & 1;
    const node = busOffset + 2 * at - k;
    const b = nats[at];
    const T = (time[at] = slack[at] + theta[at] * b);
    const rate = (x[at] = T > 0 ? b / T : 0);
    const power = Math.expm1(rate) * invH[at];
    const slope = (e[at] = power + invH[at]);
    const lambda = price[node] + drawCost[k];
    const cost = timePrice[at >> 1] + lambda * (idle[at] = power + waking[at] - rate * slope);
    const ofSlack = (inSlack[at] = slackLoss[at] - cost);
    const ofNats = (inNats[at] = natsLoss[at] - (lambda * slope + price[node + QUEUE] - weight[k] + theta[at] * cost));
    balance[node] -= T * (power + waking[at]);
    balance[node + QUEUE] -= queued[k] * b;
    sent += weight[k] * b;
    error += slack[at] * Math.abs(ofSlack) + b * Math.abs(ofNats);
  }
  standing.sent += sent;
  standing.error += error;
}

export function linearizeSolos({ chain, point, solos }: System): void {
  const { invH, theta } = chain.solos;
  const { drawCost } = chain.problem;
  const { busOffset } = chain.network;
  const { nats, slack, natsLoss, slackLoss, price } = point;
  const { time, x, e, idle, give, pace, use, ease } = solos;
  for (let at = 0; at < invH.length; at++) {
    if (invH[at] === 0) continue;
    const k = at & 1;
    const invT = 1 / time[at];
    const alpha = slackLoss[at] / slack[at];
    const beta = natsLoss[at] / nats[at];
    // An iterate's price may stray below zero, where the problem would not be convex.
    const c = Math.abs(price[busOffset + 2 * at - k] + drawCost[k]) * e[at] * invT;
    const byPeak = alpha * theta[at];
    const yields = (give[at] = 1 / (byPeak * theta[at] + beta + c));
    const loose = slack[at] * invT;
    use[at] = idle[at] + e[at] * (pace[at] = (byPeak + c * x[at]) * yields);
    ease[at] = 1 / (alpha * ((beta + c * loose * loose) * yields) + beta * x[at] * x[at] * (c * yields));
  }
}

/** Leaves in `nats` its change at unchanged prices and times, and in `slack` the gain of shares.ts. */
export function aimSolos({ chain, point, solos }: System, mu: number, change: Point): void {
  const { invH, theta } = chain.solos;
  const { nats, slack, natsLoss, slackLoss } = point;
  const { nats: dNats, slack: dSlack, natsLoss: dNatsLoss, slackLoss: dSlackLoss } = change;
  const { inSlack, inNats, give, pace } = solos;
  for (let at = 0; at < invH.length; at++) {
    if (invH[at] === 0) continue;
    const byTime = (dSlackLoss[at] = (mu - dSlack[at] * dSlackLoss[at]) / slack[at] - slackLoss[at]) + inSlack[at];
    const own = (dNatsLoss[at] = (mu - dNats[at] * dNatsLoss[at]) / nats[at] - natsLoss[at]) + inNats[at];
    const byNats = own - theta[at] * byTime;
    dNats[at] = give[at] * byNats;
    dSlack[at] = byTime + pace[at] * byNats;
  }
}

/** Completes the changes, from that of each time in `slack`. */
export function completeSolos({ chain, point, solos }: System, change: Point): void {
  const { invH, theta } = chain.solos;
  const { busOffset } = chain.network;
  const { nats, slack, natsLoss, slackLoss } = point;
  const { nats: dNats, slack: dSlack, natsLoss: dNatsLoss, slackLoss: dSlackLoss, price: dPrice } = change;
  const { e, give, pace } = solos;
  for (let at = 0; at < invH.length; at++) {
    if (invH[at] === 0) continue;
    const node = busOffset + STORES * (at >> 1) + (at & 1);
    const db = (dNats[at] += pace[at] * dSlack[at] - give[at] * (e[at] * dPrice[node] + dPrice[node + QUEUE]));
    dSlackLoss[at] -= (slackLoss[at] * (dSlack[at] -= theta[at] * db)) / slack[at];
    dNatsLoss[at] -= (natsLoss[at] * db) / nats[at];
  }
}

/** The most by which a full step changes a solo's rate. */
export function largestSoloChange({ chain, solos: { time, x } }: System, { nats, slack }: Point): number {
  const { invH, theta } = chain.solos;
  let largest = 0;
  for (let at = 0; at < invH.length; at++) {
    const dT = slack[at] + theta[at] * nats[at];
    const rise = Math.abs(nats[at] - x[at] * dT);
    const longer = dT > 0 ? time[at] + dT : time[at];
    if (rise > largest * longer) largest = rise / longer;
  }
  return largest;
}

/** After a step. Where a solo's nats and time vanish together, their quotient is lost in the errors, and is held back. */
export function steadySolos({ chain, point: { nats, slack }, solos: { time, x } }: System): void {
  const { invH, theta } = chain.solos;
  for (let at = 0; at < invH.length; at++) {
    const T = slack[at] + theta[at] * nats[at];
    if (!(T < SOLO_DIVISOR * time[at])) continue;
    const moved = T / (SOLO_DIVISOR * time[at]);
    const old = ((1 - moved) * T) / time[at];
    nats[at] = moved * nats[at] + (1 - moved) * T * x[at];
    slack[at] = moved * slack[at] + old * Math.max(time[at] * (1 - theta[at] * x[at]), 0);
  }
}
