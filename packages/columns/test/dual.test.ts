import { bfgs, ellipsoid } from '@coopmac/decomp';
import { awkwardNetwork, caseJson, caseNamed, dice, inlineNetworkCases, inlineRadioCases } from '@coopmac/fixtures';
import { batteryRules, InputError, parseNetwork, verify } from '@coopmac/model';
import { storeEarnings } from '@coopmac/model/internal';
import { expect, test } from 'vitest';
import { storeSales } from '../src/dual/sales.js';
import { dualDecomposition } from '../src/index.js';

const load = (name) => parseNetwork(caseJson(name));
const dot = (one, other) => one.reduce((sum, value, at) => sum + value * other[at], 0);

test.each([...inlineRadioCases, ...inlineNetworkCases].filter(({ slots }) => slots <= 10))(
  '$name is proven to 1e-3, within its bracket',
  ({ name, lower, upper }) => {
    const network = load(name);
    const result = dualDecomposition().solve(network, { gap: 1e-3 });
    expect(result.status).toBe('optimal');
    expect(verify(network, result).relativeGap).toBeLessThanOrEqual(1e-3);
    expect(result.objective).toBeLessThanOrEqual(upper * (1 + 1e-9));
    expect(result.upperBound).toBeGreaterThanOrEqual(lower * (1 - 1e-9));
  },
);

test.each(['paper-circuit', 'paper-sleep-transfer', 'mac-3'])('%s reaches the default gap', (name) => {
  expect(dualDecomposition().solve(load(name)).relativeGap).toBeLessThanOrEqual(1e-6);
});

test("a store's sales earn what the proof says it can, and are a slope of that", () => {
  const roll = dice(1);
  for (let trial = 0; trial < 400; trial++) {
    const series = (draw) => Array.from({ length: 7 }, draw);
    const user = {
      energy: series(() => roll.pick(0, roll.spread(0.1, 5))),
      battery: roll.spread(0.5, 10),
      initialCharge: roll.pick(0, 1, roll.uniform()),
      reserve: roll.pick(0, 0.2),
      finalCharge: roll.pick(0, 0.6, 1),
      storageEfficiency: roll.pick(1, 0.6),
      bypass: roll.chance(0.5),
      leakage: roll.pick(0, 0.2),
    };
    const rules = batteryRules(parseNetwork({ receiverNoise: 1, users: [user] }), 0);
    const [prices, others] = [0, 1].map(() => Float64Array.from(series(() => roll.pick(0, 1, roll.spread(0.3, 3)))));
    const sales = new Float64Array(7);
    storeSales(rules, prices, sales);
    expect(dot(prices, sales)).toBeCloseTo(storeEarnings(7, rules, prices), 10);
    expect(dot(others, sales)).toBeLessThanOrEqual(storeEarnings(7, rules, others) + 1e-10);
  }
});

test('the function is finite and concave everywhere, with true supergradients', () => {
  const roll = dice(2);
  let pairs = 0;
  const probe = {
    name: 'probe',
    maximize({ start, scale, evaluate }) {
      const samples = Array.from({ length: 12 }, () => {
        const reach = roll.pick(0.1, 3, 30);
        const point = start.map((value, at) => value + reach * scale[at] * (2 * roll.uniform() - 1));
        return { point, ...evaluate(point) };
      });
      for (const { point, value, supergradient } of samples) {
        for (const other of samples) {
          const rises = supergradient.map((slope, at) => slope * (other.point[at] - point[at]));
          const size = Math.abs(value) + rises.reduce((sum, rise) => sum + Math.abs(rise), 0);
          expect(other.value - value - rises.reduce((sum, rise) => sum + rise)).toBeLessThanOrEqual(1e-7 * size);
          pairs++;
        }
      }
      return { point: start };
    },
  };
  for (let seed = 1; seed <= 40; seed++) {
    dualDecomposition({ outer: probe }).solve(parseNetwork(awkwardNetwork(seed, 5)), { maxIterations: 1 });
  }
  expect(pairs).toBeGreaterThan(3000);
});

test('the part does the work: a useless one gets a poor answer, with its true gap', () => {
  const network = load('paper-circuit');
  const result = dualDecomposition({ outer: { name: 'idle', maximize: ({ start }) => ({ point: start }) } }).solve(
    network,
  );
  expect(result).toMatchObject({ status: 'approximate', stop: 'stalled', evaluations: 0 });
  expect(result.relativeGap).toBeGreaterThan(0.05);
  expect(verify(network, result).relativeGap).toBeCloseTo(result.relativeGap, 12);
  expect(result.upperBound).toBeGreaterThan(caseNamed('paper-circuit').upper);
});

test('with no time at all, the schedule is still feasible', () => {
  const network = load('alive-100');
  const result = dualDecomposition().solve(network, { timeLimit: 0 });
  expect(result.stop).toBe('time-limit');
  expect(verify(network, result).feasible).toBe(true);
});

test('where nothing can be sent, silence is proven', () => {
  const network = parseNetwork({
    receiverNoise: 1,
    users: [{ energy: [0, 0] }, { energy: [1, 1], data: [0, 0] }, { energy: [0, 0] }],
  });
  expect(dualDecomposition().solve(network)).toMatchObject({ status: 'optimal', objective: 0 });
});

test('a faulty part, a misplaced one and too many prices are refused by name', () => {
  const network = load('paper-circuit');
  const broken = { name: 'broken', maximize: ({ start }) => ({ point: start.map(() => NaN) }) };
  expect(() => dualDecomposition({ outer: broken }).solve(network)).toThrow(/"broken" returned a point with NaN/);
  expect(() => dualDecomposition(bfgs)).toThrow(InputError);
  expect(() => dualDecomposition({ gap: 1e-3 })).toThrow(/solve\(network, { gap }\)/);
  const small = { ...ellipsoid, maxDimension: 5 };
  expect(() => dualDecomposition({ outer: small }).solve(network)).toThrow(/at most 5 coordinates.* 40 prices/);
});
