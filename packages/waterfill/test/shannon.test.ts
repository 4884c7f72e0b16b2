import { inlineRadioCases } from '@coopmac/fixtures';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { shannonCost, waterfill } from '../src/index.js';

const close = (values) => values.map((value) => expect.closeTo(value, 10));

test('slots of unequal length get one power', () => {
  const { spent, total } = waterfill({ energy: [12, 0], cost: shannonCost({ durations: [1, 3] }) });
  expect([...spent, total]).toEqual(close([3, 9, 4]));
});

test('a peak power sends the rest to dearer slots, and then leaves it over', () => {
  const cost = shannonCost({ gain: [1, 0.1], peakPower: 3 });
  expect([...waterfill({ energy: [4, 0], cost }).spent]).toEqual(close([3, 1]));
  const { stored, energyPrice } = waterfill({ energy: [10, 0], cost });
  expect([...stored, ...energyPrice]).toEqual(close([7, 4, 0, 0]));
});

test.each([1e-12, 1e-3, 1, 1e9])(
  'with the circuit power %d no burst is cheaper than the one chosen',
  (circuitPower) => {
    const cost = shannonCost({ gain: 2, circuitPower, durations: 10 });
    const rate = cost.rateAt(cost.slope(0, 0) * (1 + 1e-15), 0) / 3;
    const energyIn = (seconds) => seconds * (Math.expm1((Math.log(4) * rate) / seconds) / 2 + circuitPower);
    const { duration, power } = cost.burst(rate, 0);
    expect(duration).toBeCloseTo(10 / 3, 6);
    expect(cost.energy(rate, 0) / (duration * (power + circuitPower))).toBeCloseTo(1, 12);
    for (const factor of [0.999, 1.001]) expect(energyIn(factor * duration)).toBeGreaterThan(cost.energy(rate, 0));
  },
);

test.each(['link-uneven', 'link-circuit', 'link-circuit-fading'])('%s lies within its proven bracket', (name) => {
  const { path, lower, upper } = inlineRadioCases.find((each) => each.name === name);
  const { users, receiverNoise, durations, bandwidth } = JSON.parse(readFileSync(path, 'utf8'));
  const [{ energy, battery, circuitPower, receiverGain = energy.map(() => 1) }] = users;
  const gain = receiverGain.map((each) => each / receiverNoise);
  const { total } = waterfill({ energy, battery, cost: shannonCost({ gain, bandwidth, durations, circuitPower }) });
  expect(total).toBeGreaterThanOrEqual(lower * (1 - 1e-12));
  expect(total).toBeLessThanOrEqual(upper * (1 + 1e-12));
});

test.each([
  [{ gain: -1 }, /gain is -1/],
  [{ gain: [1, NaN] }, /gain\[1\] is NaN/],
  [{ gain: '10 dB' }, /gain is "10 dB"/],
  [{ durations: [1, 0] }, /durations\[1\] is 0/],
  [{ bandwidth: 0 }, /bandwidth is 0/],
  [{ gains: [1] }, /Did you mean "gain"/],
  [{ duration: 2 }, /Did you mean "durations"/],
  [{ battery: 2 }, /belongs to the link/],
  [2, /takes an object/],
])('shannonCost(%o) is refused', (options, message) => {
  expect(() => shannonCost(options)).toThrow(message);
});
