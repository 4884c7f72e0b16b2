import { dice } from '@coopmac/fixtures';
import { parseNetwork } from '@coopmac/model';
import { expect, test } from 'vitest';
import { metrics, simulate, spendAtOnce } from '../src/index.js';

/** Follows each bit of a queue on its own. */
function countBits({ data, deadline = Infinity, buffer = Infinity }, durations, wanted) {
  let [queue, now, lost] = [[], 0, 0];
  const [delays, sent] = [[], []];
  durations.forEach((seconds, slot) => {
    const all = [...queue, ...Array(data[slot]).fill(now)];
    now += seconds;
    queue = all.filter((arrived) => now - arrived <= deadline);
    while (queue.length > buffer) queue.shift();
    lost += all.length - queue.length;
    const leaving = queue.splice(0, wanted[slot]);
    delays.push(...leaving.map((arrived) => now - arrived));
    sent.push(leaving.length);
  });
  return { delays, sent, lost };
}

const sum = (list) => list.reduce((a, b) => a + b, 0);

test('delay and loss agree with a count bit by bit', () => {
  for (let seed = 0; seed < 100; seed++) {
    const roll = dice(seed);
    const series = (most) => Array.from({ length: 20 }, () => Math.floor(most * roll.uniform()));
    const durations = series(3).map((seconds) => seconds + 1);
    const users = [0, 1].map(() => ({
      ...{ energy: series(9), data: series(12).with(0, 1) },
      ...roll.pick({}, { deadline: 6 }, { buffer: 15 }, { deadline: 7, buffer: 12 }),
    }));
    const counts = users.map((user) => countBits(user, durations, series(9).with(0, 1)));
    const zeros = durations.map(() => 0);
    const schedule = { users: counts.map(({ sent }) => ({ bits: sent, ownPower: zeros, commonPower: zeros })) };
    const found = metrics(parseNetwork({ receiverNoise: 1, durations, weights: [2, 1], users }), schedule);
    const delays = counts.flatMap((count) => count.delays);
    expect(found.delay).toBeCloseTo(sum(delays) / delays.length, 9);
    expect(found.lost).toBeCloseTo((counts[0].lost + counts[1].lost) / sum(users.flatMap(({ data }) => data)), 12);
    expect(found.bits).toBe(2 * sum(counts[0].sent) + sum(counts[1].sent));
    expect(found.users[1].delay).toBeCloseTo(sum(counts[1].delays) / counts[1].delays.length, 9);
  }
});

test('a bit keeps its age through a relay', () => {
  const users = [{ energy: [0, 99, 0, 0], data: [1, 1, 0, 0], partnerGain: 1 }, { energy: [0, 0, 0, 99] }];
  const network = parseNetwork({ channel: 'multi-hop', bandwidth: 1, receiverNoise: 1, partnerNoise: 1, users });
  expect(metrics(network, simulate(network, spendAtOnce())).delay).toBeCloseTo(3.5, 6);
});

test('joules include sleep, and a backlogged user has no delay', () => {
  const network = parseNetwork({ bandwidth: 1, receiverNoise: 1, users: [{ energy: [4], sleepPower: 1 }] });
  const figures = {
    bits: expect.closeTo(2, 12),
    delay: null,
    lost: 0,
    joules: expect.closeTo(4, 12),
    efficiency: expect.closeTo(0.5, 12),
    downtime: 0,
  };
  expect(metrics(network, simulate(network, spendAtOnce()))).toEqual({ ...figures, users: [figures] });
});
