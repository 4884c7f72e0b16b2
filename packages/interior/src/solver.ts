import {
  startRun,
  type Network,
  type NetworkResult,
  type NetworkRun,
  type NetworkSolveOptions,
  type NetworkSolver,
  type Result,
  type Scenario,
  type SolveOptions,
  type Solver,
  type StopReason,
} from '@coopmac/model';
import { scheduleOf } from './answer/schedule.js';
import { coveredPair } from './coverage.js';
import { guessFromStart, usableStart, priceChanges } from './warm/guess.js';
import { allocatePoint } from './path/point.js';
import { firstEpochs } from './problem/epochs.js';
import { presolve } from './problem/presolve.js';
import { problemOf, type Problem } from './problem/problem.js';
import { firstChoice } from './search/choice.js';
import { Search, type Candidate } from './search/search.js';
import { breakTies } from './search/ties.js';
import { Workspace } from './workspace.js';

const NAME = 'interior';
/** Past this, rounding may spoil the next step, so every point is offered even if a smaller gap is asked for. */
const FINE_GAP = 1e-10;
/** A warm path begins at least this far inside. */
const WARM_GAP = 1e-6;
/** A proof costs about as much, for each slot, as this share of an iteration does for each epoch. */
const PROOF_COST = 0.25;

const FAINTER = 1e-55;

function iterate(run: NetworkRun, problem: Problem, options: NetworkSolveOptions): StopReason {
  const { start, energyCost = 0, onIteration } = options;
  const offer = ({ chain, point, exact }: Candidate): void => {
    run.offer(scheduleOf(chain, point), { preferred: exact });
  };
  const warm = usableStart(start);
  const guess = warm && guessFromStart(problem, warm);
  const chain = presolve(problem, firstEpochs(problem, warm && (() => priceChanges(problem, warm))), (outline) =>
    firstChoice(outline, guess),
  );
  // Silence is the optimum where nothing can be sent, or nothing is worth its energy.
  if (!chain.sends || energyCost > 0) offer({ chain, point: allocatePoint(chain) });
  if (run.proven()) return 'converged';
  if (!chain.sends) {
    // What a leak has left may be all that there is to send with.
    const leakedAway = problem.leakedAway * FAINTER;
    return leakedAway > 0 ? iterate(run, { ...problem, leakedAway }, options) : 'stalled';
  }

  const goals = {
    gap: Math.max(run.gap, FINE_GAP),
    finishGap: 1,
    warmGap: WARM_GAP,
    outOfTime: () => run.outOfTime(),
  };
  const search = new Search(chain, guess, goals);
  let workSinceOffer = 0;
  for (;;) {
    const { path } = search;
    let found = search.advance();
    workSinceOffer += path.chain.epochs;
    if (onIteration && (path !== search.path || workSinceOffer >= PROOF_COST * problem.scenario.slots)) found ??= path;
    if (found) {
      offer(found);
      workSinceOffer = 0;
    }
    const stop = run.step() ?? (search.exhausted ? 'stalled' : undefined);
    if (!stop) continue;

    if (!run.proven()) offer(search.path);
    if (!run.proven() && search.earlier) offer(search.earlier);
    if (stop !== 'converged' || !found) return stop;
    const exact = found.exact ? undefined : search.lastFinish();
    if (exact) offer(exact);
    breakTies(run, exact ?? found, energyCost);
    return stop;
  }
}

function solve(scenario: Scenario, options?: SolveOptions): Result;
function solve(network: Network, options?: NetworkSolveOptions): NetworkResult;
function solve(network: Network, options: NetworkSolveOptions = {}): NetworkResult {
  const run = startRun(network, NAME, options);
  const scenario = coveredPair(network);
  const workspace = new Workspace();
  const stop = iterate(run, problemOf(scenario, workspace, options.energyCost), options);
  workspace.release();
  return run.result(stop);
}

/**
 * The default solver. It covers one or two users (see {@link interiorCovers}), takes O(N) for each iteration, and merges slots into epochs where the
 * gains are constant. Stopped early, it returns the best feasible schedule and its true gap.
 */
export function interiorPoint(): Solver & NetworkSolver {
  return { name: NAME, solve };
}
