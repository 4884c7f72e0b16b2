import { awkwardRadioScenario, awkwardScenario, dice } from '@coopmac/fixtures';
import { mapSeries, parseScenario, total } from '@coopmac/model';
import { expect, test } from 'vitest';
import { interiorPoint } from '../src/index.js';

function optimum(scenario) {
  const result = interiorPoint().solve(scenario);
  expect(result.status).toBe('optimal');
  return result.objective;
}

const withUsers = (scenario, change) => ({
  ...scenario,
  users: scenario.users.map((user) => ({ ...user, ...change(user) })),
});
const expectSame = (actual, expected) => expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1.001e-8 * expected);
const expectAtMost = (actual, most) => expect(actual * (1 - 1.001e-8)).toBeLessThanOrEqual(most);

/** A strong leak can leave an optimum of 1e-150 bits, which is beyond the solver, so these draws leak gently. */
function realRadios(seed) {
  const scenario = parseScenario(awkwardRadioScenario(seed, 20));
  const most = 20 / (scenario.slotDuration * scenario.slots);
  return withUsers(scenario, ({ leakage = 0 }) => ({ leakage: Math.min(leakage, most) }));
}

test('a neutral value of a field changes nothing', () => {
  for (let seed = 0; seed < 80; seed++) {
    const scenario = awkwardScenario(seed, 20);
    const seconds = scenario.slots * scenario.slotDuration;
    const neutral = withUsers(scenario, ({ energy, data, battery }) => ({
      peakPower: (2 * total(energy)) / scenario.slotDuration || 1,
      circuitPower: 0,
      listenPower: 0,
      amplifierEfficiency: 1,
      initialEnergy: 0,
      storageEfficiency: 1,
      leakage: 0,
      bypass: battery === undefined,
      ...(data && { deadline: seconds, buffer: total(data) }),
    }));
    const durations = scenario.users[0].energy.map(() => scenario.slotDuration);
    expectSame(optimum({ ...neutral, durations }), optimum(scenario));
  }
});

const WORSE = {
  peakPower: (value, watts) => (value ?? watts) / 2,
  circuitPower: (value = 0, watts) => value + watts / 3,
  listenPower: (value = 0, watts) => value + watts / 3,
  amplifierEfficiency: (value = 1) => value / 2,
  initialEnergy: (value = 0) => value / 2,
  storageEfficiency: (value = 1) => value / 2,
  bypass: () => false,
  leakage: (value, _, seconds) => value + 0.3 / seconds,
  transferEfficiency: (value) => value && value / 2,
  deadline: (value, _, seconds, data) => data && (value ?? 4 * seconds) / 2,
  buffer: (value, _, __, data) => data && (value ?? total(data)) / 4,
};

test.each(Object.entries(WORSE))('a worse %s never raises the optimum, and often lowers it', (field, worsen) => {
  let lowered = 0;
  for (let seed = 100; seed < 150; seed++) {
    const scenario = realRadios(seed);
    const { slotDuration, slots } = scenario;
    const worse = withUsers(scenario, (user) => ({
      [field]: worsen(user[field], total(user.energy) / (slots * slotDuration) || 1, slotDuration, user.data),
    }));
    const [before, after] = [scenario, worse].map(optimum);
    expectAtMost(after, before);
    if (after < before * (1 - 1e-6)) lowered++;
  }
  expect(lowered).toBeGreaterThan(0);
});

test('adaptive is at least every other scheme', () => {
  for (let seed = 200; seed < 300; seed++) {
    const scenario = realRadios(seed);
    const best = optimum({ ...scenario, scheme: 'adaptive' });
    for (const scheme of ['cooperative', 'independent', 'time-division']) {
      expectAtMost(optimum({ ...scenario, scheme }), best);
    }
  }
});

test('with bypass, no loss and no data, splitting a slot and its harvest in two changes nothing', () => {
  for (let seed = 300; seed < 400; seed++) {
    const lossless = { bypass: true, storageEfficiency: 1, leakage: 0 };
    const drawn = withUsers(realRadios(seed), () => ({
      ...lossless,
      data: undefined,
      deadline: undefined,
      buffer: undefined,
    }));
    const scenario = { ...drawn, durations: drawn.durations ?? drawn.users[0].energy.map(() => drawn.slotDuration) };
    const share = 0.1 + 0.8 * dice(seed).uniform();
    const split = mapSeries(scenario, (series, field) =>
      series.flatMap((value) => (field.endsWith('Gain') ? [value, value] : [share * value, (1 - share) * value])),
    );
    expectSame(optimum(split), optimum(scenario));
  }
});
