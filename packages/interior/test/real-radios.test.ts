import { caseJson } from '@coopmac/fixtures';
import { parseScenario, replay, total } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { interiorPoint } from '../src/index.js';

/** One hertz and unit noise, so that a slot carries log2(1 + SNR) bits. */
function solve(users, rest = {}, options = {}) {
  const result = interiorPoint().solve(parseScenario({ bandwidth: 1, receiverNoise: 1, users, ...rest }), options);
  expect(result.status).toBe('optimal');
  return result;
}

const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));

describe('one link', () => {
  test('fills water to the last digit, with true zeros', () => {
    const { ownPower, bits } = solve([{ energy: [3, 0, 0, 0], receiverGain: [1, 0.5, 0.25, 0.1] }]).users[0];
    expect(ownPower).toEqual([...near([2, 1], 12), 0, 0]);
    expect(bits.slice(2)).toEqual([0, 0]);
  });

  // (1 + p)·ln(1 + p) − p = c·efficiency has the root p = e − 1 where the right side is 1.
  test.each([1, 0.25])('sends in bursts of the most efficient power, with an amplifier of %d', (efficiency) => {
    const { phases } = solve([{ energy: [1], circuitPower: 1 / efficiency, amplifierEfficiency: efficiency }]);
    expect(phases).toHaveLength(1);
    expect([...phases[0].users[0].ownPower, ...phases[0].share]).toEqual(near([Math.E - 1, efficiency / Math.E]));
  });

  test('bursts at its peak where that is lower, and never sleeps where the harvest is rich', () => {
    const [burst] = solve([{ energy: [1], circuitPower: 1, peakPower: 1 }]).phases;
    expect([...burst.users[0].ownPower, ...burst.share]).toEqual(near([1, 0.5]));
    const rich = solve([{ energy: [9], circuitPower: 1 }]);
    expect(rich.phases).toBeUndefined();
    expect(rich.users[0].ownPower).toEqual(near([8]));
  });

  test('stores above one threshold and draws below another, in the ratio of its loss', () => {
    // 1 + low = (1 + high)/2, and half of what exceeds `high` makes up what lacks to `low`.
    const { ownPower } = solve([{ energy: [11, 4, 1], storageEfficiency: 0.5, bypass: true }]).users[0];
    expect(ownPower).toEqual(near([7, 4, 3]));
  });

  test('lets its water level fall with the leak', () => {
    // 1 + p2 = (1 + p1)/2 and p2 = (7 − p1)/2.
    expect(solve([{ energy: [7, 0], leakage: Math.LN2 }]).users[0].ownPower).toEqual(near([4, 1.5]));
  });

  test('keeps one power through slots of unequal length', () => {
    expect(solve([{ energy: [12, 0, 0] }], { durations: [1, 2, 3] }).users[0].ownPower).toEqual(near([2, 2, 2]));
  });

  test.each([
    [{ deadline: 2 }, [7, 7, 0, 0]],
    [{ buffer: 2 }, [2 ** 0.5 - 1, 2 ** 0.5 - 1, 2 ** 0.5 - 1, 2 ** 0.5 - 1]],
  ])('sends only what %o lets it keep', (limit, powers) => {
    const { objective } = solve([{ energy: [14, 0, 0, 0], data: [99, 0, 0, 0], ...limit }]);
    expect(objective).toBeCloseTo(total(powers.map((power) => Math.log2(1 + power))), 9);
  });

  test('stops at the power whose last joule pays its charge, or stays silent', () => {
    const spent = (energyCost) => solve([{ energy: [9] }], {}, { energyCost }).users[0].ownPower;
    expect(spent(1 / (4 * Math.LN2))).toEqual(near([3]));
    expect(spent(2)).toEqual([0]);
  });
});

test('a user that is heard badly passes its energy to its partner', () => {
  const users = [{ energy: [8], receiverGain: 0.1, transferEfficiency: 0.5 }, { energy: [3] }];
  const result = solve(users, { scheme: 'independent' });
  expect(result.objective).toBeCloseTo(3, 9);
  expect(result.users.map((user) => user.passedEnergy)).toEqual([near([8]), [0]]);
});

test('in time-division each user has the share of its energy', () => {
  const { phases, objective } = solve([{ energy: [1] }, { energy: [2] }], { scheme: 'time-division' });
  expect(objective).toBeCloseTo(2, 9);
  expect(phases.map(({ mode, share }) => [mode, ...share])).toEqual([
    ['first', ...near([1 / 3])],
    ['second', ...near([2 / 3])],
  ]);
});

describe('where energy is free', () => {
  test.each([1, 0.5])('none is passed with an efficiency of %d', (transferEfficiency) => {
    const user = { energy: [50, 0, 50], data: [1, 1, 1], transferEfficiency };
    const { users } = solve([user, user], { scheme: 'adaptive' });
    expect(users.flatMap(({ passedEnergy }) => passedEnergy)).toEqual([0, 0, 0, 0, 0, 0]);
  });

  test('only what the partner needs is passed', () => {
    const users = [
      { energy: [50], data: [0], transferEfficiency: 0.5 },
      { energy: [1], data: [2] },
    ];
    expect(solve(users, { scheme: 'independent' }).users[0].passedEnergy).toEqual(near([4], 6));
  });

  test('a radio still sleeps as much as pays', () => {
    const scenario = parseScenario({
      bandwidth: 1,
      receiverNoise: 1,
      users: [{ energy: [99], data: [0.5], circuitPower: 1 }],
    });
    const { energy } = replay(scenario, interiorPoint().solve(scenario)).users[0];
    // A burst at e − 1 watts sends one nat a second for e watts.
    expect(energy.radiated + energy.circuits).toBeCloseTo(Math.E * 0.5 * Math.LN2, 6);
  });
});

test('equal users that pass without loss pass nothing, and nobody passes both ways', () => {
  const user = { energy: [3, 0, 5], transferEfficiency: 1 };
  const equal = solve([user, user], { scheme: 'independent' });
  expect(equal.users.map(({ passedEnergy }) => total(passedEnergy))).toEqual([0, 0]);
  const { users } = interiorPoint().solve(parseScenario(caseJson('paper-transfer-lossless')));
  expect(total(users[0].passedEnergy) + total(users[1].passedEnergy)).toBeGreaterThan(0);
  expect(users[0].passedEnergy.filter((joules, slot) => joules > 0 && users[1].passedEnergy[slot] > 0)).toEqual([]);
});
