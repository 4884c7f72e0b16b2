import { dice } from '@coopmac/fixtures';
import { expect, test } from 'vitest';
import {
  batteryRules,
  queueRules,
  Store,
  durationAt,
  parseScenario,
  phasesOf,
  queueCapacities,
  replay,
  total,
  verify,
} from '../src/index.js';
import { deepestDebt } from '../src/proof/debts.js';
import { fromPhases, randomSchedule, silent, zeros } from './support.js';

test('every joule of a small example is where the rules put it', () => {
  const lossy = { storageEfficiency: 0.5, bypass: true, leakage: Math.LN2, transferEfficiency: 0.25 };
  const radio = { amplifierEfficiency: 0.25, circuitPower: 2, listenPower: 4 };
  const users = [{ energy: [30, 0], initialEnergy: 1, battery: 6, ...lossy, ...radio }, { energy: [0, 0] }];
  const scenario = parseScenario({ receiverNoise: 1, users });
  const sender = { bits: [0, 0], ownPower: [1, 0], commonPower: [1, 0] };
  const phase = { mode: 'cooperative', share: [0.5, 0], users: [sender, silent(2)] };
  const {
    users: [first, second],
    seconds,
  } = replay(scenario, fromPhases([phase], [{ passedEnergy: [8, 1] }, {}]));
  // Of 30 J, 7 are drawn and 8 passed. Storing 10 of the other 15 fills the battery.
  expect(first.battery).toEqual({
    available: [31, 3],
    drawn: [7, 0],
    spilled: [5, 0],
    storageLoss: [5, 0],
    leaked: [3, 1],
    level: [3, 1],
  });
  expect(first.energy).toMatchObject({ radiated: 1, amplifier: 3, circuits: 1, listening: 2, passedOn: 9, left: 1 });
  expect(second.energy).toMatchObject({ received: 2.25, left: 2.25 });
  expect(seconds).toEqual({ cooperative: 0.5, independent: 0, first: 0, second: 0, asleep: 1.5 });
});

test('random schedules are feasible, and their accounts close', () => {
  for (let seed = 1; seed <= 400; seed++) {
    const { scenario, schedule } = randomSchedule(seed);
    expect(verify(scenario, schedule).violations).toEqual([]);
    const { users, seconds } = replay(scenario, schedule);
    const expectClosed = (sources, uses) =>
      expect(Math.abs(total(sources) - total(Object.values(uses)))).toBeLessThanOrEqual(1e-11 * total(sources));
    expectClosed([scenario.slots * scenario.slotDuration], seconds);
    for (const user of users) {
      const { initial, harvested, received, overdrawn, ...joules } = user.energy;
      const { arrived, overdrawn: borrowed, ...bits } = user.data;
      expectClosed([initial, harvested, received, overdrawn], joules);
      expectClosed([arrived, borrowed], bits);
      expect(Math.min(...Object.values(joules), ...Object.values(bits))).toBeGreaterThanOrEqual(0);
    }
  }
});

test('a queue loses what a list of stamped packets loses, oldest first', () => {
  const roll = dice(2);
  for (let trial = 0; trial < 200; trial++) {
    const series = (draw) => Array.from({ length: 15 }, draw);
    const user = {
      energy: zeros(15),
      data: series(() => roll.pick(0, 1, 2, 7)),
      deadline: roll.pick(0, 1, 2, 3, 7, 99),
      buffer: roll.pick(0, 4, 9, 99),
    };
    const scenario = parseScenario({ receiverNoise: 1, durations: series(() => roll.pick(1, 1, 2, 3)), users: [user] });
    const expected = { available: [], expired: [], overflowed: [], level: [] };
    let [stamps, time] = [[], 0];
    const bits = user.data.map((count, slot) => {
      const waiting = [...stamps, ...new Array(count).fill(time)];
      time += durationAt(scenario, slot);
      const timely = waiting.filter((stamp) => time - stamp <= user.deadline);
      const held = timely.slice(Math.max(0, timely.length - user.buffer));
      stamps = held.slice(roll.pick(0, 1, 3));
      expected.expired.push(waiting.length - timely.length);
      expected.overflowed.push(timely.length - held.length);
      expected.available.push(held.length);
      expected.level.push(stamps.length);
      return held.length - stamps.length;
    });
    expect(replay(scenario, { users: [{ ...silent(15), bits }, silent(15)] }).users[0].queue).toEqual(expected);
  }
});

test('a deadline allows for rounding in time, and a huge burst does not swamp what follows it', () => {
  const user = { energy: zeros(5), data: [1e20, 1, 2, 4, 8], deadline: 0.3 };
  const scenario = parseScenario({ receiverNoise: 1, slotDuration: 0.1, users: [user] });
  expect([...queueCapacities(scenario, 0)]).toEqual([1e20, 1e20, 1e20, 7, 14]);
  expect(queueCapacities(scenario, 1)).toBeUndefined();
});

test('a schedule without phases is in the first mode of its scheme, and sleeps through idle slots', () => {
  const scenario = parseScenario({ receiverNoise: 1, scheme: 'time-division', users: [{ energy: [1, 1] }] });
  const users = [{ ...silent(2), ownPower: [0, 1] }, silent(2)];
  expect(phasesOf(scenario, { users })).toEqual([{ mode: 'first', share: [0, 1], users }]);
});

test('the quick search for a debt follows the store to the last digit', () => {
  const roll = dice(3);
  for (let seed = 1; seed <= 300; seed++) {
    const { scenario } = randomSchedule(seed);
    for (const rules of [batteryRules(scenario, 0), queueRules(scenario, 0)].filter(Boolean)) {
      const store = new Store(rules);
      let deepest = 0;
      const taken = rules.arrivals.map((arrival, slot) => {
        const amount = roll.pick(store.receive(slot), arrival) * roll.pick(0, -0.5, 0.5, 1, 1.1);
        deepest = Math.max(deepest, -store.take(slot, amount));
        return amount;
      });
      expect(deepestDebt(scenario.slots, rules, taken) + 0).toBe(deepest);
    }
  }
});
