import { createRequire } from 'node:module';
import type Highs from 'highs';
import { NO_VARIABLES, type Answer } from './answer.js';
import { sparseRows, type SparseRows } from './conic-program.js';
import type { Formulation } from './formulation.js';

// The package's types describe its CommonJS build.
const highs = await (createRequire(import.meta.url)('highs') as typeof Highs.default)();

/** A linear program in the layout of HiGHS. It is plain data, so that another process can solve it. */
export interface HighsProblem {
  /** The objective to minimise. */
  readonly cost: number[];
  /** Each variable's limits, or `null` for none. */
  readonly lower: (number | null)[];
  readonly upper: (number | null)[];
  /** A·x ≤ b, of which the first `equalities` hold with equality. */
  readonly rows: SparseRows;
  readonly equalities: number;
  /** Weighted bits in one unit of the cost. */
  readonly bitsPerCost: number;
}

/** Whether a program has no cones, so that HiGHS can take it. */
export const isLinear = ({ program }: Formulation): boolean =>
  program.secondOrder.length + program.exponential.length === 0;

/** Lays a linear program out for HiGHS. A row of one variable becomes a limit on it. */
export function highsProblem({ program, bitsPerCost }: Formulation): HighsProblem {
  const { cost, zero, nonnegative } = program;
  const [lower, upper] = [0, 1].map(() => cost.map((): number | null => null));
  for (const { constant, terms } of nonnegative.filter((row) => row.terms.length === 1)) {
    const [[column, coefficient]] = terms;
    const limit = -constant / coefficient;
    if (coefficient > 0) lower[column] = Math.max(lower[column] ?? -Infinity, limit);
    else upper[column] = Math.min(upper[column] ?? Infinity, limit);
  }
  const rows = sparseRows([...zero, ...nonnegative.filter(({ terms }) => terms.length > 1)], cost.length);
  return { cost, lower, upper, rows, equalities: zero.length, bitsPerCost };
}

/** Fills the arrays of HiGHS. Returns the solver call alone, so that it can be timed. */
export function prepareHighs(problem: HighsProblem, tolerance = 1e-8): () => Answer {
  const { cost, lower, upper, rows, equalities, bitsPerCost } = problem;
  if (cost.length === 0) return () => NO_VARIABLES;
  const size = { numCols: cost.length, numRows: rows.b.length };
  const data = {
    ...size,
    colCost: new Float64Array(cost),
    colLower: Float64Array.from(lower, (limit) => limit ?? -highs.infinity),
    colUpper: Float64Array.from(upper, (limit) => limit ?? highs.infinity),
    rowLower: Float64Array.from(rows.b, (b, row) => (row < equalities ? b : -highs.infinity)),
    rowUpper: new Float64Array(rows.b),
    matrix: {
      format: 'csc',
      ...size,
      starts: new Int32Array(rows.columnStarts),
      indices: new Int32Array(rows.rowIndices),
      values: new Float64Array(rows.values),
    },
  } as const;
  const options = {
    output_flag: false,
    primal_feasibility_tolerance: tolerance,
    dual_feasibility_tolerance: tolerance,
  };
  const solve = (): Answer =>
    highs.withModel(data, (model): Answer => {
      model.options.set(options);
      model.run();
      const iterations = Number(model.info.get('simplex_iteration_count'));
      if (model.getModelStatus() !== highs.constants.modelStatus.optimal) {
        return { status: 'unsolved', iterations, objective: null };
      }
      const point = Array.from(model.getSolution().colValue);
      return { status: 'optimal', iterations, objective: model.getObjectiveValue() * bitsPerCost, point };
    });
  return () => {
    try {
      return solve();
    } catch (error) {
      // It refuses coefficients that span too many powers of ten.
      if (error instanceof highs.errors.HighsError) return { status: 'refused', iterations: 0, objective: null };
      throw error;
    }
  };
}
