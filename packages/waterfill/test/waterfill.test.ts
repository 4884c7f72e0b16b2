import { describe, expect, test } from 'vitest';
import { minimumOfTwo, oneLevel, shannonCost, waterfill, waterfillWithLoan } from '../src/index.js';
import { boundOf, piecewiseLinear, randomLink } from './links.js';

const close = (values) => values.map((value) => expect.closeTo(value, 10));
const seeds = (count) => [...Array(count).keys()];
const sumTo = (series, slot) => [...series].slice(0, slot + 1).reduce((a, b) => a + b);

describe('closed forms', () => {
  test('energy is spread forward and never back', () => {
    const { rate, spent, level, energyPrice, dataPrice, total } = waterfill({
      energy: [6, 0, 15],
      cost: shannonCost(),
    });
    expect([...rate]).toEqual(close([1, 1, 2]));
    expect([...spent]).toEqual(close([3, 3, 15]));
    expect([...level]).toEqual(close([4, 4, 16].map((power) => power * Math.log(4))));
    expect([...energyPrice]).toEqual(close([...level].map((each) => 1 / each)));
    expect([...dataPrice]).toEqual([0, 0, 0]);
    expect(total).toBeCloseTo(4, 10);
  });

  test('with fading, power and inverse gain add up to one level, and a deep fade gets nothing', () => {
    const { spent } = waterfill({ energy: [4, 0, 0, 0], cost: shannonCost({ gain: [1, 0.5, 0.1, 0] }) });
    expect([...spent]).toEqual(close([2.5, 1.5, 0, 0]));
  });

  test('energy that waits for data is used later', () => {
    const { rate, dataPrice } = waterfill({ energy: [18, 0], data: [1, 5], cost: shannonCost() });
    expect([...rate]).toEqual(close([1, 2]));
    expect([...dataPrice]).toEqual(close([0.75, 0]));
  });

  test('a linear cost spends everything in the cheapest slot that it can reach', () => {
    const cost = piecewiseLinear((slot) => [[[2, 1, 4][slot], 0]]);
    expect([...waterfill({ energy: [3, 0, 2], cost }).rate]).toEqual(close([0, 3, 0.5]));
  });

  test('a cost at rate 0 is paid first, in every slot', () => {
    const cost = { energy: (rate) => 4 ** rate, slope: (rate) => Math.log(4) * 4 ** rate };
    const { rate, spent } = waterfill({ energy: [8, 0], cost });
    expect([...rate, ...spent]).toEqual(close([1, 1, 4, 4]));
    expect(() => waterfill({ energy: [1.5, 0, 9], cost })).toThrow(/falls short by 0.5/);
  });
});

