import { addSleepAndTransfer, transferTo } from '../radio/taken.js';
import type { NetworkSchedule, Transmission } from '../run/result.js';
import { durationAt } from '../scenario/scenario.js';
import { listDebts } from './debts.js';
import type { Judge } from './judge.js';
import { FEASIBILITY_TOLERANCE, type ViolationList } from './violations.js';

/** What a schedule's phases ask of one user in each slot. */
export interface UserUsage {
  /** Joules drawn, less those received from the channel. The check adds to it. */
  readonly drawn: Float64Array;
  /** All joules drawn, and all received. */
  readonly joules: number;
  readonly received?: number;
  /** Bits that leave its queue, less those handed in. */
  readonly sent: ArrayLike<number>;
  /** The share of the slot on air. It is needed only under a duty cycle. */
  readonly onAir: Float64Array | undefined;
}

/** What a schedule's phases do, in either form. */
export interface Usage {
  readonly delivered: number[];
  /** Bits that are allowed for rounding. */
  readonly allowedBits: number;
  /** It may use the judge's working space, so it holds until the next call. */
  of(user: number): UserUsage;
}

function supply({ network, batteries }: Judge, user: number): number {
  const { initial, arrivals } = batteries[user];
  let joules = initial;
  for (let slot = 0; slot < network.slots; slot++) joules += arrivals[slot];
  return joules;
}

/** Joules by which a user's battery may be overdrawn through rounding. */
function energyAllowance(judge: Judge, user: number, received = 0): number {
  const share = transferTo(judge.network, user);
  return FEASIBILITY_TOLERANCE * (supply(judge, user) + (share > 0 ? share * supply(judge, 1 - user) : 0) + received);
}

/** Checks that a user's own series, where it has them, are what its phases add up to. */
export function checkClaims(
  judge: Judge,
  user: number,
  claimed: Partial<Transmission>,
  actual: (name: keyof Transmission) => Float64Array,
  allowedBits: number,
  found: ViolationList,
  received = 0,
): void {
  const { network } = judge;
  const { slots } = network;
  if (claimed.bits) {
    const [bits, sums] = [claimed.bits, actual('bits')];
    let inAll = 0;
    for (let slot = 0; slot < slots; slot++) inAll += Math.abs(sums[slot] - bits[slot]);
    for (let slot = 0; slot < slots && inAll > allowedBits; slot++) {
      const off = Math.abs(sums[slot] - bits[slot]);
      if (off > allowedBits / slots) found.add('total-bits', slot, user, off);
    }
  }
  const joules = energyAllowance(judge, user, received);
  for (const name of ['ownPower', 'commonPower'] as const) {
    const watts = claimed[name];
    if (!watts) continue;
    const means = actual(name);
    for (let slot = 0; slot < slots; slot++) {
      const off = Math.abs(means[slot] - watts[slot]);
      if (off * durationAt(network, slot) > joules) found.add('mean-power', slot, user, off);
    }
  }
}

/** Checks a user's battery, queue and duty cycle. Returns the joules that it draws in all, beside its sleep. */
export function checkUser(
  judge: Judge,
  schedule: NetworkSchedule,
  usage: Usage,
  user: number,
  found: ViolationList,
): number {
  const { network } = judge;
  const { slots } = network;
  const { transferEfficiency, dutyCycle = 1 } = network.users[user];
  const { passedEnergy } = schedule.users[user];
  if (passedEnergy) {
    found.checkValues(passedEnergy, 'passed-value', user);
    for (let slot = 0; slot < slots && transferEfficiency === undefined; slot++) {
      if (passedEnergy[slot] > 0) found.add('transfer', slot, user, passedEnergy[slot]);
    }
  }
  const { drawn, joules, received, sent, onAir } = usage.of(user);
  addSleepAndTransfer(network, schedule, user, drawn);
  listDebts(slots, judge.batteries[user], drawn, energyAllowance(judge, user, received), (slot, debt, floor) => {
    found.add(floor > 0 ? 'reserve' : 'energy', slot, user, debt);
  });
  const queue = judge.queues[user];
  if (queue) {
    const remark = queue.capacities ? ' and not been lost to its deadline or buffer' : '';
    listDebts(slots, queue, sent, usage.allowedBits, (slot, bits) => {
      found.add('data', slot, user, bits, undefined, remark);
    });
  }
  for (let slot = 0; onAir && slot < slots; slot++) {
    if (onAir[slot] > dutyCycle * (1 + FEASIBILITY_TOLERANCE))
      found.add('duty-cycle', slot, user, onAir[slot] - dutyCycle);
  }
  return joules;
}
