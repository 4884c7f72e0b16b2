// Any number of users, and any channel.
import { defaultSolver } from '@coopmac/columns';
import { awkwardNetwork } from '@coopmac/fixtures';
import { paperExample, parseNetwork, setField, setFields, total, verify } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { leastEnergy, mergeSweeps, size, sweep } from '../src/index.js';

const solver = defaultSolver();
const network = (users, rest = {}) => parseNetwork({ bandwidth: 1, receiverNoise: 1, users, ...rest });
const crowd = network(Array.from({ length: 4 }, () => ({ energy: [1] })));
// The relay has no data of its own, and each hop of half a slot carries log2(1 + 2E)/2 bits.
const twoHops = network([{ energy: [1], data: [1] }, { energy: [1] }], { channel: 'multi-hop' });

/** A link whose rate is `parameters.slope` bits for each joule. */
const linear = {
  name: 'linear',
  modes: ({ parameters }) => [
    { name: 'on', senders: [0], streams: [{ from: 0 }], at: () => ({ rates: [10 * parameters.slope], powers: [10] }) },
  ],
};
const own = { ...network([{ energy: [2, 0], data: [3, 0] }], { parameters: { slope: 1 } }), channel: linear };

describe('size', () => {
  test.each([
    ['four users', crowd, 'energy', 4, 15 / 4],
    ['the last of them', crowd, 'users[3].energy', 3, 4],
    ['two hops', twoHops, 'energy', undefined, 1.5],
    ['a channel of your own', own, 'energy', undefined, 1.5],
    ['its parameter', own, 'parameters.slope', undefined, 1.5],
  ])('%s have a closed form', (_, given, field, deliver, exact) => {
    const found = size(given, solver, { field, deliver });
    expect([found.status, found.value / exact, found.atLeast <= exact]).toEqual([
      'optimal',
      expect.closeTo(1, 4),
      true,
    ]);
    expect(found.warnings.length).toBe(Number(field.startsWith('parameters')));
  });

  test('awkward networks get a true bracket, or a true shortfall', () => {
    const fields = ['battery', 'energy', 'dutyCycle', 'receiverGain'];
    const kinds = new Set();
    for (let seed = 0; seed < 40; seed++) {
      const given = parseNetwork(awkwardNetwork(seed, 4));
      const even = { ...given, weights: given.users.map(() => 1) };
      const [field, goal] = [fields[seed % 4], [0.5, 0.95, 1.2][seed % 3] * solver.solve(even).objective];
      if (goal === 0 || given.users.length > 4) continue;
      const found = size(even, solver, { field, deliver: goal });
      const bitsAt = (value) => {
        try {
          return solver.solve(setField(even, field, found.unit === '×' ? { factor: value } : value)).objective;
        } catch (error) {
          if (error.name === 'InfeasibleError') return 0;
          throw error;
        }
      };
      kinds.add(found.value === null);
      expect(found.status, `seed ${seed}`).toBe('optimal');
      if (found.value === null)
        expect(goal / 1.2, `seed ${seed}`).toBeLessThanOrEqual((1 + 1e-6) * (goal - found.shortfall));
      else expect(total(verify(found.scenario, found.result).delivered)).toBeGreaterThanOrEqual((1 - 1e-7) * goal);
      if (found.atLeast > 0 && found.atLeast !== found.value)
        expect(bitsAt(0.9999 * found.atLeast), `seed ${seed}`).toBeLessThan(goal);
    }
    expect(kinds.size).toBe(2);
  });
});

test.each([
  ['four users', crowd, 2, 3],
  ['two hops', twoHops, 0.5, 1],
  ['a channel of your own', own, 1.5, 1.5],
])('the least energy of %s has a closed form', (_, given, deliver, joules) => {
  const found = leastEnergy(given, solver, { deliver });
  expect(found).toMatchObject({
    status: 'optimal',
    joules: expect.closeTo(joules, 5),
    atLeast: expect.closeTo(joules, 5),
  });
  expect([verify(given, found.result).feasible, found.joulesByUser.length]).toEqual([true, given.users.length]);
});

describe('sweep', () => {
  test('takes every pair of values of two fields, of which one may be the users', () => {
    const found = sweep(crowd, solver, {
      field: 'users',
      values: '1:4:1',
      second: { field: 'users[3].energy', values: '1x,5x' },
      compare: ['independent', 'time-division'],
    });
    expect([found.rows.length, found.warnings]).toEqual([16, []]);
    for (const { value, second, mean } of found.rows)
      expect(mean).toBeCloseTo(Math.log2(value + (value === 4 ? second : 1)), 5);
    expect(mergeSweeps([found])).toEqual(found);
    expect(() => mergeSweeps([found, { ...found, second: { ...found.second, values: [1, 6] } }])).toThrow(
      /differ in their second/,
    );
  });

  test('reaches the parameters of a channel, which a scheme sets aside', () => {
    const { rows } = sweep(own, solver, {
      field: 'parameters.slope',
      values: [0.5, 1],
      compare: ['optimum', 'independent'],
    });
    expect(rows.map(({ mean }) => mean)).toEqual([1, 2, 2, 2].map((bits) => expect.closeTo(bits, 5)));
  });

  // A watt carries a bit in a slot, and the peak allows no more.
  const link = network([{ energy: [9, 0, 0, 0], data: [2, 0, 0, 0], peakPower: 1, deadline: 4 }], { weights: [3] });
  test.each([
    ['bits', 'optimum', [3, 6]],
    ['users[0].bits', 'optimum', [1, 2]],
    ['delay', 'optimum', [1, 1.5]],
    ['lost', 'optimum', [0.5, 0]],
    ['joules', 'spend-at-once', [1, 2]],
    ['efficiency', 'spend-at-once', [1, 1]],
    ['downtime', 'spend-at-once', [0, 0]],
  ])('the metric %s of %s is %j', (metric, name, means) => {
    const { rows, warnings } = sweep(link, solver, { field: 'deadline', values: [1, 4], metric, compare: [name] });
    expect([rows.map(({ mean }) => mean), warnings]).toEqual([means.map((mean) => expect.closeTo(mean, 4)), []]);
  });

  test('has no delay where nothing is delivered, and does not count it as 0', () => {
    const found = sweep([link, setFields(link, ['energy=0x'])], solver, {
      field: 'deadline',
      values: [4],
      metric: 'delay',
    });
    expect(found.rows).toMatchObject([{ count: 1, blank: 1, failed: 0, mean: expect.closeTo(1.5, 4) }]);
  });

  test.each([
    [{ metric: 'dealy' }, /Did you mean "delay"/],
    [{ second: { field: 'battery', values: [2] } }, /would replace each value/],
    [{ size: { field: 'battery' } }, /both varied and sized/],
    [{ size: { field: 'leakage' } }, /does not rise/],
    [{ size: { field: 'energy' }, metric: 'lost' }, /Leave one out/],
    [{ field: 'sleepPower', values: '5uA' }, /voltage/],
    [{ field: 'sleepPower', values: '1uA:1mW:1uA' }, /mixes uA and mW/],
  ])('%j gets its cause and remedy', (change, message) => {
    expect(() => sweep(paperExample, solver, { field: 'battery', values: [1], ...change })).toThrow(message);
  });
});
