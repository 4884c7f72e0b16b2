import {
  startRun,
  type Network,
  type NetworkResult,
  type NetworkRun,
  type NetworkSolveOptions,
  type NetworkSolver,
  type Solver,
  type StopReason,
} from '@coopmac/model';
import { physicsOf } from '@coopmac/model/internal';
import { layoutOf, type Layout } from './layout/layout.js';
import { Pricer } from './pricing/pricer.js';
import { proofPrices, silentPrices } from './pricing/prices.js';
import { firstPath, restart } from './pricing/start.js';
import type { Columns } from './program/columns.js';
import type { Path } from './program/path.js';
import { settle } from './program/settle.js';
import { hasGain, planOf, scheduleFrom } from './schedule/plan.js';
import { tidyPlan } from './schedule/tidy.js';
import { TUNING } from './tuning.js';

const NAME = 'columns';

/**
 * Offers the path's prices and its schedule, which is a plain one where it reaches the gap. Returns whether it does.
 * Where the channel proves nothing, the gap is taken from the objective of a path that has converged.
 */
function offer(run: NetworkRun, layout: Layout, path: Path, isConverged: boolean): boolean {
  const { proves } = layout.physics;
  const { columns } = path;
  const bound =
    run.offerPrices(proofPrices(layout, path.prices)) ?? (!proves && isConverged ? columns.objective() : Infinity);
  const least = bound - run.gap * columns.turnover();
  // Until the rows hold, the path claims more than its plan is worth.
  const early = isConverged ? undefined : planOf(layout, path);
  const reaches = (plan: Columns, preferred: boolean): boolean => {
    const { feasible } = run.offer(scheduleFrom(layout, plan), { preferred });
    return proves ? run.proven() : feasible && plan.objective() >= least;
  };
  const tidy = (early ?? columns).objective() >= least ? tidyPlan(layout, path, run, least) : undefined;
  return (tidy !== undefined && reaches(tidy, true)) || reaches(early ?? planOf(layout, path), false);
}

/** The rounds of a solve. Each takes a step on the present points, and asks for new ones at the prices that result. */
export function iterate(run: NetworkRun, layout: Layout, isWatched: boolean): StopReason {
  const path = firstPath(layout);
  const pricer = new Pricer(layout);
  if (!hasGain(layout, path.columns)) run.offerPrices(silentPrices(layout));
  if (run.proven()) return 'converged';

  const firstGoal = TUNING.finish * Math.max(run.gap, TUNING.safeGap);
  let goal = firstGoal;
  let [leastGap, idleRounds, shownGap] = [Infinity, 0, Infinity];
  for (let size = path.columns.turnover(); ;) {
    const promised = Math.min(TUNING.follow * pricer.promise, path.gap);
    const moved = path.step(Math.max(promised, TUNING.aim * goal * size));
    if (path.gap <= goal * size) settle(path, goal, run);
    pricer.price(path);

    size = path.columns.turnover();
    const gap = (path.gap + pricer.excess) / size;
    // Progress in the program counts as well as in the whole, whose excess may at first be vast.
    const meanGap = Math.sqrt((gap * path.gap) / size);
    if (meanGap < TUNING.progress * leastGap) [leastGap, idleRounds] = [meanGap, 0];
    const isConverged = gap <= goal;
    const isStuck = !moved || ++idleRounds > TUNING.patience || goal < TUNING.tightest * firstGoal;
    const isOffered = isConverged || isStuck || (isWatched && gap < shownGap / TUNING.shown);
    const isDone = isOffered && offer(run, layout, path, isConverged);
    if (isOffered) shownGap = gap;
    if (isConverged) goal *= TUNING.tighten;
    const stop = run.step() ?? (isDone ? 'converged' : isStuck ? 'stalled' : undefined);
    if (stop && !isOffered) offer(run, layout, path, false);
    if (stop) return stop;
    pricer.apply(path);
    if (idleRounds === TUNING.restart) restart(layout, path);
  }
}

function solve(network: Network, options: NetworkSolveOptions = {}): NetworkResult {
  // The run has yet to check the network, which may be anything.
  const { users, channel } = Object(network) as Partial<Network>;
  const isFinite = users?.[0]?.packets !== undefined && !channel;
  const run = startRun(
    network,
    NAME,
    { ...options, gap: options.gap ?? (isFinite ? undefined : TUNING.gap) },
    TUNING.rounds,
  );
  const layout = layoutOf(physicsOf(network), options.energyCost ?? 0);
  return run.result(iterate(run, layout, options.onIteration !== undefined));
}

/**
 * The solver for every network: any channel, any number of users, and every field of real radios. It keeps a few points
 * for each slot, mixes them by a linear program, and asks the channel for better ones at that program's prices. Each
 * such round is an iteration, and takes O(N).
 *
 * Its default gap is 1e-8 for packet radios, and else 1e-6. Stopped early, it returns the best feasible schedule and its
 * true gap. It ignores `start`.
 */
export function columnGeneration(): Solver & NetworkSolver {
  // A result has as many users as its network, so that of a scenario is a pair.
  return { name: NAME, solve } as Solver & NetworkSolver;
}
