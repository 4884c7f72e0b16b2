import {
  awkwardRadioScenario,
  awkwardScenario,
  caseJson,
  dice,
  inlineCases,
  inlineRadioCases,
} from '@coopmac/fixtures';
import { interiorPoint } from '@coopmac/interior';
import { InputError, paperExample, parseScenario, verify } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import {
  builtInPolicies,
  driftPlusPenalty,
  fixedFraction,
  meanForecast,
  perfectForecast,
  periodicForecast,
  recedingHorizon,
  simulate,
  spendAtOnce,
} from '../src/index.js';

const solver = interiorPoint();
const awkward = [awkwardScenario, awkwardRadioScenario].flatMap((draw) =>
  Array.from({ length: 60 }, (_, seed) => parseScenario(draw(seed, 16))),
);
const oracle = (scenario) => recedingHorizon(solver, { horizon: Infinity, forecast: perfectForecast(scenario) });

/** Whether redrawing every arrival and gain from some slot on leaves all earlier decisions exactly as they were. */
function isCausal(scenario, policyFor, seed) {
  const roll = dice(seed);
  const from = Math.ceil(roll.uniform() * (scenario.slots - 1));
  const redraw = (series) =>
    Array.isArray(series)
      ? series.map((value, slot) => (slot < from ? value : roll.exponential() * Math.max(...series)))
      : series;
  const users = scenario.users.map((user) =>
    Object.fromEntries(Object.entries(user).map(([key, value]) => [key, redraw(value)])),
  );
  const [first, second] = [scenario, { ...scenario, users }].map((version) =>
    simulate(version, policyFor(version)).users.map((part) =>
      Object.values(part).map((series) => series.slice(0, from)),
    ),
  );
  return JSON.stringify(first) === JSON.stringify(second);
}

describe.each([
  ['spend at once', spendAtOnce()],
  ['a fixed fraction', fixedFraction(0.3)],
  ['a receding horizon', recedingHorizon(solver)],
  ['a periodic forecast', recedingHorizon(solver, { horizon: 5, forecast: periodicForecast(3) })],
  ['drift-plus-penalty', driftPlusPenalty()],
])('%s', (_, policy) => {
  test('is causal', () => {
    [paperExample, ...awkward].forEach((scenario, seed) => expect(isCausal(scenario, () => policy, seed)).toBe(true));
  });

  test('is feasible, needs no cut, and does not beat the optimum', () => {
    for (const scenario of [paperExample, ...awkward]) {
      const result = simulate(scenario, policy);
      expect(verify(scenario, result).feasible).toBe(true);
      expect(result.cuts).toEqual({ battery: 0, queue: 0, channel: 0 });
      expect(result.objective).toBeLessThanOrEqual(solver.solve(scenario).upperBound * (1 + 1e-12));
    }
  });
});

test('the test of causality catches an oracle', () => {
  expect(isCausal(paperExample, oracle, 0)).toBe(false);
});

test('a fixed fraction spends that fraction', () => {
  const scenario = parseScenario({
    scheme: 'independent',
    receiverNoise: 1,
    users: [{ energy: [8, 0, 3.5] }, { energy: [0, 0, 0] }],
  });
  expect(simulate(scenario, fixedFraction(0.25)).users[0].ownPower).toEqual(
    [2, 1.5, 2].map((watts) => expect.closeTo(watts, 12)),
  );
});

describe('a receding horizon', () => {
  test('equals the optimum with a perfect forecast to the end', () => {
    const cases = [...inlineCases, ...inlineRadioCases]
      .filter(({ name, slots }) => slots <= 30 || /^(battery|every)/.test(name))
      .map(({ name }) => parseScenario(caseJson(name)));
    [...cases, ...awkward].forEach((scenario, index) => {
      const reached = simulate(scenario, oracle(scenario)).objective;
      expect(reached, `scenario ${index}`).toBeGreaterThanOrEqual((1 - 1e-6) * solver.solve(scenario).upperBound);
    });
  });

  test('starts each solve from what is left of the plan before it', () => {
    const calls = [];
    const spy = {
      name: 'spy',
      solve: (scenario, { start }) => (calls.push({ start, plan: solver.solve(scenario) }), calls.at(-1).plan),
    };
    const policy = recedingHorizon(spy, { horizon: 4 });
    simulate(paperExample, policy);
    expect(calls[1].start.users[0].energyPrice).toEqual(calls[0].plan.users[0].energyPrice.slice(1));
    expect(calls[2].start.users[1].bits).toEqual(calls[1].plan.users[1].bits.slice(1));
    const { length } = calls;
    simulate(paperExample, policy);
    expect([calls[0].start, calls[length].start]).toEqual([undefined, undefined]);
  });

  test('uses a harvest that would spill, whatever it expects', () => {
    const scenario = parseScenario(caseJson('paper-no-battery'));
    expect(simulate(scenario, recedingHorizon(solver)).objective / solver.solve(scenario).objective).toBeGreaterThan(
      0.999,
    );
  });

  test('is cut back to real radios where its solver knows nothing of them', () => {
    const scenario = parseScenario(caseJson('paper-circuit'));
    const ideal = (user) => ({ ...user, circuitPower: undefined });
    const naive = { name: 'naive', solve: (given) => solver.solve({ ...given, users: given.users.map(ideal) }) };
    const result = simulate(scenario, recedingHorizon(naive));
    expect(verify(scenario, result)).toMatchObject({ feasible: true, objective: result.objective });
    expect(result.objective).toBeGreaterThan(0);
  });

  test('of one slot spends at once', () => {
    const { users } = simulate(paperExample, recedingHorizon(solver, { horizon: 1 }));
    expect(users).toEqual(simulate(paperExample, spendAtOnce()).users);
  });

  test('spreads the energy evenly when it expects no more', () => {
    const scenario = parseScenario({ receiverNoise: 2, users: [{ energy: [8, 0, 0, 0] }, { energy: [4, 0, 0, 0] }] });
    const forecast = (_, slots) => [0, 1].map(() => ({ energy: Array(slots).fill(0) }));
    const [{ ownPower, commonPower }] = simulate(scenario, recedingHorizon(solver, { forecast })).users;
    ownPower.forEach((own, slot) => expect(own + commonPower[slot]).toBeCloseTo(2, 4));
  });

  test.each([[[1]], [Array(9).fill(NaN)], [undefined]])('refuses the forecast %j', (energy) => {
    const policy = recedingHorizon(solver, { forecast: () => [{ energy }, { energy }] });
    expect(() => simulate(paperExample, policy)).toThrow(/forecast of energy for user 1 must be 9 finite numbers/);
  });
});

