import { checkProofOptions, type ProofOptions } from '../run/options.js';
import { relativeGap, type NetworkSchedule, type Schedule } from '../run/result.js';
import { checkScenario } from '../scenario/check-scenario.js';
import type { Network, Pair, Scenario } from '../scenario/scenario.js';
import { boundFrom } from './bound.js';
import { checkPoints } from './check-points.js';
import { admit, channelPhasesOf } from './check-schedule.js';
import { checkUser } from './check-stores.js';
import { Judge } from './judge.js';
import { checkPair } from './pair/check-phases.js';
import { ViolationList, type NetworkViolation, type Violation } from './violations.js';

/** What {@link verify} finds. */
export interface NetworkVerification {
  /** Whether the schedule breaks no constraint. */
  readonly feasible: boolean;
  /** Weighted bits that the schedule sends, less `charge`. */
  readonly objective: number;
  /** Weighted bits that no schedule's objective exceeds, or `null` where the prices prove nothing. */
  readonly upperBound: number | null;
  /** How far from the optimum it can be at most, or `null` where it is infeasible or has no bound. */
  readonly relativeGap: number | null;
  /** Bits that reach the receiver from each user's queue. */
  readonly delivered: readonly number[];
  /** Weighted bits that are charged for the joules drawn. Present only with an `energyCost` above 0. */
  readonly charge?: number;
  /** In order of slot, up to 100 of each kind for each user. */
  readonly violations: readonly NetworkViolation[];
}

/** What {@link verify} finds for two users. */
export interface Verification extends NetworkVerification {
  /** Bits that each user sends in all. */
  readonly delivered: Pair<number>;
  /** In order of slot, up to 100 of each kind for each user. */
  readonly violations: readonly Violation[];
}

/** The gap as a share of the bound plus the charge for energy, since the objective less the charge may be near 0. */
export function chargedGap(objective: number, bound: number | null, charge: number): number | null {
  return relativeGap(objective + charge, bound === null ? null : bound + charge);
}

/** {@link verify} for a schedule that the judge has admitted. */
export function verdictOn(judge: Judge, schedule: NetworkSchedule, energyCost: number): NetworkVerification {
  const { network, pair, given } = judge;
  const found = new ViolationList();
  const points = channelPhasesOf(judge, schedule);
  const usage =
    pair && !points
      ? checkPair(judge, pair, schedule as Schedule, found)
      : checkPoints(judge, schedule, points ?? [], found);
  let drawn = 0;
  let worth = 0;
  usage.delivered.forEach((bits, user) => {
    drawn += checkUser(judge, schedule, usage, user, found);
    worth += network.weights[user] * bits;
  });
  const charge = energyCost > 0 ? energyCost * drawn : 0;
  const objective = worth - charge;
  if (found.items.length === 0 && !Number.isFinite(objective + drawn)) {
    found.add('value', network.slots - 1, 0, objective + drawn);
  }

  const feasible = found.items.length === 0;
  const bound = boundFrom(judge, schedule.users, energyCost, points);
  const verification = {
    feasible,
    objective,
    upperBound: bound,
    relativeGap: feasible ? chargedGap(objective, bound, charge) : null,
    delivered: usage.delivered.slice(0, given.users.length),
    violations: found.items.sort((a, b) => a.slot - b.slot),
  };
  return energyCost > 0 ? { ...verification, charge } : verification;
}

/**
 * Replays any schedule against the scenario, and computes the bound from its prices where it has them. It uses no
 * solver's code, and takes O(N). Throws `InputError` for an invalid scenario, where a series of the schedule is missing or
 * has the wrong length, and where the `best` of your own channel is beaten.
 */
export function verify(scenario: Scenario, schedule: Schedule, options?: ProofOptions): Verification;
/** The same for any number of users, and any channel. */
export function verify(network: Network, schedule: NetworkSchedule, options?: ProofOptions): NetworkVerification;
export function verify(network: Network, schedule: NetworkSchedule, options?: ProofOptions): NetworkVerification {
  checkScenario(network);
  const energyCost = checkProofOptions(options, 'verify');
  const judge = new Judge(network);
  return verdictOn(judge, admit(judge, schedule), energyCost);
}
