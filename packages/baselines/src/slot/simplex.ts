// The linear program of one slot: the most value·x with A·x ≤ limits and x ≥ 0. It has a few rows and gains columns as it
// goes, so the simplex method goes on from its last basis, whose inverse it keeps. No limit is negative, so it starts at 0.

/** Rows and columns are scaled to entries of about 1, and a smaller pivot than this is rounding. */
const LEAST_PIVOT = 1e-10;
/** A column that gains less than this share of the objective does not enter. */
const LEAST_GAIN = 1e-13;
const PIVOTS_PER_ROW = 50;

/** One variable. Its owner may change its `value` between solves. */
export interface Column {
  readonly entries: readonly number[];
  value: number;
}

export interface Program<C extends Column> {
  readonly columns: C[];
  /** Each row's multiplier after the latest solve. */
  readonly duals: number[];
  /** Returns the objective. */
  solve(): number;
  /** The columns in use, with their amounts. */
  solution(): [C, number][];
}

export function dot(first: readonly number[], second: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < first.length; i++) sum += first[i] * second[i];
  return sum;
}

export function startProgram<C extends Column>(limits: readonly number[]): Program<C> {
  const rows = limits.length;
  const slacks = limits.map((_, row): Column => ({ entries: limits.map((__, i) => Number(i === row)), value: 0 }));
  const inverse = slacks.map(({ entries }) => [...entries]);
  const [basis, amounts, duals] = [[...slacks], [...limits], limits.map(() => 0)];
  const columns: C[] = [];

  function price(): number {
    let objective = 0;
    duals.fill(0);
    for (let row = 0; row < rows; row++) {
      const { value } = basis[row];
      objective += value * amounts[row];
      for (let i = 0; i < rows && value !== 0; i++) duals[i] += value * inverse[row][i];
    }
    return objective;
  }

  function entering(least: number): Column | undefined {
    let best: Column | undefined;
    for (const list of [slacks, columns]) {
      for (const column of list) {
        const gain = column.value - dot(duals, column.entries);
        if (gain > least && !basis.includes(column)) [best, least] = [column, gain];
      }
    }
    return best;
  }

  function pivot(column: Column): boolean {
    const step = inverse.map((line) => dot(line, column.entries));
    let [out, amount] = [-1, Infinity];
    for (let row = 0; row < rows; row++) {
      if (!(step[row] > LEAST_PIVOT)) continue;
      const ratio = amounts[row] / step[row];
      if (ratio < amount || (ratio === amount && step[row] > step[out])) [out, amount] = [row, ratio];
    }
    if (out < 0) return false;
    for (let i = 0; i < rows; i++) inverse[out][i] /= step[out];
    for (let row = 0; row < rows; row++) {
      if (row === out || step[row] === 0) continue;
      for (let i = 0; i < rows; i++) inverse[row][i] -= step[row] * inverse[out][i];
      amounts[row] = Math.max(amounts[row] - step[row] * amount, 0);
    }
    [basis[out], amounts[out]] = [column, amount];
    return true;
  }

  return {
    columns,
    duals,
    solve() {
      for (let left = PIVOTS_PER_ROW * rows; ; left--) {
        const objective = price();
        const column = left > 0 ? entering(LEAST_GAIN * Math.abs(objective)) : undefined;
        if (!column || !pivot(column)) return objective;
      }
    },
    solution: () =>
      basis.flatMap((column, row): [C, number][] =>
        amounts[row] > 0 && !slacks.includes(column) ? [[column as C, amounts[row]]] : [],
      ),
  };
}
