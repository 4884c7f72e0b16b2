import { awkwardRadioScenario } from '@coopmac/fixtures';
import { paperExample, parseScenario, setField, total, verify } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { size } from '../src/index.js';
import { boastful, exact, link, load, priceless } from './question-support.js';

const sized = (scenario, field, deliver = undefined) => size(scenario, exact, { field, deliver });
const withValue = (scenario, { field, unit }, value) => ({
  ...setField(scenario, field, unit === '×' ? { factor: value } : value),
  weights: [1, 1],
});

/** The schedule is enough at `value`, and a direct solve's bound is not at `atLeast`. */
function expectBracket(scenario, found, label = '') {
  const needed = (1 - 1e-7) * found.goalBits;
  const { feasible, delivered } = verify(withValue(scenario, found, found.value), found.result);
  expect([found.status, feasible, total(delivered) >= needed], label).toEqual(['optimal', true, true]);
  expect(found.value - found.atLeast, label).toBeLessThanOrEqual(1e-4 * found.value);
  if (found.atLeast === found.value) return;
  expect(exact.solve(withValue(scenario, found, found.atLeast)).objective, label).toBeLessThan(needed);
}

describe("the paper's example", () => {
  test.each([
    ['battery', '5.5 Mbit', 7.6693e-3, 'J'],
    ['energy', '99%', 1.15182, '×'],
  ])('%s for %s is %d, in few solves', (field, deliver, value, unit) => {
    const found = sized(paperExample, field, deliver);
    expect([found.value / value, found.unit]).toEqual([expect.closeTo(1, 5), unit]);
    expect(found.solves).toBeLessThanOrEqual(12);
    expectBracket(paperExample, found);
  });

  test('no battery is enough for 99%, by a proven amount', () => {
    const found = sized(paperExample, 'battery', '99%');
    expect(found).toMatchObject({ value: null, atLeast: null, status: 'optimal', solves: 1 });
    expect(Math.round(found.shortfall)).toBe(6_652_800 - 6_022_715);
    expect(total(found.shortfallByUser)).toBeCloseTo(found.goalBits - found.deliveredBits, 6);
  });

  test('the weights play no part', () => {
    const lopsided = { ...paperExample, weights: [1, 0] };
    expect(sized(lopsided, 'bandwidth').value).toBe(sized(paperExample, 'bandwidth').value);
  });
});

describe('closed forms of one link', () => {
  const burst = { energy: [8, 0, 0, 0], data: [6, 0, 0, 0] };
  test.each([
    // Four slots of log2(1 + E/4) bits.
    ['battery', burst, 4, 4],
    ['energy', burst, 6, (2 ** 1.5 - 1) / 2],
    ['energy', { energy: [4, 0, 0, 0] }, 200, 2 ** 50 - 1],
    ['peakPower', burst, 2, Math.SQRT2 - 1],
    ['bandwidth', burst, 6, 1.5 / Math.log2(3)],
    ['buffer', burst, 5, 5],
    // Three slots carry 3 · log2(11/3) = 5.6 bits, and two carry 4.6.
    ['deadline', burst, 5, 3],
    ['initialEnergy', { energy: [1, 0, 0, 0] }, 4, 3],
    ['amplifierEfficiency', burst, 4, 0.5],
    ['storageEfficiency', burst, 4, 0.5],
    ['receiverGain', burst, 4, 0.5],
    // With 1 W of circuits a joule buys at most 1/(e · ln 2) bits, at e − 1 W.
    ['battery', { ...burst, circuitPower: 1 }, 1, Math.E * Math.LN2],
  ])('%s of %j for %d bits', (field, user, deliver, value) => {
    const found = sized(link(user), field, deliver);
    expect(Math.abs(found.value / value - 1)).toBeLessThan(1e-4);
    expect(found.atLeast).toBeLessThanOrEqual(value);
    expect(found.solves).toBeLessThanOrEqual(12);
    expectBracket(link(user), found);
  });

  test('a deadline is a wait from an arrival to the end of a slot', () => {
    const user = { energy: [100, 0, 0, 0], data: [0, 1, 0, 0], peakPower: 1 };
    expect(sized(link(user, { durations: [5, 0.1, 0.7, 0.4] }), 'deadline').value).toBe(1.2);
  });

  test('the least may be the end of the range', () => {
    expect(sized(link({ energy: [3], data: [1], bypass: true }), 'battery')).toMatchObject({ value: 0, atLeast: 0 });
    expect(sized(link({ energy: [3], data: [1], initialEnergy: 2 }), 'battery')).toMatchObject({
      value: 2,
      atLeast: 2,
    });
    expect(sized(link({ energy: [3], data: [1], initialEnergy: 2 }), 'energy')).toMatchObject({
      value: 0,
      status: 'optimal',
    });
    expect(sized(link(burst), 'battery', 0)).toMatchObject({ value: 0, solves: 1 });
  });

  test.each([
    ['a peak limit', 'energy', { ...burst, peakPower: 1 }, 2],
    ['a battery', 'energy', { ...burst, battery: 4 }, 2],
    ['data that expires before any energy', 'energy', { energy: [0, 1], data: [3, 5], deadline: 1 }, 3],
    ['data that expires before any energy', 'bandwidth', { energy: [0, 1], data: [3, 5], deadline: 1 }, 3],
    ['too little energy', 'deadline', { ...burst, energy: [4, 0, 0, 0] }, 2],
  ])('with %s, no %s is enough', (_, field, user, shortfall) => {
    const found = sized(link(user), field);
    expect(found).toMatchObject({
      value: null,
      atLeast: null,
      status: 'optimal',
      shortfall: expect.closeTo(shortfall, 5),
    });
    expect(found.goalBits - found.deliveredBits).toBeCloseTo(shortfall, 5);
    expect(verify(found.scenario, found.result).feasible).toBe(true);
  });
});

