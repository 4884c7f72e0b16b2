// Nodes from a data sheet. Their packets must leave within the hour, so an hour-by-hour budget gives each size exactly.
import { readFileSync } from 'node:fs';
import { simulate, spendAtOnce } from '@coopmac/baselines';
import { defaultSolver } from '@coopmac/columns';
import { hasTraces, sharedPath } from '@coopmac/fixtures';
import { paperExample, parseNetwork, setField, setFields, verify } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { leastEnergy, mergeSweeps, size, sweep } from '../src/index.js';
import { priceless } from './question-support.js';

const solver = defaultSolver();

// 33 bytes at SF10 are 55.25 symbols of 8.192 ms.
const PACKET = 55.25 * 8.192e-3 * 0.045 * 3.3 + 0.003;
const SLEEP = 5e-6 * 3.3 * 3600;
const FARAD = (2.7 ** 2 - 1.8 ** 2) / 2;

/** Joules in each hour on 1 cm² at 15%. */
const harvestOf = (sunlight) => sunlight.map((watts) => watts * 3600 * 1e-4 * 0.15);

const madeUp = (days) =>
  harvestOf(
    days.flatMap((noon) =>
      Array.from({ length: 24 }, (_, hour) => noon * Math.max(0, -Math.cos((Math.PI * (hour + 0.5)) / 12))),
    ),
  );

const SUN = madeUp([400, 60, 30, 250, 500]);

const node = (energy, changes = {}) =>
  parseNetwork({
    slotDuration: '1 h',
    users: [
      {
        energy,
        data: '20 B every 10 min',
        deadline: '1 h',
        voltage: '3.3 V',
        sleepPower: '5 uA',
        packets: [{ name: 'SF10', payload: '20 B', lora: { spreadingFactor: 10 }, draw: '45 mA', overhead: '3 mJ' }],
        battery: { capacitance: '50 F', from: '2.7 V', to: '1.8 V' },
        initialCharge: '50%',
        finalCharge: '50%',
        reserve: '10%',
        ...changes,
      },
    ],
  });

function lasts(harvest, { panel = 1, capacity = 50 * FARAD, packets = 6, kept = 1, first = 0.5 }) {
  let level = first * capacity;
  return harvest.every((joules, hour) => {
    level = Math.min(capacity, level * (hour > 0 ? kept : 1) + panel * joules) - SLEEP - packets * PACKET;
    return level >= (hour === harvest.length - 1 ? 0.5 : 0.1) * capacity;
  });
}

/** Where `holds` changes, between a value at which it does not and one at which it does. */
function edge(holds, bad, good) {
  expect([holds(bad), holds(good)]).toEqual([false, true]);
  for (let i = 0; i < 60; i++)
    [bad, good] = holds((bad + good) / 2) ? [bad, (bad + good) / 2] : [(bad + good) / 2, good];
  return good;
}

function expectSize(found, exact) {
  expect(found.status).toBe('optimal');
  expect(found.value / exact).toBeCloseTo(1, 4);
  expect(found.atLeast).toBeLessThanOrEqual(exact);
  expect(verify(found.scenario, found.result).feasible).toBe(true);
}

describe('the least panel', () => {
  test.skipIf(!hasTraces)(
    'for a measured year is 0.48098 cm², and spend-at-once needs at most 1% more',
    () => {
      const rows = readFileSync(sharedPath('traces/703165TY.csv'), 'utf8').trim().split('\n').slice(2);
      const harvest = harvestOf(rows.map((row) => Number(row.split(',')[4])));
      const exact = edge((panel) => lasts(harvest, { panel }), 0, 2);
      expect(exact).toBeCloseTo(0.48098, 5);
      expectSize(size(node(harvest), solver, { field: 'energy' }), exact);
      const { value } = size(node(harvest), solver, { field: 'energy', policy: 'spend-at-once' });
      expect([value >= exact, value <= 1.01 * exact]).toEqual([true, true]);
    },
    120_000,
  );

  test.each([1e-3, 1, 1e3])('is found from one that is %d times as large, dead or not', (start) => {
    const found = size(setField(node(SUN), 'energy', { factor: start }), solver, { field: 'energy' });
    expectSize(found, edge((panel) => lasts(SUN, { panel }), 0, 2) / start);
    expect([found.solves <= 12, found.warnings]).toEqual([true, []]);
  });

  test('for staying alive takes one solve', () => {
    const found = size(node(SUN), solver, { field: 'energy', deliver: 0 });
    expectSize(
      found,
      edge((panel) => lasts(SUN, { panel, packets: 0 }), 0, 2),
    );
    expect(found.solves).toBe(1);
  });
});

