import { COMMON, OWN, RATE, ROW, SHARE } from '../answer/plan.js';
import type { Point } from '../path/point.js';
import { IDLE } from '../problem/phases.js';
import type { Chain } from '../problem/presolve.js';
import { QUEUE, STORES } from '../problem/stores.js';
import type { Expectation, Guess } from './guess.js';
import { TUNING } from '../tuning.js';

// A guess gives rates, powers, shares and prices. The optimality conditions of newton/channel.ts give the phases' other
// variables from those.

const { AT_PEAK, HIGHEST_RATE } = TUNING.warm;

/** Completes phase j from its row and the prices, and returns what a unit of its time earns. */
function fillPhase(
  { problem, radio, network, peaked }: Chain,
  point: Point,
  cold: Point,
  j: number,
  rows: readonly number[],
): number {
  const { h, invG, cross, draws, waking, mode, epochOf } = radio;
  const { weight, peak, drawCost } = problem;
  const { x, z, s, K, Q, Z, margin, surcharge, price } = point;
  const node = network.busOffset + STORES * epochOf[j];
  const row = ROW * mode[j];
  const pair = 2 * j;
  let spare = 1;
  let earned = 0;
  for (let k = 0; k < 2; k++) {
    const at = pair + k;
    const live = mode[j] !== IDLE && draws[at] > 0;
    const rate = (x[at] = live && invG[at] > 0 ? rows[row + RATE + k] : 0);
    const own = Math.expm1(rate) * invG[at];
    const extra = live ? rows[row + OWN + k] + rows[row + COMMON + k] - own : 0;
    const q = (Q[3 * j + k] = extra > 1e-12 * own ? extra : 0);
    const lambda = price[node + k] + drawCost[k];
    Z[3 * j + k] = live ? lambda : cold.Z[3 * j + k] + cold.K[j] * h[at];
    if (peaked && cold.margin[at] > 0) margin[at] = own + q < AT_PEAK * peak[k] ? peak[k] - own - q : 0;
    spare += h[at] * (own + q);
    earned += (weight[k] - price[node + QUEUE + k]) * rate - lambda * (own + q + waking[at]);
  }
  Q[3 * j + 2] = cross[j] > 0 ? Math.sqrt(Q[3 * j] * Q[3 * j + 1]) : 0;
  const y = Math.exp(x[pair] + x[pair + 1]);
  spare += 2 * cross[j] * Q[3 * j + 2] - y;
  s[j] = spare > 1e-9 * (y - 1) ? spare : 0;

  // The least K at which no rate wants to grow: w − γ − λ·e − K·(y − h·e) ≤ 0. Common power needs the highest.
  let least = 0;
  for (let k = 0; k < 2; k++) {
    const at = pair + k;
    const e = Math.exp(x[at]) * invG[at];
    const t = y - h[at] * e;
    if (e > 0 && t > 1e-9 * y) least = Math.max(least, (weight[k] - price[node + QUEUE + k] - Z[3 * j + k] * e) / t);
  }
  const atPeak1 = peaked && cold.margin[pair] > 0 && margin[pair] === 0;
  const atPeak2 = peaked && cold.margin[pair + 1] > 0 && margin[pair + 1] === 0;
  const first = h[pair] > 0 && !atPeak1 ? h[pair] / Z[3 * j] : 0;
  const second = h[pair + 1] > 0 && !atPeak2 ? h[pair + 1] / Z[3 * j + 1] : 0;
  const highest = 1 / (cross[j] > 0 ? first + second : Math.max(first, second));
  const beams = Q[3 * j] + Q[3 * j + 1] > 0 && !atPeak1 && !atPeak2;
  K[j] = s[j] > 0 ? 0 : beams && highest < Infinity ? highest : Math.min(least, highest);
  for (let k = 0; k < 2; k++) {
    const at = pair + k;
    const e = Math.exp(x[at]) * invG[at];
    const gain = weight[k] - price[node + QUEUE + k] - K[j] * y;
    const unlimited = Z[3 * j + k] - K[j] * h[at];
    const limited = (k === 0 ? atPeak1 : atPeak2) ? Math.max(unlimited, x[at] > 0 ? gain / e : 0) : unlimited;
    Z[3 * j + k] = Math.max(limited, 0);
    if (peaked && cold.margin[at] > 0) surcharge[at] = limited - unlimited;
    z[at] = e > 0 && x[at] === 0 ? Math.max(Z[3 * j + k] * e - gain, 0) : 0;
  }
  Z[3 * j + 2] = -Math.min(K[j] * cross[j], Math.sqrt(Z[3 * j] * Z[3 * j + 1]));
  return earned;
}

