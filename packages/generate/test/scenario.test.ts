import { gainBetween, sliceScenario, total } from '@coopmac/model';
import { expect, test } from 'vitest';
import { generateScenario, generateScenarios } from '../src/index.js';

test('any draw of a study can be made again alone', () => {
  const draws = [...generateScenarios(3, { seed: 7 })];
  expect(draws[2]).toEqual(generateScenario({ seed: [7, 3] }));
  expect(draws[2]).not.toEqual(draws[1]);
});

test('one option leaves the other series as they were', () => {
  const plain = generateScenario().users[1];
  const fading = generateScenario({ fading: 'rayleigh', data: 'backlogged' }).users[1];
  expect(fading.energy).toEqual(plain.energy);
  expect(fading.receiverGain).toHaveLength(20);
  expect(fading.receiverGain).not.toEqual(fading.partnerGain);
  expect(fading).not.toHaveProperty('data');
});

test.each(['bursty', 'solar'])('more slots extend a %s draw', (energy) => {
  const options = { energy, fading: 'rayleigh', correlation: 0.5 };
  expect(sliceScenario(generateScenario({ ...options, slots: 50 }), 0, 30)).toEqual(
    generateScenario({ ...options, slots: 30 }),
  );
});

test('each user gets its own means, whatever the slot duration', () => {
  const { users } = generateScenario({ slots: 100_000, slotDuration: 10, meanPower: [1, 4], battery: [5, 6] });
  expect(total(users[0].energy) / 1e6).toBeCloseTo(1, 1);
  expect(total(users[1].energy) / 4e6).toBeCloseTo(1, 1);
  expect(total(users[1].data) / 350e9).toBeCloseTo(1, 1);
  expect(users.map((user) => user.battery)).toEqual([5, 6]);
});

test.each([{ energy: 'wind' }, { meanPower: [1, -1] }, { weights: [0, 0] }, { receiverNoise: 0 }, { slots: 1e9 }])(
  '%j is refused by name',
  (options) => expect(() => generateScenario(options)).toThrow(new RegExp(`^${Object.keys(options)[0]} `)),
);

test('real radios keep the draw of the ideal ones', () => {
  const real = generateScenario({ scheme: 'adaptive', circuitPower: [1, 2], peakPower: [3, Infinity], bypass: true });
  const [first, second] = generateScenario().users;
  expect(real.users).toStrictEqual([
    { ...first, circuitPower: 1, peakPower: 3, bypass: true },
    { ...second, circuitPower: 2, bypass: true },
  ]);
});

test('a single link is the first user of the same draw', () => {
  const { scheme, users } = generateScenario({ users: 1, fading: 'rayleigh' });
  expect([scheme, total(users[1].energy)]).toEqual(['independent', 0]);
  expect(users[0]).toEqual(generateScenario({ fading: 'rayleigh' }).users[0]);
});

test.each(['bursty', 'solar'])('slots of random length keep the mean power of %s energy', (energy) => {
  const { durations, users } = generateScenario({
    energy,
    slots: 20_000,
    slotDuration: 3600,
    durations: 'exponential',
  });
  expect(durations.filter((seconds) => seconds > 3600).length / 20_000).toBeCloseTo(Math.exp(-1), 1);
  expect(total(users[0].energy) / total(durations) / 0.002).toBeCloseTo(1, 1);
});

test.each([
  [{ partnerGain: '10 dB' }, /^partnerGain must be a number in SI units, not the text "10 dB". Give 10,/],
  [{ battery: ['1 mJ', '2 mJ'] }, /^battery must be a number.*Give 0.001,/],
  [{ meanPower: [1, 2, 3] }, /^meanPower must be one value for both users or a list of two/],
  [{ slots: '20' }, /^slots must be a number, not "20"/],
  [{ amplifierEfficiency: 35 }, /^amplifierEfficiency is 35.*0.35/],
  [{ deadline: 1, data: 'backlogged' }, /^deadline needs data/],
  [{ users: 1, transferEfficiency: 1 }, /^transferEfficiency needs a partner/],
  [{ fadding: 'rayleigh' }, /Did you mean "fading"/],
  [{ gap: 1e-6 }, /It goes in solve/],
  [7, /The options of generateScenario are 7/],
])('%j is refused with its remedy', (options, message) => {
  expect(() => generateScenario(options)).toThrow(message);
  expect(() => [...generateScenarios(1, options)]).toThrow(message);
});

test('a seed draws what it drew in 0.2.0', () => {
  const { users } = generateScenario({ seed: 7, slots: 3, fading: 'rayleigh', correlation: 0.5, activity: 0.9 });
  const drawn = {
    energy: [0, 0.00013304422261678945, 0.00022063693861499982],
    data: [0, 379625.2363355331, 364849.7315159724],
    receiverGain: [0.2468626729721148, 1.3299736337720383, 3.2280595575219575],
    partnerGain: [0.6849968826451127, 0.3018218296848704, 0.5959082817760686],
  };
  const digits = (value) => value.toPrecision(13);
  for (const name in drawn) expect(users[1][name].map(digits)).toEqual(drawn[name].map(digits));
});

test('more users extend a draw, and each link between them fades on its own', () => {
  const options = { energy: 'bernoulli', fading: 'rician', battery: 1, reserve: 0.1 };
  const [pair, three, four] = [2, 3, 4].map((users) => generateScenario({ ...options, users }));
  expect(four).toMatchObject({ scheme: 'independent', weights: [1, 1, 1, 1] });
  expect(four.users[2].energy).toEqual(three.users[2].energy);
  expect(gainBetween(four, 1, 0)).toEqual(gainBetween(pair, 1, 0));
  expect(gainBetween(four, 2, 1)).toEqual(gainBetween(three, 2, 1));
  const firstGains = four.users.flatMap(({ partnerGains }) => partnerGains.flatMap((gain) => gain[0] ?? []));
  expect(new Set(firstGains).size).toBe(12);
});
