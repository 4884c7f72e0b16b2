import { durationAt, gainAt, gainBetween, type Network, type Pair, type Scenario } from '../scenario/scenario.js';
import { firstMode, isAwake, type Mode } from './modes.js';

/** Bits in one nat of rate held for this slot, or for one of `slotDuration`: `bandwidth · seconds / ln 2`. */
export function bitsPerNat(scenario: Network, slot?: number): number {
  return (scenario.bandwidth * (slot === undefined ? scenario.slotDuration : durationAt(scenario, slot))) / Math.LN2;
}

/** h: the SNR at the receiver for each watt that this user sends in this slot. */
export function receiverSnrPerWatt(scenario: Network, user: number, slot: number): number {
  return gainAt(scenario.users[user].receiverGain, slot) / scenario.receiverNoise;
}

/**
 * g: the SNR for each watt where the user's own message is decoded. That is the partner in the `cooperative` mode, and
 * the receiver in the others. The mode defaults to the scheme's first.
 */
export function ownSnrPerWatt(
  scenario: Scenario,
  user: number,
  slot: number,
  mode: Mode = firstMode(scenario.scheme),
): number {
  return mode === 'cooperative'
    ? gainAt(gainBetween(scenario, user, 1 - user), slot) / scenario.partnerNoise
    : receiverSnrPerWatt(scenario, user, slot);
}

/**
 * Whether the users may cooperate, and in some slot one is heard worse by its partner than by the receiver (ρ > 1).
 *
 * @internal
 */
export function hasWeakPartnerLink(scenario: Scenario): boolean {
  for (let slot = 0; slot < scenario.slots; slot++) {
    for (const user of [0, 1]) {
      if (ownSnrPerWatt(scenario, user, slot) < receiverSnrPerWatt(scenario, user, slot)) return true;
    }
  }
  return false;
}

/** The SNR of (3), from the SNRs that both own messages together, and each user's common power alone, would give. */
export function receivedSnr(own: number, common1: number, common2: number, cooperative: boolean): number {
  return own + common1 + common2 + (cooperative ? 2 * Math.sqrt(common1) * Math.sqrt(common2) : 0);
}

/** The pentagon (1) to (3) of bits that one slot carries. */
export interface RateLimits {
  /** The most bits for each user. */
  readonly each: Pair<number>;
  /** The most bits for both together. */
  readonly sum: number;
}

/**
 * What a slot, counted from 0, carries at these powers in watts, held for a `share` of it. The mode defaults to the
 * scheme's first. A user who sleeps in that mode carries nothing.
 */
export function rateLimits(
  scenario: Scenario,
  slot: number,
  ownPower: Pair<number>,
  commonPower: Pair<number>,
  mode: Mode = firstMode(scenario.scheme),
  share = 1,
): RateLimits {
  const bits = (snr: number): number => share * bitsPerNat(scenario, slot) * Math.log1p(snr);
  const alone = (user: number): number =>
    isAwake(mode, user) ? bits(ownSnrPerWatt(scenario, user, slot, mode) * ownPower[user]) : 0;
  const h1 = isAwake(mode, 0) ? receiverSnrPerWatt(scenario, 0, slot) : 0;
  const h2 = isAwake(mode, 1) ? receiverSnrPerWatt(scenario, 1, slot) : 0;
  const own = h1 * ownPower[0] + h2 * ownPower[1];
  return {
    each: [alone(0), alone(1)],
    sum: bits(receivedSnr(own, h1 * commonPower[0], h2 * commonPower[1], mode === 'cooperative')),
  };
}
