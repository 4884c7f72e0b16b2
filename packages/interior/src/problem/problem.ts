import { mapPair, type Pair, type Scenario } from '@coopmac/model';
import { mustSurvive, spareSlots } from '@coopmac/model/internal';
import type { Workspace } from '../workspace.js';
import { QUEUE, storesOf, type Store } from './stores.js';
import { TUNING } from '../tuning.js';

const { LEAKED_AWAY } = TUNING.problem;

/** Weighted bits that are charged for each joule that a radio draws, and for each that it passes on. */
export interface Charges {
  readonly drawn: number;
  readonly passed: number;
}

/**
 * A scenario in the solver's units, whatever its epochs. Time is counted in mean slots, data in nats, worth in nats of
 * the heavier user, and energy in each battery's unit. Power is what the amplifier draws, not what it radiates.
 */
export interface Problem {
  readonly scenario: Scenario;
  readonly workspace: Workspace;
  readonly stores: readonly Store[];
  /** Where a node must stay alive, 0 in each slot in which the proof knows a user to have no energy to spare. */
  readonly spare: readonly Uint8Array[] | undefined;
  /** The weights, scaled so that the larger is 1. */
  readonly weight: Pair<number>;
  /** 1 for a user with a queue, 0 for a backlogged one. */
  readonly queued: Pair<number>;
  /** Watts that are radiated for each unit of power. */
  readonly radiated: Pair<number>;
  /** The highest power, which may be infinite. */
  readonly peak: Pair<number>;
  /** Units that the partner gets for each that this user passes on. 0 where it may not. */
  readonly passGain: Pair<number>;
  /** The charges, for each unit. */
  readonly drawCost: Pair<number>;
  readonly passCost: Pair<number>;
  /** A leak has emptied a battery once this little of its unit can be left. */
  readonly leakedAway: number;
}

/** Turns weighted bits for each joule into the solver's worth for each unit of the two batteries. */
function perUnit({ weights }: Scenario, stores: readonly Store[], charge: number): Pair<number> {
  const perJoule = charge / (Math.max(weights[0], weights[1]) * stores[QUEUE].unit);
  return [perJoule * stores[0].unit, perJoule * stores[1].unit];
}

/** The same problem with other charges. */
export function withCharges(problem: Problem, { drawn, passed }: Charges): Problem {
  const { scenario, stores } = problem;
  return { ...problem, drawCost: perUnit(scenario, stores, drawn), passCost: perUnit(scenario, stores, passed) };
}

export function problemOf(scenario: Scenario, workspace: Workspace, energyCost = 0): Problem {
  const { users, weights, slotDuration } = scenario;
  const stores = storesOf(scenario);
  const heaviest = Math.max(weights[0], weights[1]);
  const radiated = mapPair(
    users,
    ({ amplifierEfficiency = 1 }, k) => (amplifierEfficiency * stores[k].unit) / slotDuration,
  );
  return {
    scenario,
    workspace,
    stores,
    spare: users.some(mustSurvive) ? spareSlots(scenario) : undefined,
    weight: mapPair(weights, (weight) => weight / heaviest),
    queued: mapPair(users, (user) => (user.data ? 1 : 0)),
    radiated,
    peak: mapPair(users, ({ peakPower = Infinity }, k) => peakPower / radiated[k]),
    passGain: mapPair(
      users,
      ({ transferEfficiency = 0 }, k) => (transferEfficiency * stores[k].unit) / stores[1 - k].unit,
    ),
    drawCost: perUnit(scenario, stores, energyCost),
    passCost: perUnit(scenario, stores, 0),
    leakedAway: LEAKED_AWAY,
  };
}

/** Whether either user may pass energy to the other. */
export const hasTransfer = ({ passGain }: Problem): boolean => passGain[0] + passGain[1] > 0;

/** Whether neither user has a queue. */
export const isBacklogged = ({ queued }: Problem): boolean => queued[0] + queued[1] === 0;
