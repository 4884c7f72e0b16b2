import type { Mode } from '../radio/modes.js';
import type { Transmission } from '../run/result.js';

/**
 * What `verify` allows for rounding, as a share of: for a battery, all the energy that can reach its user; for each
 * queue, for the channel and for the phases' totals, the bits that all users deliver or hand on; a peak power; a duty cycle;
 * and a slot.
 */
export const FEASIBILITY_TOLERANCE = 1e-9;

/**
 * What a schedule can break:
 *
 * - `value`: a number is negative or not finite.
 * - `energy`, `data`: more is used than the battery or the queue holds.
 * - `reserve`: a slot leaves less in the battery than its `reserve` or `finalCharge`.
 * - `duty-cycle`: a user is on air for more of a slot than it may be.
 * - `own-rate`, `sum-rate`: the channel does not carry the bits. These are (1) or (2), and (3), of the paper.
 * - `peak-power`: own and common power together exceed the limit.
 * - `transfer`: energy is passed by a user that has no `transferEfficiency`.
 * - `share`: the phases of a slot take more than all of it.
 * - `mode`: a phase is in a mode that the scheme does not have.
 * - `asleep`: a user sends in a mode in which it sleeps.
 * - `total-bits`, `mean-power`: a user's own series are not the sum, or the mean over the slot, of its phases.
 */
export type Constraint =
  | 'value'
  | 'energy'
  | 'data'
  | 'reserve'
  | 'duty-cycle'
  | 'own-rate'
  | 'sum-rate'
  | 'peak-power'
  | 'transfer'
  | 'share'
  | 'mode'
  | 'asleep'
  | 'total-bits'
  | 'mean-power';

/** One broken constraint. */
export interface NetworkViolation {
  /** Which kind. */
  readonly constraint: Constraint;
  /** Index of the slot, from 0. The message counts from 1. */
  readonly slot: number;
  /** Index of the user, or `null` where it concerns all. The message counts from 1. */
  readonly user: number | null;
  /** Index into the schedule's `phases`. Absent where it concerns the whole slot. */
  readonly phase?: number;
  /** The mode of that phase, by which the message names it. */
  readonly mode?: string;
  /**
   * By how much: joules for `energy`, `reserve` and `transfer`, watts for `peak-power`, `asleep` and `mean-power`, a
   * share of the slot for `share`, `duty-cycle` and `mode`, the number itself for `value`, and otherwise bits.
   */
  readonly amount: number;
  /** The same in a sentence. */
  readonly message: string;
}

/** One constraint that two users break. */
export interface Violation extends NetworkViolation {
  /** Index of the user, or `null` where it concerns both. The message counts from 1. */
  readonly user: 0 | 1 | null;
  /** The mode of its phase, by which the message names it. */
  readonly mode?: Mode;
}

/** The phase that a violation lies in. */
export type Place = Required<Pick<NetworkViolation, 'phase' | 'mode'>>;

const isAmount = (value: unknown): boolean => typeof value === 'number' && value >= 0 && value < Infinity;

const MOST_OF_A_KIND = 100;

const DESCRIPTIONS: Record<Constraint | `${'share' | 'passed' | 'setting'}-value`, (amount: string) => string> = {
  value: (amount) => `has ${amount} for its bits or power, which must be finite and not negative`,
  'share-value': (amount) => `have ${amount} for their share of the slot, which must be finite and not negative`,
  'passed-value': (amount) => `has ${amount} for its passed energy, which must be finite and not negative`,
  'setting-value': () => 'have a setting that this mode does not take: check its length, its signs and its range',
  reserve: (amount) => `is left with ${amount} J less than the reserve or final charge that it must keep`,
  'duty-cycle': (amount) => `is on air for ${amount} of the slot more than its duty cycle allows`,
  energy: (amount) => `has spent ${amount} J more energy than its battery held`,
  data: (amount) => `has sent ${amount} bits more data than had arrived in its queue`,
  'own-rate': (amount) => `sends ${amount} bits above the rate that its own power carries`,
  'sum-rate': (amount) => `send ${amount} bits above the sum rate that the channel carries`,
  'peak-power': (amount) => `sends ${amount} W above its peak power`,
  transfer: (amount) => `passes ${amount} J to its partner, but has no transferEfficiency`,
  share: (amount) => `have phases whose shares exceed the whole slot by ${amount}`,
  mode: (amount) => `spend ${amount} of the slot in a mode that the scheme does not have`,
  asleep: (amount) => `sleeps in this mode, but has bits or power (${amount} W)`,
  'total-bits': (amount) => `has bits that differ by ${amount} from the sum over its phases`,
  'mean-power': (amount) => `has a power that differs by ${amount} W from the mean over its phases`,
};

/** A constraint, or a case of `value` that has its own sentence. */
export type Finding = keyof typeof DESCRIPTIONS;

/** Collects the first violations of each kind and user, so that a long wrong schedule gives a short report. */
export class ViolationList {
  readonly items: NetworkViolation[] = [];
  private counts: Map<string, number> | undefined;

  add(finding: Finding, slot: number, user: number | null, amount: number, place?: Place, remark = ''): void {
    const constraint = finding.endsWith('-value') ? 'value' : (finding as Constraint);
    const who = user === null ? 'the users' : `user ${user + 1}`;
    const count = (this.counts ??= new Map<string, number>()).get(constraint + who) ?? 0;
    if (count === MOST_OF_A_KIND) return;
    this.counts.set(constraint + who, count + 1);
    const where = `slot ${slot + 1}${place ? `, phase "${place.mode}"` : ''}`;
    const message = `${where}: ${who} ${DESCRIPTIONS[finding](String(Number(amount.toPrecision(4))))}${remark}`;
    this.items.push({ constraint, slot, user, ...place, amount, message });
  }

  /** Lists each entry that is negative or not finite. */
  checkValues(series: ArrayLike<number>, finding: Finding, user: number | null, place?: Place): void {
    for (let slot = 0; slot < series.length; slot++) {
      const value = series[slot];
      if (!isAmount(value)) this.add(finding, slot, user, typeof value === 'number' ? value : NaN, place);
    }
  }

  /** Lists each slot that these phases overfill. `sums` is working space. */
  checkShares(phases: readonly { mode: string; share: ArrayLike<number> }[], sums: Float64Array): void {
    sums.fill(0);
    phases.forEach(({ mode, share }, phase) => {
      this.checkValues(share, 'share-value', null, { phase, mode });
      for (let slot = 0; slot < sums.length; slot++) sums[slot] += share[slot];
    });
    for (let slot = 0; slot < sums.length; slot++) {
      if (sums[slot] > 1 + FEASIBILITY_TOLERANCE) this.add('share', slot, null, sums[slot] - 1);
    }
  }

  /** The same for all three series of a user. Returns the sum of its bits, which callers need anyway. */
  checkTransmission({ bits, ownPower, commonPower }: Transmission, user: number, place?: Place): number {
    let sum = 0;
    let isValid = true;
    for (let slot = 0; slot < bits.length; slot++) {
      if (!(isAmount(bits[slot]) && isAmount(ownPower[slot]) && isAmount(commonPower[slot]))) isValid = false;
      sum += bits[slot];
    }
    if (!isValid) for (const series of [ownPower, commonPower, bits]) this.checkValues(series, 'value', user, place);
    return sum;
  }
}
