import { startRun, type Result, type Scenario, type SolveOptions, type Solver } from '@coopmac/model';
import { firstEpochs, splitEpochs } from './epochs.js';
import { followPath, type Path } from './path.js';
import { allocatePoint } from './point.js';
import { presolve } from './presolve.js';
import { scheduleOf } from './schedule.js';
import { storesOf } from './stores.js';

const NAME = 'interior';
/** A solve this rough already shows most of the places where epochs must be split. */
const ROUGH_GAP = 1e-3;

function solve(scenario: Scenario, options: SolveOptions = {}): Result {
  const run = startRun(scenario, NAME, options);
  const stores = storesOf(scenario);
  const offer = ({ chain, point }: Pick<Path, 'chain' | 'point'>): void => {
    run.offer(scheduleOf(scenario, stores, chain, point));
  };

  const chain = presolve(scenario, stores, firstEpochs(scenario, stores));
  if (!chain.sends) {
    offer({ chain, point: allocatePoint(chain.epochs) });
    return run.result('stalled');
  }

  let path = followPath(chain);
  let nextLook = ROUGH_GAP;
  let unseenWork = 0;
  for (;;) {
    const canGoOn = path.advance();
    const close = !canGoOn || path.gap() <= run.gap;
    let finer: number[] | undefined;
    if (close || path.gap() <= nextLook) {
      finer = splitEpochs(path.chain, path.point, stores);
      nextLook = 0;
    }

    // A proof costs a pass over all slots, so the observer gets a new one only after as much work on epochs.
    unseenWork += path.chain.epochs;
    if ((close && !finer) || (options.onIteration && unseenWork >= scenario.slots / 4)) {
      offer(path);
      unseenWork = 0;
    }
    const stop = run.step() ?? (canGoOn || finer ? undefined : 'stalled');
    if (stop) {
      if (!run.proven() && unseenWork > 0) offer(path);
      return run.result(stop);
    }
    if (finer) {
      path = followPath(presolve(scenario, stores, finer));
      nextLook = ROUGH_GAP;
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
