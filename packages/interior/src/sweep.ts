import { allocate } from './arrays.js';

// Solves, for the changes dπ of the four prices and dl of the four levels in every epoch i,
//
//   dl_i = dl_(i−1) + inflow_i + M_i·dπ_i            the stores' balance: higher prices save more
//   dl_i = target_i − D_i·(dπ_i − dπ_(i+1))          the levels' centring, with D diagonal
//
// with dl = 0 before the first epoch and dπ = 0 after the last. Going forward keeps dl_i = φ_i + Π_i·dπ_(i+1), where
//
//   P = M_i + Π_(i−1),   G = (P + D)⁻¹,   Π_i = D − D·G·D,   φ_i = target − D·G·(target − inflow − φ_(i−1)).
//
// This is a ladder of conductances, with D running from 1e-15 to 1e15. In this form nothing large is subtracted.
// A symmetric 4×4 block is stored as its lower triangle, row by row: 00, 10, 11, 20, 21, 22, 30, 31, 32, 33.

export const BLOCK = 10;

const WIDTHS = {
  /** In: M. After `factor`: Π. */
  M: BLOCK,
  /** In: the diagonal of D. */
  D: 4,
  /** In, for each solve. Both are overwritten. */
  inflow: 4,
  target: 4,
  /** P + D = L·diag(d)·Lᵀ, with 1/d on the diagonal. */
  factors: BLOCK,
};

export type Ladder = Readonly<Record<keyof typeof WIDTHS, Float64Array>>;

export function allocateLadder(epochs: number): Ladder {
  return allocate(epochs, WIDTHS);
}

/**
 * 1/pivot, or 0 where rounding has left nothing of it. Such a price stays put: nothing depends on it, or energy and data
 * run out together and either price could stand for the other.
 */
function invertPivot(pivot: number, diagonal: number): number {
  return pivot > Number.EPSILON * diagonal ? 1 / pivot : 0;
}

/** Π_jj = D_j·(1 − G_jj·D_j) = D_j·(G·P)_jj, by the form that does not cancel. */
function throughLink(D: number, G: number, GP: number): number {
  return G * D < 0.5 ? D * (1 - G * D) : GP > 0 ? D * GP : 0;
}

export function factor({ M, D, factors }: Ladder, epochs: number): void {
  let [p00, p10, p11, p20, p21, p22, p30, p31, p32, p33] = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < epochs; i++) {
    const b = BLOCK * i;
    p00 += M[b];
    p10 += M[b + 1];
    p11 += M[b + 2];
    p20 += M[b + 3];
    p21 += M[b + 4];
    p22 += M[b + 5];
    p30 += M[b + 6];
    p31 += M[b + 7];
    p32 += M[b + 8];
    p33 += M[b + 9];
    const D0 = D[4 * i];
    const D1 = D[4 * i + 1];
    const D2 = D[4 * i + 2];
    const D3 = D[4 * i + 3];

    const r0 = (factors[b] = invertPivot(p00 + D0, p00 + D0));
    const l10 = (factors[b + 1] = p10 * r0);
    const l20 = (factors[b + 3] = p20 * r0);
    const l30 = (factors[b + 6] = p30 * r0);
    const r1 = (factors[b + 2] = invertPivot(p11 - l10 * p10 + D1, p11 + D1));
    const a21 = p21 - l20 * p10;
    const a31 = p31 - l30 * p10;
    const l21 = (factors[b + 4] = a21 * r1);
    const l31 = (factors[b + 7] = a31 * r1);
    const r2 = (factors[b + 5] = invertPivot(p22 - l20 * p20 - l21 * a21 + D2, p22 + D2));
    const a32 = p32 - l30 * p20 - l31 * a21;
    const l32 = (factors[b + 8] = a32 * r2);
    const r3 = (factors[b + 9] = invertPivot(p33 - l30 * p30 - l31 * a31 - l32 * a32 + D3, p33 + D3));

    // G = L⁻ᵀ·diag(1/d)·L⁻¹, from the last row up.
    const g32 = -l32 * r3;
    const g31 = -l21 * g32 - l31 * r3;
    const g30 = -l10 * g31 - l20 * g32 - l30 * r3;
    const g22 = r2 - l32 * g32;
    const g21 = -l21 * g22 - l31 * g32;
    const g20 = -l10 * g21 - l20 * g22 - l30 * g32;
    const g11 = r1 - l21 * g21 - l31 * g31;
    const g10 = -l10 * g11 - l20 * g21 - l30 * g31;
    const g00 = r0 - l10 * g10 - l20 * g20 - l30 * g30;

    p00 = M[b] = throughLink(D0, g00, g00 * p00 + g10 * p10 + g20 * p20 + g30 * p30);
    p11 = M[b + 2] = throughLink(D1, g11, g10 * p10 + g11 * p11 + g21 * p21 + g31 * p31);
    p22 = M[b + 5] = throughLink(D2, g22, g20 * p20 + g21 * p21 + g22 * p22 + g32 * p32);
    p33 = M[b + 9] = throughLink(D3, r3, g30 * p30 + g31 * p31 + g32 * p32 + r3 * p33);
    p10 = M[b + 1] = -D1 * g10 * D0;
    p20 = M[b + 3] = -D2 * g20 * D0;
    p21 = M[b + 4] = -D2 * g21 * D1;
    p30 = M[b + 6] = -D3 * g30 * D0;
    p31 = M[b + 7] = -D3 * g31 * D1;
    p32 = M[b + 8] = -D3 * g32 * D2;
  }
}

