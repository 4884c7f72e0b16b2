import { awkwardRadioScenario, dice } from '@coopmac/fixtures';
import { bitsPerNat, InputError, isAwake, paperExample, parseScenario, SCHEME_MODES, verify } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { fixedFraction, followSchedule, simulate, spendAtOnce } from '../src/index.js';

const idle = { bits: 0, ownPower: 0 };
const none = { battery: 0, queue: 0, channel: 0 };
const policyOf = (decide) => ({ name: 'mine', decide });
const near = (values) => values.map((value) => expect.closeTo(value, 9));

/** One second at 1 Hz and 1 W of noise, so that a power p carries log2(1 + p) bits. */
const radios = (first, second = { energy: first.energy.map(() => 0) }, scheme = 'adaptive') =>
  parseScenario({ scheme, bandwidth: 1, receiverNoise: 1, partnerNoise: 1, users: [first, second] });

function run(scenario, ...actions) {
  const result = simulate(
    scenario,
    policyOf(() => [actions[0], actions[1] ?? idle]),
  );
  expect(verify(scenario, result)).toMatchObject({ violations: [], objective: result.objective });
  return result;
}

describe('a request to a real radio', () => {
  test('may send for a share of the slot, and sleep in the rest', () => {
    const result = run(radios({ energy: [2], circuitPower: 1 }), { bits: 1, ownPower: 3, share: 0.5, mode: 'first' });
    expect(result).toMatchObject({ cuts: none, objective: 1, phases: [{ mode: 'first', share: [0.5] }] });
    expect([result.phases[0].users[0].ownPower, result.users[0].ownPower]).toEqual([[3], [1.5]]);
  });

  test('that knows nothing of circuits ends early', () => {
    const result = run(radios({ energy: [3], circuitPower: 1, amplifierEfficiency: 0.6 }), { bits: 2, ownPower: 3 });
    // 3 W radiated draw 5 W, and the circuits one more.
    expect(result).toMatchObject({ cuts: { ...none, battery: 1, channel: 1 }, objective: expect.closeTo(1, 12) });
  });

  test('is cut to the peak', () => {
    const result = run(radios({ energy: [9], peakPower: 3 }), { bits: 2, ownPower: 7 });
    expect(result).toMatchObject({ cuts: { ...none, peak: 1 }, users: [{ ownPower: [3] }, {}] });
  });

  test('is cut to the length of the slot', () => {
    const asked = { bits: 0.5, ownPower: 1, share: 0.8 };
    const { cuts, phases } = run(radios({ energy: [9] }, { energy: [9] }, 'time-division'), asked, asked);
    expect(cuts).toEqual({ ...none, time: 1 });
    expect(phases.map(({ mode, share }) => [mode, share])).toEqual([
      ['first', [0.5]],
      ['second', [0.5]],
    ]);
  });

  test('cannot wake a partner that has no energy', () => {
    const scenario = radios({ energy: [9] }, { energy: [0], listenPower: 1 }, 'cooperative');
    expect(run(scenario, { bits: 1, ownPower: 3 })).toMatchObject({ objective: 0, cuts: { battery: 1 } });
  });

  test('may use several modes in one slot', () => {
    const together = { bits: 0.25, ownPower: 1, share: 0.5, mode: 'independent' };
    const first = { ...together, more: [{ bits: 0.5, ownPower: 3, share: 0.25, mode: 'first' }] };
    const result = run(radios({ energy: [9] }, { energy: [9] }), first, together);
    expect(result).toMatchObject({ cuts: none, objective: 1 });
    expect(result.phases.map(({ mode }) => mode)).toEqual(['independent', 'first']);
  });

  test('may pass energy, up to what it holds', () => {
    const scenario = radios({ energy: [6], transferEfficiency: 0.5 }, { energy: [0] });
    const result = run(scenario, { ...idle, passedEnergy: 10 }, { bits: 2, ownPower: 3 });
    expect(result).toMatchObject({ cuts: { ...none, battery: 1 }, objective: 2, users: [{ passedEnergy: [6] }, {}] });
  });

  test.each([
    [{ ...idle, share: 2 }, /returned 2 as share of user 1\. Return a number from 0 to 1/],
    [{ bits: 1, ownPower: 1, mode: 'second' }, /"second" as mode of user 1.*"cooperative" or "independent" or "first"/],
    [{ ...idle, passedEnergy: 1 }, /cannot\. Give that user a transferEfficiency/],
    [{ ...idle, more: 3 }, /returned 3 as more/],
    [{ bits: 1, ownPower: 1, more: [{ bits: 1, ownPower: 1 }] }, /two bursts in the mode "cooperative"/],
  ])('is refused for %j', (action, message) => {
    expect(() => run(radios({ energy: [1] }), action)).toThrow(message);
  });
});

