import type { Point } from './point.js';
import type { Chain } from './presolve.js';
import type { Residuals } from './residuals.js';
import { QUEUE, STORES } from './stores.js';
import { sweep } from './sweep.js';
import type { NewtonSystem } from './system.js';

// The Newton direction, in the symbols of system.ts. Each pair (v, p) of a variable and its multiplier aims at
//
//   p·dv + v·dp = μ − v·p − dv′·dp′,
//
// where dv′ and dp′ are the predictor's changes (Mehrotra's correction). Before the sweep, the direction's own arrays
// hold the part of each change that does not depend on the prices; after it, they are completed in place.

/** Q and Z end nearly singular. A product below this share of the beam's cost would leave their determinants no digits. */
const SMALLEST_BEAM_PRODUCT = 1e-13;

/** Everything that a direction is computed from. */
export interface Linearization {
  readonly chain: Chain;
  readonly point: Point;
  readonly residuals: Residuals;
  readonly system: NewtonSystem;
}

/** Leaves f in dx, R in dQ and dK₀ in dK, and gives the sweep each store's inflow at unchanged prices. */
function aimEpochs({ chain, point, residuals, system }: Linearization, mu: number, change: Point): void {
  const { epochs, length, h, cross, queued } = chain;
  const { x, z, Q, s, K, price } = point;
  const { e, slope, snr, balance } = residuals;
  const { invH, invZ, t, b, invTheta } = system;
  const { inflow } = system.ladder;
  const { x: dx, z: dz, Q: dQ, Z: dZ, s: ds, K: dK } = change;
  for (let i = 0; i < epochs; i++) {
    const pair = 2 * i;
    const matrix = 3 * i;
    const battery = STORES * i;
    const queue = battery + QUEUE;
    const n = length[i];
    const aim = mu / n;
    dz[pair] = e[pair] > 0 ? (aim - dx[pair] * dz[pair]) / x[pair] - z[pair] : 0;
    dz[pair + 1] = e[pair + 1] > 0 ? (aim - dx[pair + 1] * dz[pair + 1]) / x[pair + 1] - z[pair + 1] : 0;
    const f1 = (dx[pair] = slope[pair] + dz[pair]);
    const f2 = (dx[pair + 1] = slope[pair + 1] + dz[pair + 1]);
    const Hf1 = invH[matrix] * f1 + invH[matrix + 2] * f2;
    const Hf2 = invH[matrix + 2] * f1 + invH[matrix + 1] * f2;

    // R = sym((μ·I − dQ′·dZ′)·Z⁻¹) − Q
    const beamCost = price[battery] * Q[matrix] + price[battery + 1] * Q[matrix + 1];
    const beamAim = Math.max(aim, SMALLEST_BEAM_PRODUCT * beamCost);
    const a11 = beamAim - dQ[matrix] * dZ[matrix] - dQ[matrix + 2] * dZ[matrix + 2];
    const a12 = -dQ[matrix] * dZ[matrix + 2] - dQ[matrix + 2] * dZ[matrix + 1];
    const a21 = -dQ[matrix + 2] * dZ[matrix] - dQ[matrix + 1] * dZ[matrix + 2];
    const a22 = beamAim - dQ[matrix + 2] * dZ[matrix + 2] - dQ[matrix + 1] * dZ[matrix + 1];
    const v1 = invZ[matrix];
    const v2 = invZ[matrix + 1];
    const v12 = invZ[matrix + 2];
    const R1 = (dQ[matrix] = a11 * v1 + a12 * v12 - Q[matrix]);
    const R2 = (dQ[matrix + 1] = a21 * v12 + a22 * v2 - Q[matrix + 1]);
    const R12 = (dQ[matrix + 2] = ((a11 + a22) * v12 + a12 * v2 + a21 * v1) / 2 - Q[matrix + 2]);

    // The sum rate's condition, snr − t·dx + ⟨C, dQ⟩ = ds, fixes dK.
    ds[i] = (aim - ds[i] * dK[i]) / K[i] - s[i];
    const spare = snr[i] + h[pair] * R1 + h[pair + 1] * R2 + 2 * cross[i] * R12;
    const dK0 = (dK[i] = (t[pair] * Hf1 + t[pair + 1] * Hf2 + ds[i] - spare) * invTheta[i]);

    inflow[battery] = balance[battery] - n * (e[pair] * Hf1 + R1 + b[battery] * dK0);
    inflow[battery + 1] = balance[battery + 1] - n * (e[pair + 1] * Hf2 + R2 + b[battery + 1] * dK0);
    inflow[queue] = balance[queue] - n * queued[0] * (Hf1 + b[queue] * dK0);
    inflow[queue + 1] = balance[queue + 1] - n * queued[1] * (Hf2 + b[queue + 1] * dK0);
  }
}

