import { dice } from '@coopmac/fixtures';
import { describe, expect, test } from 'vitest';
import { minimumOfTwo, oneLevel, shannonCost, waterfill, waterfillWithLoan } from '../src/index.js';
import { boundOf, randomLink } from './links.js';

const close = (values) => values.map((value) => expect.closeTo(value, 10));
const seeds = (count) => [...Array(count).keys()];

function batteryLink(seed, maxSlots) {
  const link = randomLink(seed, maxSlots);
  const roll = dice(seed + 1e6);
  const size = () => roll.pick(1, 2, 3, roll.spread(0.1, 6), roll.spread(0.1, 6));
  return { ...link, battery: roll.chance(0.7) ? size() : link.energy.map(() => (roll.chance(0.1) ? 0 : size())) };
}

test('energy is spent early to make room, and its price rises where the battery is full', () => {
  const { spent, stored, spilled, energyPrice } = waterfill({ energy: [4, 3, 0, 0], battery: 4, cost: shannonCost() });
  expect([...spent]).toEqual(close([3, 4 / 3, 4 / 3, 4 / 3]));
  expect([...stored, ...spilled]).toEqual(close([1, 8 / 3, 4 / 3, 0, 0, 0, 0, 0]));
  expect([...energyPrice]).toEqual(close([...spent].map((power) => 1 / (Math.log(4) * (1 + power)))));
});

test('energy that no data can use spills, and is worth nothing', () => {
  const found = waterfill({ energy: [9, 9], data: [1, 9], battery: 8, cost: shannonCost() });
  expect([...found.spent, ...found.spilled]).toEqual(close([3, 8, 1, 6]));
  expect([found.energyPrice[0], ...found.dataPrice]).toEqual([0, 1, 0]);
});

test('a solver that knows no battery is named', () => {
  const link = { energy: [4, 3], battery: 4, cost: shannonCost() };
  expect(() => waterfill(link, minimumOfTwo)).toThrow(/"minimum-of-two" does not cover a battery/);
});

describe('on random links with a battery', () => {
  test('the schedule is feasible and its prices prove it optimal, whatever it starts from', () => {
    const faults = seeds(1000).filter((seed) => {
      const link = batteryLink(seed, 12);
      const other = waterfill({
        energy: link.energy.toReversed(),
        battery: 1,
        cost: shannonCost({ gain: link.energy }),
      });
      const found = waterfill(link, { ...oneLevel, solve: (net) => oneLevel.solve(net, seed % 2 ? other : undefined) });
      let [stored, queue] = [0, 0];
      const feasible = link.energy.every((arrival, slot) => {
        stored =
          Math.min(stored + arrival, link.battery[slot] ?? link.battery) - link.cost.energy(found.rate[slot], slot);
        queue += (link.data?.[slot] ?? Infinity) - found.rate[slot];
        return (
          stored > -1e-10 && queue >= -1e-10 * found.total && found.dataPrice[slot] >= (found.dataPrice[slot + 1] ?? 0)
        );
      });
      return !(feasible && boundOf(link, found) <= found.total * (1 + 1e-8) + 1e-100);
    });
    expect(faults).toEqual([]);
  });

  test('the value with a loan is concave in the idle energy, and the prices are its slopes', () => {
    for (const seed of seeds(400)) {
      const { energy, data, cost } = randomLink(seed, 6);
      if (!cost.rateAt) continue;
      const roll = dice(seed);
      const link = { energy: energy.map((each) => Math.min(each, 1.5)), battery: energy.map(() => 1.5), data, cost };
      const loanPrice = roll.spread(0.1, 30);
      const samples = [0, 0.3, 0.3, 1, 1, 3].map((size) => {
        const idle = energy.map(() => size * roll.uniform());
        const { total, loan, energyPrice } = waterfillWithLoan({ ...link, idle, loanPrice }, oneLevel);
        return { idle, energyPrice, value: total - loanPrice * loan };
      });
      for (const { idle, energyPrice, value } of samples) {
        for (const other of samples) {
          const plane = energyPrice.reduce((sum, price, i) => sum - price * (other.idle[i] - idle[i]), value);
          expect(other.value, `seed ${seed}`).toBeLessThanOrEqual(plane + 1e-5);
        }
      }
    }
  });
});

test('JSON has plain arrays, and the schedule can still be cloned', () => {
  const found = waterfill({ energy: [3, 15], cost: shannonCost() });
  expect(JSON.parse(JSON.stringify(found))).toMatchObject({ total: expect.closeTo(3, 10), rate: close([1, 2]) });
  expect(structuredClone(found).rate).toEqual(found.rate);
});
