import { awkwardRadioScenario, awkwardScenario, caseJson } from '@coopmac/fixtures';
import { interiorPoint } from '@coopmac/interior';
import { paperExample, parseScenario } from '@coopmac/model';
import { expect, test } from 'vitest';
import { judge } from '../src/stress/judge.js';
import { shrink } from '../src/stress/shrink.js';
import { runTrial } from '../src/stress/trial.js';

const solver = interiorPoint();

test('a slice of the stress run has no fault', () => {
  const faults = Array.from({ length: 1500 }, (_, seed) => ({ seed, ...judge(solver, awkwardScenario(seed)) }));
  expect(faults.filter(({ fault }) => fault).map(({ seed, fault }) => `${seed}: ${fault}`)).toEqual([]);
  expect(faults.filter(({ result }) => result.objective > 0).length).toBeGreaterThan(1300);
});

test('a slice of real radios passes it too, from a cold and from a bad start', () => {
  const trials = Array.from({ length: 400 }, (_, seed) => ({
    seed,
    ...runTrial(solver, awkwardRadioScenario(seed, 30), seed),
  }));
  const failures = trials.filter(({ fault }) => fault);
  expect(failures.filter(({ fault, start }) => fault !== 'unproven' || start).map(({ seed }) => seed)).toEqual([]);
  expect(failures.length).toBeLessThanOrEqual(0.005 * trials.length);
  expect(trials.filter(({ result }) => result.objective > 0).length).toBeGreaterThan(300);
});

test('a trial sees a solver that a bad start leads astray', () => {
  const solve = (scenario, { start }) => solver.solve(scenario, { maxIterations: start ? 1 : undefined });
  expect(runTrial({ name: 'gullible', solve }, paperExample, 0)).toMatchObject({ fault: 'unproven', start: 'zeros' });
});

test('the judge sees energy that is passed both ways', () => {
  const users = [0, 1].map(() => ({ energy: [1], transferEfficiency: 1 }));
  const solve = (scenario) => {
    const result = solver.solve(scenario);
    return { ...result, users: result.users.map((user) => ({ ...user, passedEnergy: [user.passedEnergy[0] + 0.5] })) };
  };
  expect(judge({ name: 'restless', solve }, { receiverNoise: 1, users }).fault).toBe('passed both ways');
});

const changeFirstUser = (name, change) => (result) => ({
  ...result,
  users: [{ ...result.users[0], [name]: result.users[0][name].map(change) }, result.users[1]],
});

test.each([
  ['threw', () => JSON.parse('')],
  ['hung', (result) => ({ ...result, stop: 'time-limit' })],
  ['bad number', changeFirstUser('energyPrice', () => NaN)],
  ['infeasible', changeFirstUser('bits', (bits) => bits * 1.001)],
  ['false proof', changeFirstUser('energyPrice', (price) => price * 1.1)],
  ['false proof', (result) => ({ ...result, objective: result.objective * 1.1 })],
  ['unproven', (result) => ({ ...result, status: 'approximate' })],
])('the judge sees a solver whose fault is: %s', (fault, spoil) => {
  const spoilt = { name: 'spoilt', solve: (scenario) => spoil(solver.solve(scenario)) };
  expect(judge(spoilt, paperExample).fault).toBe(fault);
});

test('the judge sees a bound below what another solver reached', () => {
  expect(judge(solver, paperExample, 6_022_715).fault).toBeUndefined();
  expect(judge(solver, paperExample, 6_022_716).fault).toBe('false proof');
});

test('shrinking keeps only what a failure needs', () => {
  const shrunk = shrink(paperExample, ({ users }) => users[0].energy.includes(0.01) && users[1].energy.includes(0.01));
  expect(shrunk.users.map((user) => [user.energy, user.data])).toEqual([
    [[0, 0.01], undefined],
    [[0.01, 0], undefined],
  ]);
});

test('shrinking drops the fields of real radios that a failure does not need', () => {
  const shrunk = shrink(parseScenario(caseJson('everything-100')), ({ users }) => users[1].leakage > 0);
  expect(shrunk.slots).toBe(1);
  expect(Object.keys(JSON.parse(JSON.stringify(shrunk.users[1]))).sort()).toEqual([
    'energy',
    'leakage',
    'partnerGain',
    'receiverGain',
  ]);
});
