import { awkwardRadioScenario, awkwardScenario } from '@coopmac/fixtures';
import { paperExample, parseScenario, replay, total, upperBound, verify } from '@coopmac/model';
import { expect, test } from 'vitest';
import { leastEnergy } from '../src/index.js';
import { altered, boastful, exact, link, load, priceless } from './question-support.js';

/** Checks the schedule, its joules and the floor from the answer alone, after a trip through JSON. */
function expectProven(given, answer, label = '') {
  const { joules, atLeast, energyCost, goalBits, result, status } = JSON.parse(JSON.stringify(answer));
  const scenario = { ...given, weights: [1, 1] };
  const { feasible, objective } = verify(scenario, result);
  expect([status, feasible, objective >= (1 - 1e-7) * goalBits], label).toEqual(['optimal', true, true]);
  const accounts = replay(scenario, result).users.map(({ energy }) => energy);
  const drawn = total(accounts.map((each) => each.radiated + each.amplifier + each.circuits + each.listening));
  expect(drawn / joules, label).toBeCloseTo(1, 12);
  const floor = (objective - upperBound(scenario, result.users, { energyCost })) / energyCost;
  expect(floor / joules, label).toBeGreaterThan(1 - 1e-7);
  expect(atLeast, label).toBeLessThanOrEqual(joules);
  expect(atLeast, label).toBeGreaterThanOrEqual((1 - 1e-7) * joules);
}

test.each([
  ['paper', '5 Mbit', 31.13062],
  ['paper-weights-1-0', '5 Mbit', 31.13062],
  ['paper-circuit-adaptive', '3 Mbit', 34.95204],
])('%s delivers %s on %d mJ', (name, deliver, millijoules) => {
  const found = leastEnergy(load(name), exact, { deliver });
  expect(1000 * found.joules).toBeCloseTo(millijoules, 5);
  expectProven(load(name), found);
});

const ample = [100, 0, 0, 0];
test.each([
  ['even rates', { energy: ample, data: [8, 0, 0, 0] }, undefined, 4 * 3],
  ['a share', { energy: ample, data: [8, 0, 0, 0] }, '50%', 4],
  ['a backlog', { energy: ample }, 12, 4 * 7],
  ['late data', { energy: ample, data: [2, 0, 0, 3] }, undefined, 3 * (2 ** (2 / 3) - 1) + 7],
  ['a deadline', { energy: ample, data: [4, 0, 0, 0], deadline: 2 }, undefined, 2 * 3],
  ['an amplifier', { energy: ample, data: [4, 0, 0, 0], amplifierEfficiency: 0.25 }, undefined, 16],
  [
    'a lossy battery, whose loss is not drawn',
    { energy: ample, data: [4, 0, 0, 0], storageEfficiency: 0.5 },
    undefined,
    4,
  ],
  ['bursts at e − 1 W', { energy: ample, data: [2, 0, 0, 0], circuitPower: 1 }, undefined, 2 * Math.E * Math.LN2],
  ['bursts at the peak', { energy: ample, data: [2, 0, 0, 0], circuitPower: 1, peakPower: 1 }, undefined, 4],
  ['every joule', { energy: [4, 0, 0, 0] }, 4, 4],
])('one link with %s needs its closed form', (_, user, deliver, joules) => {
  const found = leastEnergy(link(user), exact, { deliver });
  expect(Math.abs(found.joules / joules - 1)).toBeLessThan(1e-7);
  expect(found.atLeast).toBeLessThanOrEqual(joules * (1 + 1e-12));
  expectProven(link(user), found);
});

test('awkward scenarios are proven, from a little of their most bits to all', () => {
  for (let seed = 0; seed < 60; seed++) {
    const scenario = {
      ...parseScenario((seed % 3 ? awkwardRadioScenario : awkwardScenario)(seed, 6)),
      weights: [1, 1],
    };
    const deliver = [0.01, 0.5, 0.97, 1][seed % 4] * exact.solve(scenario).objective;
    if (deliver > 0) expectProven(scenario, leastEnergy(scenario, exact, { deliver }), `seed ${seed}`);
  }
});

test("where it cannot be done, the shortfall is proven and shared out as the best schedule's", () => {
  const found = leastEnergy(paperExample, exact);
  expect(found).toMatchObject({ joules: null, atLeast: null, status: 'optimal', solves: 1 });
  expect([found.shortfall, ...found.shortfallByUser].map(Math.round)).toEqual([697_285, 697_285, 0]);
  const beyond = leastEnergy(link({ energy: [1], data: [3] }), exact, { deliver: 10 });
  expect([beyond.shortfall, ...beyond.shortfallByUser]).toEqual([9, 2, 0].map((bits) => expect.closeTo(bits, 6)));
  expect(leastEnergy(load('paper-backlogged'), exact, { deliver: '7 Mbit' }).shortfallByUser).toBeNull();
});

test('nothing takes no energy', () => {
  const found = leastEnergy(load('paper-circuit'), exact, { deliver: '0%' });
  expect(found).toMatchObject({ joules: 0, atLeast: 0, deliveredBits: 0, status: 'optimal' });
});

test.each([
  altered('heedless', { options: (options) => ({ ...options, energyCost: undefined }) }),
  altered('miserly', { options: (options) => ({ ...options, energyCost: 3 * (options.energyCost ?? 0) }) }),
  priceless,
])('the solver $name gets a true bracket, and no claim', (solver) => {
  for (const [name, deliver, least] of [
    ['paper', 5e6, 31.13062e-3],
    ['paper-circuit-independent', 5e5, undefined],
  ]) {
    const truth = least ?? leastEnergy(load(name), exact, { deliver }).joules;
    const found = leastEnergy(load(name), solver, { deliver });
    expect(verify({ ...load(name), weights: [1, 1] }, found.result)).toMatchObject({
      feasible: true,
      objective: expect.closeTo(deliver, 3),
    });
    expect(found.atLeast).toBeLessThanOrEqual(truth * (1 + 1e-6));
    expect(found.joules).toBeGreaterThanOrEqual(truth * (1 - 1e-6));
    if (least)
      expect(found).toMatchObject({
        status: 'approximate',
        warnings: [expect.stringMatching(/only proven.*energyCost/)],
      });
  }
});

test('a schedule that cannot be run is refused, and so is a share of a backlog', () => {
  expect(() => leastEnergy(paperExample, boastful)).toThrow(/cannot be run/);
  expect(() => leastEnergy(load('paper-backlogged'), exact, { deliver: '99%' })).toThrow(/backlogged.*Give an amount/);
});

test('stopped early, it still delivers the goal', () => {
  const found = leastEnergy(paperExample, exact, {
    deliver: '5 Mbit',
    onProgress: ({ solves }) => solves === 2 && 'stop',
  });
  expect(found).toMatchObject({
    solves: 2,
    status: 'approximate',
    stop: 'cancelled',
    deliveredBits: expect.closeTo(5e6, 3),
  });
  expect(found.atLeast).toBeLessThan(31.13062e-3);
  expect(found.joules).toBeGreaterThan(31.13062e-3);
});
