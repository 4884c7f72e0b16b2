import type { Point } from '../path/point.js';
import { QUEUE, STORES } from '../problem/stores.js';
import type { System } from './system.js';

// The channel's part of the Newton direction, in the symbols of channel.ts. A phase's products count for each unit of
// its time T, so they aim at μ/T.

/** Leaves f in dx, R in dQ and dK₀ in dK, and writes each phase's inflow to the stores at unchanged prices. */
export function aimChannel({ chain, point, channel, inflows: inflow }: System, mu: number, change: Point): void {
  const { phases, h, cross, draws } = chain.radio;
  const [queued1, queued2] = chain.problem.queued;
  const { x, z, Q, s, K, time } = point;
  const { e, slope, snr, strayZ, invH, invZ, t, b, invTheta } = channel;
  const { x: dx, z: dz, Q: dQ, Z: dZ, s: ds, K: dK } = change;
  for (let j = 0; j < phases; j++) {
    const pair = 2 * j;
    const matrix = 3 * j;
    const stores = STORES * j;
    const T = time[j];
    const aim = mu / T;
    const e1 = e[pair];
    const e2 = e[pair + 1];
    const stray1 = strayZ[matrix];
    const stray2 = strayZ[matrix + 1];
    const stray12 = strayZ[matrix + 2];
    const dz1 = (dz[pair] = e1 > 0 ? (aim - dx[pair] * dz[pair]) / x[pair] - z[pair] : 0);
    const dz2 = (dz[pair + 1] = e2 > 0 ? (aim - dx[pair + 1] * dz[pair + 1]) / x[pair + 1] - z[pair + 1] : 0);
    const f1 = (dx[pair] = slope[pair] + dz1 - e1 * stray1);
    const f2 = (dx[pair + 1] = slope[pair + 1] + dz2 - e2 * stray2);
    const Hf1 = invH[matrix] * f1 + invH[matrix + 2] * f2;
    const Hf2 = invH[matrix + 2] * f1 + invH[matrix + 1] * f2;

    // R = sym((μ·I − dQ′·dZ′ − Q·strayZ)·Z⁻¹) − Q
    const q1 = Q[matrix];
    const q2 = Q[matrix + 1];
    const q12 = Q[matrix + 2];
    const dq1 = dQ[matrix];
    const dq2 = dQ[matrix + 1];
    const dq12 = dQ[matrix + 2];
    const d1 = dZ[matrix];
    const d2 = dZ[matrix + 1];
    const d12 = dZ[matrix + 2];
    const diagonal = aim - dq12 * d12 - q12 * stray12;
    const a11 = diagonal - dq1 * d1 - q1 * stray1;
    const a22 = diagonal - dq2 * d2 - q2 * stray2;
    const a12 = -dq1 * d12 - dq12 * d2 - q1 * stray12 - q12 * stray2;
    const a21 = -dq12 * d1 - dq2 * d12 - q12 * stray1 - q2 * stray12;
    const v1 = invZ[matrix];
    const v2 = invZ[matrix + 1];
    const v12 = invZ[matrix + 2];
    const R1 = (dQ[matrix] = a11 * v1 + a12 * v12 - q1);
    const R2 = (dQ[matrix + 1] = a21 * v12 + a22 * v2 - q2);
    const R12 = (dQ[matrix + 2] = ((a11 + a22) * v12 + a12 * v2 + a21 * v1) / 2 - q12);

    // The sum rate's condition, snr − t·dx + ⟨C, dQ⟩ = ds, fixes dK.
    const ds0 = (ds[j] = (aim - ds[j] * dK[j]) / K[j] - s[j]);
    const spare = snr[j] + h[pair] * R1 + h[pair + 1] * R2 + 2 * cross[j] * R12;
    const dK0 = (dK[j] = (t[pair] * Hf1 + t[pair + 1] * Hf2 + ds0 - spare) * invTheta[j]);

    inflow[stores] = -T * draws[pair] * (e1 * Hf1 + R1 + b[stores] * dK0);
    inflow[stores + 1] = -T * draws[pair + 1] * (e2 * Hf2 + R2 + b[stores + 1] * dK0);
    inflow[stores + QUEUE] = -T * queued1 * (Hf1 + b[stores + QUEUE] * dK0);
    inflow[stores + QUEUE + 1] = -T * queued2 * (Hf2 + b[stores + QUEUE + 1] * dK0);
  }
}

/** Completes the changes from `dPrice`, which has four for each phase. */
export function completeChannel({ chain, point, channel }: System, dPrice: Float64Array, change: Point): void {
  const { phases, h, cross, draws } = chain.radio;
  const { x, z, Q, s, K } = point;
  const { e, strayZ, invH, invZ, t, b, invTheta } = channel;
  const { x: dx, z: dz, Q: dQ, Z: dZ, s: ds, K: dK } = change;
  for (let j = 0; j < phases; j++) {
    const pair = 2 * j;
    const matrix = 3 * j;
    const stores = STORES * j;
    const dLambda1 = draws[pair] * dPrice[stores];
    const dLambda2 = draws[pair + 1] * dPrice[stores + 1];
    const dGamma1 = dPrice[stores + QUEUE];
    const dGamma2 = dPrice[stores + QUEUE + 1];
    const pull = b[stores] * dLambda1 + b[stores + 1] * dLambda2 + b[stores + 2] * dGamma1 + b[stores + 3] * dGamma2;
    const k = (dK[j] += pull * invTheta[j]);
    ds[j] -= (s[j] * k) / K[j];

    const e1 = e[pair];
    const e2 = e[pair + 1];
    const f1 = dx[pair] - dGamma1 - e1 * dLambda1 - t[pair] * k;
    const f2 = dx[pair + 1] - dGamma2 - e2 * dLambda2 - t[pair + 1] * k;
    const dx1 = (dx[pair] = invH[matrix] * f1 + invH[matrix + 2] * f2);
    const dx2 = (dx[pair + 1] = invH[matrix + 2] * f1 + invH[matrix + 1] * f2);
    if (e1 > 0) dz[pair] -= (z[pair] * dx1) / x[pair];
    if (e2 > 0) dz[pair + 1] -= (z[pair + 1] * dx2) / x[pair + 1];

    const d1 = dLambda1 - k * h[pair];
    const d2 = dLambda2 - k * h[pair + 1];
    const d12 = -k * cross[j];
    dZ[matrix] = d1 + strayZ[matrix];
    dZ[matrix + 1] = d2 + strayZ[matrix + 1];
    dZ[matrix + 2] = d12 + strayZ[matrix + 2];
    const q1 = Q[matrix];
    const q2 = Q[matrix + 1];
    const q12 = Q[matrix + 2];
    const a11 = q1 * d1 + q12 * d12;
    const a12 = q1 * d12 + q12 * d2;
    const a21 = q12 * d1 + q2 * d12;
    const a22 = q12 * d12 + q2 * d2;
    const v1 = invZ[matrix];
    const v2 = invZ[matrix + 1];
    const v12 = invZ[matrix + 2];
    dQ[matrix] -= a11 * v1 + a12 * v12;
    dQ[matrix + 1] -= a21 * v12 + a22 * v2;
    dQ[matrix + 2] -= ((a11 + a22) * v12 + a12 * v2 + a21 * v1) / 2;
  }
}
