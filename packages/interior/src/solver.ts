import {
  startRun,
  type Result,
  type Run,
  type Scenario,
  type SolveOptions,
  type Solver,
  type StopReason,
} from '@coopmac/model';
import { scheduleOf } from './answer/schedule.js';
import { Path } from './path/path.js';
import { allocatePoint } from './path/point.js';
import { startingPoint } from './path/start.js';
import { epochsAt, findCuts, firstEpochs } from './problem/epochs.js';
import { presolve } from './problem/presolve.js';
import { problemOf, type Problem } from './problem/problem.js';
import { Workspace } from './workspace.js';

const NAME = 'interior';
/** A solve this rough already shows nearly all the places where epochs must be split. */
const ROUGH_GAP = 1e-4;
/** Past this, rounding may spoil the next step, so every point is offered even if a smaller gap is asked for. */
const FINE_GAP = 1e-10;
/** A proof costs about as much, for each slot, as this share of an iteration does for each epoch. */
const PROOF_COST = 0.25;

type Iterate = Pick<Path, 'chain' | 'point'>;

function search(run: Run, problem: Problem, options: SolveOptions): StopReason {
  const { scenario } = problem;
  const offer = ({ chain, point }: Iterate): void => {
    run.offer(scheduleOf(chain, point));
  };

  const chain = presolve(problem, firstEpochs(problem));
  if (!chain.sends || options.energyCost) offer({ chain, point: allocatePoint(chain) });
  if (!chain.sends || run.proven()) return 'stalled';

  let path = new Path(chain, startingPoint(chain));
  let lastRound: Iterate | undefined;
  let roughLookDue = true;
  let secondTry = false;
  let workSinceOffer = 0;
  for (;;) {
    const canGoOn = path.advance();
    workSinceOffer += path.chain.epochs;
    const done = !canGoOn || path.gap() <= Math.max(run.gap, FINE_GAP);
    const roughLook: boolean = roughLookDue && path.gap() <= ROUGH_GAP;
    const cuts = done || roughLook ? findCuts(path.chain, path.point) : undefined;
    if (roughLook) roughLookDue = false;

    const observerDue = options.onIteration && (cuts ?? workSinceOffer >= PROOF_COST * scenario.slots);
    if ((done && !cuts) || observerDue) {
      offer(path);
      workSinceOffer = 0;
    }

    const stalled = !canGoOn && !cuts;
    const stop = run.step() ?? (stalled && secondTry ? 'stalled' : undefined);
    if (stop) {
      if (!run.proven() && workSinceOffer > 0) offer(path);
      if (!run.proven() && lastRound) offer(lastRound);
      return stop;
    }
    if (cuts || stalled) {
      // Where many schedules tie, a hasty path can run out of digits. One that is careful throughout rarely does.
      secondTry ||= stalled;
      lastRound = path;
      const next = cuts ? presolve(problem, epochsAt(problem, cuts)) : path.chain;
      path = new Path(next, startingPoint(next), secondTry);
      roughLookDue = true;
    }
  }
}

function solve(scenario: Scenario, options: SolveOptions = {}): Result {
  const run = startRun(scenario, NAME, options);
  const workspace = new Workspace();
  const stop = search(run, problemOf(scenario, workspace, { drawn: options.energyCost ?? 0, passed: 0 }), options);
  workspace.release();
  return run.result(stop);
}

/**
 * The default solver. It covers every scenario, takes O(N) for each iteration, and merges slots into epochs where the
 * gains are constant. Stopped early, it returns the best feasible schedule and its true gap.
 */
export function interiorPoint(): Solver {
  return { name: NAME, solve };
}
