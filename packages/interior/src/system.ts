import { allocate } from './arrays.js';
import type { Point } from './point.js';
import type { Chain } from './presolve.js';
import type { Residuals } from './residuals.js';
import { QUEUE, STORES } from './stores.js';
import { allocateLadder, BLOCK, factor, type Ladder } from './sweep.js';

// The Newton matrix. Within an epoch, the linearised conditions give every change from those of the prices
// dπ = (dλ1, dλ2, dγ1, dγ2):
//
//   H·dx = f − dγ − e∘dλ − t·dK      H = diag(Z_kk·e + z/x) + K·y·11ᵀ,  t = y − h∘e
//   dQ   = R − W(dZ)                 W(X) = sym(Q·X·Z⁻¹),  dZ = diag(dλ) − dK·C
//   dK   = dK₀ + b·dπ/Θ              Θ = tᵀH⁻¹t + ⟨C, W(C)⟩ + s/K,  b = (diag W(C) − e∘H⁻¹t, −H⁻¹t)
//
// The use of the four stores then falls by M·dπ, where M = JᵀH⁻¹J + Q∘Z⁻¹ − b·bᵀ/Θ and J = [diag(e) I].
// That leaves the block tridiagonal system of sweep.ts. f, R and dK₀ are in direction.ts.

const WIDTHS = {
  /** H⁻¹ and Z⁻¹, as 11, 22, 12. */
  invH: 3,
  invZ: 3,
  t: 2,
  b: STORES,
  invTheta: 1,
};

export interface NewtonSystem extends Readonly<Record<keyof typeof WIDTHS, Float64Array>> {
  readonly ladder: Ladder;
}

export function allocateSystem(epochs: number): NewtonSystem {
  return { ...allocate(epochs, WIDTHS), ladder: allocateLadder(epochs) };
}

function linearizeEpochs(chain: Chain, point: Point, residuals: Residuals, system: NewtonSystem): void {
  const { epochs, length, h, cross, queued } = chain;
  const { x, z, Q, Z, s, K } = point;
  const { e, y } = residuals;
  const { invH, invZ, t, b, invTheta } = system;
  const { M } = system.ladder;
  for (let i = 0; i < epochs; i++) {
    const pair = 2 * i;
    const matrix = 3 * i;
    const h1 = h[pair];
    const h2 = h[pair + 1];
    const c = cross[i];
    const e1 = e[pair];
    const e2 = e[pair + 1];

    // H⁻¹ by Sherman and Morrison, from the inverse of H's diagonal part. A rate that is held at 0 does not give way.
    const give1 = e1 > 0 ? x[pair] / (Z[matrix] * e1 * x[pair] + z[pair]) : 0;
    const give2 = e2 > 0 ? x[pair + 1] / (Z[matrix + 1] * e2 * x[pair + 1] + z[pair + 1]) : 0;
    const Ky = K[i] * y[i];
    const damping = 1 / (1 + Ky * (give1 + give2));
    const i12 = (invH[matrix + 2] = -Ky * give1 * give2 * damping);
    const i11 = (invH[matrix] = give1 * damping - i12);
    const i22 = (invH[matrix + 1] = give2 * damping - i12);
    const t1 = (t[pair] = y[i] - h1 * e1);
    const t2 = (t[pair + 1] = y[i] - h2 * e2);
    const Ht1 = give1 * damping * t1 - i12 * (t1 - t2);
    const Ht2 = give2 * damping * t2 + i12 * (t1 - t2);

    const invDet = 1 / (Z[matrix] * Z[matrix + 1] - Z[matrix + 2] * Z[matrix + 2]);
    const v1 = (invZ[matrix] = Z[matrix + 1] * invDet);
    const v2 = (invZ[matrix + 1] = Z[matrix] * invDet);
    const v12 = (invZ[matrix + 2] = -Z[matrix + 2] * invDet);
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
    const r = (invTheta[i] = 1 / (t1 * Ht1 + t2 * Ht2 + h1 * w1 + h2 * w2 + c * twiceW12 + s[i] / K[i]));

    const stores = STORES * i;
    const b0 = (b[stores] = w1 - e1 * Ht1);
    const b1 = (b[stores + 1] = w2 - e2 * Ht2);
    const b2 = (b[stores + QUEUE] = -Ht1);
    const b3 = (b[stores + QUEUE + 1] = -Ht2);
    const n = length[i];
    const n1 = n * queued[0];
    const n2 = n * queued[1];
    const block = BLOCK * i;
    M[block] = n * (e1 * e1 * i11 + q1 * v1 - b0 * b0 * r);
    M[block + 1] = n * (e1 * e2 * i12 + q12 * v12 - b1 * b0 * r);
    M[block + 2] = n * (e2 * e2 * i22 + q2 * v2 - b1 * b1 * r);
    M[block + 3] = n1 * (e1 * i11 - b2 * b0 * r);
    M[block + 4] = n1 * (e2 * i12 - b2 * b1 * r);
    M[block + 5] = n1 * (i11 - b2 * b2 * r);
    M[block + 6] = n2 * (e1 * i12 - b3 * b0 * r);
    M[block + 7] = n2 * (e2 * i22 - b3 * b1 * r);
    M[block + 8] = n2 * queued[0] * (i12 - b3 * b2 * r);
    M[block + 9] = n2 * (i22 - b3 * b3 * r);
  }
}

/** 1/D = levelPrice/level + headroomPrice/headroom. A level without room cannot move, and keeps D = 0. */
function linearizeLevels({ room }: Chain, point: Point, D: Float64Array): void {
  const { level, levelPrice, headroom, headroomPrice } = point;
  for (let at = 0; at < room.length; at++) {
    if (room[at] === Infinity) D[at] = level[at] / levelPrice[at];
    else if (room[at] > 0) {
      D[at] = (level[at] * headroom[at]) / (levelPrice[at] * headroom[at] + headroomPrice[at] * level[at]);
    }
  }
}

/** Builds and factors the Newton matrix at a point. */
export function linearize(chain: Chain, point: Point, residuals: Residuals, system: NewtonSystem): void {
  linearizeEpochs(chain, point, residuals, system);
  linearizeLevels(chain, point, system.ladder.D);
  factor(system.ladder, chain.epochs);
}
