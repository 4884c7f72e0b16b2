// The plan that makes the most of some joules, and what can be done of any plan, for every kind of network.
import { durationAt, mapPair, type Mode, type Network, type Scenario } from '@coopmac/model';
import { asScenario, isPairwise } from '@coopmac/model/internal';
import { choose, chooserOf, type Chooser } from './choose.js';
import { cutPhases, startCutting, type Cuts } from './cuts.js';
import { cutUses } from './cut-uses.js';
import { directPhases } from './direct.js';
import type { Values } from './mix.js';
import { afterPassing, SILENT, type Levels, type SlotPhase, type SlotPlan } from './plan.js';
import type { Use } from './points.js';
import { withoutSparePower } from './rates.js';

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
export function phaseOf(pair: Scenario, slot: number, { point, share }: Use): SlotPhase {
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
 * has no worth to it. So it is trimmed to what is there, and keeps the power that its bits do not need.
 */
export function feasiblePlan(radios: Radios, slot: number, held: Levels, plan: SlotPlan): SlotPlan {
  const { pair } = radios;
  const { phases, uses, passed } = grant(radios, slot, held, plan);
  return { phases: pair ? phases.map((phase) => withoutSparePower(pair, slot, phase)) : [], uses, passed };
}

/** {@link bestPlan} from the modes' best responses alone. */
export function mixedPlan(radios: Radios, slot: number, held: Levels, values?: Values): SlotPlan {
  const { network, pair } = radios;
  const { battery: joules, queue: bits } = held;
  const room = network.users.map(({ buffer = Infinity }, user) =>
    buffer < Infinity ? Math.max(buffer - bits[user], 0) : buffer,
  );
  const airtime = network.users.map(({ dutyCycle = 1 }) => dutyCycle);
  const uses = choose(radios.chooser(), slot, { joules, bits, room, airtime, time: 1 }, values);
  const phases = pair ? uses.map((use) => phaseOf(pair, slot, use)) : [];
  return feasiblePlan(radios, slot, held, { phases, uses, passed: joules.map(() => 0) });
}

/** The plan that sends the most weighted bits of `queue` for the joules in `battery`, or that has the most value. */
export function bestPlan(radios: Radios, slot: number, held: Levels, values?: Values): SlotPlan {
  const phases = radios.pair && !values ? directPhases(radios.pair, slot, held) : undefined;
  return phases ? { phases, uses: [], passed: [0, 0] } : mixedPlan(radios, slot, held, values);
}
