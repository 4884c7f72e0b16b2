import { sliceScenario, total } from '@coopmac/model';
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
