import { followSchedule, simulate } from '@coopmac/baselines';
import { batteryRules, replay, type ChannelPhase, type Network, type NetworkSchedule } from '@coopmac/model';
import { floorAt, physicsOf, scheduleOf } from '@coopmac/model/internal';
import type { Answer } from './answer.js';
import { clarabelProblem, prepareClarabel } from './clarabel.js';
import { times, valueAt, type Affine } from './conic-program.js';
import { formulate, type Formulation } from './formulation.js';
import { highsProblem, isLinear, prepareHighs } from './highs.js';

/** The simulator sends whole packets. So many times smaller, they round nothing off. */
const SPLIT = 2 ** 60;

/** The simulator does not look ahead, so it cannot keep back what later sleep needs. A schedule that does a little less can. */
const SHARES_KEPT = [1, 1 - 1e-9, 1 - 1e-8, 1 - 1e-7, 1 - 1e-6, 1 - 1e-4, 0.99];

const positive = (value: number): number => (value > 0 && value < Infinity ? value : 0);

/** The schedule at a point of the program. It has no negative entry, and is otherwise as feasible as the point is. */
function scheduleAt(
  network: Network,
  formulation: Formulation,
  point: ArrayLike<number>,
  kept: number,
): NetworkSchedule {
  const { blocks, passed } = formulation;
  const read = (expression: Affine): number => positive(valueAt(expression, point));
  const physics = physicsOf(network);
  const phases = physics.modes.map(({ name }): ChannelPhase => {
    const own = blocks.map((modes) => modes.find(({ mode }) => mode.name === name));
    const share = own.map((block) => (block ? Math.min(read(block.share), 1) : 0));
    // The program's rates and powers are means over the slot, and a setting's are those while it lasts.
    const setting = own.map((block, slot) => block?.setting((mean) => positive(read(mean) / share[slot])) ?? []);
    return { mode: name, share: share.map((part) => kept * part), setting };
  });
  const extras = network.users.map(({ transferEfficiency }, k) =>
    transferEfficiency === undefined
      ? {}
      : { passedEnergy: passed.map((both) => kept * (read(both[k]) + read(times(-1, both[1 - k])))) },
  );
  return scheduleOf(physics, phases, extras);
}

function withSplitPackets(network: Network): Network {
  const users = network.users.map((user) => ({
    ...user,
    packets: user.packets?.map(({ name, payload, airtime, energy, power, sensitivity }) => {
      return { name, payload: payload / SPLIT, airtime: airtime / SPLIT, energy: energy / SPLIT, power, sensitivity };
    }),
  }));
  return { ...network, users };
}

/** Without the allowance of `verify`, which could be spent on bits that no bound counts. */
const keepsFloors = (network: Network, schedule: NetworkSchedule): boolean =>
  replay(network, schedule).users.every(({ battery: { level, leaked } }, user) => {
    const rules = batteryRules(network, user);
    return level.every((left, slot) => left + leaked[slot] >= floorAt(rules, slot, network.slots) * (1 - 1e-15));
  });

/**
 * A peer's schedule, cut down by the simulator until it is feasible, or `null` where its node still dies. A peer's own
 * objective may exceed the optimum by its tolerance; that of its trimmed schedule cannot, so it tests a bound with no
 * allowance.
 */
export function trimmedSchedule(
  network: Network,
  formulation: Formulation,
  point: ArrayLike<number>,
): NetworkSchedule | null {
  for (const kept of SHARES_KEPT) {
    const run = simulate(withSplitPackets(network), followSchedule(scheduleAt(network, formulation, point, kept)));
    if (!run.outage && keepsFloors(network, run)) return run;
  }
  return null;
}

/** A peer's answer. Its status is `optimal` where it believes that it has converged, which proves nothing. */
export interface PeerAnswer extends Answer {
  /** Its schedule, trimmed to be feasible, which `objective` need not be. `null` where it gave up. */
  readonly schedule: NetworkSchedule | null;
}

/**
 * Solves one network in this process, as a check on ours: with HiGHS where the program is linear, and else with Clarabel.
 * That often stalls just short of its gap and then returns no point, so it gets a second try at a wider one.
 */
export function solveWithPeer(network: Network): PeerAnswer {
  const formulation = formulate(network);
  const solve = (gap: number): Answer =>
    isLinear(formulation)
      ? prepareHighs(highsProblem(formulation), gap / 100)()
      : prepareClarabel(clarabelProblem(formulation), gap)();
  const first = solve(1e-8);
  const { point, ...answer } = first.point ? first : solve(1e-7);
  return { ...answer, schedule: point ? trimmedSchedule(network, formulation, point) : null };
}
