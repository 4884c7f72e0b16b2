import { checkOptions, InputError, type Network, type Result, type Scenario, type StopReason } from '@coopmac/model';
import { startClock } from '../clock.js';
import { limitsOf, POLICY_SETTINGS } from '../options.js';
import type { Actions, NetworkPolicy, NetworkSituation, Policy } from '../policy.js';
import { answerOf, checkPolicy, type Fault } from './ask.js';
import { environmentOf, type NetworkSimulation } from './environment.js';
import type { UserRecord } from './record.js';

/** What a policy did with two users: a result without a bound, whose `iterations` are the slots that were run. */
export interface Simulation extends Result<UserRecord>, Pick<NetworkSimulation, 'cuts' | 'outage'> {}

/** The observer and the limit of {@link simulate}. */
export interface SimulateOptions {
  /** Called with the count of slots done, after each. Return `'stop'` to leave the users silent from there on. */
  readonly onSlot?: ((slotsDone: number) => unknown) | undefined;
  /** Seconds, after which the users are left silent likewise. Unlimited by default. */
  readonly timeLimit?: number | undefined;
}

/**
 * Runs a policy slot by slot, showing it only the past and the present. A request that a battery, a queue, the
 * radio or the channel cannot meet is cut and counted, so `verify` accepts a result that has no `outage`. Throws an
 * `InputError` that names the policy and the slot where it throws, or returns anything but numbers that are not negative.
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
export function simulate(scenario: Scenario, policy: Policy, options?: SimulateOptions): Simulation;
/** The same for any number of users, and any channel. */
export function simulate(network: Network, policy: NetworkPolicy, options?: SimulateOptions): NetworkSimulation;
/** The built-in policies run on any network, as does your own for two users where it loops over them and uses `spend`. */
export function simulate(
  network: Network,
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- A union would leave an inline policy's `now` untyped.
  policy: Policy | NetworkPolicy,
  options?: SimulateOptions,
): NetworkSimulation;
export function simulate(
  network: Network,
  given: Policy | NetworkPolicy,
  options: SimulateOptions = {},
): NetworkSimulation {
  const policy: unknown = given;
  checkPolicy(policy);
  checkOptions(options, { owner: 'simulate', keys: ['onSlot', 'timeLimit'], elsewhere: POLICY_SETTINGS });
  const { onSlot } = options;
  const { timeLimit = Infinity } = limitsOf({ timeLimit: options.timeLimit });
  const faultIn =
    (slot: number): Fault =>
    (what, cause) =>
      new InputError(`In slot ${slot + 1}, the policy "${policy.name}" ${what}`, { cause });
  const environment = environmentOf(network, policy.name, faultIn);
  const seconds = startClock();
  let now: NetworkSituation | undefined = environment.reset();
  let stop: StopReason | undefined;
  for (let slot = 0; now && !stop; slot++) {
    ({ now } = environment.step(answerOf(policy, now, faultIn(slot)) as Actions));
    if (onSlot?.(slot + 1) === 'stop') stop = 'cancelled';
    else if (timeLimit < Infinity && seconds() >= timeLimit) stop = 'time-limit';
  }
  return { ...environment.result(), stop: now && stop ? stop : 'converged' };
}
