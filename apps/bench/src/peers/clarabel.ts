import { createRequire } from 'node:module';
import { MAX_ITERATIONS, NO_VARIABLES, type Answer } from './answer.js';
import { sparseRows, type SparseRows } from './conic-program.js';
import type { Formulation } from './formulation.js';

/** A program in Clarabel's layout. It is plain data, so that another process can solve it. */
export interface ClarabelProblem {
  /** The objective to minimise. */
  readonly cost: number[];
  /** The constraints, in the order of their cones. */
  readonly rows: SparseRows;
  /** The cones' sizes, as JSON. */
  readonly cones: string;
  /** Weighted bits in one unit of the cost. */
  readonly bitsPerCost: number;
}

type SparseMatrix = [columnStarts: Uint32Array, rowIndices: Uint32Array, values: Float64Array];
type Matrices = [...P: SparseMatrix, q: Float64Array, ...A: SparseMatrix, b: Float64Array];

interface ClarabelModule {
  /** Minimises ½·x′Px + q′x over n variables, with the m rows of b − A·x in the cones. */
  solve(...problem: [...Matrices, n: number, m: number, cones: string, settings: string]): {
    status: string;
    iterations: number;
    obj_val?: number;
    x?: number[];
  };
}

// cvxjs ships Clarabel as WebAssembly but does not export it, and its own modelling layer would only add time.
function loadClarabel(): ClarabelModule {
  const cvxjs = createRequire(import.meta.url).resolve('cvxjs');
  return createRequire(cvxjs)('../wasm/pkg/nodejs/clarabel_wasm.js') as ClarabelModule;
}

/** Lays a program out for Clarabel. */
export function clarabelProblem({ program, bitsPerCost }: Formulation): ClarabelProblem {
  const { cost, zero, nonnegative, secondOrder, exponential } = program;
  const rows = sparseRows([...zero, ...nonnegative, ...secondOrder.flat(), ...exponential.flat()], cost.length);
  const soc = secondOrder.map((cone) => cone.length);
  const cones = { zero: zero.length, nonneg: nonnegative.length, soc, exp: exponential.length, power: [] };
  return { cost, rows, cones: JSON.stringify(cones), bitsPerCost };
}

/** Loads Clarabel and fills its arrays. Returns the solver call alone, so that it can be timed. */
export function prepareClarabel({ cost, rows, cones, bitsPerCost }: ClarabelProblem, gap = 1e-8): () => Answer {
  if (cost.length === 0) return () => NO_VARIABLES;
  const clarabel = loadClarabel();
  const P: SparseMatrix = [new Uint32Array(cost.length + 1), new Uint32Array(), new Float64Array()];
  const A: SparseMatrix = [
    new Uint32Array(rows.columnStarts),
    new Uint32Array(rows.rowIndices),
    new Float64Array(rows.values),
  ];
  const matrices: Matrices = [...P, new Float64Array(cost), ...A, new Float64Array(rows.b)];
  const settings = JSON.stringify({
    verbose: false,
    max_iter: MAX_ITERATIONS,
    time_limit: 1e10,
    tol_gap_abs: gap,
    tol_gap_rel: gap,
  });
  return () => {
    const { status, iterations, obj_val, x } = clarabel.solve(...matrices, cost.length, rows.b.length, cones, settings);
    return { status, iterations, objective: obj_val === undefined ? null : obj_val * bitsPerCost, point: x };
  };
}
