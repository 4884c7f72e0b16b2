import { describe, expect, test } from 'vitest';
import { InputError, parseScenario, rateLimits, verify } from '../src/index.js';

// With h = 1, g = 3 and one hertz, one watt of own power carries 2 bits, and the sum rate is log2(1 + SNR).
const scenarioWith = (first = {}, rest = {}) =>
  parseScenario({
    bandwidth: 1,
    receiverNoise: 1,
    partnerNoise: 1 / 3,
    weights: [1, 0.5],
    users: [{ energy: [8, 0], data: [2, 2], ...first }, { energy: [0, 4] }],
    ...rest,
  });

// Slot 1: 2 bits need an SNR of 3. Slot 2 has an SNR of 1 + 1 + (√3 + √3)² = 14.
const scheduleWith = (first = {}, second = {}) => ({
  users: [
    { bits: [2, 2], ownPower: [1, 1], commonPower: [2, 3], ...first },
    { bits: [0, Math.log2(15) - 2], ownPower: [0, 1], commonPower: [0, 3], ...second },
  ],
});

const broken = (scenario, schedule) =>
  verify(scenario, schedule).violations.map(({ constraint, slot, user }) => [constraint, slot, user]);

test('a schedule on the edge of the channel is feasible, and has no bound without prices', () => {
  expect(verify(scenarioWith(), scheduleWith())).toEqual({
    feasible: true,
    objective: 4 + 0.5 * (Math.log2(15) - 2),
    upperBound: null,
    relativeGap: null,
    delivered: [4, Math.log2(15) - 2],
    violations: [],
  });
  const limits = rateLimits(scenarioWith(), 1, [1, 1], [3, 3]);
  [...limits.each, limits.sum].forEach((bits, at) => expect(bits).toBeCloseTo([2, 2, Math.log2(15)][at], 14));
});

describe('each kind of violation is named with its slot and user', () => {
  test.each([
    [
      'energy before it arrives',
      scenarioWith(),
      scheduleWith({}, { commonPower: [1e-3, 3], ownPower: [0, 0.99] }),
      ['energy', 0, 1],
    ],
    ['more energy than arrived', scenarioWith({ energy: [6.9, 0] }), scheduleWith(), ['energy', 1, 0]],
    ['energy that spilled', scenarioWith({ battery: 6.5 }), scheduleWith(), ['energy', 1, 0]],
    ['energy over a longer slot', scenarioWith({}, { slotDuration: 1.2 }), scheduleWith(), ['energy', 1, 0]],
    ['data before it arrives', scenarioWith({ data: [1.9, 3] }), scheduleWith(), ['data', 0, 0]],
    ['a rate above the own power', scenarioWith({ partnerGain: [0.9, 1] }), scheduleWith(), ['own-rate', 0, 0]],
    ['a sum above the channel', scenarioWith({ receiverGain: [1, 0.99] }), scheduleWith(), ['sum-rate', 1, null]],
    [
      'an own rate that only a partner could hear',
      scenarioWith({}, { scheme: 'independent' }),
      scheduleWith({ ownPower: [3, 4], commonPower: [0, 0] }, { bits: [0, 1.5] }),
      ['own-rate', 1, 1],
    ],
    ['negative power', scenarioWith(), scheduleWith({}, { ownPower: [-1e-12, 1] }), ['value', 0, 1]],
    ['negative bits', scenarioWith(), scheduleWith({}, { bits: [-1, 0] }), ['value', 0, 1]],
    ['NaN', scenarioWith(), scheduleWith({ commonPower: [2, NaN] }), ['value', 1, 0]],
    ['infinity', scenarioWith(), scheduleWith({ bits: [Infinity, 0] }), ['value', 0, 0]],
  ])('%s', (_, scenario, schedule, first) => {
    expect(verify(scenario, schedule)).toMatchObject({ feasible: false, relativeGap: null });
    expect(broken(scenario, schedule)[0]).toEqual(first);
  });

  test('in words, counting from 1', () => {
    expect(verify(scenarioWith({ energy: [6.5, 0] }), scheduleWith()).violations).toEqual([
      {
        constraint: 'energy',
        slot: 1,
        user: 0,
        amount: 0.5,
        message: 'slot 2: user 1 has spent 0.5 J more energy than its battery held',
      },
    ]);
  });
});

test('a schedule may spill', () => {
  expect(broken(scenarioWith({ energy: [100, 100], battery: 4 }), scheduleWith())).toEqual([]);
});

test('rounding is allowed up to 1e-9, and nothing to a user without energy', () => {
  expect(broken(scenarioWith({ energy: [7 * (1 - 0.9e-9), 0] }), scheduleWith())).toEqual([]);
  expect(broken(scenarioWith({ energy: [7 * (1 - 1.1e-9), 0] }), scheduleWith())).toEqual([['energy', 1, 0]]);
  const whisper = scheduleWith({ bits: [0, 0], ownPower: [0, 1e-300], commonPower: [0, 0] });
  expect(broken(scenarioWith({ energy: [0, 0] }), whisper)).toEqual([['energy', 1, 0]]);
});

test('bits above the channel are summed over the slots, and a long report is cut short', () => {
  const each = (value) => new Array(1000).fill(value);
  const scenario = parseScenario({ bandwidth: 1, receiverNoise: 1, users: [{ energy: each(1) }, { energy: each(0) }] });
  const idle = { bits: each(0), ownPower: each(0), commonPower: each(0) };
  const sending = (bits) => ({ users: [{ ...idle, bits: each(bits), ownPower: each(1) }, idle] });
  expect(verify(scenario, sending(1 + 0.9e-9)).feasible).toBe(true);
  expect(verify(scenario, sending(1 + 1.1e-9)).violations).toHaveLength(200);
});

test('a series of the wrong length, or none, is bad input', () => {
  const check = () => verify(scenarioWith(), scheduleWith({ bits: [1] }, { ownPower: undefined }));
  expect(check).toThrow(InputError);
  expect(check).toThrow(/users\[0\]\.bits has 1 slots, the scenario has 2.*\nusers\[1\]\.ownPower is missing/);
});

test('typed arrays serve as well', () => {
  const typed = scheduleWith().users.map((user) =>
    Object.fromEntries(Object.entries(user).map(([name, series]) => [name, Float64Array.from(series)])),
  );
  expect(verify(scenarioWith(), { users: typed })).toEqual(verify(scenarioWith(), scheduleWith()));
});
