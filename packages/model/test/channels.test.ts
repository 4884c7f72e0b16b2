import { dice } from '@coopmac/fixtures';
import { describe, expect, test } from 'vitest';
import { checkChannel, parseNetwork, replay, startRun, upperBound, verify } from '../src/index.js';
import { bestPoint, physicsOf, profitOf, scheduleOf } from '../src/internal.js';

const zeros = (length) => new Array(length).fill(0);
/** A bandwidth at which a nat is a bit. */
const NATS = { bandwidth: Math.LN2, receiverNoise: 1, partnerNoise: 1 };

function drawn(roll, count, fields) {
  const users = zeros(count).map(() => ({
    energy: [1],
    receiverGain: roll.pick(0, 1, roll.spread(0.1, 10), roll.spread(0.1, 10), roll.spread(0.1, 10)),
    partnerGains: zeros(count).map(() => roll.pick(0, 1, roll.spread(0.1, 30), roll.spread(0.1, 30))),
    peakPower: roll.pick(undefined, undefined, roll.spread(0.05, 20)),
  }));
  const weights = users.map(() => roll.pick(1, roll.uniform()));
  const energy = users.map(() => roll.pick(0.1, 1e-9, roll.spread(1e-3, 1), roll.spread(1e-3, 1)));
  const data = users.map(() => roll.pick(0, 0, roll.uniform()));
  return [parseNetwork({ ...NATS, weights, users, ...fields }), { energy, data, airtime: zeros(count) }];
}

/** The best corner of a group's region at these SNRs, by the greedy rule. */
function groupWorth(worth, snr) {
  let [sum, z] = [0, 0];
  for (const k of [...worth.keys()].sort((a, b) => worth[b] - worth[a])) {
    sum += Math.max(worth[k], 0) * Math.log((1 + z + snr[k]) / (1 + z));
    z += snr[k];
  }
  return sum;
}

/** The top of a smooth concave function on a box, one coordinate at a time. */
function ascend(f, highs) {
  const x = zeros(highs.length);
  for (let sweep = 0; sweep < 40; sweep++) {
    highs.forEach((high, k) => {
      let [a, b] = [0, Math.log1p(high)];
      for (let step = 0; step < 50; step++) {
        const [left, right] = [a + 0.4 * (b - a), b - 0.4 * (b - a)];
        if (f(x.with(k, Math.expm1(left))) < f(x.with(k, Math.expm1(right)))) a = left;
        else b = right;
      }
      x[k] = Math.expm1(a);
    });
  }
  return f(x);
}

describe('the best of a built-in mode', () => {
  test('for a group is never beaten by a search over the powers, and lies in the region', () => {
    const roll = dice(1);
    for (let trial = 0; trial < 60; trial++) {
      const [network, prices] = drawn(roll, roll.pick(3, 4), { scheme: 'independent' });
      const physics = physicsOf(network);
      const { outcome, profit } = bestPoint(physics, physics.modes[0], 0, prices);
      const gains = network.users.map(({ receiverGain }) => receiverGain);
      const peaks = network.users.map(({ peakPower = 1e10 }) => peakPower);
      const worth = network.weights.map((weight, k) => weight - prices.data[k]);
      const cost = (powers) => powers.reduce((sum, watts, k) => sum + watts * prices.energy[k], 0);
      const snr = (powers) => powers.map((watts, k) => watts * gains[k]);
      expect(profit).toBeGreaterThan(ascend((powers) => groupWorth(worth, snr(powers)) - cost(powers), peaks) - 1e-11);
      outcome.powers.forEach((watts, k) => expect(watts).toBeLessThanOrEqual(peaks[k] * (1 + 1e-12)));
      for (let subset = 1; subset < 2 ** gains.length; subset++) {
        const over = (values) => values.reduce((sum, value, k) => sum + value * ((subset >> k) & 1), 0);
        expect(over(outcome.rates)).toBeLessThanOrEqual(Math.log1p(over(snr(outcome.powers))) + 1e-13);
      }
    }
  });

  test('for a group, any setting is cut to the region', () => {
    const roll = dice(2);
    for (let trial = 0; trial < 300; trial++) {
      const [network] = drawn(roll, 4, { scheme: 'independent' });
      const { rates, powers } = physicsOf(network).modes[0].at(
        0,
        zeros(8).map(() => roll.spread(0.01, 3)),
      );
      for (let subset = 1; subset < 16; subset++) {
        const over = (term) => network.users.reduce((sum, user, k) => sum + term(user, k) * ((subset >> k) & 1), 0);
        expect(over((_, k) => rates[k])).toBeLessThanOrEqual(
          Math.log1p(over((u, k) => u.receiverGain * powers[k])) + 1e-13,
        );
      }
    }
  });

  test.each([
    [3, { channel: 'broadcast' }],
    [3, { channel: 'multi-hop' }],
    [3, { channel: 'diamond' }],
    [3, { scheme: 'cooperative' }],
    [1, { scheme: 'adaptive' }],
  ])('for %i users and %o meets its own bound, and beats the settings around it', (count, fields) => {
    const roll = dice(3);
    for (let trial = 0; trial < 300; trial++) {
      const [network, prices] = drawn(roll, count, fields);
      const physics = physicsOf(network);
      for (const mode of physics.modes) {
        const { setting, outcome, profit, atMost } = bestPoint(physics, mode, 0, prices);
        const isWithin = ({ powers }) =>
          network.users.every(({ peakPower = Infinity }, k) => powers[k] <= peakPower * (1 + 1e-12));
        expect(isWithin(outcome)).toBe(true);
        expect(atMost - profit).toBeLessThan(1e-9);
        for (let rival = 0; rival < 10; rival++) {
          const reach = roll.pick(1e-3, 0.1, 1);
          const other = mode.at(
            0,
            setting.map((value) => Math.abs(value + reach * (value + 0.1) * (roll.uniform() - 0.5))),
          );
          if (isWithin(other)) expect(profitOf(physics, mode, other, prices)).toBeLessThanOrEqual(atMost + 1e-11);
        }
      }
    }
  });

  test('for a broadcast needs the powers of superposition', () => {
    const users = [4, 1].map((receiverGain) => ({ energy: [1], receiverGain }));
    const [mode] = physicsOf(parseNetwork({ ...NATS, channel: 'broadcast', users })).modes;
    // 1 W for the stronger stream, and 2 W for the weaker, which the first disturbs.
    expect(mode.at(0, [Math.log(1 + 4), Math.log(1 + 2 / (1 + 1))]).powers[0]).toBeCloseTo(3, 12);
  });
});

