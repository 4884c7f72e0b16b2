import { awkwardNetwork, caseJson } from '@coopmac/fixtures';
import { parseNetwork, total, verify } from '@coopmac/model';
import { expect, test } from 'vitest';
import { defaultSolver, earliest } from '../src/index.js';

const meanSlot = ({ users }) =>
  total(users.map(({ bits }) => total(bits.map((sent, slot) => sent * slot)))) /
  total(users.map(({ bits }) => total(bits)));

test('data that can all leave in the first slot does', () => {
  const user = { energy: [1, 1, 1, 1, 1, 1], data: [3e5, 0, 0, 0, 0, 0] };
  const network = parseNetwork({ bandwidth: 1e6, receiverNoise: 0.01, partnerNoise: 0.005, users: [user, user] });
  const result = earliest().solve(network);
  expect(result.status).toBe('optimal');
  for (const { bits } of result.users) {
    expect(bits[0] / 3e5).toBeCloseTo(1, 7);
    expect(total(bits.slice(1))).toBe(0);
  }
});

test('with energy to spare, a link sends as much in its first slot as still lets the rest follow', () => {
  // Four bits in two slots on 8 J: 2^x + 2^(4 − x) = 10 gives x = 3.
  const network = parseNetwork({ bandwidth: 1, receiverNoise: 1, users: [{ energy: [8, 0], data: [4, 0] }] });
  const { bits } = earliest().solve(network).users[0];
  expect(bits).toEqual([expect.closeTo(3, 3), expect.closeTo(1, 3)]);
});

test.each([
  ...['paper', 'paper-deadline', 'two-hop', 'mac-3'].map(caseJson),
  ...[1, 2, 3, 4, 5, 6].map((seed) => awkwardNetwork(seed, 8)),
])('it stays proven, gives up at most 1e-6, and is no later: %#', (json) => {
  const network = parseNetwork(json);
  const plain = defaultSolver().solve(network, { gap: 1e-7 });
  const result = earliest().solve(network);
  expect(result.warnings).toEqual(plain.warnings);
  expect(verify(network, result).relativeGap).toBeLessThanOrEqual(1e-6);
  expect(result.objective).toBeGreaterThanOrEqual(plain.objective * (1 - 1e-6));
  if (plain.objective > 0) expect(meanSlot(result)).toBeLessThanOrEqual(meanSlot(plain));
});

test('backlogged users give way to bits that wait', () => {
  const first = (joules) => [joules, 0, 0, 0, 0, 0];
  const users = [{ energy: first(30) }, { energy: first(10) }, { energy: first(6), data: [0, 0.5, 0, 0.2, 0, 0] }];
  const network = parseNetwork({ scheme: 'cooperative', bandwidth: 1, receiverNoise: 1, partnerNoise: 0.1, users });
  const { status, users: sent } = earliest().solve(network);
  expect(status).toBe('optimal');
  // Every slot is alike, so the order of the pairs is free, and the third user's turn can come first.
  expect(sent[2].bits[1]).toBeGreaterThan(0.3);
  expect(sent[2].bits[4] + sent[2].bits[5]).toBeLessThan(1e-3);
});
