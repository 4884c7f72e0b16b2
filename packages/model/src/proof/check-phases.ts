import { hasWakingCost, SCHEME_MODES } from '../radio/modes.js';
import type { Phase, Schedule, Transmission } from '../run/result.js';
import { durationAt, type Scenario } from '../scenario/scenario.js';
import { checkChannel } from './check-channel.js';
import { energyAllowance } from './check-stores.js';
import { scratch } from './scratch.js';
import { FEASIBILITY_TOLERANCE, type ViolationList } from './violations.js';

const sumSpace = scratch();

function checkShares({ slots }: Scenario, phases: readonly Phase[], found: ViolationList): void {
  const sums = sumSpace(slots).fill(0, 0, slots);
  phases.forEach(({ mode, share }, phase) => {
    found.checkValues(share, 'share-value', null, { phase, mode });
    for (let slot = 0; slot < slots; slot++) sums[slot] += share[slot];
  });
  for (let slot = 0; slot < slots; slot++) {
    if (sums[slot] > 1 + FEASIBILITY_TOLERANCE) found.add('share', slot, null, sums[slot] - 1);
  }
}

/**
 * Lists the use of a mode that the scheme lacks. Where waking is free, cooperating users may still send one at a time,
 * provided that the slots' totals are a cooperative schedule as they stand.
 */
function checkModes(scenario: Scenario, { users, phases = [] }: Schedule, allowed: number, found: ViolationList): void {
  const mayAlternate = scenario.scheme === 'cooperative' && !hasWakingCost(scenario);
  let alternates = false;
  for (const [phase, { mode, share }] of phases.entries()) {
    if (SCHEME_MODES[scenario.scheme].includes(mode)) continue;
    if (mayAlternate && mode !== 'independent') alternates = true;
    else {
      for (let slot = 0; slot < scenario.slots; slot++) {
        if (share[slot] > 0) found.add('mode', slot, null, share[slot], { phase, mode });
      }
    }
  }
  if (alternates) checkChannel(scenario, [{ mode: 'cooperative', share: undefined, users }], false, allowed, found);
}

/** By how much a user's own series differs from its phases in each slot. */
function mismatches({ users, phases = [] }: Schedule, user: 0 | 1, name: keyof Transmission): Float64Array {
  const claimed = users[user][name];
  const slots = claimed.length;
  const sums = sumSpace(slots).fill(0, 0, slots);
  for (const { share, users: parts } of phases) {
    const series = parts[user][name];
    if (name === 'bits') for (let slot = 0; slot < slots; slot++) sums[slot] += series[slot];
    else for (let slot = 0; slot < slots; slot++) sums[slot] += share[slot] * series[slot];
  }
  for (let slot = 0; slot < slots; slot++) sums[slot] = Math.abs(sums[slot] - claimed[slot]);
  return sums;
}

function checkTotals(scenario: Scenario, schedule: Schedule, user: 0 | 1, allowed: number, found: ViolationList): void {
  const { slots } = scenario;
  const bits = mismatches(schedule, user, 'bits');
  let inAll = 0;
  for (let slot = 0; slot < slots; slot++) inAll += bits[slot];
  for (let slot = 0; slot < slots && inAll > allowed; slot++) {
    if (bits[slot] > allowed / slots) found.add('total-bits', slot, user, bits[slot]);
  }
  const joules = energyAllowance(scenario, user);
  for (const name of ['ownPower', 'commonPower'] as const) {
    const watts = mismatches(schedule, user, name);
    for (let slot = 0; slot < slots; slot++) {
      if (watts[slot] * durationAt(scenario, slot) > joules) found.add('mean-power', slot, user, watts[slot]);
    }
  }
}

/** Checks that the phases fit into their slots and the scheme, and that they add up to the users' own series. */
export function checkPhases(scenario: Scenario, schedule: Schedule, allowed: number, found: ViolationList): void {
  if (!schedule.phases) return;
  schedule.phases.forEach(({ mode, users }, phase) => {
    for (const user of [0, 1] as const) found.checkTransmission(users[user], user, { phase, mode });
  });
  checkShares(scenario, schedule.phases, found);
  checkModes(scenario, schedule, allowed, found);
  checkTotals(scenario, schedule, 0, allowed, found);
  checkTotals(scenario, schedule, 1, allowed, found);
}
