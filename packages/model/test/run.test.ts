import { expect, test } from 'vitest';
import { InputError, parseScenario, startRun } from '../src/index.js';

// The optimum is 2 bits from 3 J, at a price of 1/(4·ln 2).
const scenario = parseScenario({
  bandwidth: 1,
  receiverNoise: 1,
  scheme: 'independent',
  users: [{ energy: [3] }, { energy: [0] }],
});
const EXACT_PRICE = 1 / (4 * Math.LN2);
const sending = (bits, price) => ({
  users: [
    { bits: Float64Array.of(bits), ownPower: [3], commonPower: [0], energyPrice: [price] },
    { bits: [0], ownPower: [0], commonPower: [0], energyPrice: [9] },
  ],
});

test('before any offer the result is silence, without a bound', () => {
  const result = startRun(scenario, 'mine').result('stalled');
  expect(result).toMatchObject({
    method: 'mine',
    status: 'approximate',
    stop: 'stalled',
    objective: 0,
    upperBound: null,
    relativeGap: null,
  });
  expect(result.users[0]).toEqual({ bits: [0], ownPower: [0], commonPower: [0], energyPrice: [0], dataPrice: [0] });
});

test('it joins the best feasible schedule to the best prices, as plain arrays', () => {
  const run = startRun(scenario, 'mine');
  run.offer(sending(2, 1));
  expect(run.step()).toBeUndefined();
  expect(run.offer(sending(2.5, EXACT_PRICE)).feasible).toBe(false);
  run.offer(sending(1, 2));
  expect(run.step()).toBe('converged');
  const result = run.result('stalled');
  expect(result).toMatchObject({ status: 'optimal', stop: 'converged', objective: 2, iterations: 2 });
  expect(JSON.parse(JSON.stringify(result)).users[0]).toMatchObject({ bits: [2], energyPrice: [EXACT_PRICE] });
});

test('a method cannot call itself optimal', () => {
  const run = startRun(scenario, 'mine');
  run.offer(sending(1.5, EXACT_PRICE));
  expect(run.result('converged')).toMatchObject({ status: 'approximate', relativeGap: expect.closeTo(0.25, 12) });
});

test.each([
  [{ maxIterations: 1 }, 'iteration-limit'],
  [{ timeLimit: 0 }, 'time-limit'],
  [{ onIteration: () => 'stop' }, 'cancelled'],
  [{ onIteration: () => 1 }, undefined],
])('%o stops with %s', (options, stop) => {
  expect(startRun(scenario, 'mine', options).step()).toBe(stop);
});

test('bad options are all named', () => {
  const start = () => startRun(scenario, 'mine', { gap: NaN, maxIterations: -1, timeLimit: '3' });
  expect(start).toThrow(InputError);
  expect(start).toThrow(/^gap is NaN.*\nmaxIterations is -1.*\ntimeLimit is 3/);
});
