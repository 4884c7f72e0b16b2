import type { SubproblemSolver } from '@coopmac/decomp';
import { bitsPerNat, total, type Pair, type Result, type Run, type Scenario } from '@coopmac/model';
import { trueSlack, type Approximation } from './approximation.js';
import { startExpansion } from './expansion.js';
import { makeFeasible, violationOf } from './feasible.js';
import { startPace } from './pace.js';
import { createProver } from './prover.js';
import { bitsPerUnit, pointAt, toRadios, toSchedule, valueOf, type Plan, type Radio } from './radios.js';
import { solveRound, subproblemAround } from './round.js';

/** A method with every part chosen. */
export interface Composition {
  readonly approximation: Approximation;
  readonly subproblem: SubproblemSolver;
  readonly accelerate: boolean;
}

/** An iterate that exceeds the channel by this share of what it claims has more than rounding to answer for. */
const NOTABLE_VIOLATION = 1e-6;

/** About the optimum: what the beams of the first plans could carry, or all the data if that is less. */
function roughValue(radios: Pair<Radio>, plans: Pair<Plan>): number {
  const channel = total(radios[0].energy.map((_, slot) => trueSlack(pointAt(radios, plans, slot))));
  const senders = radios.filter(({ sendsFrom, energy }) => sendsFrom < energy.length);
  return Math.max(0, ...senders.map(({ weight, data }) => weight * Math.min(channel, data ? total(data) : Infinity)));
}

/** The main loop of Algorithm 1: approximate, solve, and move the point of expansion. */
export function runRounds(
  scenario: Scenario,
  { approximation, subproblem, accelerate }: Composition,
  run: Run,
): Result {
  const radios = toRadios(scenario);
  const expansion = startExpansion(radios, accelerate);
  const size = roughValue(radios, expansion.point());
  const outOfTime = (): boolean => run.outOfTime();
  const prover = createProver(radios, size, outOfTime);
  const pace = startPace(run.gap, size, accelerate);
  let [broken, evaluations] = [0, 0];

  for (let round = 1; ; round++) {
    const tolerance = pace.tolerance();
    const convex = subproblemAround(radios, expansion.point(), approximation);
    const { iterate, prices, ...effort } = solveRound(subproblem, convex, { tolerance, outOfTime });
    evaluations += effort.evaluations;
    const plans = makeFeasible(radios, iterate);

    prover.tighten(prices, Math.max(pace.negligible(), tolerance / 10));
    pace.record(valueOf(radios, plans), prover.bound());
    if (pace.crawling()) prover.restart(pace.negligible());
    run.offer(toSchedule(scenario, radios, plans, prover.prices()));

    const claimed = valueOf(radios, iterate);
    const violation = violationOf(radios, iterate);
    if (violation > NOTABLE_VIOLATION * claimed) broken++;
    const stop =
      run.step({
        evaluations,
        claimedObjective: claimed * bitsPerUnit(scenario),
        violation: violation * bitsPerNat(scenario),
      }) ??
      (pace.stalled() && 'stalled');
    if (stop) {
      const cutBack = `${broken} of ${round} iterates sent more than the channel carries, and were cut back to fit.`;
      if (broken > 0) run.warn(cutBack);
      return run.result(stop);
    }

    expansion.advance(iterate, pace.momentum());
    if (accelerate && pace.crawling()) expansion.revive(prover.response());
  }
}
