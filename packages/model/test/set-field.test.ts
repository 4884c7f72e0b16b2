import { expect, test } from 'vitest';
import {
  describeField,
  getField,
  InputError,
  paperExample,
  parseScenario,
  parseSetting,
  prefixedUnit,
  setField,
  setFields,
} from '../src/index.js';

const mixed = parseScenario({
  receiverNoise: 1,
  durations: [1, 3],
  users: [{ energy: [1, 2], data: [3, 4], battery: 5, receiverGain: [1, 2] }, { energy: [6, 7] }],
});
const link = parseScenario({ receiverNoise: 1, users: [{ energy: [1, 2] }] });
const both = (scenario, name) => scenario.users.map((user) => user[name]);

test.each([
  ['battery=6mJ', 'battery', [0.006, 0.006]],
  ['users[1].battery = 2 J', 'battery', [5, 2]],
  ['battery=2x', 'battery', [10, undefined]],
  ['battery=unlimited', 'battery', [undefined, undefined]],
  [
    'energy=0.5x',
    'energy',
    [
      [0.5, 1],
      [3, 3.5],
    ],
  ],
  [
    'users[0].energy=[1mJ, 2]',
    'energy',
    [
      [0.001, 2],
      [6, 7],
    ],
  ],
  ['data=2x', 'data', [[6, 8], undefined]],
  ['data=backlogged', 'data', [undefined, undefined]],
  ['deadline=1min', 'deadline', [60, undefined]],
  ['receiverGain=10dBx', 'receiverGain', [[10, 20], 10]],
  ['partnerGain=10dB', 'partnerGain', [10, 10]],
  ['amplifierEfficiency=35%', 'amplifierEfficiency', [0.35, 0.35]],
  ['storageEfficiency=50%x', 'storageEfficiency', [0.5, 0.5]],
  ['bypass=true', 'bypass', [true, true]],
  ['slots=1', 'energy', [[1], [6]]],
])('%s sets the users', (setting, name, expected) => {
  const before = structuredClone(mixed);
  const outcome = setFields(mixed, [setting]);
  expect(both(outcome, name)).toEqual(expected);
  expect(parseScenario(outcome)).toStrictEqual(outcome);
  expect(mixed).toEqual(before);
});

test.each([
  ['scheme=adaptive', { scheme: 'adaptive' }],
  ['receiverNoise=0dBm', { receiverNoise: 0.001 }],
  ['weights=1,0.5', { weights: [1, 0.5] }],
  ['weights[1]=3x', { weights: [1, 3] }],
  ['slotDuration=2x', { slotDuration: 4, durations: [2, 6] }],
  ['durations=[1min,3min]', { slotDuration: 120, durations: [60, 180] }],
])('%s sets the scenario', (setting, expected) =>
  expect(setFields(mixed, [setting])).toEqual({ ...mixed, ...expected }),
);

test.each([
  ['energy=3', /^energy has a value for each slot.*energy=3x/],
  ['energy=5mJ', /energy=2x/],
  ['receiverGain=10dB', /receiverGain=10x/],
  ['slotDuration=5', /slotDuration=5x/],
  ['batery=1', /no field "batery". Did you mean "battery"/],
  ['users.1.battery=1', /Did you mean "users\[1\].battery"/],
  ['__proto__=1', /no field/],
  ['users[2].battery=1', /names no user/],
  ['users[0].bandwidth=1', /belongs to the scenario/],
  ['battery', /not FIELD=VALUE/],
  ['battery=5mW', /must be an energy/],
  ['battery=-2x', /a factor is a number, 0 or more/],
  ['peakPower=2x', /nothing to multiply/],
  ['storageEfficiency=35', /"35%"/],
  ['storageEfficiency=2x', /at most 1/],
  ['users[1].deadline=1s', /backlogged/],
  ['initialEnergy=6', /more than the battery/],
  ['scheme=Adaptive', /Did you mean "adaptive"/],
  ['weights=0,0', /both 0/],
  ['slots=3', /but slots is 3/],
  ['receiverNoise=none', /must be a power/],
])('%s is refused with its remedy', (setting, message) => {
  expect(() => setFields(mixed, [setting])).toThrow(InputError);
  expect(() => setFields(mixed, [setting])).toThrow(message);
});

test('only the outcome of several settings has to be valid', () => {
  expect(both(setFields(mixed, ['initialEnergy=6', 'battery=7']), 'initialEnergy')).toEqual([6, 6]);
});

test('a single link stays one', () => {
  expect(setFields(link, ['receiverGain=4', 'initialEnergy=1']).users[1]).toEqual(link.users[1]);
  expect(() => setField(link, 'transferEfficiency', 0.5)).toThrow(/single link/);
});

test('a field can be described, read and set without text', () => {
  expect(describeField('users[1].peakPower')).toMatchObject({ user: 1, unit: 'W', label: 'peak power of user 2' });
  expect(parseSetting('energy=2x')).toEqual({ field: 'energy', value: { factor: 2 } });
  expect(getField(setField(paperExample, 'bandwidth', { factor: 2 }), 'bandwidth')).toBe(2e6);
  expect(getField(setField(mixed, 'battery', Infinity), 'battery')).toBeUndefined();
  expect(getField(mixed, 'storageEfficiency')).toBe(1);
});

test.each([
  [0.0123, 'J', 'mJ'],
  [0.99996, 'W', 'W'],
  [-2e3, 'Hz', 'kHz'],
  [0.5, 'bit', 'bit'],
  [0, 'J', 'J'],
  [1e-30, 'J', 'aJ'],
])('%s %s is shown in %s', (value, unit, symbol) => expect(prefixedUnit(value, unit).symbol).toBe(symbol));
