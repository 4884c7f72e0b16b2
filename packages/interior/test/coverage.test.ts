import { InputError, paperExample } from '@coopmac/model';
import { expect, test } from 'vitest';
import { interiorCovers, interiorPoint } from '../src/index.js';

const solver = interiorPoint();
const [first, second] = paperExample.users;
const withSecond = (fields) => ({ ...paperExample, users: [first, { ...second, ...fields }] });
const packets = [{ name: 'SF7', payload: 160, airtime: 0.07, energy: 1e-3 }];

test.each([
  ['more than two users', { ...paperExample, weights: [1, 1, 1], users: [first, second, first] }],
  ['a channel', { ...paperExample, channel: 'broadcast' }],
  ['packets', { ...paperExample, scheme: 'adaptive', users: paperExample.users.map((user) => ({ ...user, packets })) }],
  ['dutyCycle, and users[1].dutyCycle', withSecond({ dutyCycle: 0.5 })],
])('it refuses %s, and names the method that covers it', (what, network) => {
  expect(interiorCovers(network)).toBe(false);
  expect(() => solver.solve(network)).toThrow(InputError);
  expect(() => solver.solve(network)).toThrow(`does not cover ${what}`);
  expect(() => solver.solve(network)).toThrow('Use the method "columns".');
});

test('a field at its default is no obstacle', () => {
  expect(interiorCovers(withSecond({ dutyCycle: 1, channel: undefined }))).toBe(true);
});

test('a single link needs no partner', () => {
  const link = { ...paperExample, scheme: 'independent', weights: [1], users: [first] };
  const alone = solver.solve({ ...paperExample, scheme: 'independent', weights: [1, 0] });
  expect(interiorCovers(link)).toBe(true);
  expect(solver.solve(link).status).toBe('optimal');
  expect(solver.solve(link).objective / alone.objective).toBeCloseTo(1, 7);
});
