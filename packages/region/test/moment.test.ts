import { awkwardRadioScenario, dice } from '@coopmac/fixtures';
import { durationAt, InputError, paperExample, parseScenario, radioFeatures, total, verify } from '@coopmac/model';
import { expect, test } from 'vitest';
import { completionTime } from '../src/index.js';
import { exact, priceless } from './solvers.js';

/** One link that sends log2(1 + P) bits in a second at P watts. */
const link = (user, rest = {}) => parseScenario({ bandwidth: 1, receiverNoise: 1, users: [user], ...rest });

/** The schedule is feasible, complete, and for a scenario that ends at `time` and survives a file. */
function expectEndsAt({ time, exact: cut, dataBits, slots }) {
  const scenario = parseScenario(JSON.parse(JSON.stringify(cut.scenario)));
  const { feasible, delivered } = verify(scenario, cut.result);
  expect({ feasible, slots: scenario.slots }).toEqual({ feasible: true, slots });
  expect(total(delivered)).toBeGreaterThanOrEqual((1 - 1e-7) * dataBits);
  expect(total(Array.from({ length: slots }, (_, slot) => durationAt(scenario, slot))) / time).toBeCloseTo(1, 12);
}

test('a link with seven harvests at uneven times finishes 5.44 Mbit at 9.500117 s', () => {
  const user = { energy: { values: [10, 5, 10, 5, 10, 10, 10], unit: 'mJ' }, data: [5.44e6, 0, 0, 0, 0, 0, 0] };
  const found = completionTime(
    link(user, { bandwidth: 1e6, receiverNoise: 0.01, durations: [2, 3, 1, 2, 1, 2, 1] }),
    exact,
  );
  expect(found).toMatchObject({
    slots: 6,
    duration: 11,
    status: 'optimal',
    exact: { status: 'optimal' },
    warnings: [],
  });
  expect(Math.abs(found.time - 9.500117)).toBeLessThan(1e-6);
  expectEndsAt(found);
});

test.each([1e-6, 0.3, 1, 1.000001, 2.5, 3.999])('what 15 J send in %d s takes that long', (time) => {
  const found = completionTime(
    link({ energy: [15, 0, 0, 0], data: [time * Math.log2(1 + 15 / time), 0, 0, 0] }),
    exact,
  );
  expect(found.slots).toBe(Math.ceil(time));
  expect(Math.abs(found.time / time - 1)).toBeLessThan(1e-6);
  expect(found.exact.atLeast).toBeLessThanOrEqual(time);
  expect(found.exact.status).toBe('optimal');
  expectEndsAt(found);
});

test('circuits, the amplifier, initial energy and a peak limit count', () => {
  const node = { energy: [1, 0, 0], initialEnergy: 9, circuitPower: 1, amplifierEfficiency: 0.5 };
  // In 1.25 s the circuits leave 8.75 J, of which half is radiated at 3.5 W.
  const data = [1.25 * Math.log2(4.5), 0, 0];
  expect(completionTime(link({ ...node, data }), exact).time).toBeCloseTo(1.25, 6);
  expect(completionTime(link({ ...node, data, peakPower: 1 }), exact).time).toBeCloseTo(data[0], 5);
});

test('a last slot that is cut before a deadline may still send what expires in it', () => {
  // At most 1 bit/s. Only a cut by 1.5 s lets the first arrival use the second slot, whose gain is far better.
  const user = { energy: [100, 0], data: [0.9, 0.2], receiverGain: [1, 15], peakPower: 1, deadline: 1.5 };
  expect(completionTime(link(user), exact).time).toBeCloseTo(1 + 0.2 / 4, 6);
  // With 1 J, sending the first arrival in its own slot leaves so little that all of the second is needed.
  const left = 1 - (2 ** 0.9 - 1);
  const tight = { energy: [1, 0], data: [0.9, 0.99 * Math.log2(1 + 15 * left)], receiverGain: [1, 15], deadline: 1.5 };
  const found = completionTime(link(tight), exact);
  expect(found.time).toBeLessThan(1.5);
  expect(found.exact.status).toBe('optimal');
  expectEndsAt(found);
});

test('data that no number of whole slots delivers is through in a slot that ends before its deadline', () => {
  const user = { energy: [1, 100], data: [2000, 0], deadline: 1.5 };
  const found = completionTime(link(user, { bandwidth: 1000 }), exact);
  expect(found).toMatchObject({ slots: 2, isCutShort: true, shortfall: 0, status: 'optimal', warnings: [] });
  // The first slot sends 1,000 bits, and t·log2(1 + 100/t) is 1 at t = 0.100385.
  expect(found.time).toBeCloseTo(1.100385, 6);
  expect(found.deliveredBits).toBeCloseTo(2000, 3);
  expectEndsAt(found);
});