describe('the least battery', () => {
  const leaky = { leakage: '10 %/day' };
  const kept = 0.9 ** (1 / 24);

  test.each([
    ['holds its charge', {}, {}],
    ['starts full', { initialCharge: 1 }, { first: 1 }],
  ])('that %s has no upper end', (_, changes, budget) => {
    const found = size(node(SUN, changes), solver, { field: 'battery' });
    expectSize(
      found,
      edge((capacity) => lasts(SUN, { ...budget, capacity }), 0, 200),
    );
    expect(found.atMost).toBeUndefined();
  });

  test.each([1e-3, 100, 1e7])('that leaks is found from %d J, with the largest', (battery) => {
    const holds = (capacity) => lasts(SUN, { capacity, kept });
    const found = size(node(SUN, { ...leaky, battery }), solver, { field: 'battery' });
    expectSize(found, edge(holds, 0, 100));
    const largest = edge(holds, 1e5, 100);
    expect([found.largest <= (1 + 1e-6) * largest, found.atMost >= largest]).toEqual([true, true]);
    expect(found.atMost / found.largest).toBeLessThan(1.002);
  });

  test('is found in an interval that has nearly closed, and is proven not to be once it has', () => {
    const capacities = Array.from({ length: 800 }, (_, i) => 5 * 1.005 ** i);
    const suited = (panel) => capacities.filter((capacity) => lasts(SUN, { panel, capacity, kept }));
    const critical = edge((panel) => suited(panel).length > 0, 0.05, 1);
    const at = (factor) => size(setField(node(SUN, leaky), 'energy', { factor }), solver, { field: 'battery' });
    const panel = 1.002 * critical;
    expectSize(
      at(panel),
      edge((capacity) => lasts(SUN, { panel, capacity, kept }), 0, suited(panel)[0]),
    );
    const none = at(0.99 * critical);
    expect(none).toMatchObject({ value: null, atLeast: null, status: 'optimal' });
    expect(none.shortfall).toBeGreaterThan(0);
  });

  test('is found by a solver without prices too, and then nothing is proven', () => {
    const link = parseNetwork({
      bandwidth: 1,
      receiverNoise: 1,
      users: [
        { energy: [12, 0], battery: 11.9, finalCharge: 0.5 },
        { energy: [0, 0], data: [0, 0] },
      ],
      scheme: 'independent',
    });
    // Half of the battery is spent in two slots: 2 · log2(1 + B/4) bits up to 12 J, and 12 − B/2 J beyond.
    const found = size(setField(link, 'users[0].battery', 23), priceless, { field: 'users[0].battery', deliver: 2 });
    expect(found).toMatchObject({ value: expect.closeTo(4, 3), largest: expect.closeTo(20, 1), status: 'approximate' });
  });

  test.each([
    // Of 12 J, half the battery must stay. The rest sends log2(1 + J) bits, and without bypass only what fitted.
    [false, 6],
    [true, 0],
  ])('is found beside an empty one that survives too, with bypass %s', (bypass, least) => {
    const link = parseNetwork({
      bandwidth: 1,
      receiverNoise: 1,
      users: [{ energy: [12], battery: 99, finalCharge: 0.5, bypass }],
    });
    const found = size(link, solver, { field: 'battery', deliver: 2 });
    expect(found).toMatchObject({
      value: expect.closeTo(least, 3),
      largest: expect.closeTo(18, 1),
      atMost: expect.closeTo(18, 1),
    });
  });

  test('is none where a node dies whatever it is, and another field does not hide that', () => {
    const dark = node(SUN.map((joules) => joules / 1000));
    expect(size(dark, solver, { field: 'battery' })).toMatchObject({
      ...{ value: null, atLeast: null, status: 'optimal', solves: 0 },
      death: { user: 0, message: expect.stringMatching(/cannot stay alive/) },
    });
    expect(() => size(dark, solver, { field: 'deadline' })).toThrow(
      expect.objectContaining({ name: 'InfeasibleError' }),
    );
  });
});

