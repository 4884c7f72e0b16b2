import {
  durationAt,
  startRun,
  total,
  type Network,
  type NetworkResult,
  type NetworkRun,
  type NetworkSchedule,
  type NetworkSolveOptions,
  type NetworkSolver,
  type Solver,
} from '@coopmac/model';
import { initialEnergyOf, physicsOf } from '@coopmac/model/internal';
import { defaultSolver } from './default-solver.js';
import { layoutOf } from './layout/layout.js';
import { iterate } from './solver.js';

/** The share of the objective that may be given up, and the gap to prove before that. Together they are 1e-6. */
const GIVEN_UP = 0.9e-6;
const FIRST_GAP = 1e-7;
/** The gap of the programs that charge for lateness. It is well below what may be given up. */
const PROGRAM_GAP = 2e-8;
/** All the energy is charged this share of what all the bits are at the end, so that none is wasted on a tie. */
const THRIFT = 1e-4;
const MOST_TRIES = 10;
const MOST_ROUNDS = 300;

/**
 * For each user, when a bit of each slot counts as delivered, as a share of all the time. A backlogged user's bits have
 * no delay, so they all count as last, and give way to those that wait.
 */
function endsOf(network: Network): Float64Array[] {
  let elapsed = 0;
  const ends = new Float64Array(network.slots).map((_, slot) => (elapsed += durationAt(network, slot)));
  const isAlike = physicsOf(network).handsOn || network.users.every(({ data }) => !data);
  return network.users.map(({ data }) => ends.map((end) => (data || isAlike ? end / elapsed : 1)));
}

/** Σ over the delivered bits of a number for their user and slot. */
const summed = ({ users }: NetworkSchedule, perBit: readonly Float64Array[]): number =>
  total(perBit.map((values, user) => total(values.map((value, slot) => value * users[user].bits[slot]))));

/** The best schedule under this charge, with its objective before the charge. `judge` verifies each one. */
function chargedOptimum(
  network: Network,
  judge: NetworkRun,
  energyCost: number,
  lateness: readonly Float64Array[],
): { schedule: NetworkSchedule; objective: number } | undefined {
  let best: { schedule: NetworkSchedule; objective: number; charged: number } | undefined;
  let rounds = 0;
  const run: NetworkRun = {
    ...judge,
    gap: PROGRAM_GAP,
    proven: () => false,
    offerPrices: () => null,
    step: () => (judge.outOfTime() ? 'time-limit' : ++rounds >= MOST_ROUNDS ? 'iteration-limit' : undefined),
    offer(schedule, choice) {
      const checked = judge.offer(schedule);
      const charged = checked.objective - summed(schedule, lateness);
      const allowed = choice?.preferred ? PROGRAM_GAP * checked.objective : 0;
      if (checked.feasible && charged + allowed >= (best?.charged ?? -Infinity)) {
        best = { schedule, objective: checked.objective, charged };
      }
      return { ...checked, objective: charged };
    },
  };
  iterate(run, layoutOf({ ...physicsOf(network), proves: false }, energyCost, lateness), false);
  return best;
}

function solveEarliest(solver: NetworkSolver, network: Network, options: NetworkSolveOptions): NetworkResult {
  const { gap = FIRST_GAP, energyCost = 0, timeLimit } = options;
  const judge = startRun(network, solver.name, { energyCost, timeLimit });
  const run = startRun(network, solver.name, { ...options, gap: Math.min(gap + GIVEN_UP, (1 + gap) / 2) });
  const first = solver.solve(network, { ...options, gap });
  const { objective, charge = 0, delivered } = judge.offer(first);
  const joules = total(network.users.map((user) => initialEnergyOf(user) + total(user.energy)));
  const bitsPerJoule = joules > 0 ? total(delivered) / joules : 0;
  const allowed = GIVEN_UP * (objective + charge);
  const ends = endsOf(network);
  const meanEnd = (schedule: NetworkSchedule): number =>
    summed(schedule, ends) / total(schedule.users.map(({ bits }) => total(bits)));

  // A charge that rises with time is lowered until it costs little enough. Where rates are curved, the loss is its square.
  let chosen: NetworkSchedule | undefined = allowed > 0 ? undefined : first;
  let rate = Math.min(...network.weights.filter((weight) => weight > 0)) / 2;
  for (let tries = 0; !chosen && tries < MOST_TRIES && !judge.outOfTime(); tries++) {
    const found = chargedOptimum(
      network,
      judge,
      energyCost + THRIFT * rate * bitsPerJoule,
      ends.map((each) => each.map((end) => rate * end)),
    );
    const loss = objective - (found?.objective ?? -Infinity);
    if (found && loss <= allowed) chosen = meanEnd(found.schedule) < meanEnd(first) ? found.schedule : first;
    rate *= Math.min(Math.max(0.5 ** (tries + 1), 0.1), Math.max(0.01, 0.8 * Math.sqrt(allowed / loss)));
  }
  run.offerPrices(first.users);
  run.offer(chosen ?? first);
  const result = run.result(first.stop);
  const doubt = chosen
    ? []
    : ['No earlier schedule was found in time, so the delay of this one may be far from the least.'];
  const { method, iterations, evaluations, warnings } = first;
  return {
    ...result,
    method,
    iterations,
    ...(evaluations !== undefined && { evaluations }),
    warnings: [...warnings, ...doubt],
  };
}

/**
 * Makes a solver's delays mean something. Many schedules are often equally good, and a solver returns any of them. This
 * one gives up at most 1e-6 of the objective to deliver the bits as early as can be, which makes their mean delay least.
 *
 * The objective keeps its proof, to the gap that was asked for plus that share, or by default to 1e-6 in all. The delay has
 * none. Where not all data is delivered, the earliest schedule need not be the one whose bits waited least.
 *
 * @example
 * ```ts
 * import { earliest } from '@coopmac/columns';
 * import { parseNetwork } from '@coopmac/model';
 *
 * const network = parseNetwork({ bandwidth: 1, receiverNoise: 1, users: [{ energy: [9, 9, 9], data: [2, 0, 0] }] });
 * console.log(earliest().solve(network).users[0].bits); // all in the first slot
 * ```
 */
export function earliest(solver: NetworkSolver = defaultSolver()): Solver & NetworkSolver {
  const solve = (network: Network, options: NetworkSolveOptions = {}): NetworkResult =>
    solveEarliest(solver, network, options);
  return { name: solver.name, solve } as Solver & NetworkSolver;
}
