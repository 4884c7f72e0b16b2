/** `constant + Σ coefficient · variable`, with each variable given by its column. */
export interface Affine {
  readonly constant: number;
  readonly terms: readonly (readonly [column: number, coefficient: number])[];
}

/** Three expressions that lie in a cone. */
export type Triple = readonly [Affine, Affine, Affine];

/** A conic program in no solver's own layout. It is filled in by pushing onto its lists. */
export interface ConicProgram {
  /** The objective to minimise, with one coefficient for each variable. */
  readonly cost: number[];
  /** Each is 0. */
  readonly zero: Affine[];
  /** Each is at least 0. */
  readonly nonnegative: Affine[];
  /** (t, a, b) with √(a² + b²) ≤ t. */
  readonly secondOrder: Triple[];
  /** (x, y, z) with y·exp(x/y) ≤ z. */
  readonly exponential: Triple[];
}

/** Rows `b − A·x`, with A in compressed sparse columns counted from 0. */
export interface SparseRows {
  readonly columnStarts: number[];
  readonly rowIndices: number[];
  readonly values: number[];
  readonly b: number[];
}

/** An expression without variables. */
export const constant = (value: number): Affine => ({ constant: value, terms: [] });

/** Adds a variable to the program. */
export const addVariable = (program: ConicProgram, cost = 0): Affine => ({
  constant: 0,
  terms: [[program.cost.push(cost) - 1, 1]],
});

/** `factor · expression`. */
export const times = (factor: number, expression: Affine): Affine => ({
  constant: factor * expression.constant,
  terms: factor === 0 ? [] : expression.terms.map(([column, coefficient]) => [column, factor * coefficient]),
});

/** The sum of expressions that have no variable in common. */
export const sum = (...parts: Affine[]): Affine => ({
  constant: parts.reduce((total, part) => total + part.constant, 0),
  terms: parts.flatMap((part) => part.terms),
});

/** The value of an expression at a point. */
export const valueAt = (expression: Affine, point: ArrayLike<number>): number =>
  expression.terms.reduce((total, [column, coefficient]) => total + coefficient * point[column], expression.constant);

/** The layout in which both peers take their constraints. */
export function sparseRows(rows: readonly Affine[], variables: number): SparseRows {
  const columns = Array.from({ length: variables }, (): [row: number, value: number][] => []);
  rows.forEach(({ terms }, row) => {
    for (const [column, coefficient] of terms) columns[column].push([row, -coefficient]);
  });
  const columnStarts = [0];
  for (const column of columns) columnStarts.push(columnStarts[columnStarts.length - 1] + column.length);
  const entries = columns.flat();
  return {
    columnStarts,
    rowIndices: entries.map(([row]) => row),
    values: entries.map(([, value]) => value),
    b: rows.map((row) => row.constant),
  };
}

/** The expressions 0 and 1. */
export const ZERO = constant(0);
export const ONE = constant(1);

/** Adds a variable that is at least 0. Even where a cone implies the sign: both peers break down less often with it stated. */
export function addNonnegative(program: ConicProgram, cost = 0): Affine {
  const variable = addVariable(program, cost);
  program.nonnegative.push(variable);
  return variable;
}