test('with deadlines inside slots, it agrees with a bisection between each two of them', () => {
  const seen = { cutShort: 0, whole: 0, never: 0, cutHelps: 0 };
  for (let seed = 0; seed < 70; seed++) {
    const roll = dice(seed);
    const durations = Array.from({ length: 5 }, () => (seed % 2 ? 1 : roll.spread(0.5, 2)));
    const users = [0, 1].map(() => ({
      energy: durations.map((_, slot) => roll.spread(0.3, 3) * 4 ** slot),
      data: durations.map((_, slot) => (slot < 2 ? roll.spread(0.5, 5) : roll.pick(0, 0, 0, 0, 0.01))),
      deadline: roll.spread(1.5, 4),
    }));
    const scenario = parseScenario({ bandwidth: 1, receiverNoise: 1, partnerNoise: 0.5, durations, users });
    const ends = durations.map((_, slot) => total(durations.slice(0, slot + 1)));
    const starts = [0, ...ends];
    function bitsBy(time) {
      const slots = ends.findIndex((end) => time <= end) + 1;
      const cut = [...durations.slice(0, slots - 1), time - starts[slots - 1]];
      const first = users.map((user) => ({
        ...user,
        energy: user.energy.slice(0, slots),
        data: user.data.slice(0, slots),
      }));
      return exact.solve(
        parseScenario({ bandwidth: 1, receiverNoise: 1, partnerNoise: 0.5, durations: cut, users: first }),
      ).objective;
    }
    const all = total(users.flatMap(({ data }) => data));
    const expiries = users.flatMap(({ deadline }) => starts.map((start) => start + deadline));
    const edges = [...ends, ...expiries.filter((time) => time < ends[4])].sort((a, b) => a - b);
    const reached = edges.map(bitsBy);
    const piece = reached.findIndex((bits) => bits >= (1 - 1e-7) * all);

    const found = completionTime(scenario, exact);
    expect(found, `seed ${seed}`).toMatchObject({ status: 'optimal', warnings: [] });
    seen[piece < 0 ? 'never' : found.isCutShort ? 'cutShort' : 'whole']++;
    if (piece < 0) {
      expect(found.time, `seed ${seed}`).toBeNull();
      expect(found.shortfall, `seed ${seed}`).toBeCloseTo(all - Math.max(...reached), 5);
      seen.cutHelps += Number(Math.max(...reached) > 1.001 * found.deliveredBits);
      continue;
    }
    let [early, late] = [edges[piece - 1] ?? 0, edges[piece]];
    while (late - early > 1e-5) {
      if (bitsBy((early + late) / 2) >= (1 - 1e-7) * all) late = (early + late) / 2;
      else early = (early + late) / 2;
    }
    expect(found.time, `seed ${seed}`).toBeCloseTo(late, 4);
    expectEndsAt(found);
  }
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(3);
});

test('for real radios, a direct solve just before the moment falls short', () => {
  let finished = 0;
  for (let seed = 0; seed < 400; seed++) {
    const scenario = parseScenario(awkwardRadioScenario(seed, 8));
    if (!scenario.users.every((user) => user.data)) continue;
    const found = completionTime(scenario, exact);
    expect(found.warnings, `seed ${seed}`).toEqual([]);
    if (!found.exact) continue;
    finished++;
    expectEndsAt(found);
    const cut = found.exact.scenario;
    const durations = Array.from({ length: cut.slots }, (_, slot) => durationAt(cut, slot));
    durations[cut.slots - 1] -= 2e-6 * found.time;
    if (durations.at(-1) <= 0) continue;
    const sooner = parseScenario({ ...cut, slotDuration: undefined, durations });
    expect(exact.solve(sooner, { gap: 1e-10 }).objective, `seed ${seed}`).toBeLessThan((1 - 1e-7) * found.dataBits);
  }
  expect(finished).toBeGreaterThan(15);
});

const quieter = { ...paperExample, receiverNoise: 0.004, partnerNoise: 0.002 };
const refusing = {
  name: 'refusing',
  solve(scenario, options) {
    if (radioFeatures(scenario).length > 0) throw new InputError('It needs slots of one length.');
    return exact.solve(scenario, options);
  },
};
const unaware = {
  name: 'unaware',
  solve: (scenario, options) => exact.solve({ ...scenario, durations: undefined }, options),
};

test.each([refusing, unaware])('the solver $name still finds the slots, and claims no moment', (solver) => {
  const found = completionTime(quieter, solver);
  expect(found).toMatchObject({ slots: 9, time: 9, status: 'optimal', exact: { status: 'approximate' } });
  expect(found.warnings).toEqual([expect.stringMatching(/only proven.*failed on a shorter last slot/)]);
  const helped = completionTime(quieter, solver, { momentSolver: exact });
  expect(helped.time).toBeCloseTo(completionTime(quieter, exact).time, 5);
  expect(helped.time).toBeLessThan(9);
});

test('without prices the moment is found by bisection, and is not called proven', () => {
  const found = completionTime(link({ energy: [15, 0, 0], data: [2.5 * Math.log2(7), 0, 0] }), priceless);
  expect(found.time).toBeCloseTo(2.5, 5);
  expect(found.exact).toMatchObject({ atLeast: 2, status: 'approximate' });
});

test('there is no moment where the data cannot be finished, and it is 0 without data', () => {
  expect(completionTime(paperExample, exact)).toMatchObject({ time: null, exact: null });
  expect(completionTime(link({ energy: [1], data: [0] }), exact)).toMatchObject({ time: 0, exact: null });
});
