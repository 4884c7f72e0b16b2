// The plan that makes the most of some joules, and what can be done of any plan, for every kind of network.
import { choose } from './choose.js';
import { cutUses } from './cut-uses.js';
import { cutPhases, startCutting, type Cuts } from './cuts.js';
import { directPhases } from './direct.js';
import type { Values } from './mix.js';
import { afterPassing, type Levels, type SlotPlan } from './plan.js';
import { planOf, type Radios } from './radios.js';
import { withoutSparePower } from './rates.js';

/** What can be done of a request, and why it was cut. A level below 0 is what a user lacks of its reserve. */
export function grant(
  { network, pair, chooser }: Radios,
  slot: number,
  { battery, queue }: Levels,
  request: SlotPlan,
): SlotPlan & { cut: Set<keyof Cuts> } {
  const { cut, limit } = startCutting();
  const passed = request.passed.map((joules, user) => limit(joules, Math.max(battery[user], 0), 'battery'));
  const held = { battery: afterPassing(network, battery, passed).map((joules) => Math.max(joules, 0)), queue };
  return pair
    ? { phases: cutPhases({ scenario: pair, slot, limit }, held, request.phases), uses: [], passed, cut }
    : { phases: [], uses: cutUses(chooser().physics, slot, limit, held, request.uses), passed, cut };
}

/**
 * A plan from a solver, fit to be asked for. That is feasible only to rounding of its totals, and may spend energy that
 * has no worth to it. So it is trimmed to what is there, and to the power that its bits need.
 */
export function feasiblePlan(radios: Radios, slot: number, held: Levels, plan: SlotPlan): SlotPlan {
  const { pair } = radios;
  const { phases, uses, passed } = grant(radios, slot, held, plan);
  return { phases: pair ? phases.map((phase) => withoutSparePower(pair, slot, phase)) : [], uses, passed };
}

/** {@link bestPlan} from the modes' best responses alone. */
export function mixedPlan(radios: Radios, slot: number, held: Levels, values?: Values): SlotPlan {
  const { network } = radios;
  const { battery: joules, queue: bits } = held;
  const room = network.users.map(({ buffer = Infinity }, user) =>
    buffer < Infinity ? Math.max(buffer - bits[user], 0) : buffer,
  );
  const airtime = network.users.map(({ dutyCycle = 1 }) => dutyCycle);
  const uses = choose(radios.chooser(), slot, { joules, bits, room, airtime, time: 1 }, values);
  const passed = joules.map(() => 0);
  return feasiblePlan(radios, slot, held, planOf(radios, slot, uses, passed));
}

/** The plan that sends the most weighted bits of `queue` for the joules in `battery`, or that has the most value. */
export function bestPlan(radios: Radios, slot: number, held: Levels, values?: Values): SlotPlan {
  const phases = radios.pair && !values ? directPhases(radios.pair, slot, held) : undefined;
  return phases ? { phases, uses: [], passed: [0, 0] } : mixedPlan(radios, slot, held, values);
}
