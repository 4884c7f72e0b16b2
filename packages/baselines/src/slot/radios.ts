// Two users in the modes of a scheme are planned in bits and powers, and any other network in uses of its modes.
import { durationAt, mapPair, type Mode, type Network, type Scenario } from '@coopmac/model';
import { asScenario, isPairwise } from '@coopmac/model/internal';
import { chooserOf, type Chooser } from './chooser.js';
import { SILENT, type SlotPhase, type SlotPlan } from './plan.js';
import type { Use } from './points.js';

/** A network as its slots are planned. */
export interface Radios {
  /** With a single link's empty partner where it is `pair`. */
  readonly network: Network;
  /** The same, where plans have phases of two users. Any other network's have uses of its modes. */
  readonly pair: Scenario | undefined;
  readonly chooser: () => Chooser;
}

export function radiosOf(given: Network): Radios {
  const pair = isPairwise(given) ? asScenario(given) : undefined;
  const network = pair ?? given;
  let chooser: Chooser | undefined;
  return { network, pair, chooser: () => (chooser ??= chooserOf(network)) };
}

/** A use of one of a pair's modes, as its bits and powers. */
function phaseOf(pair: Scenario, slot: number, { point, share }: Use): SlotPhase {
  const { mode, setting, outcome } = point;
  const beam = mode.beam?.(setting);
  const users = mapPair(pair.users, (_, user) => {
    const stream = mode.senders.indexOf(user);
    if (stream < 0) return SILENT;
    const bits = share * durationAt(pair, slot) * outcome.rates[stream];
    return { bits, ownPower: beam ? setting[user] : outcome.powers[user], commonPower: beam?.[user] ?? 0 };
  });
  return { mode: mode.name as Mode, share, users };
}

/** Some uses as a plan in the form that these radios have. A pair must have at most one for each mode. */
export function planOf({ pair }: Radios, slot: number, uses: readonly Use[], passed: readonly number[]): SlotPlan {
  return pair
    ? { phases: uses.map((use) => phaseOf(pair, slot, use)), uses: [], passed }
    : { phases: [], uses, passed };
}