/** The same for a solo, but for its regret. One that the guess does not use is valued at its best rate. */
function fillSolo({ solos, problem, length }: Chain, point: Point, at: number, rows: readonly number[]): number {
  const { nats, slack, natsLoss, slackLoss, price } = point;
  const k = at & 1;
  const node = STORES * (at >> 1) + k;
  const row = ROW * solos.mode[at];
  const invH = solos.invH[at];
  const theta = solos.theta[at];
  const lambda = price[node] + problem.drawCost[k];
  const worth = problem.weight[k] - price[node + QUEUE];
  const T = rows[row + RATE + k] > 0 ? rows[row + SHARE] * length[at >> 1] : 0;
  const wanted = T > 0 ? rows[row + RATE + k] : Math.min(Math.log(worth / (lambda * invH)), HIGHEST_RATE);
  const rate = wanted > 0 ? Math.min(wanted, 1 / theta) : 0;
  const slope = worth - lambda * Math.exp(rate) * invH;
  const atPeak = rate * theta > AT_PEAK;
  nats[at] = T * rate;
  slack[at] = atPeak ? 0 : T * (1 - rate * theta);
  slackLoss[at] = atPeak ? Math.max(rate * slope, 0) : 0;
  natsLoss[at] = rate > 0 ? 0 : Math.max(-slope, 0);
  return worth * rate - lambda * (Math.expm1(rate) * invH + solos.waking[at]);
}

function fillEpoch(chain: Chain, point: Point, cold: Point, i: number, { rows, prices }: Expectation): void {
  const { firstPhase, splits, mode } = chain.radio;
  const { time, regret, sleep, timePrice, price } = point;
  const length = chain.length[i];
  for (let store = 0; store < STORES; store++) {
    const at = STORES * i + store;
    const most = store < QUEUE ? Infinity : chain.problem.weight[store - QUEUE];
    const known = chain.supply.reach[at] > 0 ? Math.max(Math.min(prices[store], most), 0) : 0;
    price[at] = price[chain.network.busOffset + at] = known;
  }
  let best = 0;
  let awake = 0;
  for (let j = firstPhase[i]; j < firstPhase[i + 1]; j++) {
    const earned = fillPhase(chain, point, cold, j, rows);
    if (!chain.shared) continue;
    awake += time[j] = splits[i] > 0 ? rows[ROW * mode[j] + SHARE] * length : length;
    if (splits[i] === 0) continue;
    regret[j] = -earned;
    if (time[j] > 0 && earned > best) best = earned;
  }
  if (splits[i] === 0) return;
  const { invH, theta } = chain.solos;
  const { nats, slack, natsLoss, slackLoss } = point;
  const hasSolos = invH.length > 0;
  const earned = [0, 1].map((k) => (hasSolos && invH[2 * i + k] > 0 ? fillSolo(chain, point, 2 * i + k, rows) : 0));
  for (let at = 2 * i; hasSolos && at < 2 * i + 2; at++) {
    if (nats[at] === 0) continue;
    awake += slack[at] + theta[at] * nats[at];
    best = Math.max(best, earned[at & 1]);
  }
  sleep[i] = Math.max(length - awake, 0);
  timePrice[i] = sleep[i] > 1e-9 * length ? 0 : best;
  for (let at = 2 * i; hasSolos && at < 2 * i + 2; at++) {
    if (invH[at] === 0 || nats[at] > 0) continue;
    const lost = Math.max(timePrice[i] - earned[at & 1], 0);
    slackLoss[at] += lost;
    natsLoss[at] += theta[at] * lost;
  }
  for (let j = firstPhase[i]; j < firstPhase[i + 1]; j++) {
    regret[j] = time[j] > 0 ? 0 : Math.max(regret[j] + timePrice[i], 0);
  }
}

/** Fills a point of zeros from the guess. `cold` shows which variables there are. */
export function fillRadios(chain: Chain, point: Point, cold: Point, guess: Guess): void {
  const { epochs, starts, ends, network } = chain;
  const { from, firstSpill, busOffset } = network;
  for (let i = 0, f = 0; i < epochs; i++) {
    const expected = guess((starts[i] + ends[i] - 1) >> 1);
    fillEpoch(chain, point, cold, i, expected);
    for (; f < firstSpill && (from[f] - busOffset) >> 2 === i; f++) {
      point.flow[f] = expected.passed[from[f] & 1] * chain.length[i];
    }
  }
}
