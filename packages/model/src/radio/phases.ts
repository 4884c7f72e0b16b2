import type { Phase, Schedule } from '../run/result.js';
import { mapPair, type Scenario } from '../scenario/scenario.js';
import { firstMode, isAwake, wakingPower } from './modes.js';

/**
 * The phases of any schedule. One that names none is in its scheme's first mode, for the whole of each slot that has
 * any bits or power, and asleep in the others.
 */
export function phasesOf(scenario: Scenario, schedule: Schedule): readonly Phase[] {
  if (schedule.phases) return schedule.phases;
  const share = new Array<number>(scenario.slots).fill(0);
  const users = mapPair(schedule.users, ({ bits, ownPower, commonPower }) => {
    for (let slot = 0; slot < share.length; slot++) {
      if (bits[slot] > 0 || ownPower[slot] > 0 || commonPower[slot] > 0) share[slot] = 1;
    }
    return { bits, ownPower, commonPower };
  });
  return [{ mode: firstMode(scenario.scheme), share, users }];
}

/** A phase whose `share` is absent where it is 1 in every slot. */
export type Stretch = Omit<Phase, 'share'> & { readonly share: Phase['share'] | undefined };

/**
 * Writes into `joules` what the user with this index draws in each slot, for its amplifier, circuits and listening.
 * Returns the sum.
 */
export function drawEnergy(scenario: Scenario, phases: readonly Stretch[], user: number, joules: Float64Array): number {
  const { slots, durations, slotDuration } = scenario;
  const perWatt = 1 / (scenario.users[user].amplifierEfficiency ?? 1);
  let sum = 0;
  if (phases.length === 0) joules.fill(0, 0, slots);
  for (let at = 0; at < phases.length; at++) {
    const { mode, share, users } = phases[at];
    const { ownPower, commonPower } = users[user];
    const waking = isAwake(mode, user) ? wakingPower(scenario.users[user], mode) : 0;
    for (let slot = 0; slot < slots; slot++) {
      const watts = (ownPower[slot] + commonPower[slot]) * perWatt + waking;
      const seconds = (share ? share[slot] : 1) * (durations ? durations[slot] : slotDuration);
      // Watts that overflow, times no time, would be a NaN that hides every later overdraft.
      const drawn = seconds === 0 ? 0 : seconds * watts;
      joules[slot] = at > 0 ? joules[slot] + drawn : drawn;
      sum += drawn;
    }
  }
  return sum;
}
