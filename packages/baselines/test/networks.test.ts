import { defaultSolver } from '@coopmac/columns';
import { awkwardNetwork, caseJson, caseNamed, dice } from '@coopmac/fixtures';
import { InfeasibleError, InputError, mapSeries, parseNetwork, sliceScenario, verify } from '@coopmac/model';
import { checkAlive, physicsOf } from '@coopmac/model/internal';
import { describe, expect, test } from 'vitest';
import {
  builtInPolicies,
  compare,
  createEnvironment,
  driftPlusPenalty,
  fixedFraction,
  followSchedule,
  perfectForecast,
  recedingHorizon,
  simulate,
  spendAtOnce,
} from '../src/index.js';

const solver = defaultSolver();
const none = { battery: 0, queue: 0, channel: 0 };
const named = (name) => parseNetwork(caseJson(name));
const awkward = (count, slots) => Array.from({ length: count }, (_, seed) => parseNetwork(awkwardNetwork(seed, slots)));

/** A run is feasible unless it is marked, and then only a battery is at fault. */
function expectSound(network, result, label) {
  const { violations, objective } = verify(network, result);
  const faults = violations.filter(({ constraint }) => !result.outage || !['energy', 'reserve'].includes(constraint));
  expect(faults, label).toEqual([]);
  expect(Math.abs(objective - result.objective), label).toBeLessThanOrEqual(1e-12 * objective);
}

describe.each([
  [spendAtOnce(), 60],
  [fixedFraction(0.3), 20],
  [driftPlusPenalty(), 40],
  [recedingHorizon(solver, { horizon: 3, gap: 1e-4 }), 25],
])('$name', (policy, count) => {
  test('runs on any network without a cut, and does not see the future', () => {
    awkward(count, 6).forEach((network, seed) => {
      const result = simulate(network, policy);
      expectSound(network, result, `seed ${seed}`);
      expect(result.cuts, `seed ${seed}`).toEqual(none);
      if (seed % 3) return;
      const last = network.slots - 1;
      const other = mapSeries(network, (series, field) =>
        field === 'durations' ? series : series.with(last, series[last] / 3),
      );
      const early = ({ users }) => users.map(({ bits }) => bits.slice(0, last));
      expect(early(simulate(other, policy)), `seed ${seed}`).toEqual(early(result));
    });
  });
});

test('spend reaches the optimum of one slot of any network', () => {
  let compared = 0;
  awkward(150, 4).forEach((whole, seed) => {
    const slice = sliceScenario(whole, 0, 1);
    const network = { ...slice, users: slice.users.map((user) => ({ ...user, transferEfficiency: undefined })) };
    if (network.users[0].packets) return;
    try {
      checkAlive(network);
    } catch (error) {
      if (error instanceof InfeasibleError) return;
      throw error;
    }
    // Where bits are handed on, it gives up a little to move them forward.
    const shortfall = physicsOf(network).handsOn ? 0.03 : 1e-5;
    const { objective } = simulate(network, spendAtOnce());
    expect(objective, `seed ${seed}`).toBeGreaterThanOrEqual((1 - shortfall) * solver.solve(network).objective);
    compared++;
  });
  expect(compared).toBeGreaterThan(80);
});

test('whatever a reckless policy asks of a channel is cut to fit', () => {
  awkward(60, 4).forEach((network, seed) => {
    const roll = dice(seed);
    const wild = () => roll.pick(0, 1, roll.uniform(), roll.spread(1e-3, 1e3));
    const reckless = {
      name: 'reckless',
      decide({ spend, battery, history }) {
        const actions = spend(battery);
        if (!actions[0].phases) return actions;
        const phases = physicsOf(network).modes.map(({ name, packets }) => {
          const setting = actions.flatMap((action) => action.phases).find(({ mode }) => mode === name)?.setting;
          if (packets) return { mode: name, packets: 10 * wild() };
          return (
            setting && { mode: name, setting: setting.map((x) => x * wild()), share: roll.pick(1, roll.uniform()) }
          );
        });
        return history(1).users.map((_, user) => ({ phases: user < 2 ? phases.filter(Boolean) : [] }));
      },
    };
    expectSound(network, simulate(network, reckless), `seed ${seed}`);
  });
});

test.each([
  'two-hop',
  'three-hop-buffers',
  'broadcast-3',
  'paper-duty-cycle',
  'paper-reserve',
  'paper-sleep',
  'paper-final-charge',
])('the optimum of %s is followed, and is reached by a perfect forecast', (name) => {
  const network = named(name);
  const oracle = recedingHorizon(solver, { horizon: Infinity, forecast: perfectForecast(network), keepBack: 0 });
  for (const policy of [followSchedule(solver.solve(network)), oracle]) {
    const { objective, outage } = simulate(network, policy);
    expect([objective / caseNamed(name).lower, outage]).toEqual([expect.closeTo(1, 4), undefined]);
  }
});

test('bits are moved to a relay that has its energy only later', () => {
  const users = [{ energy: [3, 0], data: [1, 0], partnerGain: 1 }, { energy: [0, 3] }];
  const network = parseNetwork({ channel: 'multi-hop', bandwidth: 1, receiverNoise: 1, partnerNoise: 1, users });
  expect(simulate(network, spendAtOnce()).users[1].bits).toEqual([0, expect.closeTo(1, 6)]);
});

