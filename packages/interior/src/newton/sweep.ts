// Solves, for the changes dπ of the four prices and dl of the four levels in every epoch i,
//
//   dl_i = Δ·dl_(i−1) + inflow_i + M_i·dπ_i          the stores' balance: higher prices save more
//   dl_i = target_i − D_i·(dπ_i − Δ·dπ_(i+1))        the levels' centring
//
// with dl = 0 before the first epoch and dπ = 0 after the last. D is diagonal, and so is Δ, the share of each level that
// does not leak. Going forward keeps dl_i = φ_i + Π_i·Δ·dπ_(i+1), where
//
//   P = M_i + Δ·Π_(i−1)·Δ,   G = (P + D)⁻¹,   Π_i = D − D·G·D,   φ_i = target − D·G·(target − inflow − Δ·φ_(i−1)).
//
// This is a ladder of conductances, with D running from 1e-15 to 1e15. In this form nothing large is subtracted.
// A symmetric 4×4 block is stored as its lower triangle, row by row: 00, 10, 11, 20, 21, 22, 30, 31, 32, 33.

export const BLOCK = 10;

export interface Ladder {
  /** In: M. After `factor`: Π. */
  readonly M: Float64Array;
  /** In: the diagonal of D, and the two batteries' entries of Δ. */
  readonly D: Float64Array;
  readonly carry: Float64Array;
  /** In, for each solve. `inflow` is overwritten. */
  readonly inflow: Float64Array;
  readonly target: Float64Array;
  /** P + D = L·diag(d)·Lᵀ, with 1/d on the diagonal. */
  readonly factors: Float64Array;
}

/**
 * 1/pivot, or 0 where rounding has left nothing of it. Such a price stays put: nothing depends on it, or energy and data
 * run out together and either price could stand for the other.
 */
export function invertPivot(pivot: number, diagonal: number): number {
  return pivot > Number.EPSILON * diagonal ? 1 / pivot : 0;
}

/** Π_jj = D_j·(1 − G_jj·D_j) = D_j·(G·P)_jj, by the form that does not cancel. */
export function throughLink(D: number, G: number, GP: number): number {
  return G * D < 0.5 ? D * (1 - G * D) : GP > 0 ? D * GP : 0;
}

export function factor({ M, D, carry, factors }: Ladder, epochs: number): void {
  // Plain declarations: destructuring would leave these boxed.
  let p00 = 0;
  let p10 = 0;
  let p11 = 0;
  let p20 = 0;
  let p21 = 0;
  let p22 = 0;
  let p30 = 0;
  let p31 = 0;
  let p32 = 0;
  let p33 = 0;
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

    const kept0 = carry[2 * i];
    const kept1 = carry[2 * i + 1];
    p00 = kept0 * kept0 * (M[b] = throughLink(D0, g00, g00 * p00 + g10 * p10 + g20 * p20 + g30 * p30));
    p11 = kept1 * kept1 * (M[b + 2] = throughLink(D1, g11, g10 * p10 + g11 * p11 + g21 * p21 + g31 * p31));
    p22 = M[b + 5] = throughLink(D2, g22, g20 * p20 + g21 * p21 + g22 * p22 + g32 * p32);
    p33 = M[b + 9] = throughLink(D3, r3, g30 * p30 + g31 * p31 + g32 * p32 + r3 * p33);
    p10 = kept0 * kept1 * (M[b + 1] = -D1 * g10 * D0);
    p20 = kept0 * (M[b + 3] = -D2 * g20 * D0);
    p21 = kept1 * (M[b + 4] = -D2 * g21 * D1);
    p30 = kept0 * (M[b + 6] = -D3 * g30 * D0);
    p31 = kept1 * (M[b + 7] = -D3 * g31 * D1);
    p32 = M[b + 8] = -D3 * g32 * D2;
  }
}

/** Writes dπ to `price` and dl to `level`, for a ladder that is factored. */
export function sweep(ladder: Ladder, epochs: number, price: Float64Array, level: Float64Array): void {
  const { M: Pi, D, carry, inflow, target, factors } = ladder;
  // Forwards, n is Δ·φ of the epoch before. Backwards, it is Δ·dπ of the epoch after.
  let n0 = 0;
  let n1 = 0;
  let n2 = 0;
  let n3 = 0;
  for (let i = 0; i < epochs; i++) {
    const b = BLOCK * i;
    const at = 4 * i;
    const l10 = factors[b + 1];
    const l20 = factors[b + 3];
    const l21 = factors[b + 4];
    const l30 = factors[b + 6];
    const l31 = factors[b + 7];
    const l32 = factors[b + 8];
    const y0 = (inflow[at] = target[at] - inflow[at] - n0);
    const y1 = (inflow[at + 1] = target[at + 1] - inflow[at + 1] - n1) - l10 * y0;
    const y2 = (inflow[at + 2] = target[at + 2] - inflow[at + 2] - n2) - l20 * y0 - l21 * y1;
    const y3 = (inflow[at + 3] = target[at + 3] - inflow[at + 3] - n3) - l30 * y0 - l31 * y1 - l32 * y2;
    const x3 = y3 * factors[b + 9];
    const x2 = y2 * factors[b + 5] - l32 * x3;
    const x1 = y1 * factors[b + 2] - l31 * x3 - l21 * x2;
    const x0 = y0 * factors[b] - l30 * x3 - l20 * x2 - l10 * x1;
    n0 = carry[2 * i] * (level[at] = target[at] - D[at] * x0);
    n1 = carry[2 * i + 1] * (level[at + 1] = target[at + 1] - D[at + 1] * x1);
    n2 = level[at + 2] = target[at + 2] - D[at + 2] * x2;
    n3 = level[at + 3] = target[at + 3] - D[at + 3] * x3;
  }

  n0 = n1 = n2 = n3 = 0;
  for (let i = epochs - 1; i >= 0; i--) {
    const b = BLOCK * i;
    const at = 4 * i;
    n0 *= carry[2 * i];
    n1 *= carry[2 * i + 1];
    level[at] += Pi[b] * n0 + Pi[b + 1] * n1 + Pi[b + 3] * n2 + Pi[b + 6] * n3;
    level[at + 1] += Pi[b + 1] * n0 + Pi[b + 2] * n1 + Pi[b + 4] * n2 + Pi[b + 7] * n3;
    level[at + 2] += Pi[b + 3] * n0 + Pi[b + 4] * n1 + Pi[b + 5] * n2 + Pi[b + 8] * n3;
    level[at + 3] += Pi[b + 6] * n0 + Pi[b + 7] * n1 + Pi[b + 8] * n2 + Pi[b + 9] * n3;
    const l10 = factors[b + 1];
    const l20 = factors[b + 3];
    const l21 = factors[b + 4];
    const l30 = factors[b + 6];
    const l31 = factors[b + 7];
    const l32 = factors[b + 8];
    const y0 = inflow[at] + D[at] * n0;
    const y1 = inflow[at + 1] + D[at + 1] * n1 - l10 * y0;
    const y2 = inflow[at + 2] + D[at + 2] * n2 - l20 * y0 - l21 * y1;
    const y3 = inflow[at + 3] + D[at + 3] * n3 - l30 * y0 - l31 * y1 - l32 * y2;
    n3 = price[at + 3] = y3 * factors[b + 9];
    n2 = price[at + 2] = y2 * factors[b + 5] - l32 * n3;
    n1 = price[at + 1] = y1 * factors[b + 2] - l31 * n3 - l21 * n2;
    n0 = price[at] = y0 * factors[b] - l30 * n3 - l20 * n2 - l10 * n1;
  }
}
