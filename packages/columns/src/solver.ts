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
import { tidyPlans } from './mix.js';
import { Pricer } from './pricing/pricer.js';
import { proofPrices, silentPrices } from './pricing/prices.js';
import { firstPath } from './pricing/start.js';
import type { Columns } from './program/columns.js';
import type { Path } from './program/path.js';
import { planOf, scheduleFrom } from './schedule/plan.js';
import { TUNING } from './tuning.js';

const NAME = 'columns';
/** The default gap where settings are continuous. Each further digit takes as many rounds as the first. */
const CONTINUOUS_GAP = 1e-6;
const MOST_ROUNDS = 1000;

/**
 * Steps until one is long, and so has made up for the last round's new points. Near the end, where a gap of `allowed` is
 * in sight, it goes on until the rows hold. Returns false where no step can be taken.
 */
function recover(path: Path, least: number, allowed: number, run: NetworkRun): boolean {
  for (let step = 1; path.step(least); step++) {
    const isLong = step >= TUNING.mostSteps || path.length > TUNING.goodStep;
    const isOwing = path.gap <= allowed && step < TUNING.settleSteps && path.unmet() > TUNING.unmet * allowed;
    if ((isLong && !isOwing) || run.outOfTime()) return true;
  }
  return false;
}

/** Whether some point gains anything with more than a trace of the slot. */
function hasGain({ count, gain, x }: Columns): boolean {
  for (let j = 0; j < count; j++) if (gain[j] > 0 && x[j] > TUNING.noShare) return true;
  return false;
}

/** Offers the path's prices and its schedule, in tidy form if those prove the gap. Returns whether the work is done. */
function offer(run: NetworkRun, layout: Layout, path: Path, isConverged: boolean): boolean {
  const { proves } = layout.physics;
  const bound = run.offerPrices(proofPrices(layout, path.prices)) ?? Infinity;
  const plan = planOf(layout, path);
  const least = (proves ? bound : plan.objective()) - run.gap * plan.turnover();
  const isDone = proves ? plan.objective() >= least : isConverged;
  for (const tidy of isDone ? tidyPlans(layout, path, run, least) : []) {
    const { feasible } = run.offer(scheduleFrom(layout, tidy), { preferred: true });
    if (proves ? run.proven() : feasible) return true;
  }
  run.offer(scheduleFrom(layout, plan));
  return isDone;
}

export function iterate(run: NetworkRun, layout: Layout, isWatched: boolean): StopReason {
  const path = firstPath(layout);
  const pricer = new Pricer(layout);
  if (!hasGain(path.columns)) run.offerPrices(silentPrices(layout));
  if (run.proven()) return 'converged';

  const firstGoal = Math.max(run.gap, TUNING.safeGap);
  let goal = firstGoal;
  let [least, roundsSince, offered] = [Infinity, 0, Infinity];
  for (let size = path.columns.turnover(); ; pricer.apply(path)) {
    const moved = recover(
      path,
      Math.max(TUNING.follow * pricer.promise, TUNING.floor * goal * size),
      TUNING.finish * goal * size,
      run,
    );
    if (layout.physics.handsOn && path.columns.objective() <= 0) run.offerPrices(silentPrices(layout, path.prices));
    pricer.price(path, roundsSince <= TUNING.dropping);
    size = path.columns.turnover();
    const gap = (path.gap + pricer.excess) / size;
    if (gap < TUNING.progress * least) [least, roundsSince] = [gap, 0];
    const isStuck = !moved || ++roundsSince > TUNING.patience || goal < TUNING.tightest * firstGoal;
    const isConverged = gap <= TUNING.finish * goal;
    const isOffered = isConverged || isStuck || (isWatched && gap < offered / TUNING.shown);
    const isDone = isOffered && offer(run, layout, path, isConverged);
    if (isOffered) offered = gap;
    if (isConverged) goal *= TUNING.tighten;
    const stop =
      run.step() ?? (isDone && !layout.physics.proves ? 'converged' : isDone || isStuck ? 'stalled' : undefined);
    if (!stop) continue;
    if (!isOffered) offer(run, layout, path, false);
    return stop;
  }
}

function solve(network: Network, options: NetworkSolveOptions = {}): NetworkResult {
  const isFinite = Array.isArray(network.users) && network.users[0]?.packets !== undefined && !network.channel;
  const run = startRun(
    network,
    NAME,
    { ...options, gap: options.gap ?? (isFinite ? undefined : CONTINUOUS_GAP) },
    MOST_ROUNDS,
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
