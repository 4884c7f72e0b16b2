import { checkOptions, checkScenario, total, type Result, type Scenario, type StopReason } from '@coopmac/model';
import { startClock } from '../clock.js';
import { limitsOf, POLICY_SETTINGS } from '../options.js';
import type { Policy } from '../policy.js';
import { grant, type Cuts } from '../slot/cuts.js';
import { startRecord, type UserRecord } from './record.js';
import { ask, checkPolicy } from './request.js';
import { situation } from './situation.js';
import { startStores } from './stores.js';

/** What a policy did: a feasible result without a bound, whose `iterations` are the slots that were run. */
export interface Simulation extends Result<UserRecord> {
  /** How often its requests were cut. */
  readonly cuts: Cuts;
}

/** The observer and the limit of {@link simulate}. */
export interface SimulateOptions {
  /** Called with the count of slots done, after each. Return `'stop'` to leave the users silent from there on. */
  readonly onSlot?: ((slotsDone: number) => unknown) | undefined;
  /** Seconds, after which the users are left silent likewise. Unlimited by default. */
  readonly timeLimit?: number | undefined;
}

/**
 * Runs a policy slot by slot, showing it only the past and the present. A request that a battery, a queue, the
 * radio or the channel cannot meet is cut and counted, so `verify` accepts the result. Throws an `InputError` that names the policy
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
export function simulate(scenario: Scenario, policy: Policy, options: SimulateOptions = {}): Simulation {
  checkScenario(scenario);
  checkPolicy(policy);
  checkOptions(options, { owner: 'simulate', keys: ['onSlot', 'timeLimit'], elsewhere: POLICY_SETTINGS });
  const { onSlot } = options;
  const { timeLimit = Infinity } = limitsOf({ timeLimit: options.timeLimit });
  const seconds = startClock();
  const [stores, record] = [startStores(scenario), startRecord(scenario)];
  const cuts: { -readonly [Reason in keyof Cuts]: Cuts[Reason] } = { battery: 0, queue: 0, channel: 0 };
  let slot = 0;
  let stop: StopReason | undefined;
  while (slot < scenario.slots && !stop) {
    const held = stores.open(slot);
    const plan = grant(scenario, slot, held, ask(scenario, policy, situation(scenario, slot, held, held.fresh)));
    for (const reason of plan.cut) cuts[reason] = (cuts[reason] ?? 0) + 1;
    record.write(slot, plan);
    stores.close(slot, plan);
    slot++;
    if (onSlot?.(slot) === 'stop') stop = 'cancelled';
    else if (timeLimit < Infinity && seconds() >= timeLimit) stop = 'time-limit';
  }
  const schedule = record.schedule();
  const [first, second] = schedule.users;
  return {
    version: 1,
    method: policy.name,
    status: 'approximate',
    stop: stop && slot < scenario.slots ? stop : 'converged',
    objective: scenario.weights[0] * total(first.bits) + scenario.weights[1] * total(second.bits),
    upperBound: null,
    relativeGap: null,
    iterations: slot,
    seconds: seconds(),
    warnings: [],
    cuts,
    ...schedule,
  };
}
