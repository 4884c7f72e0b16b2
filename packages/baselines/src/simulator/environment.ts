import { InputError, presentUsers, total, type Network, type NetworkResult, type Scenario } from '@coopmac/model';
import { startClock } from '../clock.js';
import type { Actions, NetworkSituation, RadioSituation } from '../policy.js';
import type { Cuts } from '../slot/cuts.js';
import { grant } from '../slot/spend.js';
import type { Fault } from './ask.js';
import { episodesOf, type Episode } from './episode.js';
import { outageWarnings, type Outage } from './outage.js';
import { startRecord, type Recorder, type UserRecord } from './record.js';
import { readActions } from './request.js';
import { situations } from './situation.js';

/** What a policy did: a result without a bound, whose `iterations` are the slots that were run. */
export interface NetworkSimulation extends NetworkResult<UserRecord> {
  /** How often its requests were cut. */
  readonly cuts: Cuts;
  /** Present only where a user was down, or missed its final charge. Without it the schedule is feasible. */
  readonly outage?: Outage | undefined;
}

/** What one slot of an {@link Environment} brought. */
export interface Step<Now = NetworkSituation> {
  /** Weighted bits that reached the receiver. */
  readonly reward: number;
  /** Bits that reached it from each user's queue. */
  readonly bits: readonly number[];
  /** Whether each user was down: it ended the slot below its reserve. */
  readonly down: readonly boolean[];
  /** Why the actions were cut, if they were. */
  readonly cut: readonly (keyof Cuts)[];
  /** Whether that was the last slot. */
  readonly done: boolean;
  /** What is known in the next slot. Absent after the last. */
  readonly now: Now | undefined;
}

/** The simulator, one slot at a time. */
export interface Environment<Now = NetworkSituation> {
  /** Goes to the first slot, and returns what is known in it. */
  reset(): Now;
  /** Carries out what fits of one action for each user. Faulty actions throw an `InputError`, and change nothing. */
  step(actions: Actions): Step<Now>;
  /** All that was done since `reset`. The users are silent in the slots that are left. */
  result(): NetworkSimulation;
}

interface Running {
  readonly episode: Episode;
  readonly record: Recorder;
  readonly cuts: { -readonly [Reason in keyof Cuts]: Cuts[Reason] };
  readonly seconds: () => number;
}

/** {@link createEnvironment}, where `faultIn` words what is wrong with the actions of a slot. */
export function environmentOf(network: Network, method: string, faultIn: (slot: number) => Fault): Environment {
  const { radios, start } = episodesOf(network);
  const situationAt = situations(radios);
  const count = presentUsers(network).length;
  let running: Running | undefined;
  const started = (): Running => {
    if (running) return running;
    throw new InputError('The environment has not begun. Call reset() first.');
  };
  return {
    reset() {
      const cuts = { battery: 0, queue: 0, channel: 0 };
      running = { episode: start(), record: startRecord(radios), cuts, seconds: startClock() };
      return situationAt(0, running.episode.held);
    },
    step(actions) {
      const { episode, record, cuts } = started();
      const { slot, held } = episode;
      if (slot === network.slots) {
        throw new InputError(`All ${slot} slots have been run, so there is no step left. Call reset() to begin again.`);
      }
      const plan = grant(radios, slot, held, readActions(radios, count, slot, actions, faultIn(slot)));
      for (const reason of plan.cut) cuts[reason] = (cuts[reason] ?? 0) + 1;
      record.write(slot, plan);
      const { reward, bits, down } = episode.advance(plan);
      const done = episode.slot === network.slots;
      return {
        reward,
        bits,
        down,
        cut: [...plan.cut],
        done,
        now: done ? undefined : situationAt(episode.slot, episode.held),
      };
    },
    result() {
      const { episode, record, cuts, seconds } = started();
      const { users: all, phases } = record.schedule();
      const users = all.slice(0, network.users.length);
      const outage = episode.outage();
      return {
        version: 1,
        method,
        status: 'approximate',
        stop: episode.slot < network.slots ? 'cancelled' : 'converged',
        objective: total(users.map(({ bits }, user) => network.weights[user] * total(bits))),
        upperBound: null,
        relativeGap: null,
        iterations: episode.slot,
        seconds: seconds(),
        warnings: outageWarnings(outage),
        cuts: { ...cuts },
        ...(outage && { outage }),
        users,
        ...(phases && { phases }),
      };
    },
  };
}

/**
 * The simulator for any network, one slot at a time. It shows only the past and the present, sends whole packets, and cuts
 * a request at the reserve. A user that sleep alone takes below its reserve is down until a slot ends above it again.
 *
 * @example
 * ```ts
 * import { createEnvironment } from '@coopmac/baselines';
 * import { paperExample } from '@coopmac/model';
 *
 * const environment = createEnvironment(paperExample);
 * let now = environment.reset();
 * for (;;) {
 *   const step = environment.step(now.spend(now.battery.map((joules) => joules / 2)));
 *   if (!step.now) break;
 *   now = step.now;
 * }
 * console.log(Math.round(environment.result().objective)); // 5269341
 * ```
 */
export function createEnvironment(scenario: Scenario): Environment<NetworkSituation & RadioSituation>;
/** The same for any number of users, and any channel. */
export function createEnvironment(network: Network): Environment;
export function createEnvironment(network: Network): Environment {
  return environmentOf(network, 'environment', (slot) => (what, cause) => {
    const told = what
      .replace(/^returned/, 'got')
      .replace(/^did not return/, 'did not get')
      .replaceAll('Return ', 'Give ');
    return new InputError(`In slot ${slot + 1}, step ${told}`, { cause });
  });
}