function aimLevels({ chain, point, system }: Linearization, mu: number, change: Point): void {
  const { room } = chain;
  const { level, levelPrice, headroom, headroomPrice, price } = point;
  const { level: dLevel, levelPrice: dLevelPrice, headroomPrice: dHeadroomPrice } = change;
  const { D, target } = system.ladder;
  for (let at = 0; at < room.length; at++) {
    if (room[at] === 0) continue;
    dLevelPrice[at] = (mu - dLevel[at] * dLevelPrice[at]) / level[at] - levelPrice[at];
    if (room[at] < Infinity) {
      dHeadroomPrice[at] = (mu + dLevel[at] * dHeadroomPrice[at]) / headroom[at] - headroomPrice[at];
    }
    // Rounding lets a price drift from the sum of its multipliers, and the bound would pay for that in every slot.
    const next = at + STORES < room.length ? price[at + STORES] : 0;
    const drift = price[at] - next - levelPrice[at] + headroomPrice[at];
    target[at] = D[at] * (dLevelPrice[at] - dHeadroomPrice[at] - drift);
  }
}

function completeLevels({ chain, point }: Linearization, change: Point): void {
  const { room } = chain;
  const { level, levelPrice, headroom, headroomPrice } = point;
  const { level: dLevel, levelPrice: dLevelPrice, headroom: dHeadroom, headroomPrice: dHeadroomPrice } = change;
  for (let at = 0; at < room.length; at++) {
    if (room[at] === 0) continue;
    dLevelPrice[at] -= (levelPrice[at] * dLevel[at]) / level[at];
    if (room[at] === Infinity) continue;
    dHeadroom[at] = -dLevel[at];
    dHeadroomPrice[at] += (headroomPrice[at] * dLevel[at]) / headroom[at];
  }
}

function completeEpochs({ chain, point, residuals, system }: Linearization, change: Point): void {
  const { epochs, h, cross } = chain;
  const { x, z, Q, s, K } = point;
  const { e } = residuals;
  const { invH, invZ, t, b, invTheta } = system;
  const { x: dx, z: dz, Q: dQ, Z: dZ, s: ds, K: dK, price: dPrice } = change;
  for (let i = 0; i < epochs; i++) {
    const pair = 2 * i;
    const matrix = 3 * i;
    const stores = STORES * i;
    const dLambda1 = dPrice[stores];
    const dLambda2 = dPrice[stores + 1];
    const dGamma1 = dPrice[stores + QUEUE];
    const dGamma2 = dPrice[stores + QUEUE + 1];
    const pull = b[stores] * dLambda1 + b[stores + 1] * dLambda2 + b[stores + 2] * dGamma1 + b[stores + 3] * dGamma2;
    const k = (dK[i] += pull * invTheta[i]);
    ds[i] -= (s[i] * k) / K[i];

    const f1 = dx[pair] - dGamma1 - e[pair] * dLambda1 - t[pair] * k;
    const f2 = dx[pair + 1] - dGamma2 - e[pair + 1] * dLambda2 - t[pair + 1] * k;
    dx[pair] = invH[matrix] * f1 + invH[matrix + 2] * f2;
    dx[pair + 1] = invH[matrix + 2] * f1 + invH[matrix + 1] * f2;
    if (e[pair] > 0) dz[pair] -= (z[pair] * dx[pair]) / x[pair];
    if (e[pair + 1] > 0) dz[pair + 1] -= (z[pair + 1] * dx[pair + 1]) / x[pair + 1];

    const d1 = (dZ[matrix] = dLambda1 - k * h[pair]);
    const d2 = (dZ[matrix + 1] = dLambda2 - k * h[pair + 1]);
    const d12 = (dZ[matrix + 2] = -k * cross[i]);
    const a11 = Q[matrix] * d1 + Q[matrix + 2] * d12;
    const a12 = Q[matrix] * d12 + Q[matrix + 2] * d2;
    const a21 = Q[matrix + 2] * d1 + Q[matrix + 1] * d12;
    const a22 = Q[matrix + 2] * d12 + Q[matrix + 1] * d2;
    dQ[matrix] -= a11 * invZ[matrix] + a12 * invZ[matrix + 2];
    dQ[matrix + 1] -= a21 * invZ[matrix + 2] + a22 * invZ[matrix + 1];
    dQ[matrix + 2] -= ((a11 + a22) * invZ[matrix + 2] + a12 * invZ[matrix + 1] + a21 * invZ[matrix]) / 2;
  }
}

/** Replaces `change`, which holds the predictor or zeros, by the direction towards products of `mu`. */
export function findDirection(at: Linearization, mu: number, change: Point): void {
  aimEpochs(at, mu, change);
  aimLevels(at, mu, change);
  sweep(at.system.ladder, at.chain.epochs, change.price, change.level);
  completeLevels(at, change);
  completeEpochs(at, change);
}