describe('a policy', () => {
  const meets = (network, policy) => {
    const run = simulate(network, policy);
    return !run.outage && run.objective >= (1 - 1e-7) * 120 * 960;
  };

  test.each(['energy', 'battery'])('gets the least %s with which it delivers and stays alive', (field) => {
    const found = size(node(SUN), solver, { field, policy: spendAtOnce() });
    const at = (value) => setField(node(SUN), field, field === 'energy' ? { factor: value } : value);
    expect([meets(at(found.value), spendAtOnce()), meets(at(0.9999 * found.value), spendAtOnce())]).toEqual([
      true,
      false,
    ]);
    expect(found).toMatchObject({ stop: 'converged', warnings: [], policy: { name: 'spend-at-once' } });
    expect(found.atLeast).toBe(size(node(SUN), solver, { field }).atLeast);
  });

  test('that delivers its share but misses the final charge meets no goal', () => {
    const greedy = { name: 'greedy', decide: (now) => now.spend(now.battery) };
    const found = size(node(SUN), solver, { field: 'energy', deliver: '10%', policy: greedy });
    expect(found.value / edge((panel) => lasts(SUN, { panel }), 0, 2)).toBeCloseTo(1, 3);
    expect(found.atLeast).toBeLessThan(found.value / 3);
  });

  test('that never sends gets no value, and an unknown one is refused', () => {
    const idle = { name: 'idle', decide: (now) => now.spend(now.battery.map(() => 0)) };
    const found = size(node(SUN.slice(0, 24)), solver, { field: 'energy', policy: idle });
    expect(found).toMatchObject({ value: null, atLeast: expect.any(Number), shortfall: 0, status: 'approximate' });
    expect(() => size(node(SUN), solver, { field: 'energy', policy: 'spend-at-onse' })).toThrow(
      /Did you mean "spend-at-once"/,
    );
  });
});

