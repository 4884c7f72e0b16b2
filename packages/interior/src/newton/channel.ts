import { QUEUE, STORES } from '../problem/stores.js';
import { BLOCK } from './sweep.js';
import type { System } from './system.js';

// The channel of one phase. With own = (e^x − 1)/g, e = e^x/g and y = e^(x1 + x2), these are zero at the optimum:
//
//   slope  = w − γ − Z_kk·e − K·y + z                     the Lagrangian's slope in each rate
//   snr    = Σ h·own + ⟨C, Q⟩ − (y − 1) − s               the SNR received, less what the sum rate needs
//   strayZ = diag(λ + π) − K·C − Z
//
// Linearised, they give every change from those of the phase's prices dπ = (dλ1, dλ2, dγ1, dγ2):
//
//   H·dx = f − dγ − e∘dλ − t·dK      H = diag(Z_kk·e + z/x) + K·y·11ᵀ,  t = y − h∘e
//   dQ   = R − W(dZ)                 W(X) = sym(Q·X·Z⁻¹),  dZ = diag(dλ) − dK·C
//   dK   = dK₀ + b·dπ/Θ              Θ = tᵀH⁻¹t + ⟨C, W(C)⟩ + s/K,  b = (diag W(C) − e∘H⁻¹t, −H⁻¹t)
//
// The use of the four stores then falls by M·dπ, where M = T·(JᵀH⁻¹J + Q∘Z⁻¹ − b·bᵀ/Θ) and J = [diag(e) I].
// f, R and dK₀ are in channel-direction.ts. A symmetric 2×2 matrix is stored as 11, 22, 12.

/** What a point achieves, and how far it is from the optimality conditions, in weighted nats. */
export interface Standing {
  /** The worth of what it sends. */
  sent: number;
  /** The residuals, each at the value of the variable that multiplies it in the Lagrangian. */
  error: number;
}

/** Finds the residuals, and takes what the phases use from the balances. */
export function measureChannel({ chain, point, channel, balance }: System): Standing {
  const { phases, epochOf, h, invG, cross, draws } = chain.radio;
  const { peaked } = chain;
  const { busOffset } = chain.network;
  const [weight1, weight2] = chain.problem.weight;
  const [queued1, queued2] = chain.problem.queued;
  const [cost1, cost2] = chain.problem.drawCost;
  const { x, z, Q, Z, s, K, time, surcharge, price } = point;
  const { own, e, y, slope, snr, strayZ } = channel;
  let sent = 0;
  let error = 0;
  for (let j = 0; j < phases; j++) {
    const pair = 2 * j;
    const matrix = 3 * j;
    const node = busOffset + STORES * epochOf[j];
    const T = time[j];
    const x1 = x[pair];
    const x2 = x[pair + 1];
    const h1 = h[pair];
    const h2 = h[pair + 1];
    const invG1 = invG[pair];
    const invG2 = invG[pair + 1];
    const Z1 = Z[matrix];
    const Z2 = Z[matrix + 1];
    const a1 = x1 === 0 ? 0 : Math.expm1(x1);
    const a2 = x2 === 0 ? 0 : Math.expm1(x2);
    const Kj = K[j];
    const Ky = Kj * (y[j] = (1 + a1) * (1 + a2));
    const own1 = (own[pair] = a1 * invG1);
    const own2 = (own[pair + 1] = a2 * invG2);
    const e1 = (e[pair] = own1 + invG1);
    const e2 = (e[pair + 1] = own2 + invG2);
    const slope1 = (slope[pair] = invG1 > 0 ? weight1 - price[node + QUEUE] - Z1 * e1 - Ky + z[pair] : 0);
    const slope2 = (slope[pair + 1] = invG2 > 0 ? weight2 - price[node + QUEUE + 1] - Z2 * e2 - Ky + z[pair + 1] : 0);

    const q1 = Q[matrix];
    const q2 = Q[matrix + 1];
    const q12 = Q[matrix + 2];
    const beam = h1 * q1 + h2 * q2 + 2 * cross[j] * q12;
    const spare = (snr[j] = (h1 * invG1 - 1) * a1 + (h2 * invG2 - 1) * a2 - a1 * a2 + beam - s[j]);
    const lambda1 = price[node] + cost1 + (peaked ? surcharge[pair] : 0);
    const lambda2 = price[node + 1] + cost2 + (peaked ? surcharge[pair + 1] : 0);
    const stray1 = (strayZ[matrix] = draws[pair] * (lambda1 - Kj * h1 - Z1));
    const stray2 = (strayZ[matrix + 1] = draws[pair + 1] * (lambda2 - Kj * h2 - Z2));
    const stray12 = (strayZ[matrix + 2] = -Kj * cross[j] - Z[matrix + 2]);

    const power1 = draws[pair] * (own1 + q1);
    const power2 = draws[pair + 1] * (own2 + q2);
    balance[node] -= T * power1;
    balance[node + 1] -= T * power2;
    balance[node + QUEUE] -= T * queued1 * x1;
    balance[node + QUEUE + 1] -= T * queued2 * x2;
    sent += T * (weight1 * x1 + weight2 * x2);
    const inRates = (x1 < 1 ? x1 : 1) * Math.abs(slope1) + (x2 < 1 ? x2 : 1) * Math.abs(slope2);
    const inPowers = power1 * Math.abs(stray1) + power2 * Math.abs(stray2) + Math.abs(2 * q12 * stray12);
    error += T * (inRates + inPowers + Kj * Math.abs(spare));
  }
  return { sent, error };
}

