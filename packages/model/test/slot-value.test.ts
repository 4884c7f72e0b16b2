import { dice } from '@coopmac/fixtures';
import { expect, test } from 'vitest';
import { slotValue } from '../src/proof/slot-value.js';

/** The maximum of a concave function on [0, high], by golden section. */
function maximum(concave, high) {
  const golden = (Math.sqrt(5) - 1) / 2;
  let [low, left, right] = [0, high * (1 - golden), high * golden];
  let [atLeft, atRight] = [concave(left), concave(right)];
  for (let step = 0; step < 60; step++) {
    if (atLeft < atRight) {
      [low, left, atLeft] = [left, right, atRight];
      atRight = concave((right = low + golden * (high - low)));
    } else {
      [high, right, atRight] = [right, left, atLeft];
      atLeft = concave((left = high - golden * (high - low)));
    }
  }
  return Math.max(concave(0), atLeft, atRight);
}

/** The best profit by searching the rates, and the way to split the beam, with no use of K or κ. */
function searched(first, second, cooperative) {
  const snrPerCost = maximum((share) => {
    const [one, two] = [(first.h * share) / first.lambda, (second.h * (1 - share)) / second.lambda];
    return one + two + (cooperative ? 2 * Math.sqrt(one * two) : 0);
  }, 1);
  const profit = (x1, x2) => {
    const own1 = x1 > 0 ? Math.expm1(x1) / first.g : 0;
    const own2 = x2 > 0 ? Math.expm1(x2) / second.g : 0;
    const lacking = Math.expm1(x1 + x2) - first.h * own1 - second.h * own2;
    const beam = lacking > 0 ? lacking / snrPerCost : 0;
    return first.w * x1 + second.w * x2 - first.lambda * own1 - second.lambda * own2 - beam;
  };
  return maximum((x1) => maximum((x2) => profit(x1, x2), second.g > 0 ? 25 : 0), first.g > 0 ? 25 : 0);
}

test.each([true, false])('the slot value equals a brute-force search (cooperative: %s)', (cooperative) => {
  const roll = dice(1);
  let profitable = 0;
  for (let trial = 0; trial < 300; trial++) {
    const tie = roll.chance(0.3);
    const [first, second] = [0, 1].map((user) => {
      const h = user === 1 && roll.chance(0.1) ? 0 : roll.spread(0.1, 10);
      const g = cooperative ? roll.pick(0, h, h * 2, roll.spread(0.03, 30), roll.spread(0.03, 30)) : h;
      return { w: tie ? 1 : roll.uniform() * 1.2 - 0.2, lambda: roll.spread(1e-4, 3), h, g };
    });
    const expected = searched(first, second, cooperative);
    const value = slotValue(first, second, cooperative);
    expect(value).toBeGreaterThanOrEqual(expected - 1e-12);
    expect(value).toBeLessThanOrEqual(expected + 1e-7);
    if (expected > 0) profitable++;
  }
  expect(profitable).toBeGreaterThan(200);
});

test('equal worths and a nearly free partner leave only the sum rate to pay for', () => {
  for (let lambda = 1e-6; lambda < 1e-4; lambda *= 1.1) {
    const value = slotValue({ w: 1, lambda, h: 1, g: 1.4 }, { w: 1, lambda: 1e-19, h: 0, g: 1.4 }, true);
    expect(value).toBeCloseTo(-Math.log(lambda) - 1 + lambda, 11);
  }
});

test('it keeps its digits at an SNR of 1e-6, and at any scale of the prices', () => {
  const snr = 1e-6;
  for (const scale of [1e-200, 1, 1e200]) {
    const value = slotValue({ w: scale, lambda: scale / (1 + snr), h: 1, g: 1 }, { w: 0, lambda: 0, h: 0, g: 0 }, true);
    expect(value / scale / (snr ** 2 / 2 - (2 * snr ** 3) / 3)).toBeCloseTo(1, 8);
  }
});

test('sending for free is worth infinity, a silent channel nothing, and NaN is never skipped', () => {
  const user = { w: 1, lambda: 1, h: 1, g: 2 };
  for (const cooperative of [true, false]) {
    expect(slotValue({ ...user, lambda: 0 }, user, cooperative)).toBe(Infinity);
    expect(slotValue({ ...user, lambda: 0, h: 0 }, { ...user, lambda: 0, h: 0 }, cooperative)).toBe(0);
    expect(slotValue({ ...user, lambda: NaN }, user, cooperative)).toBeNaN();
    expect(slotValue(user, { ...user, w: NaN }, cooperative)).toBeNaN();
  }
});
