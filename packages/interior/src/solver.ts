import { startRun, type Result, type Scenario, type SolveOptions, type Solver } from '@coopmac/model';
import { epochsAt, findCuts, firstEpochs } from './epochs.js';
import { followPath, type Path } from './path.js';
import { allocatePoint } from './point.js';
import { presolve } from './presolve.js';
import { scheduleOf } from './schedule.js';
import { storesOf } from './stores.js';

const NAME = 'interior';
/** A solve this rough already shows nearly all the places where epochs must be split. */
const ROUGH_GAP = 1e-4;
/** Past this, rounding may spoil the next step, so every point is offered even if a smaller gap is asked for. */
const FINE_GAP = 1e-10;
/** A proof costs about as much, for each slot, as this share of an iteration does for each epoch. */
const PROOF_COST = 0.25;

type Iterate = Pick<Path, 'chain' | 'point'>;

function solve(scenario: Scenario, options: SolveOptions = {}): Result {
  const run = startRun(scenario, NAME, options);
  const stores = storesOf(scenario);
  const offer = ({ chain, point }: Iterate): void => {
    run.offer(scheduleOf(scenario, stores, chain, point));
  };

  const chain = presolve(scenario, stores, firstEpochs(scenario, stores));
  if (!chain.sends) {
    offer({ chain, point: allocatePoint(chain.epochs) });
    return run.result('stalled');
  }

  let path = followPath(chain);
  let lastRound: Iterate | undefined;
  let roughLookDue = true;
  let secondTry = false;
  let workSinceOffer = 0;
  for (;;) {
    const canGoOn = path.advance();
    workSinceOffer += path.chain.epochs;
    const done = !canGoOn || path.gap() <= Math.max(run.gap, FINE_GAP);
    const roughLook: boolean = roughLookDue && path.gap() <= ROUGH_GAP;
    const cuts = done || roughLook ? findCuts(path.chain, path.point, stores) : undefined;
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
      return run.result(stop);
    }
    if (cuts || stalled) {
      // Where many schedules tie, a hasty path can run out of digits. One that is careful throughout rarely does.
      secondTry ||= stalled;
      lastRound = { chain: path.chain, point: path.point };
      path = followPath(cuts ? presolve(scenario, stores, epochsAt(scenario, stores, cuts)) : path.chain, secondTry);
      roughLookDue = true;
    }
  }
}

/**
 * The default solver. It covers every scenario, takes O(N) for each iteration, and merges slots into epochs where the
 * gains are constant. Stopped early, it returns the best feasible schedule and its true gap.
 */
export function interiorPoint(): Solver {
  return { name: NAME, solve };
}
