import { describe, expect, test } from 'vitest';
import {
  hasWeakPartnerLink,
  InputError,
  parseScenario,
  parseSchedule,
  rateLimits,
  scenarioWarnings,
  startRun,
  upperBound,
  verify,
} from '../src/index.js';
import { fromPhases, silent } from './support.js';

/** One nat of rate for a second is one bit, and h = 1. */
const scenarioOf = (users, rest = {}) => parseScenario({ bandwidth: Math.LN2, receiverNoise: 1, users, ...rest });
const sending = (ownPower, share = ownPower.map(() => 1)) => ({
  bits: ownPower.map((watts, slot) => share[slot] * Math.log1p(watts)),
  ownPower,
  commonPower: ownPower.map(() => 0),
});
const burst = (power, share, energyPrice) =>
  fromPhases([{ mode: 'first', share, users: [sending(power, share), silent(power.length)] }], [{ energyPrice }, {}]);

describe('closed forms are proven', () => {
  test('a link bursts at the power p where (1 + p)·ln(1 + p) − p is its circuit power', () => {
    const scenario = scenarioOf([{ energy: [1], circuitPower: 1 }]);
    const at = (power) => verify(scenario, burst([power], [1 / (power + 1)], [1 / Math.E]));
    expect(at(Math.E - 1).relativeGap).toBeLessThan(1e-15);
    expect(at(1.5).relativeGap).toBeGreaterThan(1e-3);
  });

  test('under a peak limit it bursts at the peak, and the amplifier divides the price before any surcharge', () => {
    const user = { energy: [1.5], circuitPower: 1, peakPower: 0.5, amplifierEfficiency: 0.25 };
    const { relativeGap, upperBound } = verify(scenarioOf([user]), burst([0.5], [0.5], [Math.log(1.5) / 3]));
    expect(relativeGap).toBeLessThan(1e-15);
    expect(upperBound).toBeCloseTo(Math.log(1.5) / 2, 15);
  });

  test('a lossy battery stores above one threshold, gives below another, and rests between them', () => {
    // The water levels 1 + p differ by the factor η: 6 J above the upper one become 3 J under the lower one.
    const scenario = scenarioOf([{ energy: [13, 5, 0], storageEfficiency: 0.5, bypass: true, battery: 10 }]);
    const power = [7, 5, 3];
    const users = [{ ...sending(power), energyPrice: power.map((watts) => 1 / (1 + watts)) }, silent(3)];
    expect(verify(scenario, { users }).relativeGap).toBeLessThan(1e-15);
  });

  test('slots of unequal length share one power', () => {
    const scenario = scenarioOf([{ energy: [8, 0] }], { durations: [1, 3] });
    const users = [{ ...sending([2, 2], [1, 3]), energyPrice: [1 / 3, 1 / 3] }, silent(2)];
    expect(verify(scenario, { users }).relativeGap).toBeLessThan(1e-15);
    expect(rateLimits(scenario, 1, [2, 2], [0, 0], 'first', 0.5).sum).toBeCloseTo(1.5 * Math.log(3), 14);
  });

  test('spare energy has the price 0, and the peaks alone bound the beam', () => {
    // Own powers of 1 carry ln 2 each, and leave (√¼ + √¼)² for the beam: an SNR of 3 in all.
    const user = { energy: [100], peakPower: 1.25 };
    expect(upperBound(scenarioOf([user, user]), [{ energyPrice: [0] }, {}])).toBeCloseTo(Math.log(4), 12);
  });

  test('an optimum of zero has a proof and a warning, where a user can never wake', () => {
    const scenario = scenarioOf([{ energy: [5] }, { energy: [0], listenPower: 1e-9 }]);
    expect(upperBound(scenario, [{ energyPrice: [0] }, {}])).toBe(0);
    expect(scenarioWarnings(scenario)).toEqual([expect.stringMatching(/user 2 never.*"adaptive"/)]);
  });

  test('a charge for energy lowers the power to where a joule just pays', () => {
    const scenario = scenarioOf([{ energy: [100], amplifierEfficiency: 0.5, circuitPower: 1 }]);
    const run = startRun(scenario, 'mine', { energyCost: 0.1 });
    run.offer(burst([4], [1], [0]));
    expect(run.offer(burst([49], [1], [0]))).toMatchObject({ feasible: true, charge: expect.closeTo(9.9, 12) });
    const result = run.result('stalled');
    expect(result).toMatchObject({
      status: 'optimal',
      energyCost: 0.1,
      objective: expect.closeTo(Math.log(5) - 0.9, 14),
    });
    expect(verify(scenario, result, result).relativeGap).toBeLessThan(1e-15);
    expect(verify(scenario, result).upperBound).toBeNull();
  });
});

