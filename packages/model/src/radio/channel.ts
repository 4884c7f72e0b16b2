import { durationAt, gainAt, type Pair, type Scenario } from '../scenario/scenario.js';

/** Bits in one nat of rate held for this slot, or for one of `slotDuration`: `bandwidth · seconds / ln 2`. */
export function bitsPerNat(scenario: Scenario, slot?: number): number {
  return (scenario.bandwidth * (slot === undefined ? scenario.slotDuration : durationAt(scenario, slot))) / Math.LN2;
}

/** h: the SNR at the receiver for each watt that this user sends in this slot. */
export function receiverSnrPerWatt(scenario: Scenario, user: number, slot: number): number {
  return gainAt(scenario.users[user].receiverGain, slot) / scenario.receiverNoise;
}

/** g: the SNR for each watt where the user's own message is decoded. That is the partner, or else the receiver. */
export function ownSnrPerWatt(scenario: Scenario, user: number, slot: number): number {
  return scenario.scheme === 'cooperative'
    ? gainAt(scenario.users[user].partnerGain, slot) / scenario.partnerNoise
    : receiverSnrPerWatt(scenario, user, slot);
}

/** Whether any user is, in any slot, heard worse by its partner than by the receiver (ρ = h/g above 1). */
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

/** What a slot, counted from 0, carries at these powers in watts. */
export function rateLimits(
  scenario: Scenario,
  slot: number,
  ownPower: Pair<number>,
  commonPower: Pair<number>,
): RateLimits {
  const bits = (snr: number): number => bitsPerNat(scenario) * Math.log1p(snr);
  const h1 = receiverSnrPerWatt(scenario, 0, slot);
  const h2 = receiverSnrPerWatt(scenario, 1, slot);
  const own = h1 * ownPower[0] + h2 * ownPower[1];
  return {
    each: [bits(ownSnrPerWatt(scenario, 0, slot) * ownPower[0]), bits(ownSnrPerWatt(scenario, 1, slot) * ownPower[1])],
    sum: bits(receivedSnr(own, h1 * commonPower[0], h2 * commonPower[1], scenario.scheme === 'cooperative')),
  };
}
