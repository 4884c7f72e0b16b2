import {
  checkOptions,
  checkScenario,
  DEFAULT_GAP,
  InputError,
  type Network,
  type NetworkSolver,
  type Pair,
  type Scenario,
  type Solver,
  quote,
  type StopReason,
} from '@coopmac/model';
import { asScenario, isPairwise, physicsOf } from '@coopmac/model/internal';
import { bestOf, betweenCorners, isProvenCorner, OWN_TOLERANCE, probeAlone, refineCorner } from './corner.js';
import { closeEdges, startSandwich, worstGap } from './sandwich.js';
import { FINEST_GAP, startSeries } from './series.js';

const DEFAULT_REGION_GAP = 1e-4;
/** The solves grow as 1/√gap, and each must be a hundred times finer than the region. */
const FINEST_REGION_GAP = 1e-8;

/** What the observer of {@link departureRegion} sees after each solve. */
export interface RegionProgress {
  /** Solves so far. */
  readonly solves: number;
  /** Seconds since the search began. */
  readonly seconds: number;
  /** The gap that is proven so far for all weights, or `null` while a user has no bound. */
  readonly relativeGap: number | null;
}

/** The accuracy, limit and observer of {@link departureRegion}. */
export interface RegionOptions {
  /** The relative gap to prove for all weights, from 1e-8 to below 1. Default 1e-4. */
  readonly gap?: number | undefined;
  /** Seconds for all solves together. Unlimited by default. */
  readonly timeLimit?: number | undefined;
  /** Called after each solve. Return `'stop'` to end with the region so far. */
  readonly onProgress?: ((progress: RegionProgress) => unknown) | undefined;
}

/** The pairs of totals that the users can deliver by the last slot, and what is proven about them. Plain data. */
export interface Region {
  /**
   * Vertices of the boundary as `[bits1, bits2]`, from user 2's corner to user 1's. Everything on or below the lines
   * between them can be delivered. Where the users do not compete, there is one.
   */
  readonly points: readonly Pair<number>[];
  /** For no weights does the optimum exceed the best point by more than this share. `null` without bounds. */
  readonly relativeGap: number | null;
  /** The most bits that each user delivers when only it counts. */
  readonly best: Pair<number>;
  /** Vertices, in bits and in the same order, of a polygon outside which no schedule lies. `null` without bounds. */
  readonly outer: readonly Pair<number>[] | null;
  /** `optimal` only when the solves' bounds prove the gap that was asked for, and both corners. */
  readonly status: 'optimal' | 'approximate';
  /** Why the search ended. `stalled` means that the solver's bounds are too loose to prove more. */
  readonly stop: Exclude<StopReason, 'iteration-limit'>;
  /** The solver's name. */
  readonly method: string;
  /** How many solves it took. */
  readonly solves: number;
  /** Wall-clock seconds. */
  readonly seconds: number;
  /** What is not proven, in words. */
  readonly warnings: readonly string[];
}

function unproven(points: Region['points'], outer: Region['outer'], relativeGap: number | null, gap: number): string[] {
  if (outer === null || relativeGap === null) return ['The solves gave no bound, so the true region may be larger.'];
  const corners = [points[points.length - 1], points[0]];
  return [
    ...(relativeGap > gap
      ? [`The region is proven to a gap of ${relativeGap.toExponential(1)}, not ${gap.toExponential()}.`]
      : []),
    ...([0, 1] as const)
      .filter((user) => !isProvenCorner(corners[user], outer, user))
      .map((user) => `The point that is best for user ${user + 1} is not proven to be its corner.`),
  ];
}

/** The network as the two users whose totals a region shows. */
function twoUsers(network: Network): Scenario {
  const { length } = network.users;
  if (length > 2) {
    const message = `A region shows the totals of two users, and there are ${length}. Take the first two with --set users=2, or solve at weights of your choice.`;
    throw new InputError([{ path: 'users', message }]);
  }
  if (isPairwise(network)) return asScenario(network);
  const { name, handsOn } = physicsOf(network);
  if (handsOn || length === 1) {
    const cause = handsOn
      ? `the channel ${quote(name)} hands bits from one user to another, where they lose their owner`
      : 'there is only one';
    const message = `A region shows the totals of two users, but ${cause}. Solve the scenario for the most bits in all.`;
    throw new InputError([{ path: handsOn ? 'channel' : 'users', message }]);
  }
  return asScenario(network);
}

/**
 * The departure region of two users, on any channel that hands no bits on. Weights are chosen one by one, until the polygon of the schedules found is within
 * the gap of the polygon that their proofs allow. At user 1's corner, user 1 is within 1e-6 of its best and user 2
 * sends as much as that leaves room for; likewise at user 2's.
 *
 * @example
 * ```ts
 * import { interiorPoint } from '@coopmac/interior';
 * import { paperExample } from '@coopmac/model';
 * import { departureRegion } from '@coopmac/region';
 *
 * const { points, relativeGap } = departureRegion(paperExample, interiorPoint());
 * console.log(points.at(-1), relativeGap); // user 1's corner, and at most 1e-4
 * ```
 */
export function departureRegion(scenario: Scenario, solver: Solver, options?: RegionOptions): Region;
/** The same for a network, which is refused unless it has two users at most. */
export function departureRegion(network: Network, solver: NetworkSolver, options?: RegionOptions): Region;
export function departureRegion(scenario: Network, solver: NetworkSolver, options: RegionOptions = {}): Region {
  checkScenario(scenario);
  const pair = twoUsers(scenario);
  const { gap = DEFAULT_REGION_GAP, timeLimit, onProgress } = options;
  if (!(typeof gap === 'number' && gap >= FINEST_REGION_GAP && gap < 1)) {
    const message = `gap is ${String(gap)}. For a region, give a number from 1e-8 to below 1, such as 1e-4.`;
    throw new InputError([{ path: 'gap', message }]);
  }
  checkOptions(options, { owner: 'departureRegion', keys: ['gap', 'timeLimit', 'onProgress'] });
  const solveGap = Math.min(Math.max(gap / 100, FINEST_GAP), DEFAULT_GAP);
  // What a user gives up at its corner. The rest of the tolerance is left for the gap of the solve that found its best.
  const slack = 0.8 * Math.min(OWN_TOLERANCE, gap);

  const series = startSeries(solver, timeLimit);
  const sandwich = startSandwich(pair, series, () => {
    series.heed(onProgress?.({ ...series.effort(), relativeGap: worstGap(sandwich.inner(), sandwich.outer()) }));
  });
  for (const user of [0, 1] as const) if (!sandwich.interrupted()) probeAlone(sandwich, user, solveGap);
  // The best sum is what readers look up first, so it is a vertex, at the solver's own accuracy.
  if (!sandwich.interrupted()) sandwich.probe([1, 1], solveGap, 0);
  closeEdges(sandwich, gap, solveGap);
  for (const user of [0, 1] as const) refineCorner(sandwich, user, slack);

  const [inner, outer] = [sandwich.inner(), sandwich.outer()];
  const points = betweenCorners(inner, slack);
  const relativeGap = worstGap(points, outer);
  const warnings = unproven(points, outer, relativeGap, gap);
  return {
    points,
    relativeGap,
    best: [bestOf(inner, 0), bestOf(inner, 1)],
    outer,
    status: warnings.length === 0 ? 'optimal' : 'approximate',
    stop: warnings.length === 0 ? 'converged' : (series.interruption() ?? 'stalled'),
    method: solver.name,
    ...series.effort(),
    warnings,
  };
}
