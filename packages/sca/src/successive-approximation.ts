import {
  coordinateSearch,
  minimumOfTwo,
  PluginError,
  primalDecomposition,
  type DecompositionParts,
  type SubproblemSolver,
} from '@coopmac/decomp';
import {
  checkScenario,
  InputError,
  startRun,
  type Network,
  type NetworkResult,
  type NetworkSolveOptions,
  type Result,
  type Scenario,
  type SolveOptions,
  type Solver,
} from '@coopmac/model';
import { asScenario } from '@coopmac/model/internal';
import type { Approximation } from './approximation.js';
import { paperTangent } from './approximations.js';
import { findObstacles, refusal, type Obstacle } from './coverage.js';
import { innerTangent } from './inner-tangent.js';
import { checkPublishedParts, checkScaParts } from './options.js';
import { runRounds } from './rounds.js';
import { TUNING } from './tuning.js';
import { explainingMinimiser } from './wrong-way.js';

/** The parts of {@link successiveApproximation}. The defaults are the best ones. */
export interface ScaParts {
  /** Makes the sum-rate constraint convex around a point. Default: {@link innerTangent}. */
  readonly approximation?: Approximation | undefined;
  /** Solves the convex problem of each round. Default: `primalDecomposition()`. */
  readonly subproblem?: SubproblemSolver | undefined;
  /**
   * Whether to extrapolate from round to round, to revive slots that have died out where the prices say that they pay,
   * and to merge slots even where there are few. Without it each round expands around the last iterate, as in the paper.
   * Default: true.
   */
  readonly accelerate?: boolean | undefined;
  /** Shown in results and messages. Default: `sca`, and the parts' names if any part is given. */
  readonly name?: string | undefined;
}

/** Parts to put in place of the paper's, for {@link publishedMethod}. */
export interface PublishedParts extends DecompositionParts {
  /** Default: {@link paperTangent}. */
  readonly approximation?: Approximation | undefined;
}

/** A solver made of parts, which can say beforehand whether they cover a scenario. */
export interface ScaSolver extends Solver {
  /** The best schedule that the parts find, with its proof. */
  solve(scenario: Scenario, options?: SolveOptions): Result;
  /** The same for a network, which may be a single link. */
  solve(network: Network, options?: NetworkSolveOptions): NetworkResult;
  /** Every reason why `solve` would refuse this scenario with these options, in O(N). Empty where it is covered. */
  obstacles(scenario: Network, options?: NetworkSolveOptions): Obstacle[];
}

/** A faulty part is input that the user can mend, so front ends show it as they show any other. */
function blamingParts<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof PluginError ? new InputError(error.message, { cause: error }) : error;
  }
}

/**
 * The paper's method, from parts. Each round replaces the sum-rate constraint by a convex one and solves the problem
 * that is left. The default parts cover what {@link scaCovers} says. `solve` throws an
 * `InputError` for all else, for a scenario that a part does not cover, and for a part that throws or
 * returns nonsense. In that last case its `cause` is a `PluginError`, whose own `cause` is what the part threw.
 *
 * @throws InputError for an option that is misspelt or belongs elsewhere, such as `outer`.
 *
 * @example
 * ```ts
 * import { paperExample } from '@coopmac/model';
 * import { successiveApproximation } from '@coopmac/sca';
 *
 * successiveApproximation().solve(paperExample, { gap: 1e-6 }).status; // 'optimal'
 * ```
 */
export function successiveApproximation(parts: ScaParts = {}): ScaSolver {
  checkScaParts(parts);
  const { approximation = innerTangent, subproblem = primalDecomposition(), accelerate = true } = parts;
  blamingParts(() => {
    PluginError.requireShape('approximation', approximation, 'around');
    PluginError.requireShape('subproblem solver', subproblem, 'solve');
  });
  const chosen = parts.approximation ?? parts.subproblem;
  const name = parts.name ?? (chosen ? `sca (${approximation.name}, ${subproblem.name})` : 'sca');
  const obstacles: ScaSolver['obstacles'] = (scenario, options) => {
    checkScenario(scenario);
    return findObstacles(scenario, { name, approximation, subproblem }, options);
  };
  function solve(scenario: Scenario, options?: SolveOptions): Result;
  function solve(network: Network, options?: NetworkSolveOptions): NetworkResult;
  function solve(network: Network, options?: NetworkSolveOptions): NetworkResult {
    const run = startRun(network, name, options, TUNING.rounds.most);
    const found = obstacles(network, options);
    if (found.length > 0) throw refusal(found);
    const rounds = (): NetworkResult => runRounds(asScenario(network), { approximation, subproblem, accelerate }, run);
    return blamingParts(() => explainingMinimiser(subproblem.parts?.outer, rounds));
  }
  return { name, obstacles, solve };
}

/**
 * Whether {@link successiveApproximation} with its default parts can solve this network: one or two users, cooperative
 * or independent, in slots of one length. Of real radios it covers the amplifier, the initial energy, and storage loss
 * without `bypass`. For other parts, or for the reasons, ask the solver's `obstacles`.
 */
export function scaCovers(network: Network, options?: NetworkSolveOptions): boolean {
  return successiveApproximation().obstacles(network, options).length === 0;
}

/**
 * Algorithm 1 as published, with only the misprints corrected. It does not reach the optimum (docs/paper.md). The
 * observer sees what each iterate claims and by how much it breaks the channel's limit. The result is feasible.
 *
 * @example
 * ```ts
 * import { paperExample } from '@coopmac/model';
 * import { publishedMethod } from '@coopmac/sca';
 *
 * publishedMethod().solve(paperExample, { onIteration: ({ violation }) => console.log(violation) });
 * ```
 */
export function publishedMethod(parts: PublishedParts = {}): ScaSolver {
  checkPublishedParts(parts);
  const { approximation = paperTangent, inner = minimumOfTwo, outer = coordinateSearch, maxEvaluations } = parts;
  const subproblem = blamingParts(() => primalDecomposition({ inner, outer, maxEvaluations }));
  const chosen = parts.approximation ?? parts.inner ?? parts.outer;
  const name = chosen ? `published (${approximation.name}, ${subproblem.name})` : 'published';
  return successiveApproximation({ name, approximation, subproblem, accelerate: false });
}