/** Writes each phase's M to `blocks`. */
export function linearizeChannel({ chain, point, channel, blocks: M }: System): void {
  const { phases, h, cross, draws } = chain.radio;
  const [queued1, queued2] = chain.problem.queued;
  const { x, z, Q, Z, s, K, time } = point;
  const { e, y, invH, invZ, t, b, invTheta } = channel;
  for (let j = 0; j < phases; j++) {
    const pair = 2 * j;
    const matrix = 3 * j;
    const h1 = h[pair];
    const h2 = h[pair + 1];
    const c = cross[j];
    const e1 = e[pair];
    const e2 = e[pair + 1];
    const Z1 = Z[matrix];
    const Z2 = Z[matrix + 1];
    const Z12 = Z[matrix + 2];

    // H⁻¹ by Sherman and Morrison, from the inverse of H's diagonal part. A rate that is held at 0 does not give way.
    const give1 = e1 > 0 ? x[pair] / (Z1 * e1 * x[pair] + z[pair]) : 0;
    const give2 = e2 > 0 ? x[pair + 1] / (Z2 * e2 * x[pair + 1] + z[pair + 1]) : 0;
    const yj = y[j];
    const Ky = K[j] * yj;
    const damping = 1 / (1 + Ky * (give1 + give2));
    const i12 = (invH[matrix + 2] = -Ky * give1 * give2 * damping);
    const i11 = (invH[matrix] = give1 * damping - i12);
    const i22 = (invH[matrix + 1] = give2 * damping - i12);
    const t1 = (t[pair] = yj - h1 * e1);
    const t2 = (t[pair + 1] = yj - h2 * e2);
    const Ht1 = give1 * damping * t1 - i12 * (t1 - t2);
    const Ht2 = give2 * damping * t2 + i12 * (t1 - t2);

    const invDet = 1 / (Z1 * Z2 - Z12 * Z12);
    const v1 = (invZ[matrix] = Z2 * invDet);
    const v2 = (invZ[matrix + 1] = Z1 * invDet);
    const v12 = (invZ[matrix + 2] = -Z12 * invDet);
    const q1 = Q[matrix];
    const q2 = Q[matrix + 1];
    const q12 = Q[matrix + 2];
    const qc11 = q1 * h1 + q12 * c;
    const qc12 = q1 * c + q12 * h2;
    const qc21 = q12 * h1 + q2 * c;
    const qc22 = q12 * c + q2 * h2;
    const w1 = qc11 * v1 + qc12 * v12;
    const w2 = qc21 * v12 + qc22 * v2;
    const twiceW12 = qc11 * v12 + qc12 * v2 + qc21 * v1 + qc22 * v12;
    const r = (invTheta[j] = 1 / (t1 * Ht1 + t2 * Ht2 + h1 * w1 + h2 * w2 + c * twiceW12 + s[j] / K[j]));

    const stores = STORES * j;
    const b0 = (b[stores] = w1 - e1 * Ht1);
    const b1 = (b[stores + 1] = w2 - e2 * Ht2);
    const b2 = (b[stores + QUEUE] = -Ht1);
    const b3 = (b[stores + QUEUE + 1] = -Ht2);
    const T = time[j];
    const T1 = T * queued1;
    const T2 = T * queued2;
    const block = BLOCK * j;
    M[block] = T * draws[pair] * (e1 * e1 * i11 + q1 * v1 - b0 * b0 * r);
    M[block + 1] = T * (e1 * e2 * i12 + q12 * v12 - b1 * b0 * r);
    M[block + 2] = T * draws[pair + 1] * (e2 * e2 * i22 + q2 * v2 - b1 * b1 * r);
    M[block + 3] = T1 * (e1 * i11 - b2 * b0 * r);
    M[block + 4] = T1 * (e2 * i12 - b2 * b1 * r);
    M[block + 5] = T1 * (i11 - b2 * b2 * r);
    M[block + 6] = T2 * (e1 * i12 - b3 * b0 * r);
    M[block + 7] = T2 * (e2 * i22 - b3 * b1 * r);
    M[block + 8] = T2 * queued1 * (i12 - b3 * b2 * r);
    M[block + 9] = T2 * (i22 - b3 * b3 * r);
  }
}
