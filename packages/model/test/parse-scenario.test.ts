import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError, LIMITS, paperExample, parseQuantity, parseScenario } from '../src/index.js';

const scenario = (user = {}, fields = {}) => ({
  receiverNoise: 1,
  users: [{ energy: [1, 2], ...user }, { energy: [3, 4] }],
  ...fields,
});

function problemsOf(json) {
  try {
    parseScenario(json);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problems;
  }
}

test('fills in the defaults', () => {
  const gains = { receiverGain: 1, partnerGain: 1 };
  expect(parseScenario(scenario())).toStrictEqual({
    version: 1,
    scheme: 'cooperative',
    weights: [1, 1],
    slotDuration: 1,
    bandwidth: 0.5,
    receiverNoise: 1,
    partnerNoise: 1,
    slots: 2,
    users: [
      { energy: [1, 2], ...gains },
      { energy: [3, 4], ...gains },
    ],
  });
});

test('takes its own output and typed arrays, and shares no array with them', () => {
  const copy = parseScenario(paperExample);
  expect(copy).toStrictEqual(paperExample);
  expect(copy.users[0].energy).not.toBe(paperExample.users[0].energy);
  expect(parseScenario(scenario({ energy: Float32Array.of(0.5, 2) })).users[0].energy).toStrictEqual([0.5, 2]);
});

test('reports every problem at once, each with its path', () => {
  const problems = problemsOf({
    recieverNoise: 1,
    bandwidth: '1 mJ',
    users: [{ energy: [1, -2], Battery: 1 }, { energy: [1, 2, 3] }],
  });
  expect(problems).toEqual([
    { path: 'bandwidth', message: expect.stringMatching(/an energy, but must be a frequency/) },
    { path: 'receiverNoise', message: expect.stringMatching(/is missing/) },
    { path: 'users[0].energy[1]', message: expect.stringMatching(/is -2/) },
    { path: 'users[0]', message: expect.stringMatching(/"Battery". Did you mean "battery"/) },
    { path: '', message: expect.stringMatching(/"recieverNoise". Did you mean "receiverNoise"/) },
    { path: 'users[1].energy', message: expect.stringMatching(/has 3 slots, users\[0\].energy has 2/) },
  ]);
});

test('a million bad entries give a few messages', () => {
  expect(problemsOf(scenario({ energy: Array(1e6).fill(-1) }, { slots: 2 }))).toHaveLength(6);
});

test.each([
  [scenario({}, { version: 2, novelty: 1 }), /^version is 2: .*newer.*Upgrade coopmac\.$/],
  [scenario({}, { weights: [0, 0] }), /weights are both 0/],
  [scenario({}, { slots: 3 }), /users\[0\].energy has 2 slots, but slots is 3/],
  [scenario({}, { slots: 1e12 }), /^slots is 1000000000000.*limit of 2,000,000\.$/],
  [scenario({ energy: new Float64Array(LIMITS.slots + 1) }), /past the limit/],
  [scenario({ energy: [] }), /users\[0\].energy is empty/],
  [scenario({ energy: [1, NaN] }), /energy\[1\] is NaN/],
  [scenario({ energy: { file: 'a.csv' } }), /@coopmac\/io/],
  [scenario({ energy: { values: [1, 2], units: 'mJ' } }), /Did you mean "unit"/],
  [scenario({ data: { values: [1, 2], unit: 'mJ' } }), /users\[0\].data.unit is in "mJ"/],
  [scenario({}, { receiverNoise: -120 }), /"-120 dBm"/],
  [scenario({}, { '\u001b[2J': 1 }), /"\\u001b\[2J"/],
  [scenario({ energy: [1e308, 1e308] }), /users\[0\].energy is out of range/],
  [scenario({ energy: [1e60, 0], receiverGain: 1e60 }), /peak SNR.*1e120/],
  [scenario({ energy: [1e-60, 0], partnerGain: 1e-60 }), /peak SNR.*1e-120/],
  [scenario({}, { bandwidth: 1e90, slotDuration: 1e90 }), /bandwidth · slotDuration/],
])('refuses case %#', (json, message) => {
  expect(() => parseScenario(json)).toThrow(message);
});

test('takes energies over a vast range, and single entries however small', () => {
  for (const energy of [1e-60, 1e-24, 1e13, 1e60])
    expect(problemsOf(scenario({ energy: [energy, 5e-324] }))).toEqual([]);
});

test('any value in any field gives a scenario or an InputError', () => {
  const names = [...Object.keys(paperExample), ...Object.keys(paperExample.users[0]), 'battery'];
  const value = fc.anything({ withTypedArray: true, withBigInt: true, withNullPrototype: true, withSparseArray: true });
  const property = fc.property(fc.constantFrom(...names), value, (name, anything) => {
    const json = name in paperExample ? scenario({}, { [name]: anything }) : scenario({ [name]: anything });
    for (const { message } of problemsOf(json)) expect(message).toMatch(/^\P{Cc}+[.?]$/u);
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

describe('units', () => {
  test.each([
    ['5 mJ', 'energy', 0.005],
    ['3µJ', 'energy', 3e-6],
    ['3 μJ', 'energy', 3e-6],
    ['3 uJ', 'energy', 3e-6],
    ['2 Wh', 'energy', 7200],
    ['1 MJ', 'energy', 1e6],
    ['0.14 Mbit', 'data', 140_000],
    ['2 kB', 'data', 16_000],
    ['1 KiB', 'data', 8192],
    ['6 kB/min', 'dataRate', 800],
    ['20 dBm', 'power', 0.1],
    ['1e-3', 'power', 0.001],
    ['−10 dB', 'gain', 0.1],
    [' 125 kHz ', 'frequency', 125_000],
    ['15 min', 'time', 900],
    ['2 days', 'time', 172_800],
  ])('%s', (text, kind, value) => {
    expect(parseQuantity(text, kind, 'x')).toBe(value);
  });

  test('a prefix gives the very double that an exponent would', () => {
    const prefixes = fc.constantFrom(['y', -24], ['n', -9], ['m', -3], ['k', 3], ['G', 9]);
    const property = fc.property(fc.nat(), fc.nat(9), prefixes, (digits, decimals, [prefix, exponent]) => {
      expect(parseQuantity(`${digits}e-${decimals} ${prefix}J`, 'energy', 'x')).toBe(
        Number(`${digits}e${exponent - decimals}`),
      );
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  });

  test.each([
    ['5 mW', 'energy', /^--flag is in "mW", a power, but must be an energy/],
    ['3 dB', 'power', /a gain, but must be a power/],
    ['1 mhz', 'frequency', /"MHz"/],
    ['1 mbit', 'data', /"Mbit"/],
    ['1 KB', 'data', /"kB" or "KiB"/],
    ['1,5 mJ', 'energy', /decimal point/],
    ['', 'time', /"15 min"/],
    ['1e999 s', 'time', /finite/],
  ])('refuses %j', (text, kind, message) => {
    expect(() => parseQuantity(text, kind, '--flag')).toThrow(message);
  });
});
