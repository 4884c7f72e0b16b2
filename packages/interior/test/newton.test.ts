import { caseJson, dice } from '@coopmac/fixtures';
import { parseScenario } from '@coopmac/model';
import { EigenvalueDecomposition, inverse, Matrix, solve } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { findDirection } from '../src/newton/channel-direction.js';
import { exactEpochs } from '../src/problem/epochs.js';
import { overshoot, overshootLength } from '../src/path/overshoot.js';
import { followPath } from '../src/path/path.js';
import { allocatePoint, asVector } from '../src/path/point.js';
import { presolve } from '../src/problem/presolve.js';
import { allocateResiduals, measure } from '../src/newton/residuals.js';
import { stepLength } from '../src/path/step.js';
import { storesOf } from '../src/problem/stores.js';
import { allocateLadder, BLOCK, factor, sweep } from '../src/newton/sweep.js';
import { allocateSystem, linearize } from '../src/newton/system.js';

const block = (values, i) =>
  new Matrix([
    [values[3 * i], values[3 * i + 2]],
    [values[3 * i + 2], values[3 * i + 1]],
  ]);

function moved(point, change, step) {
  const result = allocatePoint(point.K.length);
  asVector(result).set(asVector(point).map((value, at) => value + step * asVector(change)[at]));
  return result;
}

function residualsAt(chain, point) {
  const residuals = allocateResiduals(chain.epochs);
  measure(chain, point, residuals);
  return residuals;
}

describe.each([
  'paper',
  'battery-paper',
  'fading-outages',
  'paper-independent',
  'paper-backlogged',
  'edge-late-start',
  'edge-weak-partner-link',
])('%s, two steps in', (name) => {
  const scenario = parseScenario(caseJson(name));
  const stores = storesOf(scenario);
  const chain = presolve(scenario, stores, exactEpochs(scenario, stores));
  const { point, advance } = followPath(chain);
  advance();
  advance();
  const residuals = residualsAt(chain, point);
  const system = allocateSystem(chain.epochs);
  linearize(chain, point, residuals, system);
  const mu = 0.01;
  const change = allocatePoint(chain.epochs);
  findDirection({ chain, point, residuals, system }, mu, change);
  const delta = 1e-6;
  const [ahead, behind] = [moved(point, change, delta), moved(point, change, -delta)];

  test('the slope is the finite difference of the plain Lagrangian', () => {
    for (let i = 0; i < chain.epochs; i++) {
      const lagrangian = (x) => {
        let value = -point.K[i] * Math.exp(x[0] + x[1]);
        for (const k of [0, 1]) {
          const own = Math.expm1(x[k]) * chain.invG[2 * i + k];
          value += (chain.weight[k] - point.price[4 * i + 2 + k] + point.z[2 * i + k]) * x[k];
          value += (point.K[i] * chain.h[2 * i + k] - point.price[4 * i + k]) * own;
        }
        return value;
      };
      const x = [...point.x.subarray(2 * i, 2 * i + 2)];
      for (const k of [0, 1].filter((user) => chain.invG[2 * i + user] > 0)) {
        const slope = (lagrangian(x.with(k, x[k] + delta)) - lagrangian(x.with(k, x[k] - delta))) / (2 * delta);
        expect(residuals.slope[2 * i + k]).toBeCloseTo(slope, 7);
      }
    }
  });

  test('along the Newton direction, each residual falls at the rate that ends at zero', () => {
    const [after, before] = [residualsAt(chain, ahead), residualsAt(chain, behind)];
    for (const kind of ['slope', 'snr', 'balance']) {
      residuals[kind].forEach((value, at) =>
        expect((after[kind][at] - before[kind][at]) / (2 * delta)).toBeCloseTo(-value, 6),
      );
    }
  });

  test('and each product moves at the rate that ends at μ', () => {
    const pairs = [
      ['x', 'z', 2],
      ['s', 'K', 1],
      ['level', 'levelPrice'],
      ['headroom', 'headroomPrice'],
    ];
    for (const [variable, multiplier, width] of pairs) {
      point[variable].forEach((value, at) => {
        if (value === 0) return;
        const product = (where) =>
          where[variable][at] * where[multiplier][at] * (width ? chain.length[Math.floor(at / width)] : 1);
        expect(product(point) + (product(ahead) - product(behind)) / (2 * delta)).toBeCloseTo(mu, 7);
      });
    }
    for (let i = 0; i < chain.epochs; i++) {
      const [Q, Z, dQ, dZ] = [point.Q, point.Z, change.Q, change.Z].map((values) => block(values, i));
      const aimed = Matrix.eye(2)
        .mul(mu / chain.length[i])
        .sub(Q.mmul(dZ))
        .mmul(inverse(Z))
        .sub(Q);
      expect(Matrix.add(aimed, aimed.transpose()).div(2).sub(dQ).norm()).toBeLessThan(1e-12);
    }
  });

  const lowest = (where) => {
    const scalars = ['x', 'z', 's', 'K', 'level', 'levelPrice', 'headroom', 'headroomPrice'].flatMap((kind) => [
      ...where[kind],
    ]);
    const blocks = ['Q', 'Z'].flatMap((kind) => [...chain.length].map((_, i) => block(where[kind], i)));
    return Math.min(...scalars, ...blocks.flatMap((matrix) => new EigenvalueDecomposition(matrix).realEigenvalues));
  };

  test('a step ends on the boundary of the first cone that it meets', () => {
    const far = moved(allocatePoint(chain.epochs), change, 50);
    far.x.fill(0);
    const step = stepLength(point, far, 1);
    expect(lowest(moved(point, far, step * 0.999999))).toBeGreaterThanOrEqual(0);
    expect(lowest(moved(point, far, step * 1.000001))).toBeLessThan(0);
  });

  test('an overshoot is a plain step until it would cross the boundary, and then stays inside', () => {
    const overshot = (direction, step) => {
      const result = moved(point, direction, 0);
      overshoot(chain, result, direction, step);
      return result;
    };
    const short = stepLength(point, change, 0.5);
    expect([...asVector(overshot(change, short))]).toEqual(
      [...asVector(moved(point, change, short))].map((value) => expect.closeTo(value, 10)),
    );

    const far = moved(allocatePoint(chain.epochs), change, 50);
    far.x.fill(0);
    far.price.fill(0);
    const long = overshootLength(point, far, stepLength(point, far, 1));
    expect(lowest(moved(point, far, long))).toBeLessThan(0);
    expect(lowest(overshot(far, long))).toBeGreaterThanOrEqual(0);
  });
});

