import { dice } from '@coopmac/fixtures';
import { Matrix, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { BLOCK, factor, sweep } from '../src/newton/sweep.js';

test.each([1, 2, 9])('the sweep over %d epochs equals a dense solve', (epochs) => {
  const roll = dice(epochs);
  const size = 4 * epochs;
  const [M, factors] = [0, 1].map(() => new Float64Array(BLOCK * epochs));
  const [D, inflow, target] = [0, 1, 2].map(() => new Float64Array(size));
  const carry = Float64Array.from({ length: 2 * epochs }, () => roll.pick(1, roll.uniform()));
  const kept = (at) => (at % 4 < 2 ? carry[2 * (at >> 2) + (at % 4)] : 1);
  const ladder = { M, factors, D, inflow, target, carry };
  // Unknowns: dπ, then dl. Rows: the balances, then the levels' centring.
  const dense = Matrix.zeros(2 * size, 2 * size);
  const right = [];
  for (let i = 0; i < epochs; i++) {
    const root = Matrix.rand(4, 4, { random: () => roll.uniform() - 0.5 });
    const block = root.mmul(root.transpose()).add(Matrix.eye(4).mul(0.01));
    ladder.M.set(
      block.to2DArray().flatMap((row, r) => row.slice(0, r + 1)),
      BLOCK * i,
    );
    dense.setSubMatrix(block.clone().neg(), 4 * i, 4 * i);
  }
  for (let at = 0; at < size; at++) {
    ladder.D[at] = roll.chance(0.2) ? 0 : roll.spread(1e-4, 1e4);
    right[at] = ladder.inflow[at] = roll.uniform() - 0.5;
    right[size + at] = ladder.target[at] = roll.uniform() - 0.5;
    dense
      .set(at, size + at, 1)
      .set(size + at, size + at, 1)
      .set(size + at, at, ladder.D[at]);
    if (at >= 4) dense.set(at, size + at - 4, -kept(at - 4));
    if (at + 4 < size) dense.set(size + at, at + 4, -ladder.D[at] * kept(at));
  }
  const [price, level] = [new Float64Array(size), new Float64Array(size)];
  factor(ladder, epochs);
  sweep(ladder, epochs, price, level);
  const expected = solve(dense, Matrix.columnVector(right)).to1DArray();
  expect([...price, ...level]).toEqual(expected.map((value) => expect.closeTo(value, 9)));
});