/** A scheme as a user's own channel, which the proof takes the plain way. */
const asOwnChannel = (network) => ({
  name: 'copy',
  modes: () =>
    physicsOf(network).modes.map(({ name, senders, listeners, streams, at, best }) => ({
      ...{ name, senders, listeners, streams, at },
      best: (...question) => best(...question).setting,
    })),
});

test('the tuned bound of two users is that of their channel', () => {
  const roll = dice(4);
  for (let trial = 0; trial < 150; trial++) {
    const series = (draw) => zeros(3).map(draw);
    const users = [0, 1].map(() => ({
      energy: series(() => roll.spread(0.1, 5)),
      data: series(() => roll.uniform()),
      receiverGain: series(() => roll.spread(0.1, 10)),
      partnerGain: roll.spread(0.1, 10),
      peakPower: roll.pick(undefined, 2),
      circuitPower: roll.pick(0, 0.2),
      listenPower: roll.pick(0, 0.1),
      amplifierEfficiency: roll.pick(1, 0.5),
      dutyCycle: roll.pick(1, 0.3),
      sleepPower: roll.pick(0, 0.01),
    }));
    const network = parseNetwork({
      ...NATS,
      scheme: roll.pick('cooperative', 'independent', 'time-division', 'adaptive'),
      users,
    });
    const prices = users.map(() => ({
      energyPrice: series(() => roll.spread(0.01, 1)),
      dataPrice: series(() => roll.uniform() / 2),
      airtimePrice: series(() => roll.uniform() / 3),
    }));
    const options = { energyCost: roll.pick(0, 0.1) };
    const plain = upperBound({ ...network, channel: asOwnChannel(network) }, prices, options);
    expect(upperBound(network, prices, options) / plain).toBeCloseTo(1, 9);
  }
});

const link = (changes = {}) => ({
  name: 'mine',
  modes: ({ users }) => [
    {
      name: 'send',
      senders: [0],
      streams: [{ from: 0 }],
      at: (_, [power]) => ({ rates: [Math.log1p(power)], powers: users.map((_, k) => (k === 0 ? power : 0)) }),
      best: (_, [worth], [price]) => [Math.min(Math.max(worth / price - 1, 0), users[0].peakPower ?? Infinity)],
      ...changes,
    },
  ],
});
const linkWith = (channel, user = {}) => ({ ...parseNetwork({ ...NATS, users: [{ energy: [3], ...user }] }), channel });
const spendAll = { users: [{ energyPrice: [1 / 4] }], phases: [{ mode: 'send', share: [1], setting: [[3]] }] };

