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
import { offerCappedPrices } from './answer/survival.js';
import { coveredPair } from './coverage.js';
import { guessFromStart, usableStart, priceChanges } from './warm/guess.js';
import { allocatePoint } from './path/point.js';
import { firstEpochs } from './problem/epochs.js';
import { presolve } from './problem/presolve.js';
import { problemOf, type Problem } from './problem/problem.js';
import { thriftyChoice } from './search/choice.js';
import { Search, type Candidate } from './search/search.js';
import { breakTies } from './search/ties.js';
import { Workspace } from './workspace.js';
import { TUNING } from './tuning.js';

const NAME = 'interior';
const { FAINTER } = TUNING.problem;
const { WARM_GAP } = TUNING.warm;
const { FINE_GAP, PROOF_COST } = TUNING.search;

function iterate(run: NetworkRun, problem: Problem, options: NetworkSolveOptions): StopReason {
  const { start, energyCost = 0, onIteration } = options;
  const offer = ({ chain, point, exact }: Candidate): void => {
    run.offer(scheduleOf(chain, point), { preferred: exact });
  };
  const warm = usableStart(start);
  const guess = warm && guessFromStart(problem, warm);
  const chain = presolve(problem, firstEpochs(problem, warm && (() => priceChanges(problem, warm))), thriftyChoice);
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
    if (stop === 'stalled' && problem.spare) offerCappedPrices(run, problem);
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
 * The fast solver for one or two users (see {@link interiorCovers}). It takes O(N) for each iteration, and merges slots
 * where the gains are constant. Stopped early, it returns the best feasible schedule and its true gap.
 */
export function interiorPoint(): Solver & NetworkSolver {
  return { name: NAME, solve };
}
