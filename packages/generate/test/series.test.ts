import { InputError, total } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { bernoulliArrivals, burstyArrivals, rayleighFading, ricianFading, solarArrivals } from '../src/index.js';

const slots = 200_000;
const mean = (series) => total(series) / series.length;
const shareOf = (series, holds) => series.filter(holds).length / series.length;
const expectNear = (value, expected, within) => expect(Math.abs(value / expected - 1)).toBeLessThan(within);

function correlationOf(a, b) {
  const covariance = (x, y) => mean(x.map((value, i) => value * y[i])) - mean(x) * mean(y);
  return covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));
}

describe('burstyArrivals', () => {
  test.each([
    [0.3, undefined, 1 / 0.7],
    [0.2, 5, 5],
    [0.8, 4, 4],
  ])('has the mean, the activity %s and the burst length %s', (activity, burstLength, expectedLength) => {
    const series = burstyArrivals({ slots, mean: 3, activity, burstLength });
    const active = shareOf(series, (amount) => amount > 0);
    const beginnings = shareOf(series, (amount, slot) => amount > 0 && !series[slot - 1]);
    expectNear(mean(series), 3, 0.03);
    expectNear(active, activity, 0.03);
    expectNear(active / beginnings, expectedLength, 0.03);
  });

  test('is in its steady state from the first slot', () => {
    const first = Array.from({ length: 20_000 }, (_, seed) => {
      return burstyArrivals({ slots: 1, mean: 1, activity: 0.2, burstLength: 10, seed })[0];
    });
    expectNear(shareOf(first, Boolean), 0.2, 0.05);
  });

  test('refuses bursts too short for the activity', () => {
    expect(() => burstyArrivals({ slots: 5, mean: 1, activity: 0.9, burstLength: 2 })).toThrow(/at least 9 /);
  });
});

describe('rayleighFading', () => {
  test.each([0, 0.9])('is exponentially distributed, with neighbours correlated by %s squared', (correlation) => {
    const gains = rayleighFading({ slots, mean: 2, correlation });
    for (const level of [0.1, 1, 4]) {
      const outage = shareOf(gains, (gain) => gain < level);
      expectNear(outage, 1 - Math.exp(-level / 2), 0.04);
    }
    expect(correlationOf(gains.slice(1), gains.slice(0, -1))).toBeCloseTo(correlation ** 2, 1.7);
  });

  test('holds one random gain at correlation 1', () => {
    const gains = rayleighFading({ slots: 5, correlation: 1 });
    expect(gains[0]).toBeGreaterThan(0);
    expect(new Set(gains).size).toBe(1);
  });

  test.each([
    [1, 2],
    [0, 2 ** 32],
    [1, [1, 0]],
    [
      [1, 2],
      [2, 1],
    ],
  ])('draws independently from the seeds %j and %j', (a, b) => {
    const [first, second] = [a, b].map((seed) => rayleighFading({ slots: 50_000, seed }));
    expect(Math.abs(correlationOf(first, second))).toBeLessThan(0.02);
  });
});

describe('solarArrivals', () => {
  test('is dark at night and symmetric about noon', () => {
    const day = solarArrivals({ slots: 24, slotDuration: 3600, meanPower: 1, daylight: 8 * 3600, cloudiness: 0 });
    expect(day.flatMap((joules, hour) => (joules > 0 ? [hour] : []))).toEqual([8, 9, 10, 11, 12, 13, 14, 15]);
    day.forEach((joules, hour) => expect(joules).toBeCloseTo(day[23 - hour], 6));
  });

  test.each([60, 3600, 7 * 3600, 7 * 86_400])('brings the same clear week in slots of %s s', (slotDuration) => {
    const week = solarArrivals({ slots: (7 * 86_400) / slotDuration, slotDuration, meanPower: 2, cloudiness: 0 });
    expectNear(total(week), 2 * 7 * 86_400, 1e-12);
    expect(Math.min(...week)).toBeGreaterThanOrEqual(0);
  });

  test('keeps the mean power under clouds', () => {
    expectNear(mean(solarArrivals({ slots, slotDuration: 3600, meanPower: 2, cloudiness: 0.6 })), 7200, 0.02);
  });
});

test.each([
  ['slots', () => rayleighFading({ slots: 2.5 })],
  ['seed', () => rayleighFading({ slots: 2, seed: 0.5 })],
  ['correlation', () => rayleighFading({ slots: 2, correlation: 1.1 })],
  ['mean', () => burstyArrivals({ slots: 2, mean: NaN })],
  ['activity', () => burstyArrivals({ slots: 2, mean: 1, activity: 0 })],
  ['cloudiness', () => solarArrivals({ slots: 2, slotDuration: 1, meanPower: 1, cloudiness: 1 })],
])('a bad %s is refused by name', (name, draw) => {
  expect(draw).toThrow(InputError);
  expect(draw).toThrow(new RegExp(`^${name} must be`));
});

test('Bernoulli arrivals have one size, and come independently with their chance', () => {
  const series = bernoulliArrivals({ slots, mean: 1, activity: 0.25 });
  expect(new Set(series)).toEqual(new Set([0, 4]));
  expectNear(mean(series), 1, 0.02);
  expect(Math.abs(correlationOf(series.slice(1), series.slice(0, -1)))).toBeLessThan(0.01);
});

test.each([0, 3, 20])('Rician gains with K = %s have their mean, and the variance (2K + 1)/(K + 1)²', (kFactor) => {
  const gains = ricianFading({ slots, mean: 2, kFactor }).map((gain) => gain / 2);
  expectNear(mean(gains), 1, 0.01);
  expectNear(mean(gains.map((gain) => (gain - 1) ** 2)), (2 * kFactor + 1) / (kFactor + 1) ** 2, 0.02);
});
