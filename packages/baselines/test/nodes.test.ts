import { defaultSolver } from '@coopmac/columns';
import { parseNetwork, verify } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { builtInPolicies, compare, createEnvironment, metrics, simulate, spendAtOnce } from '../src/index.js';

const solver = defaultSolver();
const near = (values) => values.map((value) => expect.closeTo(value, 9));
const link = (user, rest = {}) => parseNetwork({ bandwidth: 1, receiverNoise: 1, users: [user], ...rest });
const reckless = { name: 'reckless', decide: () => [{ bits: Infinity, ownPower: 1e6 }] };

describe('a node that sleeps', () => {
  test('is cut at its reserve, after its sleep', () => {
    const node = link({ energy: [0], battery: 10, initialCharge: 1, reserve: 0.2, sleepPower: 1 });
    expect(createEnvironment(node).reset()).toMatchObject({ battery: [7, 0], level: [10, 0] });
    const { users, cuts, outage } = simulate(node, reckless);
    expect([users[0].ownPower, cuts.battery, outage]).toEqual([[7], 1, undefined]);
  });

  test('is down until a slot ends above its reserve, and owes nothing for that time', () => {
    const node = link({ energy: [5, 0, 0, 0, 2, 5], battery: 10, reserve: 0.2, sleepPower: 1 });
    const result = simulate(node, reckless);
    // The levels are 2, 1, 0, 0, 1, and then 6 less the sleep and the reserve.
    expect(result.users[0].ownPower).toEqual(near([2, 0, 0, 0, 0, 3]));
    expect(result.outage).toEqual({ downtime: 4 / 6, users: [{ downtime: 4 / 6, firstSlot: 1, finalShortfall: 0 }] });
    expect(result.warnings).toEqual(['User 1 is down for 66.7% of the time, first in slot 2.']);
    expect([verify(node, result).feasible, metrics(node, result).downtime]).toEqual([false, 4 / 6]);
  });

  test('is marked where it misses its final charge, and cannot stand for the optimum', () => {
    const node = link({ energy: [4, 0], battery: 10, finalCharge: 0.3 });
    expect(simulate(node, reckless).outage).toMatchObject({ downtime: 0, users: [{ finalShortfall: 3 }] });
    const { rows, warnings } = compare(node, solver, { policies: [reckless] });
    expect(rows[0].objective).toBeCloseTo(2 * Math.log2(1.5), 6);
    expect(warnings).toEqual(['The row "reckless" does not stay alive. User 1 misses its final charge by 3 J.']);
  });

  test('keeps back 12 hours of sleep, or less as it is told', () => {
    const node = link(
      { energy: Array(30).fill(3600), initialEnergy: 20 * 3600, sleepPower: 1 },
      { slotDuration: 3600 },
    );
    const spent = (policy) => simulate(node, policy).users[0].ownPower;
    // From slot 19 on the end is nearer than that, and each hour frees an hour's sleep.
    expect(spent(spendAtOnce())).toEqual(near([8, ...Array(17).fill(0), ...Array(12).fill(1)]));
    expect(spent(spendAtOnce({ keepBack: 7200 }))[0]).toBeCloseTo(18, 9);
    expect(() => spendAtOnce({ keepBack: '12 h' })).toThrow(/Give seconds/);
  });

  test.each(builtInPolicies(solver, { horizon: 6 }))('lives through its nights under $name', (policy) => {
    const energy = Array.from({ length: 60 }, (_, hour) => (hour % 24 < 12 ? 5 : 0));
    const user = {
      energy,
      battery: 40,
      initialCharge: 0.5,
      reserve: 0.1,
      finalCharge: 0.5,
      leakage: 1e-6,
      sleepPower: 1 / 3600,
    };
    const node = link({ ...user, bypass: true, storageEfficiency: 0.9 }, { slotDuration: 3600 });
    const result = simulate(node, policy);
    expect([result.outage, verify(node, result).violations]).toEqual([undefined, []]);
    expect(result.objective).toBeGreaterThan(0.8 * solver.solve(node).objective);
  });
});

describe('a packet radio', () => {
  const packet = (name, airtime, energy, sensitivity) => ({
    name,
    payload: 100,
    airtime,
    energy,
    power: 1,
    sensitivity,
  });
  const packets = [packet('fast', 0.01, 1, 0.5), packet('slow', 0.1, 3, 0.1)];
  const radio = (user) => parseNetwork({ users: [{ packets, receiverGain: 1, ...user }] });
  const bitsOf = (network, policy = spendAtOnce()) => simulate(network, policy).users.map(({ bits }) => bits);

  test('sends whole packets, of the cheapest kind that is heard', () => {
    const node = radio({ energy: [2.5, 7, 9, 0], receiverGain: [1, 0.2, 0, 1], data: [450, 100, 0, 0] });
    expect(bitsOf(node)).toEqual([near([200, 200, 0, 100])]);
    expect(metrics(node, simulate(node, spendAtOnce())).joules).toBeCloseTo(2 + 6 + 1, 9);
  });

  test('keeps its duty cycle', () => {
    expect(bitsOf(radio({ energy: [100], dutyCycle: 0.035 }))).toEqual([near([300])]);
  });

  test('is cut to whole packets, and pays for one that nobody hears', () => {
    const asking = (phase) => ({ name: 'asking', decide: () => [{ phases: [{ mode: 'user 1 fast', ...phase }] }] });
    const node = radio({ energy: [9, 0], receiverGain: [1, 0] });
    const result = simulate(node, asking({ share: 0.025 }));
    expect([result.users[0].bits, result.cuts]).toEqual([
      near([200, 0]),
      { battery: 0, queue: 0, channel: 1, packet: 2 },
    ]);
    expect(metrics(node, result).joules).toBeCloseTo(4, 9);
    expect(bitsOf(node, asking({ packets: Infinity }))).toEqual([near([900, 0])]);
  });

  test.each(builtInPolicies(solver, { horizon: 4 }))('is served alone by $name, with bits that wait', (policy) => {
    // Nothing is heard in the first slot, so its bits must keep their deadline in the second.
    const node = radio({ energy: [9, 9, 9], data: [100, 0, 0], receiverGain: [0, 1, 1], deadline: 2 });
    expect(simulate(node, policy).objective).toBeCloseTo(100, 6);
  });

  test.each(builtInPolicies(solver, { horizon: 4 }))('is relayed by $name in whole packets', (policy) => {
    const [steady, far] = [(value) => Array(30).fill(value), { receiverGain: 0, partnerGain: 1 }];
    const users = [
      { packets, energy: steady(2.5), data: steady(130), ...far },
      { packets, energy: steady(4), data: steady(70), receiverGain: 1, listenPower: 10 },
    ];
    const network = parseNetwork({ scheme: 'adaptive', users });
    const result = simulate(network, policy);
    expect(verify(network, result).violations).toEqual([]);
    for (const bits of result.users.flatMap((user) => user.bits))
      expect(bits / 100).toBeCloseTo(Math.round(bits / 100), 9);
    expect(result.objective).toBeGreaterThan(0.9 * 30 * 200);
  });
});
