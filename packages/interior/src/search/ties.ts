import type { NetworkRun } from '@coopmac/model';
import { Plan, ROW, SHARE } from '../answer/plan.js';
import { scheduleOf } from '../answer/schedule.js';
import { guessFromPoint } from '../warm/guess.js';
import { recharged } from '../problem/presolve.js';
import { hasTransfer, withCharges } from '../problem/problem.js';
import { QUEUE, STORES } from '../problem/stores.js';
import { Search, type Candidate } from './search.js';
import { TUNING } from '../tuning.js';

// Where energy is free, any amount of waking and passing is optimal, and an interior point has plenty of both. A second
// solve charges a little for each joule. Its loss of bits is of second order in the charge, and `verify` decides.

const { FREE, PASSED_CHARGE, DRAWN_CHARGE, GOALS, MOST_ITERATIONS, MOST_REFUSED } = TUNING.ties;

/** The weighted bits for each joule that is drawn or passed, or 0 where no joule can be in vain. */
function worthOfWaste({ chain, point }: Candidate): number {
  const { problem, radio, solos, network } = chain;
  const { stores, weight, passGain, drawCost, scenario } = problem;
  const plan = new Plan(chain, point);
  let sent = 0;
  let joules = 0;
  let cheapest = Infinity;
  for (let i = 0; i < chain.epochs; i++) {
    plan.fit(i);
    for (let k = 0; k < 2; k++) {
      sent += chain.length[i] * weight[k] * plan.use[QUEUE + k];
      joules += chain.length[i] * (plan.use[k] + plan.passed[k]) * stores[k].unit;
      const price = point.price[network.busOffset + STORES * i + k];
      const losslessPass = passGain[k] * stores[1 - k].unit > (1 - FREE) * stores[k].unit;
      if (plan.passed[k] > 0) cheapest = Math.min(cheapest, losslessPass ? 0 : price / stores[k].unit);
      if (solos.waking[2 * i + k] > 0 && point.nats[2 * i + k] > 0) {
        cheapest = Math.min(cheapest, (price + drawCost[k]) / stores[k].unit);
      }
      for (let j = radio.firstPhase[i]; j < radio.firstPhase[i + 1]; j++) {
        if (radio.waking[2 * j + k] === 0 || plan.rows[ROW * radio.mode[j] + SHARE] === 0) continue;
        cheapest = Math.min(cheapest, (price + drawCost[k]) / stores[k].unit);
      }
    }
  }
  const isFree = joules > 0 && cheapest < (FREE * sent) / joules;
  return isFree ? (sent * stores[QUEUE].unit * Math.max(...scenario.weights)) / joules : 0;
}

/** Offers, in place of a proven schedule, one that passes and burns no energy in vain. */
export function breakTies(run: NetworkRun, best: Candidate, energyCost: number): void {
  const { chain, point } = best;
  const worth = chain.shared || hasTransfer(chain.problem) ? worthOfWaste(best) : 0;
  if (worth === 0) return;
  const problem = withCharges(chain.problem, {
    drawn: energyCost || DRAWN_CHARGE * worth,
    passed: PASSED_CHARGE * worth,
  });
  const goals = { ...GOALS, outOfTime: () => run.outOfTime() };
  const search = new Search(recharged(chain, problem), guessFromPoint(chain, point), goals);
  // The guess is the tie that is to be broken.
  search.path.rightGuess = undefined;
  let refused = 0;
  for (let iteration = 0; iteration < MOST_ITERATIONS && !search.exhausted && !run.outOfTime(); iteration++) {
    const found = search.advance();
    if (!found) continue;
    const { objective } = run.offer(scheduleOf(found.chain, found.point), { preferred: true });
    if (objective === run.result('converged').objective || ++refused === MOST_REFUSED) return;
  }
}