test('awkward real radios get a true bracket, or a true shortfall', () => {
  const fields = ['battery', 'energy', 'peakPower', 'bandwidth', 'users[0].energy', 'buffer', 'deadline'];
  const kinds = new Set();
  for (let seed = 0; seed < 84; seed++) {
    const scenario = { ...parseScenario(awkwardRadioScenario(seed, 6)), weights: [1, 1] };
    const field = fields[seed % fields.length];
    const goal = [0.5, 0.95, 1.2][seed % 3] * exact.solve(scenario).objective;
    if (goal === 0 || !scenario.users[0].data) continue;
    const found = sized(scenario, field, goal);
    kinds.add(found.value === null);
    if (found.value !== null) expectBracket(scenario, found, `seed ${seed}`);
    else {
      expect(found.status, `seed ${seed}`).toBe('optimal');
      const ample = found.unit === '×' ? { factor: 1e6 } : field === 'bandwidth' ? 1e6 * scenario.bandwidth : null;
      expect(exact.solve(setField(scenario, field, ample)).objective).toBeLessThanOrEqual(
        (1 + 1e-9) * (goal - found.shortfall),
      );
    }
  }
  expect(kinds.size).toBe(2);
});

describe('a solver is not believed', () => {
  const question = { field: 'battery', deliver: '5.5 Mbit' };
  test('without prices the value is found and nothing is proven', () => {
    const found = size(paperExample, priceless, question);
    expect(found).toMatchObject({
      value: expect.closeTo(7.6693e-3, 6),
      atLeast: 0,
      status: 'approximate',
      stop: 'stalled',
    });
    const none = size(paperExample, priceless, { field: 'battery' });
    expect(none).toMatchObject({ value: null, shortfall: 0, status: 'approximate' });
  });

  test('a schedule that cannot be run is refused', () => {
    expect(() => size(paperExample, boastful, question)).toThrow(/"boastful" returned a schedule that cannot be run/);
  });

  test('the observer can stop it, and each solve starts from an earlier one', () => {
    const starts = [];
    const watching = {
      name: 'watching',
      solve: (scenario, options) => (starts.push(options.start), exact.solve(scenario, options)),
    };
    const found = size(paperExample, watching, { ...question, onProgress: ({ solves }) => solves === 2 && 'stop' });
    expect(found).toMatchObject({ solves: 2, status: 'approximate', stop: 'cancelled' });
    expect(starts).toEqual([undefined, expect.objectContaining({ method: 'interior' })]);
  });
});

test.each([
  [paperExample, 'batery', '99%', /no field "batery". Did you mean "battery"/],
  [paperExample, undefined, '99%', /Name the field to vary/],
  [paperExample, 'receiverNoise', '99%', /does not rise with receiverNoise.*Size one of battery.*sweep/],
  [paperExample, 'battery', '120%', /from 0% to 100%/],
  [paperExample, 'battery', '5 mJ', /an energy, but must be an amount of data/],
  [paperExample, 'battery', -1, /not negative/],
  [paperExample, 'bandwidth', 0, /any bandwidth is enough/],
  [load('paper-backlogged'), 'battery', '99%', /User 1 is backlogged.*Give an amount/],
  [load('paper-backlogged'), 'battery', undefined, /backlogged.*all of it.*Give an amount/],
  [load('paper-backlogged'), 'deadline', '9 Mbit', /backlogged/],
])('bad input %# gets its cause and remedy', (scenario, field, deliver, message) => {
  expect(() => sized(scenario, field, deliver)).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) }),
  );
});

test('a bare 0.99 is bits, and a warning says so', () => {
  expect(sized(paperExample, 'energy', '0.99').warnings).toEqual([expect.stringMatching(/0.99 bits.*write 99%/)]);
});