describe('on random links', () => {
  test('the schedule is feasible, and its prices prove it optimal', () => {
    for (const seed of seeds(1500)) {
      const link = randomLink(seed);
      const found = waterfill(link);
      link.energy.forEach((_, slot) => {
        expect(sumTo(found.spent, slot)).toBeLessThanOrEqual(sumTo(link.energy, slot) * (1 + 1e-11));
        if (link.data) expect(sumTo(found.rate, slot)).toBeLessThanOrEqual(sumTo(link.data, slot) * (1 + 1e-11));
        for (const price of [found.energyPrice, found.dataPrice]) {
          expect(price[slot]).toBeGreaterThanOrEqual(price[slot + 1] ?? 0);
        }
      });
      expect(boundOf(link, found), `seed ${seed}`).toBeLessThanOrEqual(found.total * (1 + 1e-8));
    }
  });

  test('a misleading previous answer changes nothing', () => {
    for (const seed of seeds(300)) {
      const link = randomLink(seed);
      const other = waterfill({ energy: link.energy.toReversed(), cost: shannonCost({ gain: link.energy }) });
      const warm = waterfill(link, { name: 'warm', solve: (net) => oneLevel.solve(net, other) });
      const { total } = waterfill(link);
      expect(Math.abs(warm.total - total), `seed ${seed}`).toBeLessThanOrEqual(1e-9 * total);
    }
  });

  test('the minimum of two water-fillings is optimal where the cost is constant, and never better', () => {
    for (const seed of seeds(300)) {
      const link = randomLink(seed);
      const [papers, best] = [waterfill(link, minimumOfTwo).total, waterfill(link).total];
      expect(papers).toBeLessThanOrEqual(best * (1 + 1e-9));
      if (link.cost.constant) expect(papers, `seed ${seed}`).toBeGreaterThanOrEqual(best * (1 - 1e-9));
    }
  });

  test('the minimum of two water-fillings is what filling both anew in every slot gives', () => {
    for (const seed of seeds(400)) {
      const { energy, data, cost } = randomLink(seed);
      // Slots that tie on a straight piece of the cost can share their rates in many ways.
      const straight = cost.slope(0, 0) < Infinity && cost.slope(1e-12, 0) === cost.slope(0, 0);
      if (!data || !cost.rateAt || straight) continue;
      const { rate, spent } = waterfill({ energy, data, cost }, minimumOfTwo);
      energy.forEach((_, slot) => {
        const rest = (arrivals, used) =>
          arrivals.slice(slot).with(0, Math.max(0, sumTo(arrivals, slot) - sumTo(used, slot) + used[slot]));
        const later = { energy: (x, i) => cost.energy(x, slot + i), slope: (x, i) => cost.slope(x, slot + i) };
        const byEnergy = waterfill({ energy: rest(energy, spent), cost: later }).rate[0];
        const byData = Math.min(...rest(data, rate).map((_, i, supply) => sumTo(supply, i) / (i + 1)));
        expect(rate[slot], `seed ${seed}`).toBeCloseTo(Math.min(byEnergy, byData), 8);
      });
    }
  });

  test('the loan is the best of all loans', () => {
    for (const seed of seeds(300)) {
      const link = randomLink(seed, 6);
      if (!link.cost.rateAt) continue;
      const [idle, loanPrice] = [link.energy.map(() => 0), 0.3];
      const found = waterfillWithLoan({ ...link, idle, loanPrice }, oneLevel);
      const valueAt = (loan) =>
        waterfill({ ...link, energy: link.energy.with(0, link.energy[0] + loan) }).total - loanPrice * loan;
      expect(found.total - loanPrice * found.loan).toBeCloseTo(valueAt(found.loan), 9);
      for (const loan of [0, 0.99 * found.loan, found.loan + 1e-3, found.loan + 1]) {
        expect(valueAt(loan), `seed ${seed}`).toBeLessThanOrEqual(valueAt(found.loan) + 1e-9);
      }
      expect(found.energyPrice[0]).toBeLessThanOrEqual(loanPrice * (1 + 1e-12));
    }
  });
});

test.each([
  ['fall', (slot, slots) => slots - slot],
  ['rise', (slot) => slot + 1],
  ['rise, and then end', (slot, slots) => (slot < slots / 2 ? slot + 1 : 0)],
])('a constant cost is called O(N) times where arrivals %s', (_, arrival) => {
  const callsPerSlot = (slots) => {
    const shannon = shannonCost();
    let calls = 0;
    const cost = { ...shannon, energy: (rate, slot) => (calls++, shannon.energy(rate, slot)) };
    waterfill({ energy: seeds(slots).map((slot) => arrival(slot, slots)), cost });
    return calls / slots;
  };
  expect(callsPerSlot(20_000)).toBeLessThan(1.2 * callsPerSlot(200));
});

test('rates that are too high are cut to what has arrived', () => {
  const greedy = { name: 'greedy', solve: () => ({ rate: [9, 9, -1] }) };
  const { rate } = waterfill({ energy: [3, 99, 0], data: [2, 0.5, 0], cost: shannonCost() }, greedy);
  expect([...rate]).toEqual(close([1, 1.5, 0]));
});

test.each([
  [{ energy: [] }, /energy has 0 slots/],
  [{ energy: undefined }, /energy is not a list/],
  [{ energy: [1, -1] }, /energy\[1\] is -1/],
  [{ data: [1, NaN] }, /data\[1\] is NaN/],
  [{ data: [1] }, /data has 1 slots.*2 in all/],
  [{ cost: undefined }, /give shannonCost/],
  [{ cost: shannonCost({ gain: [1] }) }, /slot 1.*has all 2 slots/],
  [{ cost: shannonCost({ peakPower: [1] }) }, /slot 1.*has all 2 slots/],
  [{ energy: ['1', 2] }, /energy\[0\] is "1"/],
  [{ data: 0 }, /data is not a list/],
  [{ battery: -1 }, /battery is -1/],
  [{ battery: '5 mJ' }, /battery is "5 mJ"/],
  [{ battery: [1] }, /battery has 1 slots/],
  [{ batery: 1 }, /Did you mean "battery"/],
  [{ peakPower: 1 }, /shannonCost\({ peakPower }\)/],
  [{ cost: { energy: () => 0, slope: () => 0 } }, /does not grow/],
])('%o is refused', (change, message) => {
  expect(() => waterfill({ energy: [1, 2], cost: shannonCost(), ...change })).toThrow(message);
});
