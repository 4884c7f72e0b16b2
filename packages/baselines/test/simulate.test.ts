import { awkwardScenario, dice } from '@coopmac/fixtures';
import { bitsPerNat, InputError, paperExample, parseScenario, verify } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { simulate, spendAtOnce } from '../src/index.js';

const idle = { bits: 0, ownPower: 0 };
const policyOf = (decide) => ({ name: 'mine', decide });

describe('a request that cannot be met', () => {
  const run = (first, second = idle, scheme = 'independent') => {
    const users = [{ energy: [9], battery: 3, data: [0.75] }, { energy: [3] }];
    return simulate(
      parseScenario({ scheme, receiverNoise: 1, users }),
      policyOf(() => [first, second]),
    );
  };
  const none = { battery: 0, queue: 0, channel: 0 };

  test('is cut to the battery, in proportion', () => {
    const { cuts, users } = run({ bits: 0, ownPower: 4, commonPower: 2 }, idle, 'cooperative');
    expect(cuts).toEqual({ ...none, battery: 1 });
    expect(users[0]).toEqual({ bits: [0], ownPower: [2], commonPower: [1] });
  });

  test('is cut to the queue', () => {
    expect(run({ bits: 1, ownPower: 3 })).toMatchObject({ cuts: { ...none, queue: 1 }, objective: 0.75 });
  });

  test("is cut to a user's own rate", () => {
    const result = run(idle, { bits: Infinity, ownPower: 1 });
    expect(result).toMatchObject({ cuts: { ...none, channel: 1 }, objective: expect.closeTo(0.5, 12) });
  });

  test('is cut to the sum rate', () => {
    const result = run({ bits: 0.5, ownPower: 1.5 }, { bits: 0.6, ownPower: 1.5 });
    expect(result).toMatchObject({ cuts: { ...none, channel: 1 }, objective: expect.closeTo(1, 12) });
  });

  test('for a beam goes to the own power of an independent user', () => {
    const { cuts, users } = run({ bits: 0, ownPower: 1, commonPower: 1 });
    expect([cuts, users[0]]).toEqual([none, { bits: [0], ownPower: [2], commonPower: [0] }]);
  });

  test('is not counted where it is rounding', () => {
    expect(run({ bits: 0.75 + 1e-12, ownPower: 3 + 1e-12 })).toMatchObject({ cuts: none, objective: 0.75 });
  });
});

test('verify accepts whatever a reckless policy does', () => {
  for (let seed = 0; seed < 300; seed++) {
    const scenario = parseScenario(awkwardScenario(seed, 30));
    const roll = dice(seed);
    const wild = (usual) => roll.pick(0, usual * roll.spread(1e-3, 1e3), Number.MAX_VALUE);
    const reckless = policyOf(({ battery }) =>
      battery.map((joules) => ({
        bits: wild(bitsPerNat(scenario)),
        ownPower: wild(joules / scenario.slotDuration),
        commonPower: wild(joules / scenario.slotDuration),
      })),
    );
    const result = simulate(scenario, reckless);
    expect(verify(scenario, result), `seed ${seed}`).toMatchObject({
      feasible: true,
      objective: result.objective,
      upperBound: null,
    });
  }
});

describe('what a policy sees', () => {
  test('is the arrivals so far, and what is left of them', () => {
    const seen = [];
    simulate(
      paperExample,
      policyOf((now) => (seen.push(now), [{ bits: 1000, ownPower: 0.001 }, idle])),
    );
    // Kept situations, asked after the run, still end at their own slot.
    expect(seen[2]).toMatchObject({
      slot: 2,
      slotsLeft: 8,
      battery: [expect.closeTo(0.008, 12), 0.005],
      queue: [278_000, 980_000],
    });
    expect(seen[2].history().users[0].energy).toEqual([0.005, 0, 0.005]);
    expect(seen[2].history(100).slots).toBe(3);
    expect(seen[2].history(2).users[1].data).toEqual([280_000, 0]);
    expect(() => seen[2].history(-5)).toThrow(InputError);
  });

  test('is its own to scribble on', () => {
    const scenario = parseScenario(awkwardScenario(3, 30));
    const before = structuredClone(scenario);
    const scribble = (value) => {
      for (const [key, entry] of Object.entries(value)) {
        if (typeof entry === 'object') scribble(entry);
        else if (typeof entry === 'number') value[key] = 1e30;
      }
    };
    const scribbler = policyOf((now) => {
      scribble(now.history());
      scribble(now);
      return now.spend(now.battery);
    });
    expect(simulate(scenario, scribbler).users).toEqual(simulate(scenario, spendAtOnce()).users);
    expect(scenario).toEqual(before);
  });
});

describe('a faulty policy is named, with the slot', () => {
  test.each([
    [() => JSON.parse('{'), /failed: .*JSON/],
    [() => [{ ...idle, bits: NaN }, idle], /returned NaN as bits of user 1/],
    [() => [idle, { ...idle, ownPower: -1 }], /returned -1 as ownPower of user 2/],
    [() => [idle, { ...idle, commonPower: Infinity }], /returned Infinity as commonPower of user 2/],
    [() => [{ bits: '5', ownPower: 0 }, idle], /returned "5" as bits/],
    [() => [{ bits: 5, power: 1 }, idle], /returned undefined as ownPower/],
    [() => undefined, /did not return two actions/],
    [() => [0.1, 0.2], /did not return two actions/],
    [() => Promise.reject(new Error('late')), /returned a promise/],
    [(now) => now.spend([0, NaN]), /failed: spend got NaN for user 2/],
    [(now) => now.spend(1), /failed: spend got undefined for user 1/],
  ])('%s', (fault, message) => {
    const run = () =>
      simulate(
        paperExample,
        policyOf((now) => (now.slot < 3 ? [idle, idle] : fault(now))),
      );
    expect(run).toThrow(InputError);
    expect(run).toThrow(/^In slot 4, the policy "mine" /);
    expect(run).toThrow(message);
  });

  test.each([undefined, () => [idle, idle], { name: 'no decide' }])('%s is no policy', (notPolicy) => {
    expect(() => simulate(paperExample, notPolicy)).toThrow(/name and a decide function/);
  });
});

test('a stopped simulation is silent from there on', () => {
  const result = simulate(paperExample, spendAtOnce(), { onSlot: (done) => (done === 2 ? 'stop' : undefined) });
  expect(result).toMatchObject({ stop: 'cancelled', iterations: 2 });
  expect(result.users[0].bits.slice(2)).toEqual(Array(8).fill(0));
  expect(verify(paperExample, result).feasible).toBe(true);
});