describe('size does not mislead', () => {
  const warnings = (network) => size(network, solver, { field: 'energy', deliver: '50%' }).warnings;

  test.each([
    [node(SUN, { finalCharge: undefined }), /drains the initial charge.*finalCharge/],
    [node(SUN, { sleepPower: undefined }), /sleep to be free.*sleepPower/],
    [setFields(paperExample, ['sleepPower=0', 'circuitPower=1mW']), /Shannon's rates.*packets/],
  ])('it names what mends assumption %#', (network, warning) => {
    expect(warnings(network)).toEqual([expect.stringMatching(warning)]);
  });

  test("the paper's example does not nag", () => expect(warnings(paperExample)).toEqual([]));

  test.each([
    ['storageEfficiency', ['bypass=true']],
    ['storageEfficiency', ['initialEnergy=20mJ']],
    ['users[1].amplifierEfficiency', ['scheme=independent']],
  ])('any %s is enough with %s', (field, settings) => {
    const found = size(setFields(paperExample, settings), solver, { field, deliver: '1 Mbit' });
    expect(found).toMatchObject({ value: 0, atLeast: 0, status: 'optimal' });
    expect(verify(found.scenario, found.result).feasible).toBe(true);
  });

  test.each([
    [{ dutyCycle: '0.01%' }, /on air for 0.0754% .* dutyCycle is 0.01%/],
    [
      {
        receiverGain: '-170 dB',
        packets: [{ name: 'a', payload: 160, airtime: 0.1, energy: 0.01, power: '14 dBm', sensitivity: '-137 dBm' }],
      },
      /Nobody hears.*Check the gain/,
    ],
  ])('no harvest mends %j, and it says what would', (changes, warning) => {
    const found = size(node(SUN, changes), solver, { field: 'energy' });
    expect(found).toMatchObject({
      value: null,
      status: 'optimal',
      result: { warnings: [expect.stringMatching(warning)] },
    });
  });
});

test('the least energy is that of the packets, without sleep', () => {
  const { joules, atLeast, status } = leastEnergy(node(SUN), solver, { deliver: '50%' });
  expect([joules / (360 * PACKET), atLeast / joules, status]).toEqual([
    expect.closeTo(1, 6),
    expect.closeTo(1, 6),
    'optimal',
  ]);
});

describe('a sweep', () => {
  const day = SUN.slice(0, 24);
  const draws = [1, 0.05, 0.02].map((factor) => node(day.map((joules) => factor * joules)));

  test('counts the draws that die, and keeps the others', () => {
    const found = sweep(draws, solver, {
      field: 'energy',
      values: '0.001x,0.3x,20x',
      compare: ['optimum', 'spend-at-once'],
    });
    const dead = [0.001, 0.3, 20].map(
      (factor) => [1, 0.05, 0.02].filter((own) => !lasts(day, { panel: factor * own, packets: 0 })).length,
    );
    expect(dead).toEqual([3, 1, 0]);
    expect(found.rows.filter(({ name }) => name === 'optimum')).toMatchObject(
      dead.map((count) => ({ dead: count, count: 3 - count, failed: 0 })),
    );
    expect(found.rows[1]).toMatchObject({ count: 3, outages: 3, approximate: 0 });
    expect(found.leftOut).toEqual([]);
    expect(found.warnings).toEqual([
      expect.stringMatching(/2 of 6 rows a node dies.*other draws alone.*cannot stay alive/),
      expect.stringMatching(/meets no goal/),
    ]);
  });

  test('shows no loss where there is only rounding', () => {
    expect(sweep(draws[0], solver, { field: 'battery', values: [100], metric: 'lost' }).rows[0].mean).toBe(0);
  });

  test('goes on past a value that the scenario cannot take', () => {
    const { rows, warnings } = sweep(draws[0], solver, { field: 'battery', values: 'unlimited,100' });
    expect(rows).toMatchObject([{ failed: 1, mean: null }, { mean: expect.closeTo(24 * 960, 2) }]);
    expect(warnings[1]).toMatch(/battery = unlimited.*Give it a "battery"/);
  });

  test.each([
    [
      'sleepPower',
      '500nA:1.5uA:500nA',
      'W',
      [0.5, 1, 1.5].map((amps) => 3.3e-6 * amps),
      { unit: 'nA', values: [500, 1000, 1500] },
    ],
    ['battery', '10mAh,20mAh', 'J', [118.8, 237.6], { unit: 'mAh', values: [10, 20] }],
    ['battery', '10F from 2.7V to 1.8V', 'J', [10 * FARAD], { unit: 'F', values: [10] }],
    [
      'leakage',
      '1:2:1%/day',
      '/s',
      [0.99, 0.98].map((left) => -Math.log(left) / 86400),
      { unit: '%/day', values: [1, 2] },
    ],
    ['energy', '200uW,1mW', 'W', [2e-4, 1e-3], undefined],
  ])('has %s=%s in SI units, and as asked', (field, values, unit, exact, asked) => {
    const found = sweep(draws[0], solver, { field, values });
    expect([found.unit, found.asked]).toEqual([unit, asked]);
    expect(found.rows.map(({ value, count }, i) => [value / exact[i], count])).toEqual(
      exact.map(() => [expect.closeTo(1, 9), 1]),
    );
  });

  test('gives the least battery for each panel, also in shards', () => {
    const options = { field: 'energy', values: '0.001x,0.1x,0.5x,2x', size: { field: 'battery' } };
    const found = sweep(node(SUN), solver, options);
    expect(found.rows.slice(0, 2)).toMatchObject([
      { dead: 1, mean: null },
      { blank: 1, mean: null },
    ]);
    for (const { value: panel, mean } of found.rows.slice(2))
      expect(mean / edge((capacity) => lasts(SUN, { panel, capacity }), 0, 200)).toBeCloseTo(1, 4);
    expect(mergeSweeps([JSON.parse(JSON.stringify(found))])).toEqual(found);
  });
});
