import { readFileSync } from 'node:fs';
import { awkwardRadioScenario, hasTraces, sharedPath, solarNodesScenario } from '@coopmac/fixtures';
import { paperExample, parseScenario } from '@coopmac/model';
import { expect, test } from 'vitest';
import { interiorPoint } from '../src/index.js';

const solve = (json) => interiorPoint().solve(parseScenario(json));

test.skipIf(!hasTraces)('a day of minutes with a leak of 51% an hour gives 329,056,095 bits', () => {
  const { status, objective } = solve(JSON.parse(readFileSync(sharedPath('hard/strong-leak.json'), 'utf8')));
  expect([status, Math.round(objective)]).toEqual(['optimal', 329_056_095]);
});

test.each([2, 6])('strong leaks under made-up sunlight end optimal (%d)', (seed) => {
  expect(solve(solarNodesScenario(seed)).status).toBe('optimal');
});

test.each([100, 200, 300])('what is left of a joule after a leak of e^-%d is still sent', (leakage) => {
  const { status, objective } = solve({
    bandwidth: 1,
    receiverNoise: 1,
    users: [{ energy: [1, 0], receiverGain: [0, 1], leakage }],
  });
  expect(status).toBe('optimal');
  expect((objective * Math.LN2) / Math.exp(-leakage)).toBeCloseTo(1, 7);
});

test.each([936, 1777, 6237, 6521, 9635, 10020])('batteries that leak to almost nothing end optimal (%d)', (seed) => {
  expect(solve(awkwardRadioScenario(seed)).status).toBe('optimal');
});

test('a battery that keeps almost nothing is as good as none', () => {
  const bypassed = (fields) =>
    solve({ ...paperExample, users: paperExample.users.map((user) => ({ ...user, bypass: true, ...fields })) });
  const lossy = bypassed({ storageEfficiency: 1e-8 });
  expect(lossy.status).toBe('optimal');
  expect(lossy.objective / bypassed({ battery: 0 }).objective).toBeCloseTo(1, 3);
});
