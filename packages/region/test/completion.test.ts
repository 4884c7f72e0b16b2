import { awkwardScenario, caseJson, caseNamed } from '@coopmac/fixtures';
import { paperExample, parseScenario, sliceScenario, total, verify } from '@coopmac/model';
import { expect, test } from 'vitest';
import { completionTime } from '../src/index.js';
import { exact, hasty, priceless } from './solvers.js';

const padded = (...first) => Array.from({ length: 12 }, (_, slot) => first[slot] ?? 0);

/** User 1 alone, with 15 J at the start, sends n/2 · log2(1 + 15/n) bits in n slots. */
const alone = (...data) =>
  parseScenario({
    scheme: 'independent',
    receiverNoise: 1,
    weights: [0, 1],
    users: [
      { energy: padded(15), data: padded(...data) },
      { energy: padded(), data: padded() },
    ],
  });
const mostIn = (slots) => (slots / 2) * Math.log2(1 + 15 / slots);

test.each([1, 2, 5, 11])('what just fits in %d slots takes them, and a little more takes another', (slots) => {
  const found = completionTime(alone(mostIn(slots)), exact);
  expect(found).toMatchObject({ slots, duration: slots, atLeast: slots, shortfall: 0, status: 'optimal' });
  const checked = verify(sliceScenario(alone(mostIn(slots)), 0, slots), found.result);
  expect(checked.feasible).toBe(true);
  expect(checked.delivered[0]).toBeGreaterThanOrEqual((1 - 1e-7) * mostIn(slots));
  expect(completionTime(alone(1.001 * mostIn(slots)), exact).slots).toBe(slots + 1);
});

test('the tolerance of 1e-7 is decided by proof, also within the default gap', () => {
  expect(completionTime(alone(mostIn(5) * (1 + 0.999e-7)), exact)).toMatchObject({ slots: 5, status: 'optimal' });
  expect(completionTime(alone(mostIn(5) * (1 + 1.001e-7)), exact)).toMatchObject({ slots: 6, status: 'optimal' });
});

test('data that has not arrived yet counts', () => {
  expect(completionTime(alone(0.1, 0, 0, 0, 0, 0, 0, 0, 0.001), exact).slots).toBe(9);
});

test('without data it takes no slots and no solve', () => {
  expect(completionTime(alone(), exact)).toMatchObject({ slots: 0, solves: 0, status: 'optimal', result: null });
});

test("the paper's example falls short by a proven amount", () => {
  const found = completionTime(paperExample, exact);
  expect(found).toMatchObject({ slots: null, duration: null, atLeast: 11, dataBits: 6_720_000, status: 'optimal' });
  expect(found.shortfall).toBeLessThanOrEqual(6_720_000 - caseNamed('paper').lower);
  expect(Math.round(found.shortfall)).toBe(697_285);
});

test('it agrees with trying every number of slots', () => {
  const answers = [];
  for (let seed = 0; seed < 300; seed++) {
    const scenario = parseScenario(awkwardScenario(seed, 16));
    if (!scenario.users.every((user) => user.data)) continue;
    const needed = (1 - 1e-7) * (total(scenario.users[0].data) + total(scenario.users[1].data));
    const most = (slots) => slots && exact.solve({ ...sliceScenario(scenario, 0, slots), weights: [1, 1] }).objective;
    const fewest = [...Array(scenario.slots + 1).keys()].find((slots) => most(slots) >= needed) ?? null;
    expect(completionTime(scenario, exact), `seed ${seed}`).toMatchObject({ slots: fewest, status: 'optimal' });
    answers.push(fewest);
  }
  expect(new Set(answers).size).toBeGreaterThan(4);
});

test('a backlogged user is refused with the reason', () => {
  const backlogged = parseScenario(caseJson('paper-backlogged'));
  expect(() => completionTime(backlogged, exact)).toThrow(/User 1 is backlogged: its queue never empties[^]*User 2/);
  const second = { ...paperExample, users: [paperExample.users[0], backlogged.users[1]] };
  expect(() => completionTime(second, exact)).toThrow(/^User 2 is backlogged.*users\[1\]\.data/);
});

test('what the bounds do not prove is not claimed', () => {
  const unbounded = completionTime(alone(mostIn(5)), priceless);
  expect(unbounded).toMatchObject({ slots: 5, atLeast: 1, status: 'approximate', stop: 'stalled' });
  const loose = completionTime(alone(mostIn(5)), hasty(1));
  expect(loose).toMatchObject({ slots: null, shortfall: 0, status: 'approximate' });
  expect(loose.warnings[0]).toMatch(/not proven/);
});

test('the observer can stop the search', () => {
  const found = completionTime(alone(mostIn(5)), exact, { onProgress: () => 'stop' });
  expect(found).toMatchObject({ slots: 12, solves: 1, status: 'approximate', stop: 'cancelled' });
});
