import { BLOCK, invertPivot, throughLink, type Ladder } from './sweep.js';

// sweep.ts where both users are backlogged, so that only the batteries' corner of each block is not zero.

export function factorBatteries({ M, D, carry, factors }: Ladder, epochs: number): void {
  let p00 = 0;
  let p10 = 0;
  let p11 = 0;
  for (let i = 0; i < epochs; i++) {
    const b = BLOCK * i;
    p00 += M[b];
    p10 += M[b + 1];
    p11 += M[b + 2];
    const D0 = D[4 * i];
    const D1 = D[4 * i + 1];
    const r0 = (factors[3 * i] = invertPivot(p00 + D0, p00 + D0));
    const l10 = (factors[3 * i + 1] = p10 * r0);
    const g11 = (factors[3 * i + 2] = invertPivot(p11 - l10 * p10 + D1, p11 + D1));
    const g10 = -l10 * g11;
    const g00 = r0 - l10 * g10;
    const kept0 = carry[2 * i];
    const kept1 = carry[2 * i + 1];
    p00 = kept0 * kept0 * (M[b] = throughLink(D0, g00, g00 * p00 + g10 * p10));
    p11 = kept1 * kept1 * (M[b + 2] = throughLink(D1, g11, g10 * p10 + g11 * p11));
    p10 = kept0 * kept1 * (M[b + 1] = -D1 * g10 * D0);
  }
}

export function sweepBatteries(ladder: Ladder, epochs: number, price: Float64Array, level: Float64Array): void {
  const { M: Pi, D, carry, inflow, target, factors } = ladder;
  let n0 = 0;
  let n1 = 0;
  for (let i = 0; i < epochs; i++) {
    const at = 4 * i;
    const l10 = factors[3 * i + 1];
    const y0 = (inflow[at] = target[at] - inflow[at] - n0);
    const x1 = ((inflow[at + 1] = target[at + 1] - inflow[at + 1] - n1) - l10 * y0) * factors[3 * i + 2];
    n0 = carry[2 * i] * (level[at] = target[at] - D[at] * (y0 * factors[3 * i] - l10 * x1));
    n1 = carry[2 * i + 1] * (level[at + 1] = target[at + 1] - D[at + 1] * x1);
  }

  n0 = n1 = 0;
  for (let i = epochs - 1; i >= 0; i--) {
    const b = BLOCK * i;
    const at = 4 * i;
    n0 *= carry[2 * i];
    n1 *= carry[2 * i + 1];
    level[at] += Pi[b] * n0 + Pi[b + 1] * n1;
    level[at + 1] += Pi[b + 1] * n0 + Pi[b + 2] * n1;
    const l10 = factors[3 * i + 1];
    const y0 = inflow[at] + D[at] * n0;
    n1 = price[at + 1] = (inflow[at + 1] + D[at + 1] * n1 - l10 * y0) * factors[3 * i + 2];
    n0 = price[at] = y0 * factors[3 * i] - l10 * n1;
  }
}
