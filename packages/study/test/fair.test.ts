import { columnGeneration, defaultSolver } from '@coopmac/columns';
import { caseJson } from '@coopmac/fixtures';
import { InputError, parseNetwork, parseScenario, startRun, total, upperBound, verify } from '@coopmac/model';
import { successiveApproximation } from '@coopmac/sca';
import { expect, test } from 'vitest';
import { fair } from '../src/index.js';

const load = (name) => parseNetwork(caseJson(name));
const geometricMean = (values) => values.reduce((product, value) => product * value) ** (1 / values.length);

// The values are those of ECOS.
test.each([
  ['paper', 'max-min', 2_800_000],
  ['paper', 'proportional', 3_003_931],
  ['paper-independent', 'max-min', 2_324_893],
  ['paper-independent', 'proportional', 2_324_893],
  ['pairs-4', 'max-min', 3.14042],
  ['pairs-4', 'proportional', 4.652708],
])('%s by %s gives %d bits, and the answer proves itself', (name, rule, expected) => {
  const network = load(name);
  const { value, atMost, weights, result, status } = JSON.parse(
    JSON.stringify(fair(network, defaultSolver(), { rule })),
  );
  expect(status).toBe('optimal');
  expect(Math.abs(value / expected - 1)).toBeLessThan(1.2e-6);
  expect(atMost - value).toBeLessThanOrEqual(1e-6 * atMost);
  const { feasible, delivered } = verify(network, result);
  expect(feasible).toBe(true);
  const isMaxMin = rule === 'max-min';
  expect((isMaxMin ? Math.min(...delivered) : geometricMean(delivered)) / value).toBeCloseTo(1, 12);
  const divisor = isMaxMin ? total(weights) : weights.length * geometricMean(weights);
  expect(upperBound({ ...network, weights }, result.users) / divisor / atMost).toBeCloseTo(1, 12);
});

const RATES = [1, 2, 8];
const turns = {
  name: 'turns',
  modes: () =>
    RATES.map((rate, from) => ({
      name: `turn ${from}`,
      senders: [from],
      streams: [{ from }],
      at: () => ({ rates: [rate], powers: [0, 0, 0] }),
    })),
};

test('users that take turns at fixed rates get equal bits by max-min, and equal time by proportional', () => {
  const network = { ...parseNetwork({ receiverNoise: 1, users: RATES.map(() => ({ energy: [1] })) }), channel: turns };
  expect(fair(network, columnGeneration()).value).toBeCloseTo(1 / (1 + 1 / 2 + 1 / 8), 5);
  const { delivered } = fair(network, columnGeneration(), { rule: 'proportional' });
  expect(delivered).toEqual(RATES.map((rate) => expect.closeTo(rate / 3, 2)));
});

test('any solver serves, and one that proves nothing gets no bound', () => {
  expect(fair(load('paper'), successiveApproximation(), { rule: 'proportional' }).value).toBeCloseTo(3_003_931, -1);
  const silent = { name: 'silent', solve: (network) => startRun(network, 'silent').result('stalled') };
  expect(fair(load('paper'), silent)).toMatchObject({ value: 0, atMost: null, status: 'approximate' });
});

test("a single link's empty partner has no claim to a share", () => {
  const link = parseScenario({ bandwidth: 1, receiverNoise: 1, users: [{ energy: [3] }] });
  expect(fair(link, defaultSolver(), { rule: 'proportional' }).value).toBeCloseTo(2, 6);
});

test('a user that can deliver nothing, handed bits and an unknown rule get the cause', () => {
  const starved = load('mac-3-one-without-energy');
  expect(fair(starved, defaultSolver())).toMatchObject({ value: 0, atMost: 0, status: 'optimal' });
  expect(() => fair(starved, defaultSolver(), { rule: 'proportional' })).toThrow(
    /User \d can deliver nothing.*"max-min"/,
  );
  expect(() => fair(load('two-hop'), defaultSolver())).toThrow(/lose their owner/);
  expect(() => fair(starved, defaultSolver(), { rule: 'equal' })).toThrow(InputError);
});