test('a policy sees losses, leaks and deadlines', () => {
  const user = {
    energy: [8, 2, 0],
    data: [5, 3, 1],
    deadline: 2,
    bypass: true,
    storageEfficiency: 0.5,
    leakage: Math.LN2,
  };
  const seen = [];
  simulate(
    radios(user),
    policyOf((now) => (seen.push(now), [idle, idle])),
  );
  expect(seen.map(({ battery }) => battery[0])).toEqual(near([8, 4, 1.5]));
  expect(seen.map(({ fresh }) => fresh[0])).toEqual([8, 2, 0]);
  expect(seen.map(({ queue }) => queue[0])).toEqual([5, 8, 4]);
  expect(seen[2].waiting(0)).toEqual([
    { bits: 3, age: 1 },
    { bits: 1, age: 0 },
  ]);
  expect([seen[1].seconds, seen[1].timetable(5)]).toEqual([1, [1]]);
});

test('verify accepts whatever a reckless policy does to real radios', () => {
  for (let seed = 0; seed < 400; seed++) {
    const scenario = parseScenario(awkwardRadioScenario(seed, 12));
    const roll = dice(seed);
    const wild = (usual) => roll.pick(0, usual * roll.spread(1e-3, 1e3), usual * roll.uniform(), Number.MAX_VALUE);
    const reckless = policyOf(({ battery, seconds }) =>
      battery.map((joules, user) => {
        const burst = () => ({
          bits: wild(bitsPerNat(scenario)),
          ownPower: wild(joules / seconds),
          commonPower: wild(joules / seconds),
        });
        // Every other policy is one for ideal radios.
        if (seed % 2) return burst();
        const modes = SCHEME_MODES[scenario.scheme].filter((mode) => isAwake(mode, user));
        const [first, ...more] = modes.map((mode) => ({ ...burst(), mode, share: roll.pick(0, 1, roll.uniform()) }));
        return { ...first, more, passedEnergy: scenario.users[user].transferEfficiency ? wild(joules) : 0 };
      }),
    );
    const result = simulate(scenario, reckless);
    expect(verify(scenario, result), `seed ${seed}`).toMatchObject({ violations: [], objective: result.objective });
  }
});

test('spending at once sends in a burst, at the power that gets the most bits from a joule', () => {
  // (1 + p)·ln(1 + p) − p = circuitPower, so 1 W of circuits gives p = e − 1, and 1 J lasts for 1/e of the slot.
  const { phases, objective } = simulate(
    radios({ energy: [1], circuitPower: 1 }, { energy: [0], circuitPower: 1 }),
    spendAtOnce(),
  );
  expect(phases).toMatchObject([{ mode: 'first', share: [expect.closeTo(1 / Math.E, 4)] }]);
  expect(objective).toBeCloseTo(1 / Math.E / Math.LN2, 7);
});

test('a short queue is sent at that power too, and the rest of the energy is kept', () => {
  const scenario = parseScenario({
    bandwidth: 1,
    receiverNoise: 1,
    users: [{ energy: [100], data: [0.1], circuitPower: 1 }],
  });
  const { phases, objective } = simulate(scenario, spendAtOnce());
  expect(objective).toBeCloseTo(0.1, 7);
  expect(phases[0].users[0].ownPower[0]).toBeCloseTo(Math.E - 1, 2);
});

test('a fixed fraction does not let a bypassed harvest spill', () => {
  const { users } = simulate(
    radios({ energy: [8], bypass: true, battery: 1 }, undefined, 'independent'),
    fixedFraction(0.25),
  );
  expect(users[0].ownPower).toEqual(near([7]));
});

describe('following a schedule', () => {
  const done = simulate(paperExample, fixedFraction());

  test('repeats it', () => {
    expect(simulate(paperExample, followSchedule(done))).toMatchObject({
      cuts: none,
      objective: expect.closeTo(done.objective, 3),
    });
  });

  test('needs one of the scenario’s length', () => {
    expect(() => simulate(radios({ energy: Array(11).fill(1) }), followSchedule(done))).toThrow(InputError);
  });
});
