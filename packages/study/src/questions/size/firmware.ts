// The least value with which a policy meets a goal. Nothing bounds a policy between two runs, and more need not suit it
// better. So the search goes up from the optimum's value in steps that start small, and then halves the last one.
import { simulate, type NetworkSimulation } from '@coopmac/baselines';
import type { NetworkResult } from '@coopmac/model';
import type { Series } from '@coopmac/region';
import type { NetworkPolicyMaker } from '../policy.js';
import type { SizeFamily } from './fields.js';
import { middleOf } from './peak.js';

/** Each step is this factor on the value before it. The last ones only show that nothing is enough. */
const STEPS = [1.002, 1.01, 1.04, 1.1, 1.2, 1.4, 1.5, 2, 2, 2, 4, 4, 16, 256, 1e4, 1e6];
/** Where a value can be too large, a long step could pass over all that suit. */
const LONGEST_SAFE_STEP = 1.3;
/** Where any value suits the optimum, the search starts at this share of the first, and ends at its square. */
const SMALL = 1e-9;

/** A run as a result, whose prices of 0 prove nothing. */
export function asResult(run: NetworkSimulation): NetworkResult & Pick<NetworkSimulation, 'outage'> {
  const zeros = run.users[0].bits.map(() => 0);
  return { ...run, users: run.users.map((user) => ({ ...user, energyPrice: zeros, dataPrice: zeros })) };
}

/** A policy's run at one value. */
export interface PolicyRun {
  readonly value: number;
  readonly result: NetworkSimulation;
  readonly isEnough: boolean;
}

/** What the search is to reach, where it starts, and its limits. */
export interface PolicySearch {
  readonly needed: number;
  readonly tolerance: number;
  /** The least value that was enough for the optimum. */
  readonly floor: number;
  readonly timeLimit: number | undefined;
}

/** Staying alive counts for more than any bits. */
const isBetter = ({ result: one }: PolicyRun, { result: other }: PolicyRun): boolean =>
  one.outage?.downtime === other.outage?.downtime
    ? one.objective > other.objective
    : (one.outage?.downtime ?? -1) < (other.outage?.downtime ?? -1);

/** The run at the least value that was enough, or else the one that came closest. */
export function searchPolicy(
  family: SizeFamily,
  maker: NetworkPolicyMaker,
  { needed, tolerance, floor, timeLimit }: PolicySearch,
  series: Series,
  afterRun: (best: PolicyRun) => void,
): { best: PolicyRun; runs: number } {
  let runs = 0;
  function runAt(value: number): PolicyRun {
    const network = family.at(value);
    const left = timeLimit === undefined ? undefined : Math.max(timeLimit - series.effort().seconds, 0);
    const result = simulate(network, maker.policyFor(network), { timeLimit: left });
    runs++;
    return { value, result, isEnough: result.stop === 'converged' && !result.outage && result.objective >= needed };
  }
  let best = runAt(floor);
  let failed = floor;
  const goesOn = (): boolean => (afterRun(best), !series.interruption());

  const small = SMALL * Math.min(family.first, 1);
  for (let step = 0; !best.isEnough && failed < family.most && goesOn();) {
    const factor = STEPS.at(step++) ?? Infinity;
    if (factor === Infinity && !family.hasPeak) break;
    const next =
      failed < small
        ? small
        : failed * (floor < small ? 16 : family.hasPeak ? Math.min(factor, LONGEST_SAFE_STEP) : factor);
    const run = runAt(Math.min(next, family.most));
    if (run.isEnough || isBetter(run, best)) best = run;
    if (!run.isEnough) failed = run.value;
  }
  while (best.isEnough && best.value - failed > tolerance * best.value && best.value > SMALL * small && goesOn()) {
    const run = runAt(middleOf(failed, best.value));
    if (run.isEnough) best = run;
    else failed = run.value;
  }
  // A deadline acts in steps, and so has a round value just below.
  const lower = best.isEnough ? family.tighten?.(best.value, asResult(best.result)) : undefined;
  const run = lower !== undefined && lower < best.value && lower >= failed && !series.interruption() && runAt(lower);
  return { best: run && run.isEnough ? run : best, runs };
}
