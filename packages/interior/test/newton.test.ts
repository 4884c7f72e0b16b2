import { caseJson } from '@coopmac/fixtures';
import { parseScenario } from '@coopmac/model';
import { EigenvalueDecomposition, inverse, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { findDirection, measure } from '../src/newton/newton.js';
import { divideAmounts } from '../src/newton/perspective.js';
import { allocateSystem } from '../src/newton/system.js';
import { overshoot } from '../src/path/move.js';
import { Path } from '../src/path/path.js';
import { allocatePoint } from '../src/path/point.js';
import { longestInsideStep } from '../src/path/step.js';
import { exactEpochs } from '../src/problem/epochs.js';
import { presolve } from '../src/problem/presolve.js';
import { problemOf } from '../src/problem/problem.js';
import { Workspace } from '../src/workspace.js';

// The unrolled elimination is held against finite differences of the conditions that it is meant to solve.

const block = (values, j) =>
  new Matrix([
    [values[3 * j], values[3 * j + 2]],
    [values[3 * j + 2], values[3 * j + 1]],
  ]);

describe.each([
  'paper',
  'battery-paper',
  'paper-backlogged',
  'fading-outages',
  'paper-independent',
  'edge-late-start',
  'edge-weak-partner-link',
  'paper-peak',
  'paper-circuit-adaptive',
  'paper-time-division',
  'paper-bypass',
  'paper-leakage',
  'paper-transfer',
  'paper-deadline',
  'link-uneven',
  'fading-everything-100',
])('%s, two steps in', (name) => {
  const problem = problemOf(parseScenario(caseJson(name)), new Workspace());
  const chain = presolve(problem, exactEpochs(problem));
  const path = new Path(chain, false);
  path.advance();
  path.advance();
  const { point, system, change } = path;
  const { phases, epochOf, splits, invG, h } = chain.radio;
  const mu = 0.01;
  path.linearize();
  findDirection(system, mu, change);
  const amounts = moved(allocatePoint(chain), change, 1);
  if (chain.shared) divideAmounts(point, change, 0);

  function moved(from, direction, step) {
    const result = allocatePoint(chain);
    result.all.set(from.all.map((value, at) => value + step * direction.all[at]));
    return result;
  }

  function residualsAt(where) {
    const measured = allocateSystem(chain, where);
    measure(measured);
    const { channel, solos, peaks, shares, balance, drift } = measured;
    const time = shares.profit.map((profit, j) =>
      splits[epochOf[j]] ? where.timePrice[epochOf[j]] - where.regret[j] - profit : 0,
    );
    const { slope, strayZ } = channel;
    const snr = channel.snr.map((value, j) => value * where.time[j]);
    const peak = peaks.residual.map((value, at) => value * where.time[at >> 1]);
    const { inSlack, inNats } = solos;
    return { slope, inSlack, inNats, snr, strayZ, balance, drift, peak, time, spareTime: shares.spareTime };
  }

  const delta = 1e-6;
  const [ahead, behind] = [moved(point, change, delta), moved(point, change, -delta)];

  test('the slope is the finite difference of the plain Lagrangian', () => {
    for (let j = 0; j < phases; j++) {
      const node = chain.network.busOffset + 4 * epochOf[j];
      const lagrangian = (x) => {
        let value = -point.K[j] * Math.exp(x[0] + x[1]);
        for (const k of [0, 1]) {
          const at = 2 * j + k;
          const lambda = point.price[node + k] + (point.surcharge[at] ?? 0) - system.channel.strayZ[3 * j + k];
          value += (problem.weight[k] - point.price[node + 2 + k] + point.z[at]) * x[k];
          value += (point.K[j] * h[at] - lambda) * Math.expm1(x[k]) * invG[at];
        }
        return value;
      };
      const x = [...point.x.subarray(2 * j, 2 * j + 2)];
      for (const k of [0, 1].filter((user) => invG[2 * j + user] > 0)) {
        const slope = (lagrangian(x.with(k, x[k] + delta)) - lagrangian(x.with(k, x[k] - delta))) / (2 * delta);
        expect(system.channel.slope[2 * j + k]).toBeCloseTo(slope, 6);
      }
    }
  });

  test('along the Newton direction, each residual falls at the rate that ends at zero', () => {
    const [now, after, before] = [point, ahead, behind].map(residualsAt);
    for (const [kind, values] of Object.entries(now)) {
      const rates = [...values].map((_, at) => (before[kind][at] - after[kind][at]) / (2 * delta));
      expect(rates, kind).toEqual([...values].map((value) => expect.closeTo(value, 6)));
    }
  });

  test('and each product moves at the rate that ends at μ', () => {
    const perTime = { x: 2, s: 1, margin: 2 };
    const multipliers = { x: 'z', s: 'K', margin: 'surcharge', sleep: 'timePrice', flow: 'flowLoss' };
    Object.assign(multipliers, { time: 'regret', level: 'levelPrice', headroom: 'headroomPrice' });
    Object.assign(multipliers, { nats: 'natsLoss', slack: 'slackLoss' });
    for (const [variable, multiplier] of Object.entries(multipliers)) {
      point[multiplier].forEach((value, at) => {
        if (value === 0) return;
        const time = (where) => (variable in perTime ? where.time[Math.floor(at / perTime[variable])] : 1);
        const product = (where) => where[variable][at] * where[multiplier][at] * time(where);
        expect(product(point) + (product(ahead) - product(behind)) / (2 * delta), variable).toBeCloseTo(mu, 7);
      });
    }
    for (let j = 0; j < phases; j++) {
      const [Q, Z, dQ, dZ] = [point.Q, point.Z, amounts.Q, amounts.Z].map((values) => block(values, j));
      const aimed = Matrix.eye(2)
        .mul(mu / point.time[j])
        .sub(Q.mmul(dZ))
        .mmul(inverse(Z))
        .sub(Q);
      expect(Matrix.add(aimed, aimed.transpose()).div(2).sub(dQ).norm()).toBeLessThan(1e-12);
    }
  });

  const lowest = (where) => {
    const blocks = [where.Q, where.Z].flatMap((values) => [...where.K].map((_, j) => block(values, j)));
    const eigenvalues = blocks.flatMap((matrix) => new EigenvalueDecomposition(matrix).realEigenvalues);
    return Math.min(...where.all.subarray(0, 2 * where.pairs), ...eigenvalues);
  };
  const far = moved(allocatePoint(chain), change, 50);
  const boundary = longestInsideStep(point, far, 1);

  test('a step ends on the boundary of the first cone that it meets', () => {
    expect(lowest(moved(point, far, boundary * 0.999999))).toBeGreaterThanOrEqual(0);
    expect(lowest(moved(point, far, boundary * 1.000001))).toBeLessThan(0);
  });

  test('an overshoot is a plain step until it would cross the boundary, and then stays inside', () => {
    const overshot = (step) => {
      const result = moved(point, far, 0);
      overshoot(chain, result, far, step);
      return result;
    };
    const plain = moved(point, far, boundary / 3);
    expect([...overshot(boundary / 3).all]).toEqual([...plain.all].map((value) => expect.closeTo(value, 10)));
    expect(lowest(overshot(3 * boundary))).toBeGreaterThanOrEqual(0);
  });
});
