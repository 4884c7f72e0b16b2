import type { SubproblemSolver } from '@coopmac/decomp';
import { bitsPerNat, total, type NetworkResult, type NetworkRun, type Pair, type Scenario } from '@coopmac/model';
import { trueSlack, type Approximation } from './approximation.js';
import { MAX_SLOTS } from './coverage.js';
import { firstEpochs, refined, stretchBetween } from './epochs.js';
import { startExpansion } from './expansion.js';
import { makeFeasible, violationOf } from './feasible.js';
import { startPace } from './pace.js';
import { createProver } from './prover.js';
import { bitsPerUnit, pointAt, toRadios, toSchedule, valueOf, type Plan, type Radio } from './radios.js';
import { solveRound, subproblemAround } from './round.js';
import { TUNING } from './tuning.js';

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
  const channel = total(radios[0].durations.map((slots, i) => slots * trueSlack(pointAt(radios, plans, i))));
  const senders = radios.filter(({ sendsFrom, energy }) => sendsFrom < energy.length);
  return Math.max(0, ...senders.map(({ weight, data }) => weight * Math.min(channel, data ? total(data) : Infinity)));
}

/** The main loop of Algorithm 1: approximate, solve, and move the point of expansion. */
export function runRounds(
  scenario: Scenario,
  { approximation, subproblem, accelerate }: Composition,
  run: NetworkRun,
): NetworkResult {
  const slots = toRadios(scenario);
  const merge =
    scenario.slots > (accelerate ? TUNING.rounds.fewSlots : MAX_SLOTS) &&
    subproblem.covers?.includes('epochs') === true;
  let epochs = firstEpochs(slots, merge);
  const expansion = startExpansion(epochs.radios, accelerate);
  const size = roughValue(epochs.radios, expansion.point());
  const outOfTime = (): boolean => run.outOfTime();
  const prover = createProver(epochs.radios, size, outOfTime);
  const pace = startPace(run.gap, size, accelerate);
  let [broken, evaluations] = [0, 0];

  for (let round = 1; ; round++) {
    const tolerance = pace.tolerance();
    const convex = subproblemAround(epochs.radios, expansion.point(), approximation);
    const answer = solveRound(subproblem, convex, { tolerance, outOfTime });
    let { iterate, prices } = answer;
    evaluations += answer.evaluations;
    const violation = violationOf(epochs.radios, iterate);
    let claimed = valueOf(epochs.radios, iterate);
    let plans = makeFeasible(epochs.radios, iterate);

    // An answer that runs a store short inside an epoch becomes an iterate once it is cut back to what has arrived.
    for (let finer = refined(slots, epochs, plans); finer; finer = refined(slots, epochs, plans)) {
      const stretch = stretchBetween(epochs, finer);
      epochs = finer;
      iterate = plans = makeFeasible(finer.radios, stretch(plans));
      [prices, claimed] = [stretch(prices), valueOf(finer.radios, plans)];
      expansion.refine(finer.radios, stretch);
      prover.refine(finer.radios, stretch);
    }

    prover.tighten(prices, Math.max(pace.negligible(), TUNING.tolerance.ofBound * tolerance));
    pace.record(valueOf(epochs.radios, plans), prover.bound());
    if (pace.crawling()) prover.restart(prices, pace.negligible());
    run.offer(toSchedule(scenario, epochs.radios, plans, prover.prices()));

    if (violation > NOTABLE_VIOLATION * claimed) broken++;
    const progress = {
      evaluations,
      claimedObjective: claimed * bitsPerUnit(scenario),
      violation: violation * bitsPerNat(scenario),
    };
    const stop = run.step(progress) ?? (pace.stalled() && 'stalled');
    if (stop) {
      const cutBack = `${broken} of ${round} iterates sent more than the channel carries, and were cut back to fit.`;
      if (broken > 0) run.warn(cutBack);
      return run.result(stop);
    }

    expansion.advance(iterate);
    if (accelerate && pace.crawling()) expansion.revive(prover.response());
  }
}