describe('each violation is named with its slot, user and phase', () => {
  const user = { energy: [10, 0], data: [5, 0], circuitPower: 2, peakPower: 3 };
  const scenarioWith = (first = {}, rest = {}) =>
    scenarioOf([{ ...user, ...first }, user], { scheme: 'adaptive', ...rest });
  const share = [0, 0.5];
  const sender = sending([0, 3], share);
  const scheduleWith = (second = {}, extras = {}) =>
    fromPhases(
      [
        { mode: 'first', share, users: [sender, silent(2)] },
        { mode: 'second', share, users: [silent(2), sender], ...second },
      ],
      [extras, {}],
    );
  const broken = (scenario, schedule) =>
    verify(scenario, schedule).violations.map(({ constraint, slot, user, mode }) => [constraint, slot, user, mode]);

  test('and there is none where the schedule just fits', () => {
    expect(broken(scenarioWith({ energy: [2.5, 0], deadline: 2 }), scheduleWith())).toEqual([]);
    expect(broken(scenarioWith({ energy: [0, 2.5], battery: 0, bypass: true }), scheduleWith())).toEqual([]);
  });

  test.each([
    [{ circuitPower: 18 }, 'energy'],
    [{ amplifierEfficiency: 0.1 }, 'energy'],
    [{ storageEfficiency: 0.2 }, 'energy'],
    [{ leakage: 1.5 }, 'energy'],
    [{ energy: [0, 0], initialEnergy: 2.4 }, 'energy'],
    [{ energy: [0, 10], battery: 0 }, 'energy'],
    [{ deadline: 1.9 }, 'data'],
    [{ buffer: 0.6 }, 'data'],
    [{ peakPower: 2.99 }, 'peak-power', 'first'],
  ])('in a radio with %j', (fields, constraint, mode) => {
    expect(broken(scenarioWith(fields), scheduleWith())).toEqual([[constraint, 1, 0, mode]]);
  });

  test.each([
    [{ share: [0, 0.6] }, {}, ['share', 1, null, undefined]],
    [{ share: [-0.1, 0.5] }, {}, ['value', 0, null, 'second']],
    [{ share: [0, 0.4] }, {}, ['own-rate', 1, 1, 'second']],
    [{ users: [{ ...silent(2), ownPower: [0, 1] }, sender] }, {}, ['asleep', 1, 0, 'second']],
    [{ mode: 'independent', users: [sender, sender] }, {}, ['sum-rate', 1, null, 'independent']],
    [{ mode: 'cooperative' }, {}, ['own-rate', 1, 1, 'cooperative']],
    [{}, { bits: [0, 1] }, ['total-bits', 1, 0, undefined]],
    [{}, { ownPower: [0, 3] }, ['mean-power', 1, 0, undefined]],
    [{}, { passedEnergy: [1, 0] }, ['transfer', 0, 0, undefined]],
    [{}, { passedEnergy: [-1, 0] }, ['value', 0, 0, undefined]],
  ])('in a phase with %j and a user with %j', (phase, extras, first) => {
    expect(broken(scenarioWith({}, { partnerNoise: 2 }), scheduleWith(phase, extras))[0]).toEqual(first);
  });

  test('for listening, for passing too much, and for a mode outside the scheme', () => {
    const overheard = scheduleWith({ mode: 'cooperative' });
    expect(broken(scenarioWith({ listenPower: 12 }), overheard)).toEqual([]);
    expect(broken(scenarioWith({ listenPower: 14 }), overheard)).toEqual([['energy', 1, 0, undefined]]);
    const generous = scheduleWith({}, { passedEnergy: [8, 0] });
    expect(broken(scenarioWith({ transferEfficiency: 1 }), generous)).toEqual([['energy', 1, 0, undefined]]);
    expect(verify(scenarioWith({}, { scheme: 'time-division' }), overheard).violations).toEqual([
      {
        constraint: 'mode',
        slot: 1,
        user: null,
        phase: 1,
        mode: 'cooperative',
        amount: 0.5,
        message: 'slot 2, phase "cooperative": the users spend 0.5 of the slot in a mode that the scheme does not have',
      },
    ]);
  });

  test('sending one at a time passes as cooperation only where waking is free and the partner hears enough', () => {
    const free = [0, 1].map(() => ({ energy: [10, 0] }));
    expect(broken(scenarioOf(free), scheduleWith())).toEqual([]);
    expect(broken(scenarioOf(free, { partnerNoise: 2 }), scheduleWith())[0]).toEqual(['own-rate', 1, 0, undefined]);
    expect(broken(scenarioWith({}, { scheme: 'cooperative' }), scheduleWith())[0]).toEqual(['mode', 1, null, 'first']);
    expect(hasWeakPartnerLink(scenarioOf(free, { partnerNoise: 2, scheme: 'adaptive' }))).toBe(true);
  });

  test('without phases, a slot with any power wakes both users for all of it', () => {
    const users = [silent(2), sending([0, 1])];
    expect(broken(scenarioWith({ circuitPower: 10 }), { users })).toEqual([]);
    expect(broken(scenarioWith({ circuitPower: 11 }), { users })).toEqual([['energy', 1, 0, undefined]]);
    expect(broken(scenarioWith({}, { scheme: 'time-division' }), { users })).toEqual([['asleep', 1, 1, undefined]]);
  });

  test('a leak forgives no debt, and energy passed in a circle hides no draw', () => {
    const sips = { users: [sending([1, 6e-10, 6e-10]), silent(3)] };
    expect(broken(scenarioOf([{ energy: [1, 0, 0], leakage: 50 }]), sips)).toEqual([['energy', 2, 0, undefined]]);
    const circle = [sending([2]), silent(1)].map((part) => ({ ...part, passedEnergy: [1e30] }));
    const lossless = { energy: [1], transferEfficiency: 1 };
    expect(broken(scenarioOf([lossless, lossless]), { users: circle })).toEqual([['energy', 0, 0, undefined]]);
  });

  test('powers that overflow carry no more bits, and hide no overdraft', () => {
    const scenario = scenarioOf([{ energy: [1, 0], receiverGain: 100, amplifierEfficiency: 0.5 }]);
    const spike = (share, watts, part) =>
      fromPhases([{ mode: 'first', share, users: [{ ...silent(2), ownPower: watts, ...part }, silent(2)] }]);
    expect(broken(scenario, spike([1e-310, 0], [1e307, 0], { bits: [5, 0] }))[0]).toEqual(['own-rate', 0, 0, 'first']);
    expect(broken(scenario, spike([0, 1], [1e308, 9]))).toEqual([['energy', 1, 0, undefined]]);
  });

  test('phases survive a run and a file, and malformed ones are bad input', () => {
    const scenario = scenarioWith({ transferEfficiency: 0.5 });
    const schedule = scheduleWith({}, { passedEnergy: Float64Array.of(1, 0) });
    const unused = { mode: 'independent', share: [0, 0], users: [silent(2), silent(2)] };
    const run = startRun(scenario, 'mine');
    run.offer({ ...schedule, phases: [...schedule.phases, unused] });
    schedule.users[0].passedEnergy.fill(9);
    const saved = parseSchedule(JSON.parse(JSON.stringify(run.result('stalled'))));
    expect(saved.phases).toEqual(schedule.phases);
    expect(saved.users.map((part) => part.passedEnergy)).toEqual([
      [1, 0],
      [0, 0],
    ]);
    const malformed = () => verify(scenario, { ...saved, phases: [{ ...unused, mode: 'both', share: [1] }] });
    expect(malformed).toThrow(InputError);
    expect(malformed).toThrow(/^phases\[0\].mode is "both".*\nphases\[0\].share has 1 slots/);
  });
});