/** Replaces epoch i's four entries of `vector` by G times them. */
function solveBlock(factors: Float64Array, i: number, vector: Float64Array): void {
  const b = BLOCK * i;
  const at = 4 * i;
  const y0 = vector[at];
  const y1 = vector[at + 1] - factors[b + 1] * y0;
  const y2 = vector[at + 2] - factors[b + 3] * y0 - factors[b + 4] * y1;
  const y3 = vector[at + 3] - factors[b + 6] * y0 - factors[b + 7] * y1 - factors[b + 8] * y2;
  const x3 = (vector[at + 3] = y3 * factors[b + 9]);
  const x2 = (vector[at + 2] = y2 * factors[b + 5] - factors[b + 8] * x3);
  const x1 = (vector[at + 1] = y1 * factors[b + 2] - factors[b + 4] * x2 - factors[b + 7] * x3);
  vector[at] = y0 * factors[b] - factors[b + 1] * x1 - factors[b + 3] * x2 - factors[b + 6] * x3;
}

/** Writes dπ to `price` and dl to `level`, for a ladder that is factored. */
export function sweep(ladder: Ladder, epochs: number, price: Float64Array, level: Float64Array): void {
  const { M: Pi, D, inflow, target, factors } = ladder;
  for (let i = 0; i < epochs; i++) {
    for (let at = 4 * i; at < 4 * i + 4; at++) {
      price[at] = inflow[at] = target[at] - inflow[at] - (i > 0 ? level[at - 4] : 0);
    }
    solveBlock(factors, i, price);
    for (let at = 4 * i; at < 4 * i + 4; at++) level[at] = target[at] - D[at] * price[at];
  }
  for (let i = epochs - 2; i >= 0; i--) {
    const b = BLOCK * i;
    const at = 4 * i;
    const n0 = price[at + 4];
    const n1 = price[at + 5];
    const n2 = price[at + 6];
    const n3 = price[at + 7];
    level[at] += Pi[b] * n0 + Pi[b + 1] * n1 + Pi[b + 3] * n2 + Pi[b + 6] * n3;
    level[at + 1] += Pi[b + 1] * n0 + Pi[b + 2] * n1 + Pi[b + 4] * n2 + Pi[b + 7] * n3;
    level[at + 2] += Pi[b + 3] * n0 + Pi[b + 4] * n1 + Pi[b + 5] * n2 + Pi[b + 8] * n3;
    level[at + 3] += Pi[b + 6] * n0 + Pi[b + 7] * n1 + Pi[b + 8] * n2 + Pi[b + 9] * n3;
    price[at] = inflow[at] + D[at] * n0;
    price[at + 1] = inflow[at + 1] + D[at + 1] * n1;
    price[at + 2] = inflow[at + 2] + D[at + 2] * n2;
    price[at + 3] = inflow[at + 3] + D[at + 3] * n3;
    solveBlock(factors, i, price);
  }
}
