import { firstMode, hasWakingCost } from '../radio/modes.js';
import { phasesOf, type Stretch } from '../radio/phases.js';
import { checkProofOptions, type ProofOptions } from '../run/options.js';
import { relativeGap, type Schedule } from '../run/result.js';
import { checkScenario } from '../scenario/check-scenario.js';
import { mapPair, type Pair, type Scenario } from '../scenario/scenario.js';
import { boundFrom } from './bound.js';
import { checkChannel } from './check-channel.js';
import { checkPhases } from './check-phases.js';
import { checkSchedule } from './check-schedule.js';
import { checkBattery, checkQueue } from './check-stores.js';
import { FEASIBILITY_TOLERANCE, ViolationList, type Violation } from './violations.js';

/** What {@link verify} finds. */
export interface Verification {
  /** Whether the schedule breaks no constraint. */
  readonly feasible: boolean;
  /** Weighted bits that the schedule sends, less `charge`. */
  readonly objective: number;
  /** Weighted bits that no schedule's objective exceeds, or `null` where the prices prove nothing. */
  readonly upperBound: number | null;
  /** How far from the optimum it can be at most, or `null` where it is infeasible or has no bound. */
  readonly relativeGap: number | null;
  /** Bits that each user sends in all. */
  readonly delivered: Pair<number>;
  /** Weighted bits that are charged for the joules drawn. Present only with an `energyCost` above 0. */
  readonly charge?: number;
  /** In order of slot, up to 100 of each kind for each user. */
  readonly violations: readonly Violation[];
}

/** The gap as a share of the bound plus the charge for energy, since the objective less the charge may be near 0. */
export function chargedGap(objective: number, bound: number | null, charge: number): number | null {
  return relativeGap(objective + charge, bound === null ? null : bound + charge);
}

/** {@link verify} for a scenario that is already checked. */
export function judge(scenario: Scenario, schedule: Schedule, energyCost: number): Verification {
  checkSchedule(scenario, schedule);
  const found = new ViolationList();
  const delivered = mapPair(schedule.users, (part, user) => found.checkTransmission(part, user));
  const allowed = FEASIBILITY_TOLERANCE * Math.max(delivered[0] + delivered[1], 0);
  // Where waking is free, an idle slot may as well count as awake.
  const phases: readonly Stretch[] =
    schedule.phases || hasWakingCost(scenario)
      ? phasesOf(scenario, schedule)
      : [{ mode: firstMode(scenario.scheme), share: undefined, users: schedule.users }];
  checkPhases(scenario, schedule, allowed, found);
  let drawn = 0;
  for (const user of [0, 1] as const) {
    drawn += checkBattery(scenario, schedule, phases, user, found);
    checkQueue(scenario, schedule, user, allowed, found);
  }
  checkChannel(scenario, phases, phases === schedule.phases, allowed, found);
  const charge = energyCost > 0 ? energyCost * drawn : 0;
  const objective = scenario.weights[0] * delivered[0] + scenario.weights[1] * delivered[1] - charge;
  if (found.items.length === 0 && !Number.isFinite(objective)) found.add('value', scenario.slots - 1, 0, objective);

  const feasible = found.items.length === 0;
  const bound = boundFrom(scenario, schedule.users, energyCost);
  const verification = {
    feasible,
    objective,
    upperBound: bound,
    relativeGap: feasible ? chargedGap(objective, bound, charge) : null,
    delivered,
    violations: found.items.sort((a, b) => a.slot - b.slot),
  };
  return energyCost > 0 ? { ...verification, charge } : verification;
}

/**
 * Replays any schedule against the scenario, and computes the bound from its prices where it has them. It uses no
 * solver's code, and takes O(N). Throws `InputError` for an invalid scenario, and where a series of the schedule is
 * missing or has the wrong length.
 */
export function verify(scenario: Scenario, schedule: Schedule, options?: ProofOptions): Verification {
  checkScenario(scenario);
  return judge(scenario, schedule, checkProofOptions(options, 'verify'));
}
