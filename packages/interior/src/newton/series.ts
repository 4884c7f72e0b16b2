// A peak limit and a lossy battery both put a conductance in series with user k's energy price: the price that the block
// M sees is dλ = β·dρ + ξ, where dρ is the price beyond it, and
//
//   (M_kk + conductance)·ξ = −excess − M_k·dπ,      with β·dρ in place k of dπ.
//
// Eliminating ξ leaves a block of the same shape. A record keeps what is needed to get ξ back.

/** A record has the four entries of M_k times the pivot 1/(M_kk + conductance), then that pivot, and ξ at dπ = 0. */
export const PIVOT = 4;
export const SHIFT = 5;
export const SERIES = 6;

/** Eliminates ξ from the block of M at an offset, and writes the record. */
export function eliminate(
  M: Float64Array,
  block: number,
  k: number,
  conductance: number,
  beta: number,
  records: Float64Array,
  at: number,
): void {
  const other = 1 - k;
  const own = Math.max(M[block + 2 * k], 0);
  const partner = M[block + 1];
  const queue1 = M[block + 3 + k];
  const queue2 = M[block + 6 + k];
  const pivot = (records[at + PIVOT] = 1 / (own + conductance));
  records[at + k] = pivot * own;
  const toPartner = (records[at + other] = pivot * partner);
  const toQueue1 = (records[at + 2] = pivot * queue1);
  const toQueue2 = (records[at + 3] = pivot * queue2);
  M[block + 2 * other] -= toPartner * partner;
  M[block + 3 + other] -= toPartner * queue1;
  M[block + 6 + other] -= toPartner * queue2;
  M[block + 5] -= toQueue1 * queue1;
  M[block + 8] -= toQueue1 * queue2;
  M[block + 9] -= toQueue2 * queue2;
  // Row k by the form that does not cancel.
  const passed = beta * pivot * conductance;
  M[block + 2 * k] = own * passed * beta;
  M[block + 1] = partner * passed;
  M[block + 3 + k] = queue1 * passed;
  M[block + 6 + k] = queue2 * passed;
}

/** Records ξ at dπ = 0, and adds what that saves to the four inflows at an offset. */
export function shiftInflow(
  records: Float64Array,
  at: number,
  excess: number,
  inflow: Float64Array,
  stores: number,
): void {
  records[at + SHIFT] = -records[at + PIVOT] * excess;
  inflow[stores] -= records[at] * excess;
  inflow[stores + 1] -= records[at + 1] * excess;
  inflow[stores + 2] -= records[at + 2] * excess;
  inflow[stores + 3] -= records[at + 3] * excess;
}

/** ξ, from the four changes of price at an offset. */
export function shiftOf(records: Float64Array, at: number, dPrice: Float64Array, stores: number): number {
  const energy = records[at] * dPrice[stores] + records[at + 1] * dPrice[stores + 1];
  return records[at + SHIFT] - energy - records[at + 2] * dPrice[stores + 2] - records[at + 3] * dPrice[stores + 3];
}
