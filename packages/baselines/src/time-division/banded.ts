/** A symmetric positive definite system whose entries lie within `reach` of the diagonal. */
export interface BandedSystem {
  /** Adds `weight · a·aᵀ` to the matrix and `pull · a` to the right side. Entries at negative indices are left out. */
  add(indices: Int32Array, a: ArrayLike<number>, weight: number, pull: number): void;
  /** Solves by L·D·Lᵀ in O(size · reach²), and leaves the system empty for the next use. */
  solve(): Float64Array;
}

export function bandedSystem(size: number, reach: number): BandedSystem {
  // Entry (row, column) of the lower triangle is kept at row · reach + column + reach.
  const band = new Float64Array(size * (reach + 1));
  const right = new Float64Array(size);
  const at = (row: number, column: number): number => (row + 1) * reach + column;
  return {
    add(indices, a, weight, pull) {
      for (let i = 0; i < indices.length; i++) {
        if (a[i] === 0 || indices[i] < 0) continue;
        right[indices[i]] += pull * a[i];
        for (let j = 0; j < indices.length; j++) {
          if (indices[j] >= 0 && indices[j] <= indices[i]) band[at(indices[i], indices[j])] += weight * a[i] * a[j];
        }
      }
    },
    solve() {
      const x = right.slice();
      for (let pivot = 0; pivot < size; pivot++) {
        // A pivot that rounding has wiped out belongs to a direction that does not matter, so it is held still.
        if (!(band[at(pivot, pivot)] > 0)) band[at(pivot, pivot)] = Infinity;
        for (let row = Math.min(pivot + reach, size - 1); row > pivot; row--) {
          const factor = band[at(row, pivot)] / band[at(pivot, pivot)];
          for (let column = pivot + 1; column <= row; column++)
            band[at(row, column)] -= factor * band[at(column, pivot)];
          x[row] -= factor * x[pivot];
        }
      }
      for (let pivot = size - 1; pivot >= 0; pivot--) {
        for (let row = Math.min(pivot + reach, size - 1); row > pivot; row--) x[pivot] -= band[at(row, pivot)] * x[row];
        x[pivot] /= band[at(pivot, pivot)];
      }
      band.fill(0);
      right.fill(0);
      return x;
    },
  };
}
