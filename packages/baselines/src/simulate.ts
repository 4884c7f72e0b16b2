import { mapPair, sliceScenario, total, type Pair, type Result, type Scenario } from '@coopmac/model';
import { startClock } from './clock.js';
import { grant, type Cuts, type Levels } from './cuts.js';
import { checkCount } from './options.js';
import type { Policy, Situation } from './policy.js';
import { ask, checkPolicy } from './request.js';
import { bestBits, leanActions } from './slot.js';
import { startStore } from './store.js';

/** What one user did in each slot. It has no prices, and so proves no bound. */
export interface UserRecord {
  /** Bits sent. */
  readonly bits: readonly number[];
  /** Watts for the user's own message. */
  readonly ownPower: readonly number[];
  /** Watts for the joint beam. */
  readonly commonPower: readonly number[];
}

/** What a policy did: a feasible result without a bound, whose `iterations` are the slots that were run. */
export interface Simulation extends Result<UserRecord> {
  /** How often its requests were cut. */
  readonly cuts: Cuts;
}

/** The observer of {@link simulate}. */
export interface SimulateOptions {
  /** Called with the count of slots done, after each. Return `'stop'` to leave the users silent from there on. */
  readonly onSlot?: ((slotsDone: number) => unknown) | undefined;
}

/** The scenario stays inside the closures, and they hand out only copies of the slots up to the present. */
function situation(scenario: Scenario, slot: number, { battery, queue }: Levels): Situation {
  return {
    slot,
    slotsLeft: scenario.slots - slot,
    battery: [...battery],
    queue: [...queue],
    history(slots = Infinity) {
      checkCount('The length of a history', slots);
      return { ...sliceScenario(scenario, Math.max(slot + 1 - slots, 0), slot + 1), weights: [...scenario.weights] };
    },
    spend(joules) {
      const power = mapPair(battery, (held, user) => {
        const asked = (joules as Partial<Pair<unknown>> | undefined)?.[user];
        if (typeof asked === 'number' && asked >= 0) return Math.min(asked, held) / scenario.slotDuration;
        throw new RangeError(`spend got ${String(asked)} for user ${user + 1}. Give [joules1, joules2], not negative.`);
      });
      return leanActions(scenario, slot, power, bestBits(scenario, slot, power, queue));
    },
  };
}

/**
 * Runs a policy slot by slot, showing it only the past and the present. A request that a battery, a queue or the
 * channel cannot meet is cut and counted, so `verify` accepts the result. Throws an `InputError` that names the policy
 * and the slot where it throws, or returns anything but numbers that are not negative.
 *
 * @example
 * ```ts
 * import { simulate, type Policy } from '@coopmac/baselines';
 * import { paperExample, verify } from '@coopmac/model';
 *
 * const even: Policy = {
 *   name: 'even',
 *   decide: ({ battery, slotsLeft, spend }) => spend([battery[0] / slotsLeft, battery[1] / slotsLeft]),
 * };
 * const result = simulate(paperExample, even);
 * console.log(result.objective, result.cuts, verify(paperExample, result).feasible);
 * ```
 */
export function simulate(scenario: Scenario, policy: Policy, { onSlot }: SimulateOptions = {}): Simulation {
  checkPolicy(policy);
  const seconds = startClock();
  const zeros = (): number[] => new Array<number>(scenario.slots).fill(0);
  const users = mapPair(scenario.users, () => ({ bits: zeros(), ownPower: zeros(), commonPower: zeros() }));
  const cuts = { battery: 0, queue: 0, channel: 0 };
  const batteries = mapPair(scenario.users, ({ energy, battery }) => startStore(energy, battery));
  const queues = mapPair(scenario.users, ({ data }) => data && startStore(data));
  let slot = 0;
  while (slot < scenario.slots) {
    const held: Levels = {
      battery: mapPair(batteries, (battery) => battery.receive(slot)),
      queue: mapPair(queues, (queue) => queue?.receive(slot) ?? Infinity),
    };
    const { actions, cut } = grant(scenario, slot, held, ask(policy, situation(scenario, slot, held)));
    for (const reason of cut) cuts[reason]++;
    actions.forEach(({ bits, ownPower, commonPower }, user) => {
      users[user].bits[slot] = bits;
      users[user].ownPower[slot] = ownPower;
      users[user].commonPower[slot] = commonPower;
      batteries[user].take((ownPower + commonPower) * scenario.slotDuration);
      queues[user]?.take(bits);
    });
    slot++;
    if (onSlot?.(slot) === 'stop') break;
  }
  return {
    version: 1,
    method: policy.name,
    status: 'approximate',
    stop: slot < scenario.slots ? 'cancelled' : 'converged',
    objective: scenario.weights[0] * total(users[0].bits) + scenario.weights[1] * total(users[1].bits),
    upperBound: null,
    relativeGap: null,
    iterations: slot,
    seconds: seconds(),
    warnings: [],
    cuts,
    users,
  };
}