test.each([1, 2, 9])('the sweep over %d epochs equals a dense solve', (epochs) => {
  const roll = dice(epochs);
  const size = 4 * epochs;
  const ladder = allocateLadder(epochs);
  // Unknowns: dπ, then dl. Rows: the balances, then the levels' centring.
  const dense = Matrix.zeros(2 * size, 2 * size);
  const right = [];
  for (let i = 0; i < epochs; i++) {
    const root = Matrix.rand(4, 4, { random: () => roll.uniform() - 0.5 });
    const M = root.mmul(root.transpose()).add(Matrix.eye(4).mul(0.01));
    ladder.M.set(
      M.to2DArray().flatMap((row, r) => row.slice(0, r + 1)),
      BLOCK * i,
    );
    dense.setSubMatrix(M.clone().neg(), 4 * i, 4 * i);
  }
  for (let at = 0; at < size; at++) {
    ladder.D[at] = roll.chance(0.2) ? 0 : roll.spread(1e-4, 1e4);
    right[at] = ladder.inflow[at] = roll.uniform() - 0.5;
    right[size + at] = ladder.target[at] = roll.uniform() - 0.5;
    dense
      .set(at, size + at, 1)
      .set(size + at, size + at, 1)
      .set(size + at, at, ladder.D[at]);
    if (at >= 4) dense.set(at, size + at - 4, -1);
    if (at + 4 < size) dense.set(size + at, at + 4, -ladder.D[at]);
  }
  const [price, level] = [new Float64Array(size), new Float64Array(size)];
  factor(ladder, epochs);
  sweep(ladder, epochs, price, level);
  const expected = solve(dense, Matrix.columnVector(right)).to1DArray();
  expect([...price, ...level]).toEqual(expected.map((value) => expect.closeTo(value, 9)));
});
