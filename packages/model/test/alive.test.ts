import { dice } from '@coopmac/fixtures';
import { expect, test } from 'vitest';
import {
  batteryRules,
  InfeasibleError,
  InputError,
  parseNetwork,
  replay,
  startRun,
  Store,
  verify,
} from '../src/index.js';
import { leastLevels } from '../src/internal.js';

const node = (user, partner = []) => parseNetwork({ receiverNoise: 1, users: [user, ...partner] });
const silence = ({ users, slots }) => ({
  users: users.map(() =>
    Object.fromEntries(['bits', 'ownPower', 'commonPower'].map((name) => [name, new Array(slots).fill(0)])),
  ),
});

function refusal(network) {
  try {
    startRun(network, 'test');
    return undefined;
  } catch (error) {
    return error;
  }
}

test('a node that cannot survive is told the slot, the shortfall and what mends it', () => {
  const user = { energy: [4, 0, 0, 0], sleepPower: 1, battery: 10, reserve: 0.15 };
  const error = refusal(node(user));
  expect(error).toBeInstanceOf(InfeasibleError);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ user: 0, slot: 2, shortfall: 0.5 });
  expect(error.message).toMatch(
    /slot 3.*500 mJ short of its reserve.*1\.38 times its energy.*0\.62[45] times its sleepPower/,
  );
  expect(refusal(node({ ...user, energy: [5.5, 0, 0, 0] }))).toBeUndefined();
  expect(refusal(node(user, [{ energy: [99, 0, 0, 0], transferEfficiency: 1 }])).message).toMatch(
    /partner.*does not count/,
  );
});

test('the final charge is judged before the last leak, and sleep has its own account', () => {
  const network = node({ energy: [6], sleepPower: 1, battery: 10, finalCharge: 0.5, leakage: 1 });
  expect(verify(network, silence(network)).feasible).toBe(true);
  expect(replay(network, silence(network)).users[0].energy).toMatchObject({ sleep: 1, left: 5 * Math.exp(-1) });
});

test('the least levels just survive, and the refusal agrees with verify', () => {
  const roll = dice(1);
  let refused = 0;
  for (let trial = 0; trial < 300; trial++) {
    const series = (draw) => Array.from({ length: 6 }, draw);
    const sleepPower = series(() => roll.uniform());
    const network = node({
      energy: series(() => roll.pick(0, roll.spread(0.3, 6))),
      sleepPower,
      battery: 8,
      initialCharge: roll.uniform(),
      reserve: roll.pick(0, 0.1),
      finalCharge: roll.pick(0, 0.4),
      storageEfficiency: roll.pick(1, 0.7),
      bypass: roll.chance(0.5),
      leakage: roll.pick(0, 0.05),
    });
    const survives = verify(network, silence(network)).feasible;
    expect(refusal(network) === undefined).toBe(survives);
    if (!survives && ++refused) continue;
    const [rules, least] = [batteryRules(network, 0), leastLevels(network, 0)];
    const spare = (from, level) => {
      const store = new Store({ ...rules, initial: level * rules.retention });
      let lowest = level - (from === 5 ? rules.finalFloor : rules.floor);
      for (let slot = from + 1; slot < 6; slot++) {
        store.receive(slot);
        lowest = Math.min(
          lowest,
          store.take(slot, sleepPower[slot]) + store.leaked - (slot === 5 ? rules.finalFloor : rules.floor),
        );
      }
      return lowest;
    };
    least.forEach((level, slot) => expect(spare(slot, level)).toBeCloseTo(0, 10));
  }
  expect(refused).toBeGreaterThan(50);
  expect(refused).toBeLessThan(250);
});
