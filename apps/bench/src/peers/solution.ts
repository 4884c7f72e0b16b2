import { followSchedule, simulate } from '@coopmac/baselines';
import { bitsPerNat, mapPair, SCHEME_MODES, type Phase, type Scenario, type Schedule } from '@coopmac/model';
import type { Answer } from './answer.js';
import { clarabelProblem, prepareClarabel } from './clarabel.js';
import { times, valueAt, type Affine } from './conic-program.js';
import { formulate, type Formulation } from './formulation.js';

/** The schedule at a point of the program. It has no negative entry, and is otherwise as feasible as the point is. */
function scheduleAt(scenario: Scenario, { blocks, watts, passed }: Formulation, point: ArrayLike<number>): Schedule {
  const positive = (value: number): number => (value > 0 && value < Infinity ? value : 0);
  const read = (expression: Affine | undefined): number => (expression ? positive(valueAt(expression, point)) : 0);
  const phases = SCHEME_MODES[scenario.scheme].map((mode): Phase => {
    const own = blocks.map((modes) => modes.find((block) => block.mode === mode));
    const share = own.map((block) => Math.min(read(block?.share), 1));
    const users = mapPair(watts, (unit, k) => {
      // The program's powers are means over the slot, and a phase's are those while it lasts.
      const power = (part: 'own' | 'common'): number[] =>
        own.map((block, slot) => positive((unit * read(block?.senders[k][part])) / share[slot]));
      const bits = own.map((block, slot) => bitsPerNat(scenario, slot) * read(block?.senders[k].rate));
      return { bits, ownPower: power('own'), commonPower: power('common') };
    });
    return { mode, share, users };
  });
  const users = mapPair(phases[0].users, (part, k) => ({
    // Only the phases are followed, so the totals are not worked out.
    ...part,
    passedEnergy:
      scenario.users[k].transferEfficiency === undefined
        ? undefined
        : passed.map((pair) => read(pair[k]) + read(times(-1, pair[1 - k]))),
  }));
  return { users, phases };
}

/**
 * A peer's schedule, cut down by the simulator until it is feasible. A peer's own objective may exceed the optimum by
 * its tolerance; that of its trimmed schedule cannot, so it tests a bound with no allowance.
 */
export function trimmedSchedule(scenario: Scenario, formulation: Formulation, point: ArrayLike<number>): Schedule {
  return simulate(scenario, followSchedule(scheduleAt(scenario, formulation, point)));
}

/** Clarabel's answer. Its status is `optimal` where it believes that it has converged, which proves nothing. */
export interface ClarabelAnswer extends Answer {
  /** Its schedule, trimmed to be feasible, which `objective` need not be. `null` where it gave up. */
  readonly schedule: Schedule | null;
}

/**
 * Solves one scenario with Clarabel, in this process, as a check on ours. It often stalls just short of its gap and then
 * returns no point, so it gets a second try at a wider one.
 */
export function solveWithClarabel(scenario: Scenario): ClarabelAnswer {
  const formulation = formulate(scenario);
  const problem = clarabelProblem(formulation);
  const first = prepareClarabel(problem)();
  const { point, ...answer } = first.point ? first : prepareClarabel(problem, 1e-7)();
  return { ...answer, schedule: point ? trimmedSchedule(scenario, formulation, point) : null };
}
