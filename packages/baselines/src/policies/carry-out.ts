// From the present slot of a solver's plan to actions that the simulator need not cut.
import { total, type Network, type Scenario } from '@coopmac/model';
import type { Action, Actions, NetworkSituation } from '../policy.js';
import { toActions } from '../slot/actions.js';
import { afterPassing, bitsOf, joulesOf, type SlotPlan } from '../slot/plan.js';
import { packetShare, usedBy } from '../slot/points.js';
import type { Radios } from '../slot/radios.js';
import { feasiblePlan } from '../slot/spend.js';
import { withSurplus } from './shared.js';

/** A plan for less than this share of a packet is a solver's rounding. */
const NO_PACKET = 1e-3;

/** Spends the joules of a plan's packets, each count rounded up. Rounded down, the last bits before a deadline would be lost. */
function inWholePackets(now: NetworkSituation, network: Network, spare: readonly number[], planned: SlotPlan): Actions {
  const whole = planned.uses.map(({ point, share }) => {
    const one = packetShare(network, 0, point.mode);
    return { point, share: Math.ceil(share / one - NO_PACKET) * one };
  });
  const passed = planned.passed.map((joules, user) => Math.min(joules, spare[user]));
  const wanted = passed.map((_, user) => usedBy(whole, 'joules', user));
  return now.spend(withSurplus(now, wanted, afterPassing(network, spare, passed)), passed);
}

/**
 * A plan that expects to send its bits later anyway may let a harvest spill now. The forecast could be wrong, so two users
 * that pass no energy use that harvest, where neither sends less for it.
 */
function eagerActions(
  now: NetworkSituation,
  pair: Scenario,
  spare: readonly number[],
  plan: SlotPlan,
): Actions | undefined {
  if (plan.passed.some((joules) => joules !== 0)) return undefined;
  const drawn = plan.passed.map((_, user) => joulesOf(pair, 0, plan, user));
  const joules = withSurplus(now, drawn, spare);
  if (!joules.some((more, user) => more > (1 + 1e-6) * drawn[user])) return undefined;
  const eager = now.spend(joules) as readonly Action[];
  const bits = eager.map(({ bits: first, more = [] }) => first + total(more.map((burst) => burst.bits)));
  return bits.every((sent, user) => sent >= (1 - 1e-9) * bitsOf(plan, user)) ? eager : undefined;
}

/** The actions for a plan of the present slot, which is the only slot of these radios. `spare` is what may be drawn. */
export function carryOut(now: NetworkSituation, radios: Radios, spare: readonly number[], planned: SlotPlan): Actions {
  const { network, pair } = radios;
  if (network.users[0].packets) return inWholePackets(now, network, spare, planned);
  const count = network.users.length;
  const plan = feasiblePlan(radios, 0, { battery: spare.slice(0, count), queue: now.queue.slice(0, count) }, planned);
  return (pair && eagerActions(now, pair, spare, plan)) ?? toActions(radios, plan);
}
