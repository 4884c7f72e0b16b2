import { awkwardScenario } from '@coopmac/fixtures';
import { interiorPoint } from '@coopmac/interior';
import { paperExample } from '@coopmac/model';
import { expect, test } from 'vitest';
import { judge } from '../src/stress/judge.js';
import { shrink } from '../src/stress/shrink.js';

const solver = interiorPoint();

test('a slice of the stress run has no fault', () => {
  const faults = Array.from({ length: 1500 }, (_, seed) => ({ seed, ...judge(solver, awkwardScenario(seed)) }));
  expect(faults.filter(({ fault }) => fault).map(({ seed, fault }) => `${seed}: ${fault}`)).toEqual([]);
  expect(faults.filter(({ result }) => result.objective > 0).length).toBeGreaterThan(1300);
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
