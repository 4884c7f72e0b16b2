import { bitsPerNat, ownSnrPerWatt, receivedSnr, receiverSnrPerWatt } from '../../radio/channel.js';
import { isAwake } from '../../radio/modes.js';
import type { Stretch } from '../../radio/phases.js';
import type { Scenario } from '../../scenario/scenario.js';
import { hasFading } from './slot-value.js';
import { FEASIBILITY_TOLERANCE, type Place, type ViolationList } from '../violations.js';

/** A vast power in a vanishing share of a slot can overflow the SNR. It must not then carry bits without end. */
const natsAt = (snr: number): number => Math.log1p(snr < Infinity ? snr : Number.MAX_VALUE);

/** The fewest bits that would have to go for (1) to (3) to hold in a phase. Lists each excess above `listed`. */
function excessBits(scenario: Scenario, phase: Stretch, listed: number, found: ViolationList, place?: Place): number {
  const { mode, share } = phase;
  const { bits: bits1, ownPower: own1, commonPower: common1 } = phase.users[0];
  const { bits: bits2, ownPower: own2, commonPower: common2 } = phase.users[1];
  const { slots, durations } = scenario;
  const perEqualSlot = bitsPerNat(scenario);
  const cooperative = mode === 'cooperative';
  const fades = scenario.users.some(hasFading);
  let nats1 = 0;
  let nats2 = 0;
  let natsSum = 0;
  let excess = 0;
  let last = -1;
  for (let i = 0; i < slots; i++) {
    if (bits1[i] === 0 && bits2[i] === 0) continue;
    // Long schedules hold their powers for many slots, and the logarithms are most of the cost.
    const held = !fades && last >= 0 && own1[i] === own1[last] && own2[i] === own2[last];
    if (!held || common1[i] !== common1[last] || common2[i] !== common2[last]) {
      const h1 = receiverSnrPerWatt(scenario, 0, i);
      const h2 = receiverSnrPerWatt(scenario, 1, i);
      nats1 = natsAt(ownSnrPerWatt(scenario, 0, i, mode) * own1[i]);
      nats2 = natsAt(ownSnrPerWatt(scenario, 1, i, mode) * own2[i]);
      natsSum = natsAt(receivedSnr(h1 * own1[i] + h2 * own2[i], h1 * common1[i], h2 * common2[i], cooperative));
      last = i;
    }
    const perNat = (share ? share[i] : 1) * (durations ? bitsPerNat(scenario, i) : perEqualSlot);
    const over1 = bits1[i] - perNat * nats1;
    const over2 = bits2[i] - perNat * nats2;
    const overSum = bits1[i] + bits2[i] - perNat * natsSum;
    if (over1 > listed) found.add('own-rate', i, 0, over1, place);
    if (over2 > listed) found.add('own-rate', i, 1, over2, place);
    if (overSum > listed) found.add('sum-rate', i, null, overSum, place);
    const overOwn = (over1 > 0 ? over1 : 0) + (over2 > 0 ? over2 : 0);
    excess += overSum > overOwn ? overSum : overOwn;
  }
  return excess;
}

/** Checks that a user keeps to its peak power while it is awake, and sends nothing while it sleeps. */
function checkPower(scenario: Scenario, phase: Stretch, user: 0 | 1, found: ViolationList, place?: Place): void {
  const { peakPower = Infinity } = scenario.users[user];
  const sleeps = !isAwake(phase.mode, user);
  if (!sleeps && peakPower === Infinity) return;
  const { share } = phase;
  const { bits, ownPower, commonPower } = phase.users[user];
  for (let slot = 0; slot < scenario.slots; slot++) {
    const power = !share || share[slot] > 0 ? ownPower[slot] + commonPower[slot] : 0;
    if (sleeps) {
      if (power > 0 || bits[slot] > 0) found.add('asleep', slot, user, power, place);
    } else if (power > peakPower * (1 + FEASIBILITY_TOLERANCE)) {
      found.add('peak-power', slot, user, power - peakPower, place);
    }
  }
}

/**
 * Checks the powers and rates of these phases, with `allowed` bits for rounding in all of them together. `areListed`
 * says whether they are the schedule's own `phases`, which a violation can then name.
 */
export function checkRates(
  scenario: Scenario,
  phases: readonly Stretch[],
  areListed: boolean,
  allowed: number,
  found: ViolationList,
): void {
  const placeOf = (phase: number): Place | undefined => (areListed ? { phase, mode: phases[phase].mode } : undefined);
  let excess = 0;
  phases.forEach((phase, at) => {
    checkPower(scenario, phase, 0, found, placeOf(at));
    checkPower(scenario, phase, 1, found, placeOf(at));
    excess += excessBits(scenario, phase, Infinity, found);
  });
  if (!(excess > allowed)) return;
  // A sum above the allowance has a term above its even share, and each phase has two terms in a slot at most.
  const listed = allowed / (2 * scenario.slots * phases.length);
  phases.forEach((phase, at) => excessBits(scenario, phase, listed, found, placeOf(at)));
}
