// The fairest mean of the totals that are known so far, and the weights at which to look for better ones.
//
// With one row r for each known schedule, the weights w maximise Σ w (max-min) or Σ ln w (proportional) subject to
// r·w ≤ 1. The multipliers θ of the rows, scaled to a sum of 1, are the shares of the fairest mean. A primal-dual path
// finds both, from Σ θ·r = a + s and s·w = b + μ, where (a, b) is (1, 0) for max-min and (0, 1) for proportional.
import { total } from '@coopmac/model';
import { LuDecomposition, Matrix } from 'ml-matrix';

/** The greatest least total of any user, or the greatest geometric mean of the users' totals. */
export type FairRule = 'max-min' | 'proportional';

export interface Balance {
  /** For each row, its share of the mean. */
  readonly shares: number[];
  /** All above 0, with 1 as the largest. */
  readonly weights: number[];
}

const MOST_STEPS = 200;
const TO_BOUNDARY = 0.95;
/** Each step aims at this share of the present products. */
const SHRINK = 0.2;

const dot = (one: readonly number[], other: readonly number[]): number =>
  one.reduce((sum, value, at) => sum + value * other[at], 0);

const longestStep = (values: number[], changes: number[]): number =>
  values.reduce(
    (most, value, at) => (changes[at] < 0 ? Math.min(most, (-TO_BOUNDARY * value) / changes[at]) : most),
    1,
  );

/**
 * Follows the path to within `gap` of the top, as a share. Stopping early leaves the weights well inside, where they
 * change little from one call to the next, which takes far fewer solves. Each user must have bits in some row.
 */
export function balance(rows: readonly (readonly number[])[], rule: FairRule, gap: number): Balance {
  const users = rows[0].length;
  const [a, b] = rule === 'max-min' ? [1, 0] : [0, 1];
  const columns = rows[0].map((_, user) => rows.map((row) => row[user]));
  let w = columns.map((column) => 1 / (2 * users * Math.max(...column)));
  let theta = rows.map(() => (a * total(w) + b) * 2);
  let s = columns.map((column) => dot(column, theta));
  for (let step = 0; step < MOST_STEPS; step++) {
    const slack = rows.map((row) => 1 - dot(row, w));
    const products = (dot(theta, slack) + a * dot(s, w)) / (rows.length + a * users);
    const goal = (gap * total(theta)) / (rows.length + a * users);
    const mu = Math.max(SHRINK * products, goal);
    const off = columns.map(
      (column, k) => Math.abs(dot(column, theta) - a - s[k]) * w[k] + b * Math.abs(s[k] * w[k] - 1),
    );
    if (products <= 1.1 * goal && total(off) <= 0.1 * gap * total(theta)) break;

    const pull = theta.map((value, j) => value / slack[j]);
    const scaled = columns.map((column, k) => column.map((bits, j) => bits * w[k] * Math.sqrt(pull[j])));
    const system = scaled.map((one, k) => scaled.map((other, l) => dot(one, other) + (k === l ? s[k] * w[k] : 0)));
    const aim = slack.map((value) => mu / value);
    const right = columns.map((column, k) => (a - dot(column, aim)) * w[k] + b + a * mu);
    const factors = new LuDecomposition(new Matrix(system));
    if (factors.isSingular()) break;
    const dw = factors
      .solve(Matrix.columnVector(right))
      .to1DArray()
      .map((share, k) => share * w[k]);
    const dSlack = rows.map((row) => -dot(row, dw));
    const dTheta = theta.map((value, j) => aim[j] - value - pull[j] * dSlack[j]);
    const ds = s.map((value, k) => (b + a * mu - value * dw[k]) / w[k] - value);
    const length = longestStep([...w, ...slack, ...theta, ...s], [...dw, ...dSlack, ...dTheta, ...ds]);
    if (!(length > 0) || dw.some(Number.isNaN)) break;
    const moved = (values: number[], changes: number[]): number[] =>
      values.map((value, at) => value + length * changes[at]);
    [w, theta, s] = [moved(w, dw), moved(theta, dTheta), moved(s, ds)];
  }
  const [sum, largest] = [total(theta), Math.max(...w)];
  return { shares: theta.map((value) => value / sum), weights: w.map((value) => value / largest) };
}
