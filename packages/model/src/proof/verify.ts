import { hasFading, upperBound } from './bound.js';
import { bitsPerNat, ownSnrPerWatt, receivedSnr, receiverSnrPerWatt } from '../radio/channel.js';
import { InputError, type Problem } from '../errors.js';
import { relativeGap, total, type Schedule, type UserSchedule } from '../run/result.js';
import { mapPair, type Pair, type Scenario } from '../scenario/scenario.js';
import { ViolationList, type Violation } from './violations.js';

/**
 * What `verify` allows for rounding: this share of a user's total energy for its battery, and this share of the bits
 * that both users deliver for each queue and for the channel.
 */
export const FEASIBILITY_TOLERANCE = 1e-9;

/** What {@link verify} finds. */
export interface Verification {
  /** Whether the schedule breaks no constraint. */
  readonly feasible: boolean;
  /** Weighted bits that the schedule sends. */
  readonly objective: number;
  /** Weighted bits that no schedule exceeds, or `null` where the prices prove nothing. */
  readonly upperBound: number | null;
  /** How far from the optimum it can be at most, or `null` where it is infeasible or has no bound. */
  readonly relativeGap: number | null;
  /** Bits that each user sends in all. */
  readonly delivered: Pair<number>;
  /** In order of slot, up to 100 of each kind for each user. */
  readonly violations: readonly Violation[];
}

const SERIES = ['bits', 'ownPower', 'commonPower'] as const;

function checkLengths(scenario: Scenario, schedule: Schedule): void {
  const problems: Problem[] = [];
  for (const user of [0, 1]) {
    for (const name of SERIES) {
      const length = (schedule as { users?: Partial<UserSchedule>[] | Pair<UserSchedule> }).users?.[user]?.[name]
        ?.length;
      if (length === scenario.slots) continue;
      const path = `users[${user}].${name}`;
      const found = length === undefined ? 'is missing' : `has ${length} slots`;
      const remedy = 'Give the schedule that was made for this scenario.';
      problems.push({ path, message: `${path} ${found}, the scenario has ${scenario.slots} slots. ${remedy}` });
    }
  }
  if (problems.length > 0) throw new InputError(problems);
}

/** Returns the series' sum, which the caller needs anyway. */
function checkValues(series: ArrayLike<number>, user: 0 | 1, found: ViolationList): number {
  let sum = 0;
  for (let slot = 0; slot < series.length; slot++) {
    const value = series[slot];
    if (!(value >= 0 && Number.isFinite(value)))
      found.add('value', slot, user, typeof value === 'number' ? value : NaN);
    sum += value;
  }
  return sum;
}

function checkBattery(scenario: Scenario, schedule: Schedule, user: 0 | 1, found: ViolationList): void {
  const { energy, battery = Infinity } = scenario.users[user];
  const { ownPower, commonPower } = schedule.users[user];
  const { slots, slotDuration } = scenario;
  const allowed = FEASIBILITY_TOLERANCE * total(energy);
  let level = 0;
  for (let slot = 0; slot < slots; slot++) {
    const spent = (ownPower[slot] + commonPower[slot]) * slotDuration;
    level += energy[slot];
    if (level > battery) level = battery;
    level -= spent;
    if (level < -allowed && spent > 0) found.add('energy', slot, user, -level);
  }
}

function checkQueue(scenario: Scenario, schedule: Schedule, user: 0 | 1, allowed: number, found: ViolationList): void {
  const { data } = scenario.users[user];
  if (!data) return;
  const { bits } = schedule.users[user];
  let level = 0;
  for (let slot = 0; slot < data.length; slot++) {
    level += data[slot] - bits[slot];
    if (level < -allowed && bits[slot] > 0) found.add('data', slot, user, -level);
  }
}

/** The fewest bits that would have to go for (1) to (3) to hold. Lists each excess above `listed`. */
function excessBits(scenario: Scenario, schedule: Schedule, listed: number, found: ViolationList): number {
  const { bits: bits1, ownPower: own1, commonPower: common1 } = schedule.users[0];
  const { bits: bits2, ownPower: own2, commonPower: common2 } = schedule.users[1];
  const perNat = bitsPerNat(scenario);
  const cooperative = scenario.scheme === 'cooperative';
  const fades = scenario.users.some(hasFading);
  let [limit1, limit2, limitSum, excess] = [0, 0, 0, 0];
  for (let i = 0; i < scenario.slots; i++) {
    // Long schedules hold their powers for many slots, and the logarithms are most of the cost.
    const held = !fades && i > 0 && own1[i] === own1[i - 1] && own2[i] === own2[i - 1];
    if (!held || common1[i] !== common1[i - 1] || common2[i] !== common2[i - 1]) {
      const h1 = receiverSnrPerWatt(scenario, 0, i);
      const h2 = receiverSnrPerWatt(scenario, 1, i);
      limit1 = perNat * Math.log1p(ownSnrPerWatt(scenario, 0, i) * own1[i]);
      limit2 = perNat * Math.log1p(ownSnrPerWatt(scenario, 1, i) * own2[i]);
      limitSum =
        perNat * Math.log1p(receivedSnr(h1 * own1[i] + h2 * own2[i], h1 * common1[i], h2 * common2[i], cooperative));
    }
    const over1 = bits1[i] - limit1;
    const over2 = bits2[i] - limit2;
    const overSum = bits1[i] + bits2[i] - limitSum;
    if (over1 > listed) found.add('own-rate', i, 0, over1);
    if (over2 > listed) found.add('own-rate', i, 1, over2);
    if (overSum > listed) found.add('sum-rate', i, null, overSum);
    const overOwn = (over1 > 0 ? over1 : 0) + (over2 > 0 ? over2 : 0);
    excess += overSum > overOwn ? overSum : overOwn;
  }
  return excess;
}

/**
 * Replays any schedule against the scenario, and computes the bound from its prices where it has them. It uses no
 * solver's code, and takes O(N). Throws `InputError` where a series is missing or has the wrong length.
 */
export function verify(scenario: Scenario, schedule: Schedule): Verification {
  checkLengths(scenario, schedule);
  const found = new ViolationList();
  const delivered = mapPair(schedule.users, (part, user) => {
    checkValues(part.ownPower, user, found);
    checkValues(part.commonPower, user, found);
    return checkValues(part.bits, user, found);
  });
  const allowed = FEASIBILITY_TOLERANCE * Math.max(delivered[0] + delivered[1], 0);
  for (const user of [0, 1] as const) {
    checkBattery(scenario, schedule, user, found);
    checkQueue(scenario, schedule, user, allowed, found);
  }
  if (excessBits(scenario, schedule, Infinity, found) > allowed) {
    // A sum above the allowance has a term above its even share, and each slot has two terms at most.
    excessBits(scenario, schedule, allowed / (2 * scenario.slots), found);
  }
  const objective = scenario.weights[0] * delivered[0] + scenario.weights[1] * delivered[1];
  if (found.items.length === 0 && !Number.isFinite(objective)) found.add('value', scenario.slots - 1, 0, objective);

  const feasible = found.items.length === 0;
  const bound = upperBound(scenario, schedule.users);
  return {
    feasible,
    objective,
    upperBound: bound,
    relativeGap: feasible ? relativeGap(objective, bound) : null,
    delivered,
    violations: found.items.sort((a, b) => a.slot - b.slot),
  };
}