test('forecasts continue the past', () => {
  const scenario = parseScenario({
    receiverNoise: 1,
    users: [{ energy: [9, 1, 2, 6, 50], receiverGain: [1, 1, 1, 4, 50] }, { energy: [0, 0, 0, 0, 0] }],
  });
  const seen = [];
  simulate(scenario, { name: 'watch', decide: (now) => (seen.push(now), now.spend([0, 0])) });
  expect(meanForecast(3)(seen[3], 2)[0]).toEqual({ energy: [3, 3], receiverGain: [2, 2], partnerGain: 1 });
  expect(periodicForecast(3)(seen[3], 4)[0].energy).toEqual([1, 2, 6, 1]);
  expect(periodicForecast(3)(seen[1], 2)[0].energy).toEqual([5, 5]);
});

test.each([
  () => fixedFraction(0),
  () => fixedFraction(NaN),
  () => recedingHorizon(solver, { horizon: 0 }),
  () => recedingHorizon(solver, { horizn: 3 }),
  () => recedingHorizon(solver, { window: 3 }),
  () => recedingHorizon(solver, { timeLimit: -1 }),
  () => recedingHorizon({ horizon: 3 }),
  () => driftPlusPenalty({ tradeOff: 0 }),
  () => driftPlusPenalty(5),
  () => builtInPolicies(solver, { fracton: 0.2 }),
  () => perfectForecast({ ...paperExample, receiverNoise: NaN }),
  () => simulate({ ...paperExample, scheme: 'Cooperative' }, spendAtOnce()),
  () => simulate(paperExample, spendAtOnce(), { horizon: 3 }),
  () => meanForecast(1.5),
  () => periodicForecast(-1),
])('%s is refused', (make) => {
  expect(make).toThrow(InputError);
});

test.each([spendAtOnce(), fixedFraction()])('$name leaves an empty battery in a long night, and no dust', (policy) => {
  const energy = [0.7, ...Array(1200).fill(0)];
  const result = simulate(parseScenario({ receiverNoise: 3, users: [{ energy }, { energy }] }), policy);
  expect(result.cuts).toEqual({ battery: 0, queue: 0, channel: 0 });
  expect(result.users[0].commonPower[100]).toBe(0);
});

test.each(builtInPolicies(solver))('$name runs through a dawn too faint to be a scenario of its own', (policy) => {
  const energy = Array.from({ length: 30 }, (_, slot) => Math.exp(-((slot - 25) ** 2)));
  const scenario = parseScenario({ scheme: 'adaptive', receiverNoise: 1, users: [{ energy }, { energy }] });
  expect(simulate(scenario, policy).objective).toBeGreaterThan(0.5 * solver.solve(scenario).objective);
});

describe('drift-plus-penalty', () => {
  test('settles at the steady harvest, with so many slots of it in the battery', () => {
    const scenario = parseScenario({ receiverNoise: 1, users: [{ energy: Array(400).fill(2) }] });
    const policy = driftPlusPenalty({ tradeOff: 5 });
    const held = [];
    const { users } = simulate(scenario, {
      name: 'watch',
      decide: (now) => (held.push(now.battery[0]), policy.decide(now)),
    });
    expect([users[0].ownPower[200], held[200]]).toEqual([expect.closeTo(2, 2), expect.closeTo(10, 1)]);
  });

  test('waits for good channels, and so beats the simple policies under fading', () => {
    const scenario = parseScenario(caseJson('fading-100'));
    const [bits, ...others] = [driftPlusPenalty(), spendAtOnce(), fixedFraction()].map(
      (policy) => simulate(scenario, policy).objective,
    );
    expect(bits).toBeGreaterThan(1.2 * Math.max(...others));
  });

  test('passes energy to a partner that has all the data', () => {
    const [ones, zeros] = [Array(50).fill(1), Array(50).fill(0)];
    const users = [{ energy: ones, data: zeros, transferEfficiency: 0.8 }, { energy: zeros }];
    const scenario = parseScenario({ scheme: 'independent', receiverNoise: 1, users });
    expect(simulate(scenario, driftPlusPenalty()).objective).toBeGreaterThan(0.7 * solver.solve(scenario).objective);
  });
});

test.each(builtInPolicies(interiorPoint()))('$name draws no more than the battery that it is shown', (policy) => {
  const shown = 1e-4;
  const rationed = {
    name: 'rationed',
    decide: (now) => policy.decide({ ...now, battery: now.battery.map((joules) => Math.min(joules, shown)) }),
  };
  const { users } = simulate(paperExample, rationed);
  const watts = users.flatMap(({ ownPower, commonPower }) => ownPower.map((own, slot) => own + commonPower[slot]));
  expect(Math.max(...watts)).toBeGreaterThan(0);
  expect(Math.max(...watts) * paperExample.slotDuration).toBeLessThanOrEqual(shown * (1 + 1e-9));
});
