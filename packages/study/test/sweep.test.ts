import { simulate, spendAtOnce } from '@coopmac/baselines';
import { generateScenarios } from '@coopmac/generate';
import { paperExample, total } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { mergeSweeps, planSweep, summarizeSweep, sweep } from '../src/index.js';
import { boastful, exact, link, load, priceless } from './question-support.js';

const draws = [...generateScenarios(5, { slots: 6 })];
const valuesOf = (field, values) => planSweep(exact, { field, values }).axes;

test('means and intervals are those of single solves', () => {
  const compare = ['cooperative', 'independent', 'spend-at-once'];
  const found = sweep(draws, exact, { field: 'receiverNoise', values: '5mW:40mW:5mW', compare });
  expect(found.rows.map(({ value, name }) => [value, name])).toEqual(
    [5, 10, 15, 20, 25, 30, 35, 40].flatMap((milliwatts) => compare.map((name) => [milliwatts / 1000, name])),
  );
  for (const { value: receiverNoise, name, count, mean, low, high } of found.rows) {
    const bits = draws.map((draw) =>
      name === 'spend-at-once'
        ? simulate({ ...draw, receiverNoise }, spendAtOnce()).objective
        : exact.solve({ ...draw, receiverNoise, scheme: name }).objective,
    );
    const middle = total(bits) / 5;
    const reach = 2.7764451052 * Math.sqrt(total(bits.map((each) => (each - middle) ** 2)) / 4 / 5);
    expect([count, mean / middle, low / (middle - reach), high / (middle + reach)]).toEqual([
      5,
      ...Array(3).fill(expect.closeTo(1, 6)),
    ]);
  }
  expect(found.warnings).toEqual([]);
});

test.each([
  [2, 12.7062047362],
  [3, 4.3026527297],
  [30, 2.0452296421],
  [200, 1.9719565443],
])("the interval of %d draws uses Student's %d", (count, quantile) => {
  const outcomes = Array.from({ length: count }, (_, i) => ({ draw: i + 1, outcomes: [i] }));
  const [{ mean, high }] = summarizeSweep(valuesOf('battery', [1]), outcomes).rows;
  expect((high - mean) / Math.sqrt((count + 1) / 12)).toBeCloseTo(quantile, 6);
});

test('one scenario has no interval, and counts its weights', () => {
  const { rows } = sweep(link({ energy: [1] }, { weights: [2, 1] }), exact, {
    field: 'energy',
    values: ['1x', { factor: 3 }],
  });
  expect(rows).toMatchObject([
    { value: 1, name: 'optimum', count: 1, mean: expect.closeTo(2, 6), low: null, high: null },
    { value: 3, mean: expect.closeTo(4, 6) },
  ]);
});

test('real radios: adaptive is never behind, and no policy is ahead', () => {
  const compare = ['adaptive', 'cooperative', 'time-division', 'drift-plus-penalty'];
  const { rows, warnings } = sweep(load('paper-circuit-adaptive'), exact, {
    field: 'circuitPower',
    values: '0,2mW,9mW',
    compare,
  });
  expect(warnings).toEqual([]);
  for (const { value, mean } of rows)
    expect(mean).toBeLessThanOrEqual((1 + 1e-8) * rows.find((row) => row.value === value).mean);
  expect(rows[4].mean / exact.solve(load('paper-circuit-adaptive')).objective).toBeCloseTo(1, 7);
});

test.each([
  ['battery', '1mJ, 2e-3,unlimited', { values: [0.001, 0.002, 'unlimited'], unit: 'J' }],
  ['battery', '0.1:0.3:0.1', { values: [0.1, 0.2, 0.3] }],
  ['battery', '0:5:2mJ,1J', { values: [0, 0.002, 0.004, 1] }],
  ['battery', '1.5mJ:500uJ:-0.5mJ', { values: [0.0015, 0.001, 0.0005] }],
  ['battery', '3:3:1', { values: [3] }],
  ['receiverGain', '-10dB:10dB:10dB', { values: [0.1, 1, 10], scale: 'dB' }],
  ['receiverNoise', '0dBm:20dBm:10dB', { values: [0.001, 0.01, 0.1], scale: 'dB' }],
  ['users[1].energy', '0.5x:1.5x:0.5x', { values: [0.5, 1, 1.5], unit: '×' }],
  ['amplifierEfficiency', '20%:60%:20%', { values: [0.2, 0.4, 0.6] }],
  ['scheme', 'adaptive,independent', { values: ['adaptive', 'independent'] }],
  ['bypass', 'false,true', { values: [false, true] }],
  ['weights', '[1,0],[1,1]', { values: ['[1,0]', '[1,1]'] }],
])('%s=%s is read', (field, values, axes) => {
  expect(valuesOf(field, values)).toMatchObject(axes);
});

