import { caseJson, inlineNetworkCases } from '@coopmac/fixtures';
import { parseNetwork, total } from '@coopmac/model';
import { expect, test } from 'vitest';
import { columnGeneration } from '../src/index.js';

test.each(inlineNetworkCases.filter(({ slots }) => slots <= 50))('$name has few phases, and no specks', ({ name }) => {
  const network = parseNetwork(caseJson(name));
  const { phases } = columnGeneration().solve(network);
  const shares = phases.flatMap(({ share }) => share.filter((part) => part > 0));
  expect(new Set(phases.map(({ mode }) => mode)).size).toBe(phases.length);
  expect(shares.length).toBeLessThanOrEqual(2.5 * network.slots);
  expect(Math.min(...shares)).toBeGreaterThan(1e-5);
});

test('a solve that is watched ends as plain, also where a proof for the observer is the last', () => {
  const network = parseNetwork(caseJson('mac-4-circuit'));
  const seen = [];
  columnGeneration().solve(network, { onIteration: ({ relativeGap }) => void seen.push(relativeGap) });
  const gaps = [...new Set(seen)].filter((gap) => gap < 1e-2);
  expect(gaps.length).toBeGreaterThan(1);
  for (const gap of gaps) {
    const { phases } = columnGeneration().solve(network, { gap: 1.2 * gap, onIteration: () => {} });
    expect(new Set(phases.map(({ mode }) => mode)).size).toBe(phases.length);
  }
});

const packets = [
  { name: 'cheap', payload: 10, airtime: 0.01, energy: 1 },
  { name: 'dear', payload: 10, airtime: 0.005, energy: 3 },
];

test('with energy to spare, a packet radio still sends the cheapest packets', () => {
  const network = parseNetwork({ users: [{ energy: [50, 50, 50], data: [20, 20, 20], packets }] });
  const { status, phases, users } = columnGeneration().solve(network);
  expect(status).toBe('optimal');
  expect(total(users[0].bits)).toBeCloseTo(60, 5);
  expect(phases.map(({ mode }) => mode)).toEqual(['user 1 cheap']);
});

test('a slot that is not worth using is exactly silent', () => {
  const user = { energy: [1, 0, 0], receiverGain: [1, 0.01, 1] };
  const { users } = columnGeneration().solve(parseNetwork({ receiverNoise: 1, users: [user, user, user] }));
  expect(users.map(({ bits, ownPower }) => [bits[1], ownPower[1]]).flat()).toEqual([0, 0, 0, 0, 0, 0]);
});