describe('a channel of your own', () => {
  // A beacon brings 2 W, and the link draws what it radiates. Half of the time at 2 W gives log2(3)/2 bits, and the best is more.
  const channel = {
    name: 'beacon',
    modes: ({ users }) => [
      { name: 'charge', senders: [], streams: [], at: () => ({ rates: [], powers: users.map(() => 0), draws: [-2] }) },
      {
        name: 'send',
        senders: [0],
        streams: [{ from: 0 }],
        at: (_, [power]) => ({ rates: [Math.log2(1 + power)], powers: [power] }),
        best: (_, [worth], [price]) => [Math.max(worth / Math.LN2 / price - 1, 0)],
      },
    ],
  };
  const network = { ...parseNetwork({ bandwidth: 1, receiverNoise: 1, users: [{ energy: [0, 0, 0] }] }), channel };
  const best = Math.max(...Array.from({ length: 1e4 }, (_, i) => (2 * Math.log2(1 + i / 1e3)) / (2 + i / 1e3)));

  test.each([spendAtOnce(), recedingHorizon(solver)])('feeds $name from its beacon', (policy) => {
    const result = simulate(network, policy);
    expectSound(network, result);
    expect([result.objective, result.users.length]).toEqual([expect.closeTo(3 * best, 4), 1]);
  });

  test('takes a policy that was written for two users', () => {
    const released = { name: 'pair', decide: ({ battery, spend }) => spend([battery[0] / 2, battery[1] / 2]) };
    expect(simulate(network, released).objective).toBeCloseTo(3 * best, 4);
  });
});

describe('the environment', () => {
  const network = named('mac-3');

  test('gives in steps what simulate gives, again after each reset', () => {
    const [environment, policy] = [createEnvironment(network), fixedFraction()];
    const { users, objective } = simulate(network, policy);
    for (let episode = 0; episode < 2; episode++) {
      let [now, rewards] = [environment.reset(), 0];
      while (now) {
        const step = environment.step(policy.decide(now));
        expect(step.done).toBe(now.slotsLeft === 1);
        [now, rewards] = [step.now, rewards + step.reward];
      }
      expect([environment.result().users, rewards]).toEqual([users, expect.closeTo(objective, 10)]);
    }
    expect(() => environment.step([])).toThrow(/no step left\. Call reset\(\)/);
  });

  test.each([
    [[{ phases: [] }], /step did not get 3 actions\. Give now\.spend/],
    [Array(3).fill({ phases: [{ mode: 'user 9' }] }), /"user 9" as mode of user 1\. Use "users 1\+2\+3" or/],
    [Array(3).fill({ phases: [{ mode: 'user 1', setting: [NaN] }] }), /setting \[NaN\] for the mode "user 1"/],
    [Array(3).fill({ phases: [{ mode: 'user 1', setting: [1], share: NaN }] }), /got NaN as share/],
    [Array(3).fill({ bits: 1, ownPower: 1 }), /fit only one or two users/],
  ])('refuses %j, and stays in its slot', (actions, message) => {
    const environment = createEnvironment(network);
    expect(() => environment.step(actions)).toThrow(/Call reset\(\) first/);
    environment.reset();
    expect(() => environment.step(actions)).toThrow(InputError);
    expect(() => environment.step(actions)).toThrow(message);
    expect(environment.result().iterations).toBe(0);
  });
});

test.each([
  ['mac-3', ['optimum', 'adaptive', 'cooperative', 'backlogged', 'independent', 'time-division']],
  ['three-hop-buffers', ['optimum', 'backlogged']],
])('compare sets %s beside its baselines', (name, baselines) => {
  const policies = builtInPolicies(solver, { horizon: 2 });
  const { rows, warnings } = compare(named(name), solver, { policies });
  expect([rows.map((row) => row.name), warnings]).toEqual([[...baselines, ...policies.map((each) => each.name)], []]);
  expect(rows[0].objective / caseNamed(name).lower).toBeCloseTo(1, 5);
  for (const { share, bits } of rows.slice(baselines.length))
    expect([share > 0.25, share < 1, bits.length]).toEqual([true, true, 3]);
});

test('a receding horizon plans with parameters that are negative, as levels in decibels are', () => {
  const channel = {
    name: 'decibels',
    modes: ({ parameters }) => [
      {
        name: 'send',
        senders: [0],
        streams: [{ from: 0 }],
        range: [[0, 100]],
        concave: true,
        at(slot, [watts]) {
          const level = parameters.level[slot] ?? parameters.level;
          return { rates: [Math.log2(1 + watts * 10 ** (level / 10))], powers: [watts] };
        },
      },
    ],
  };
  const network = parseNetwork({
    channel,
    receiverNoise: 1,
    parameters: { level: [-10, -3, 2, -6] },
    users: [{ energy: [9, 0, 0, 0] }],
  });
  const optimum = solver.solve(network).objective;
  // A solver's first refusal makes the policy sweep tiny amounts out of its window, and a level is none.
  let calls = 0;
  const fussy = {
    name: 'fussy',
    solve(window, options) {
      if (calls++ % 2 === 0) throw new InputError('Too small.');
      return solver.solve(window, options);
    },
  };
  for (const planner of [solver, fussy]) {
    const policy = recedingHorizon(planner, { forecast: perfectForecast(network) });
    expect(simulate(network, policy).objective).toBeCloseTo(optimum, 4);
  }
});