test.each([
  [{ field: 'batery' }, /Did you mean "battery"/],
  [{ values: '' }, /no values.*Give a list/],
  [{ values: '5:1:1' }, /is empty.*Swap FROM and TO/],
  [{ values: '1:5:0' }, /step of 0/],
  [{ values: '1:0.5:5' }, /is empty/],
  [{ values: '1:2:10' }, /order is FROM:TO:STEP/],
  [{ values: '1:5' }, /2 parts. Write FROM:TO:STEP/],
  [{ values: '0J:1J:1uJ' }, /more than 10,000 values/],
  [{ values: '1mJ,0.001' }, /twice/],
  [{ values: '1mJ,2x' }, /mix factors and amounts/],
  [{ values: '1mW' }, /a power, but must be an energy/],
  [{ values: '2x' }, /nothing to multiply/],
  [{ field: 'receiverNoise', values: '0dBm:1W:3dB' }, /one unit/],
  [{ field: 'energy', values: '1,2' }, /energy=1x/],
  [{ compare: ['indepedent'] }, /Did you mean "independent"/],
  [{ compare: [] }, /at least one/],
  [{ compare: [{}] }, /Give a name, or a policy/],
  [{ compare: ['adaptive', 'adaptive'] }, /Two lines/],
  [{ field: 'scheme', values: 'adaptive', compare: ['independent'] }, /Compare "optimum"/],
  [{ gap: 2 }, /gap is 2/],
])('%j gets its cause and remedy', (change, message) => {
  expect(() => sweep(paperExample, exact, { field: 'battery', values: [1], ...change })).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) }),
  );
});

describe('nothing is averaged in silence', () => {
  const settings = { field: 'battery', values: [0.002, 0.004] };
  const failing = (when) => ({
    name: 'brittle',
    policyFor(scenario) {
      if (when(scenario)) throw new Error('It broke.');
      return spendAtOnce();
    },
  });

  test('a draw that fails in one row is left out of all', () => {
    const brittle = failing(
      ({ users: [{ energy, battery }] }) => energy === draws[2].users[0].energy && battery === 0.004,
    );
    const found = sweep(draws, exact, { ...settings, compare: ['optimum', brittle] });
    expect(found.leftOut).toEqual([3]);
    expect(found.rows.map(({ count, failed }) => [count, failed])).toEqual([
      [4, 0],
      [4, 0],
      [4, 0],
      [4, 1],
    ]);
    expect(found.rows[0].mean).toBe(sweep(draws.toSpliced(2, 1), exact, settings).rows[0].mean);
    expect(found.warnings).toEqual([
      expect.stringMatching(/^1 of 5 draws failed/),
      'Draw 3 failed for brittle at battery = 0.004 J: It broke.',
    ]);
  });

  test('a line that always fails has no mean, and the others keep their draws', () => {
    const { rows, warnings } = sweep(draws, exact, { ...settings, compare: ['optimum', failing(() => true)] });
    expect(rows.slice(0, 2)).toMatchObject([{ count: 5 }, { count: 0, failed: 5, mean: null }]);
    expect(warnings[0]).toMatch(/2 of 4 rows/);
  });

  test("a solver's word counts for nothing", () => {
    expect(sweep(paperExample, priceless, settings)).toMatchObject({
      rows: [{ count: 1, approximate: 1 }, { approximate: 1 }],
      warnings: [expect.stringMatching(/2 solves ended approximate/)],
    });
    expect(sweep(paperExample, boastful, settings).rows).toMatchObject([{ failed: 1 }, { failed: 1 }]);
  });

  test('a sweep that is stopped says so', () => {
    const found = sweep(draws, exact, { ...settings, onProgress: ({ soFar }) => soFar().draws.length === 2 && 'stop' });
    expect(found).toMatchObject({
      rows: [{ count: 2 }, { count: 2 }],
      warnings: ['It was stopped after 2 of 5 draws.'],
    });
  });
});

test('tasks in any order and shards of any size give the same figures, though each start changes the last digits', () => {
  let starts = 0;
  const swayed = {
    name: 'swayed',
    solve(scenario, { start, ...options }) {
      starts += start ? 1 : 0;
      return exact.solve(scenario, { ...options, gap: start ? 1e-9 / (1 + (start.objective % 7)) : 1e-8 });
    },
  };
  const settings = { field: 'energy', values: '1x:8x:1x', compare: ['cooperative', 'independent'] };
  const whole = sweep(draws, swayed, settings);
  expect(starts).toBeGreaterThan(40);
  const plan = planSweep(swayed, settings);
  const outcomesOf = (draw) => {
    const outcomes = [];
    for (const task of [...plan.tasks.keys()].reverse())
      plan.run(draws[draw - 1], task).forEach((each, i) => (outcomes[plan.tasks[task][i]] = each));
    return { draw, outcomes };
  };
  const shards = [[4, 2], [], [5, 1, 3]].map((some) =>
    JSON.parse(JSON.stringify(summarizeSweep(plan.axes, some.map(outcomesOf)))),
  );
  expect(mergeSweeps(shards)).toEqual(whole);
  expect(() => mergeSweeps([shards[0], shards[0]])).toThrow(/Draw 2 is in two shards/);
  expect(() => mergeSweeps([shards[0], { ...shards[2], field: 'data' }])).toThrow(/differ in their field/);
  expect(() => mergeSweeps([{ rows: [] }])).toThrow(/not a sweep/);
});
