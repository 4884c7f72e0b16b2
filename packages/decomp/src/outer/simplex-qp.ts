import { CholeskyDecomposition, Matrix } from 'ml-matrix';

/** Added to the diagonal, as a share of it, so that planes whose slopes depend on each other can be in use together. */
const RIDGE = 1e-13;

/** The minimum over these indices with Σα = 1, whatever the signs. Nothing where rounding hides it. */
function onFace(
  hessian: (i: number, j: number) => number,
  linear: readonly number[],
  face: number[],
): number[] | undefined {
  // A constant added to every entry changes nothing where Σα = 1, and keeps the matrix definite where the slopes cancel.
  const constant = Math.min(...face.map((i) => hessian(i, i) + linear[i])) || 1;
  const matrix = face.map((i) => face.map((j) => (hessian(i, j) + constant) * (i === j ? 1 + RIDGE : 1)));
  const factors = new CholeskyDecomposition(matrix);
  if (!factors.isPositiveDefinite()) return undefined;
  const solved = factors.solve(new Matrix(face.map((i) => [1, linear[i]])));
  const [ones, errors] = solved.sum('column');
  const weights = face.map((_, row) => (solved.get(row, 0) * (1 + errors)) / ones - solved.get(row, 1));
  const sum = weights.reduce((all, each) => all + each);
  return sum > 0 && sum < Infinity ? weights.map((each) => each / sum) : undefined;
}

/**
 * Minimises ½·αᵀ·hessian·α + linear·α over α ≥ 0 with Σα = 1, by an active set. The Hessian is symmetric.
 *
 * @param weights - A feasible α to start from. It is changed in place, and stays feasible whatever rounding does.
 */
export function minimizeOnSimplex(
  hessian: (i: number, j: number) => number,
  linear: readonly number[],
  weights: number[],
): void {
  const indices = weights.map((_, i) => i);
  let face = indices.filter((i) => weights[i] > 0);
  for (let pivot = 0; pivot < 2 * weights.length + 5; pivot++) {
    const target = onFace(hessian, linear, face);
    if (!target) return;
    const reach = face.map((i, row) => (target[row] < 0 ? weights[i] / (weights[i] - target[row]) : 1));
    const step = Math.min(...reach);
    if (step === 0) return;
    face.forEach((i, row) => {
      weights[i] = step < 1 && reach[row] === step ? 0 : weights[i] + step * (target[row] - weights[i]);
    });
    face = face.filter((i) => weights[i] > 0);
    if (step < 1) continue;

    const slopes = indices.map((i) => face.reduce((sum, j) => sum + hessian(i, j) * weights[j], linear[i]));
    const level = face.reduce((sum, i) => sum + weights[i] * slopes[i], 0);
    const entering = slopes.indexOf(Math.min(...slopes));
    if (!(slopes[entering] < level * (1 - 1e-6)) || weights[entering] > 0) return;
    face.push(entering);
  }
}
