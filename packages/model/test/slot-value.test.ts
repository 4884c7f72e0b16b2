import { dice } from '@coopmac/fixtures';
import { expect, test } from 'vitest';
import {
  cooperativePowers,
  cooperativeValue,
  PairPowers,
  PairResponse,
} from '../src/channel/built-in/pair-response.js';
import { independentValue } from '../src/proof/pair/ordinary-value.js';
import { PeakSearch } from '../src/channel/built-in/peak-search.js';

function slotValue(one, other, cooperative) {
  const users = [one, other].map((user) => ({ peak: Infinity, ...user }));
  return cooperative ? new PeakSearch().value(...users, 0) : independentValue(...users);
}

/** The maximum of a concave function on [0, high], by golden section. */
function maximum(concave, high, steps = 60) {
  const end = high;
  const golden = (Math.sqrt(5) - 1) / 2;
  let [low, left, right] = [0, high * (1 - golden), high * golden];
  let [atLeft, atRight] = [concave(left), concave(right)];
  for (let step = 0; step < steps; step++) {
    if (atLeft < atRight) {
      [low, left, atLeft] = [left, right, atRight];
      atRight = concave((right = low + golden * (high - low)));
    } else {
      [high, right, atRight] = [right, left, atLeft];
      atLeft = concave((left = high - golden * (high - low)));
    }
  }
  return Math.max(concave(0), concave(end), atLeft, atRight);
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

test('sending for free is worth infinity, and a silent channel nothing', () => {
  const user = { w: 1, lambda: 1, h: 1, g: 2 };
  for (const cooperative of [true, false]) {
    expect(slotValue({ ...user, lambda: 0 }, user, cooperative)).toBe(Infinity);
    expect(slotValue({ ...user, lambda: 0, h: 0 }, { ...user, lambda: 0, h: 0 }, cooperative)).toBe(0);
  }
});

test('a weak link at a price that silences it is worth exactly 0', () => {
  const roll = dice(4);
  for (let trial = 0; trial < 2000; trial++) {
    const g = roll.spread(0.01, 10);
    const weak = { w: 1, lambda: g * roll.spread(1.001, 10), h: g * roll.spread(1, 100), g };
    expect(slotValue(weak, { w: 1, lambda: 1, h: 0, g: 0 }, true)).toBe(0);
  }
});

/** The best corner of the pentagon. */
function worth(first, second, each1, each2, sum) {
  const [w1, w2] = [Math.max(first.w, 0), Math.max(second.w, 0)];
  const [x1, x2] = [Math.min(each1, sum), Math.min(each2, sum)];
  return w1 >= w2 ? w1 * x1 + w2 * Math.min(x2, sum - x1) : w2 * x2 + w1 * Math.min(x1, sum - x2);
}

function limitedUsers(roll) {
  const tie = roll.chance(0.3);
  return [0, 1].map(() => ({
    w: tie ? 1 : roll.uniform() * 1.2 - 0.2,
    lambda: roll.pick(0, 0.1, roll.spread(1e-3, 1), roll.spread(1e-3, 1)),
    h: roll.pick(0, 1, 1, roll.spread(0.1, 10), roll.spread(0.1, 10), roll.spread(0.1, 10)),
    g: roll.pick(0, 1, roll.spread(0.1, 30), roll.spread(0.1, 30)),
    peak: roll.spread(0.05, 20),
  }));
}

test('under peak limits the independent value equals a search over both powers', () => {
  const roll = dice(2);
  for (let trial = 0; trial < 300; trial++) {
    const [one, two] = limitedUsers(roll);
    const profit = (p1, p2) =>
      worth(one, two, Math.log1p(one.h * p1), Math.log1p(two.h * p2), Math.log1p(one.h * p1 + two.h * p2)) -
      one.lambda * p1 -
      two.lambda * p2;
    expect(slotValue(one, two, false)).toBeCloseTo(
      maximum((p1) => maximum((p2) => profit(p1, p2), two.peak), one.peak),
      10,
    );
  }
});

test('under peak limits the cooperative value equals a search over all four powers', () => {
  const roll = dice(3);
  for (let trial = 0; trial < 12; trial++) {
    const [one, two] = limitedUsers(roll);
    const profit = (p1, p2, q1, q2) => {
      const sum = Math.log1p(one.h * p1 + two.h * p2 + 2 * Math.sqrt(one.h * two.h * q1 * q2));
      const bits = worth(one, two, Math.log1p(one.g * (p1 - q1)), Math.log1p(two.g * (p2 - q2)), sum);
      return bits - one.lambda * p1 - two.lambda * p2;
    };
    const split = (p1, p2) => maximum((q1) => maximum((q2) => profit(p1, p2, q1, q2), p2, 18), p1, 18);
    const expected = maximum((p1) => maximum((p2) => split(p1, p2), two.peak, 14), one.peak, 14);
    const value = slotValue(one, two, true);
    expect(value).toBeGreaterThanOrEqual(expected - 1e-12);
    expect(value).toBeLessThanOrEqual(expected * 1.001);
  }
});

/** Scales both prices to just below those at which nobody sends, so that the SNR is about `snr`. */
function nearSilence(users, snr) {
  const scaled = (factor) => users.map((user) => ({ ...user, lambda: user.lambda * factor }));
  let [low, high] = [1e-6, 1e12];
  for (let step = 0; step < 64; step++) {
    const middle = Math.sqrt(low * high);
    if (cooperativeValue(...scaled(middle), new PairResponse()) > 0) low = middle;
    else high = middle;
  }
  return scaled(low / (1 + snr));
}

test.each([1e6, 1, 1e-3, 1e-7, 1e-11])('the surcharges are found to 1e-12 at an SNR of %s', (snr) => {
  // The powers that are best at some prices become the peaks. At any lower prices, 0 too, they are then still best.
  const roll = dice(5);
  const search = new PeakSearch();
  const [response, powers] = [new PairResponse(), new PairPowers()];
  const errors = [];
  for (let trial = 0; trial < 600; trial++) {
    const users = nearSilence(limitedUsers(roll), snr);
    let expected = cooperativeValue(...users, response);
    if (!(expected > 0 && expected < Infinity)) continue;
    cooperativePowers(...users, response, powers);
    const watts = [powers.own1 + powers.common1, powers.own2 + powers.common2];
    const gross = expected + users[0].lambda * watts[0] + users[1].lambda * watts[1];
    users.forEach((user, k) => {
      if (watts[k] > 0 && roll.chance(0.75)) {
        const cost = user.lambda * roll.pick(0, 1e-9, roll.uniform(), 1 - roll.spread(1e-9, 1));
        expected += (user.lambda - cost) * watts[k];
        Object.assign(user, { lambda: cost, peak: watts[k] });
      } else user.peak = user.h + user.g > 0 ? roll.pick(Infinity, (watts[k] || snr) * roll.spread(1, 1e4)) : Infinity;
    });
    errors.push(Math.abs(search.value(...users, 0) - expected) / gross);
  }
  expect(errors.length).toBeGreaterThan(200);
  expect(Math.max(...errors)).toBeLessThan(1e-12);
});