describe('a channel of your own', () => {
  test.each([
    ['best', {}],
    ['a concave range', { best: undefined, range: [[0, 1e6]], concave: true }],
  ])('with %s is proven, also from a saved result', (_, changes) => {
    const network = linkWith(link(changes));
    const run = startRun(network, 'test');
    run.offer(spendAll);
    const result = JSON.parse(JSON.stringify(run.result('stalled')));
    expect(result).toMatchObject({ status: 'optimal', users: [{ bits: [Math.log(4)], ownPower: [3] }] });
    expect(verify(network, result).relativeGap).toBeLessThan(1e-11);
    expect(checkChannel(link(changes), network)).toEqual([]);
  });

  test('with two searched numbers finds the top of both', () => {
    const at = (_, [x, y]) => ({ rates: [Math.log1p(x) + Math.log1p(2 * y)], powers: [x + y] });
    const range = zeros(2).map(() => [0, 100]);
    const bound = upperBound(linkWith(link({ at, best: undefined, range, concave: true })), spendAll.users);
    expect(bound).toBeCloseTo(Math.log(4) + Math.log(8) - 6.5 / 4 + 3 / 4, 10);
  });

  test('that is searched and not concave proves nothing, and says so', () => {
    const run = startRun(linkWith(link({ best: undefined, range: [[0, 10]] })), 'test');
    expect(run.offer(spendAll)).toMatchObject({ feasible: true, upperBound: null });
    expect(run.result('stalled')).toMatchObject({
      status: 'approximate',
      warnings: [expect.stringMatching(/nothing is proven/)],
    });
  });

  test('gets no false bound at a price of 0', () => {
    expect(upperBound(linkWith(link()), [{ energyPrice: [0] }])).toBeGreaterThan(Math.log(4));
  });

  test('whose best is beaten proves nothing, but shows both settings', () => {
    const network = linkWith(link({ best: (_, [worth], [price]) => [Math.max((0.99 * worth) / price - 1, 0)] }));
    expect(() => verify(network, spendAll)).toThrow(/"send".*misses its best.*\[2\.96\].*but \[3\] earns/);
  });

  test.each([
    [{ best: () => [0.5] }, /misses its best/],
    [{ best: () => [0] }, /misses its best/],
    [{ best: (_, [worth], [price]) => [Math.max(worth / price - 1, 0)] }, /breaks a peak/],
    [{ best: () => [NaN] }, /in best\(0, .*NaN at index 0/],
    [{ at: () => ({ rates: [1, 1], powers: [0, 0] }) }, /rates of length 2.*each stream/],
    [{ at: () => ({ rates: [NaN], powers: [0, 0] }) }, /rates with NaN/],
    [{ senders: [7] }, /names the user 7/],
    [{ streams: [{ from: 0, to: 0 }] }, /its own queue/],
    [{ best: undefined }, /needs best or range/],
    [{ best: undefined, range: [[0, Infinity]] }, /range that cannot be searched/],
    [{ at: () => JSON.parse('{') }, /threw in at\(0/],
    [
      {
        best: undefined,
        range: [[0, 5]],
        concave: true,
        at: (_, [p]) => ({ rates: [p > 4 ? 9 : Math.sin(p) ** 2], powers: [p, 0] }),
      },
      /not concave/,
    ],
  ])('is found out by checkChannel: %#', (changes, message) => {
    expect(checkChannel(link(changes))).toEqual([expect.stringMatching(message)]);
  });

  test('that is sound passes checkChannel, as do the built-in modes', () => {
    expect(checkChannel(link())).toEqual([]);
    const [network] = drawn(dice(5), 3, { scheme: 'adaptive' });
    expect(checkChannel(asOwnChannel(network), network)).toEqual([]);
  });

  test('may give power, which counts as energy in the proof and in the accounts', () => {
    const [send] = link().modes({ users: [{}] });
    const charge = { name: 'charge', senders: [], streams: [], at: () => ({ rates: [], powers: [0], draws: [-2] }) };
    const network = linkWith({ name: 'beacon', modes: () => [send, charge] }, { energy: [0], circuitPower: 1 });
    const phases = [
      { mode: 'charge', share: [0.5], setting: [[]] },
      { mode: 'send', share: [0.5], setting: [[1]] },
    ];
    const schedule = { users: [{ energyPrice: [10] }], phases };
    expect(verify(network, schedule)).toMatchObject({ feasible: true, objective: Math.log(2) / 2, upperBound: 20 });
    expect(replay(network, schedule).users[0].energy).toMatchObject({
      received: 1,
      radiated: 0.5,
      circuits: 0.5,
      left: 0,
    });
  });
});

describe('verify on a network', () => {
  const hops = (relay = {}) =>
    parseNetwork({
      ...NATS,
      channel: 'multi-hop',
      users: [{ energy: [9, 0] }, { energy: [9, 0], listenPower: 1, ...relay }],
    });
  const relayed = (network, [first, second], [into, out]) =>
    scheduleOf(physicsOf(network), [
      { mode: 'hop 1', share: first, setting: [[into], [into]] },
      { mode: 'hop 2', share: second, setting: [[out], [out]] },
    ]);
  const broken = (network, ...plan) =>
    verify(network, relayed(network, ...plan)).violations.map(({ constraint }) => constraint);
  const [atOnce, later] = [
    [
      [0.5, 0],
      [0.5, 0],
    ],
    [
      [0.5, 0],
      [0, 0.5],
    ],
  ];

  test('counts bits only at the receiver, and lets them go on in the same slot', () => {
    const network = hops({ buffer: 0 });
    const schedule = relayed(network, atOnce, [2, 2]);
    expect(verify(network, schedule)).toMatchObject({ feasible: true, objective: 1, delivered: [0, 1] });
    expect(replay(network, schedule).users[1]).toMatchObject({
      data: { handedIn: 1, delivered: 1 },
      energy: { listening: 0.5 },
    });
  });

  test('finds each kind of fault', () => {
    expect(broken(hops(), later, [2, 2])).toEqual([]);
    expect(broken(hops({ buffer: 0.5 }), later, [2, 2])).toEqual(['data']);
    expect(broken(hops(), atOnce, [1, 2])).toEqual(['data']);
    expect(broken(hops(), atOnce, [3, 1])).toEqual(['energy']);
    expect(broken(hops({ peakPower: 6 }), atOnce, [2, 2])).toEqual(['peak-power']);
    expect(broken(hops({ dutyCycle: 0.4 }), atOnce, [2, 2])).toEqual(['duty-cycle']);
    expect(broken(hops({ battery: 9, finalCharge: 0.7 }), atOnce, [2, 2])).toEqual(['reserve']);
    expect(
      broken(
        hops(),
        [
          [0.6, 0],
          [0.6, 0],
        ],
        [1, 1],
      ),
    ).toEqual(['share']);
    expect(broken(hops(), atOnce, [2, -1])).toEqual(['value']);
    const schedule = relayed(hops(), atOnce, [2, 2]);
    schedule.users[1].bits[0] = 2;
    expect(verify(hops(), schedule).violations).toMatchObject([{ constraint: 'total-bits' }]);
  });

  test('refuses a mode that the channel lacks, a deadline on handed bits, and too many modes', () => {
    const schedule = {
      ...relayed(hops(), atOnce, [1, 1]),
      phases: [{ mode: 'fly', share: [0, 0], setting: [[], []] }],
    };
    expect(() => verify(hops(), schedule)).toThrow(/"fly"\. Use "hop 1" or "hop 2"/);
    expect(() => startRun(hops({ data: [1, 1], deadline: 2 }), 'test')).toThrow(/deadline cannot hold/);
    const many = (count, slots, fields) =>
      parseNetwork({ ...NATS, ...fields, users: zeros(count).map(() => ({ energy: zeros(slots), circuitPower: 1 })) });
    expect(() => startRun(many(9, 1), 'test')).toThrow(/Use the scheme "time-division"/);
    expect(() => startRun(many(32, 41_000, { scheme: 'cooperative' }), 'test')).toThrow(
      /496 modes.*at most 40322 slots/,
    );
  });
});

describe('packet radios', () => {
  const packet = { name: 'near', payload: 100, airtime: 1, energy: 2, power: 1, sensitivity: 0.5 };
  const radios = (first, fields) =>
    parseNetwork({
      slotDuration: 10,
      ...fields,
      users: [
        { energy: [50], packets: [packet], receiverGain: 0.1, ...first },
        { energy: [50], packets: [{ ...packet, payload: 200 }], listenPower: 0.5 },
      ],
    });

  test('that relay each pay their own energy and airtime for a bit, and the relay listens', () => {
    const network = radios({}, { scheme: 'adaptive' });
    // 600 bits: six packets of user 1, and three of user 2.
    const schedule = scheduleOf(physicsOf(network), [
      { mode: 'user 1 near via user 2 near', share: [0.9], setting: [[]] },
    ]);
    const [first, second] = replay(network, schedule).users;
    const figures = [first.data.delivered, first.energy.packets, second.energy.packets, second.energy.listening];
    expect(figures).toEqual([600, 12, 6, 3].map((figure) => expect.closeTo(figure, 10)));
    expect(verify(radios({ dutyCycle: 0.6 }, { scheme: 'adaptive' }), schedule).feasible).toBe(true);
    expect(verify(radios({ dutyCycle: 0.59 }, { scheme: 'adaptive' }), schedule).feasible).toBe(false);
  });

  test('are warned of a packet that nobody hears, and of a duty cycle too small for the traffic', () => {
    const warnings = (network) => startRun(network, 'test').result('stalled').warnings;
    expect(warnings(radios())).toEqual([expect.stringMatching(/Nobody hears the packet "near" of users\[0\]/)]);
    expect(warnings(radios({}, { scheme: 'adaptive' }))).toEqual([]);
    expect(warnings(radios({ receiverGain: 0.5, data: [200], dutyCycle: 0.1 }))).toEqual([
      expect.stringMatching(/20% of the time.*10%/),
    ]);
  });
});