test('a preferred schedule wins only while it proves the gap, and prices can be offered alone', () => {
  const run = startRun(scenarioOf([{ energy: [3] }]), 'mine', { gap: 1e-3 });
  const offer = (power, choice) => run.offer({ users: [sending([power]), silent(1)] }, choice);
  const kept = () => run.result('stalled').users[0].ownPower[0];
  offer(3);
  offer(2.999, { preferred: true });
  expect([kept(), run.proven()]).toEqual([3, false]);
  expect(run.offerPrices([{ energyPrice: [0] }, {}])).toBeNull();
  expect(run.offerPrices([{ energyPrice: [0.25] }, {}])).toBeCloseTo(Math.log(4), 14);
  for (const power of [2.9, 3.001]) offer(power, { preferred: true });
  expect(kept()).toBe(3);
  offer(2.999, { preferred: true });
  offer(3);
  expect([kept(), run.proven()]).toEqual([2.999, true]);
});

test('what is valid but probably not meant is warned of', () => {
  const user = { energy: [1, 1], data: [1, 1], deadline: 2 };
  expect(scenarioWarnings(scenarioOf([user], { durations: [1, 3], slotDuration: 5 }))).toEqual([
    expect.stringMatching(/^slotDuration is 5 s, but the mean of durations is 2 s/),
    expect.stringMatching(/^users\[0\].deadline is 2 s, shorter than a slot/),
  ]);
});
