import { awkwardAliveScenario } from '@coopmac/fixtures';
import { parseScenario, verify } from '@coopmac/model';
import { expect, test } from 'vitest';
import { interiorPoint } from '../src/index.js';

/** One hertz and unit noise, so that a slot carries log2(1 + SNR) bits. */
function solve(users, rest = {}) {
  const result = interiorPoint().solve(parseScenario({ bandwidth: 1, receiverNoise: 1, users, ...rest }));
  expect(result.status).toBe('optimal');
  return result;
}

const near = (values) => values.map((value) => expect.closeTo(value, 7));

test.each([
  ['sleepPower', { energy: [9, 0, 0], sleepPower: 1 }, [2, 2, 2]],
  ['sleepPower by slot', { energy: [3, 0, 9], sleepPower: [0, 2, 1] }, [0.5, 0.5, 8]],
  ['initialCharge', { energy: [0, 0, 0], battery: 12, initialCharge: 0.5 }, [2, 2, 2]],
  ['reserve', { energy: [4, 0, 6], battery: 10, reserve: 0.2 }, [1, 1, 6]],
  ['finalCharge', { energy: [4, 0, 7], battery: 10, finalCharge: 0.2 }, [2, 2, 5]],
  ['a sleep that takes all', { energy: [2, 0, 4], sleepPower: 1 }, [0, 0, 3]],
])('water-filling keeps back what %s needs', (_, user, powers) => {
  expect(solve([user]).users[0].ownPower).toEqual(near(powers));
});

test('sleep is paid for where a partner may pass energy but has none', () => {
  const sleeper = { energy: [18, 0, 0], storageEfficiency: 0.5, sleepPower: 1 };
  const { users } = solve([sleeper, { energy: [0, 0, 0], transferEfficiency: 1 }], { scheme: 'independent' });
  expect(users[0].ownPower).toEqual(near([2, 2, 2]));
});

test('a harvest that all but a trace of must be stored leaves just that trace', () => {
  const user = { energy: [10], battery: 10, bypass: true, storageEfficiency: 0.5, finalCharge: 0.4999 };
  expect(solve([user]).users[0].ownPower).toEqual(near([0.002]));
});

test('awkward nodes that must stay alive get a feasible schedule, and nearly always a proof', () => {
  let proven = 0;
  for (let seed = 0; seed < 200; seed++) {
    const scenario = parseScenario(awkwardAliveScenario(seed, 20));
    const result = interiorPoint().solve(scenario);
    expect(verify(scenario, result).feasible, `seed ${seed}`).toBe(true);
    if (result.status === 'optimal') proven++;
  }
  expect(proven).toBeGreaterThanOrEqual(197);
});

test.each([461, 2187])('the rounding of a node that barely survives is never spent on bits (%d)', (seed) => {
  const scenario = parseScenario(awkwardAliveScenario(seed, 20));
  // With an observer every iterate is offered, and a schedule above the bound throws.
  const { objective, upperBound } = interiorPoint().solve(scenario, { onIteration: () => undefined });
  expect(objective).toBeLessThanOrEqual(upperBound);
});

test.each([869, 1590, 1709])('a node with slots that leave it nothing to spare gets its proof (%d)', (seed) => {
  expect(interiorPoint().solve(parseScenario(awkwardAliveScenario(seed))).status).toBe('optimal');
});
