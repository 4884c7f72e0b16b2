// Judges a schedule of two users whose phases list bits and powers.
import { firstMode, hasDutyCycle, hasWakingCost, isAwake, SCHEME_MODES } from '../../radio/modes.js';
import { drawEnergy, phasesOf, type Stretch } from '../../radio/phases.js';
import type { Schedule, Transmission } from '../../run/result.js';
import { mapPair, type Scenario } from '../../scenario/scenario.js';
import { checkClaims, type Usage } from '../check-stores.js';
import type { Judge } from '../judge.js';
import { FEASIBILITY_TOLERANCE, type ViolationList } from '../violations.js';
import { checkRates } from './check-rates.js';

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
  if (alternates) checkRates(scenario, [{ mode: 'cooperative', share: undefined, users }], false, allowed, found);
}

/** Writes what a user's phases add up to in each slot: their bits, or their mean power. */
function addUp({ phases = [] }: Schedule, user: number, name: keyof Transmission, sums: Float64Array): Float64Array {
  sums.fill(0);
  for (const { share, users } of phases) {
    const series = users[user][name];
    if (name === 'bits') for (let slot = 0; slot < sums.length; slot++) sums[slot] += series[slot];
    else for (let slot = 0; slot < sums.length; slot++) sums[slot] += share[slot] * series[slot];
  }
  return sums;
}

function timeOnAir(slots: number, phases: readonly Stretch[], user: number): Float64Array {
  const onAir = new Float64Array(slots);
  for (const { mode, share } of phases) {
    for (let slot = 0; slot < slots && isAwake(mode, user); slot++) onAir[slot] += share ? share[slot] : 1;
  }
  return onAir;
}

/** Checks that the phases fit their slots, the scheme and the channel, and that they add up to the users' own series. */
export function checkPair(judge: Judge, scenario: Scenario, schedule: Schedule, found: ViolationList): Usage {
  const delivered = mapPair(schedule.users, (part, user) => found.checkTransmission(part, user));
  const allowedBits = FEASIBILITY_TOLERANCE * Math.max(delivered[0] + delivered[1], 0);
  // Where waking is free, an idle slot may as well count as awake.
  const phases: readonly Stretch[] =
    schedule.phases || hasWakingCost(scenario)
      ? phasesOf(scenario, schedule)
      : [{ mode: firstMode(scenario.scheme), share: undefined, users: schedule.users }];
  if (schedule.phases) {
    schedule.phases.forEach(({ mode, users }, phase) => {
      users.forEach((part, user) => found.checkTransmission(part, user, { phase, mode }));
    });
    found.checkShares(schedule.phases, judge.spare);
    checkModes(scenario, schedule, allowedBits, found);
    schedule.users.forEach((claimed, user) => {
      checkClaims(judge, user, claimed, (name) => addUp(schedule, user, name, judge.spare), allowedBits, found);
    });
  }
  checkRates(scenario, phases, phases === schedule.phases, allowedBits, found);
  return {
    delivered,
    allowedBits,
    of: (user) => ({
      joules: drawEnergy(scenario, phases, user, judge.spare),
      drawn: judge.spare,
      sent: schedule.users[user].bits,
      onAir: hasDutyCycle(scenario.users[user]) ? timeOnAir(scenario.slots, phases, user) : undefined,
    }),
  };
}
