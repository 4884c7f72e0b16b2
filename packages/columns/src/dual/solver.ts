import { bfgs, PluginError, type OuterOptimizer } from '@coopmac/decomp';
import { OUTER_ROLE, search } from '@coopmac/decomp/internal';
import {
  checkOptions,
  InputError,
  relativeGap,
  SOLVE_OPTIONS,
  startRun,
  upperBound,
  type Network,
  type NetworkResult,
  type NetworkRun,
  type NetworkSolveOptions,
  type NetworkSolver,
  type Solver,
  type StopReason,
} from '@coopmac/model';
import { physicsOf } from '@coopmac/model/internal';
import { bestMix } from '../mix.js';
import { Lagrangian, type Witness } from './lagrangian.js';
import { MetPoints } from './met.js';
import { concaveProblem, coordinatesOf, firstStanding, offKinks } from './problem.js';
import { TUNING } from './tuning.js';

declare const performance: { now(): number };

const NAME = 'dual';

/** The part of {@link dualDecomposition}. */
export interface DualParts {
  /** Searches the prices. The default is `bfgs`. */
  readonly outer?: OuterOptimizer | undefined;
}

function searchPrices(
  run: NetworkRun,
  network: Network,
  outer: OuterOptimizer,
  energyCost: number,
  until: number,
): StopReason {
  const physics = physicsOf(network);
  const lagrangian = new Lagrangian(physics, energyCost);
  const coordinates = coordinatesOf(lagrangian);
  if (coordinates.length > (outer.maxDimension ?? Infinity)) {
    throw new InputError(
      `The ${OUTER_ROLE} "${outer.name}" takes at most ${outer.maxDimension ?? 0} coordinates, and this scenario has ` +
        `${coordinates.length} prices. Use fewer slots, or another optimizer such as bfgs.`,
    );
  }
  const met = new MetPoints(physics);
  const witness: Witness = (slot, mode, setting) => {
    met.add(slot, mode, setting);
  };
  const maxEvaluations = Math.max(
    TUNING.fewestEvaluations,
    Math.min(
      TUNING.evaluationsPerPrice * coordinates.length,
      Math.floor(TUNING.responsesPerRound / (network.slots * physics.modes.length)),
    ),
  );
  const outOfTime = (): boolean => performance.now() >= until;
  let best = firstStanding(lagrangian, coordinates);
  const observe = (prices: Float64Array, bound: number): void => {
    if (bound < best.bound) best = { prices: prices.slice(), bound };
  };
  // Prices of 0 for energy are out of the search's reach, and only they prove that nothing can be sent.
  const free = best.prices.slice();
  for (const { at } of coordinates) free[at] = 0;
  if (upperBound(network, lagrangian.pricesOf(free), { energyCost }) === 0) run.offerPrices(lagrangian.pricesOf(free));

  let [gap, objective, evaluations, idle] = [1, 0, 0, 0];
  for (;;) {
    met.resolution = Math.min(0.1, 0.1 * Math.sqrt(gap));
    if (coordinates.length > 0 && best.bound > 0 && !run.proven()) {
      const from = idle > 0 ? offKinks(best, coordinates, gap, idle) : best;
      const problem = concaveProblem(lagrangian, coordinates, from, gap, witness, observe);
      const tolerance = TUNING.toleranceShare * gap * best.bound;
      evaluations += search(outer, problem, { tolerance, maxEvaluations, outOfTime }).evaluations;
    }
    lagrangian.evaluate(best.prices, new Float64Array(lagrangian.length), witness, true);
    run.offerPrices(lagrangian.pricesOf(best.prices));
    const options = { energyCost, gap: Math.max(run.gap, gap / 1000) / 10, outOfTime: () => run.outOfTime() };
    const mixed = run.offer(bestMix(physics, met.all(), options));
    if (mixed.feasible) objective = Math.max(objective, mixed.objective);

    // The search's own gap also serves a channel that proves nothing.
    const reached = relativeGap(objective, best.bound) ?? 1;
    idle = reached > TUNING.idleShare * gap ? idle + 1 : 0;
    gap = Math.max(reached, run.gap);
    const stop = run.step({ evaluations });
    if (stop) return stop;
    if (outOfTime()) return 'time-limit';
    if (idle >= TUNING.idleRounds || (!physics.proves && reached <= run.gap)) return 'stalled';
  }
}

/**
 * Runs an outer optimizer on any network. Minus the bound is a concave function of the prices, and the optimizer alone
 * searches it, in rounds that each start from the best prices so far. The schedule is the best mix of the points that
 * its evaluations met. So a poor optimizer gets a poor answer, with its true gap.
 *
 * There is one coordinate for each price of each user in each slot. The default gap is 1e-6, and the default time limit
 * 60 s. To solve a network and not to study an optimizer, `columnGeneration` is far faster.
 *
 * @example
 * ```ts
 * import { dualDecomposition } from '@coopmac/columns';
 * import { bfgs } from '@coopmac/decomp';
 * import { paperExample, setField } from '@coopmac/model';
 *
 * const scenario = setField(paperExample, 'circuitPower', '2 mW');
 * const { status, evaluations } = dualDecomposition({ outer: bfgs }).solve(scenario, { gap: 1e-3 });
 * console.log(status, evaluations);
 * ```
 */
export function dualDecomposition(parts: DualParts = {}): Solver & NetworkSolver {
  if ('maximize' in Object(parts)) {
    throw new InputError('dualDecomposition takes its part by name. Write dualDecomposition({ outer: part }).');
  }
  const elsewhere = Object.fromEntries(SOLVE_OPTIONS.map((key) => [key, `solve(network, { ${key} })`]));
  checkOptions(parts, { owner: 'dualDecomposition', keys: ['outer'], elsewhere });
  const { outer = bfgs } = parts;

  function solve(network: Network, options: NetworkSolveOptions = {}): NetworkResult {
    const { gap = TUNING.gap, timeLimit = TUNING.timeLimit, energyCost = 0 } = options;
    const run = startRun(network, NAME, { ...options, gap, timeLimit }, TUNING.rounds);
    const until = performance.now() + 1000 * TUNING.searchShare * timeLimit;
    try {
      PluginError.requireShape(OUTER_ROLE, outer, 'maximize');
      return run.result(searchPrices(run, network, outer, energyCost, until));
    } catch (cause) {
      throw cause instanceof PluginError ? new InputError(cause.message, { cause }) : cause;
    }
  }
  return { name: NAME, solve } as Solver & NetworkSolver;
}
