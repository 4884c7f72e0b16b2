// The least value with which a policy meets a goal. Nothing bounds a policy between two runs, and more need not suit it
// better. So the search goes up from the optimum's value in steps that start small, and then halves the last one.
import { simulate, type NetworkSimulation } from '@coopmac/baselines';
import type { NetworkResult } from '@coopmac/model';
import type { Series } from '@coopmac/region';
import type { NetworkPolicyMaker } from '../policy.js';
import type { SizeFamily } from './family.js';
import { middleOf } from './peak.js';
import { TOLERANCE, type Bracket, type Finding } from './sizing.js';

/** Each step is this factor on the value before it. The last ones only show that nothing is enough. */
const STEPS = [1.002, 1.01, 1.04, 1.1, 1.2, 1.4, 1.5, 2, 2, 2, 4, 4, 16, 256, 1e4, 1e6];
/** Where a value can be too large, a long step could pass over all that suit. */
const LONGEST_SAFE_STEP = 1.3;
/** Where any value suits the optimum, the search starts at this share of the first, and ends at its square. */
const SMALL = 1e-9;
/** The step from there. */
const STEP_FROM_SMALL = 16;

/** A run as a result, whose prices of 0 prove nothing. */
export function asResult(run: NetworkSimulation): NetworkResult & Pick<NetworkSimulation, 'outage'> {
  const zeros = run.users[0].bits.map(() => 0);
  return { ...run, users: run.users.map((user) => ({ ...user, energyPrice: zeros, dataPrice: zeros })) };
}

/** A policy's run at one value. */
interface PolicyRun {
  readonly value: number;
  readonly result: NetworkSimulation;
  readonly isEnough: boolean;
}

/** A policy, the bits that it is to deliver, and the seconds for the whole question. */
interface PolicyGoal {
  readonly maker: NetworkPolicyMaker;
  readonly needed: number;
  readonly timeLimit: number | undefined;
}

/** Staying alive counts for more than any bits. */
const isBetter = ({ result: one }: PolicyRun, { result: other }: PolicyRun): boolean =>
  one.outage?.downtime === other.outage?.downtime
    ? one.objective > other.objective
    : (one.outage?.downtime ?? -1) < (other.outage?.downtime ?? -1);

const smallValueOf = ({ first }: SizeFamily): number => SMALL * Math.min(first, 1);

/** The values to try above the optimum's, rising. */
function* ladder(family: SizeFamily, floor: number): Generator<number> {
  const { most, hasPeak } = family;
  const small = smallValueOf(family);
  const longest = hasPeak ? LONGEST_SAFE_STEP : Infinity;
  for (let value = floor, step = 0; value < most && (step < STEPS.length || hasPeak); step++) {
    const factor = floor < small ? STEP_FROM_SMALL : Math.min(STEPS.at(step) ?? Infinity, longest);
    value = Math.min(value < small ? small : value * factor, most);
    yield value;
  }
}

/** The run at the least value that was enough, or else the one that came closest. `goesOn` is asked before each further run. */
function searchRuns(
  family: SizeFamily,
  floor: number,
  runAt: (value: number) => PolicyRun,
  goesOn: (best: PolicyRun) => boolean,
): PolicyRun {
  let best = runAt(floor);
  let failed = floor;
  for (const value of ladder(family, floor)) {
    if (best.isEnough || !goesOn(best)) break;
    const run = runAt(value);
    if (run.isEnough || isBetter(run, best)) best = run;
    if (!run.isEnough) failed = value;
  }
  if (!best.isEnough) return best;

  const least = SMALL * smallValueOf(family);
  while (best.value - failed > (TOLERANCE / 2) * best.value && best.value > least && goesOn(best)) {
    const run = runAt(middleOf(failed, best.value));
    if (run.isEnough) best = run;
    else failed = run.value;
  }
  // A deadline acts in steps, and so has a round value just below.
  const lower = family.tighten?.(best.value, asResult(best.result)) ?? best.value;
  if (!(lower < best.value && lower >= failed && goesOn(best))) return best;
  const run = runAt(lower);
  return run.isEnough ? run : best;
}

/** What a policy needs, given what the optimum does. Where no value is enough for the optimum, the policy is not run. */
export function sizePolicy(
  family: SizeFamily,
  optimum: Finding,
  { maker, needed, timeLimit }: PolicyGoal,
  series: Series,
  tell: (sofar: Bracket) => void,
): Finding {
  const { value: floor, atLeast, atMost = family.most } = optimum;
  if (floor === null) return optimum;
  let runs = 0;
  function runAt(value: number): PolicyRun {
    const network = family.at(value);
    const left = timeLimit === undefined ? undefined : Math.max(timeLimit - series.effort().seconds, 0);
    const result = simulate(network, maker.policyFor(network), { timeLimit: left });
    runs++;
    return { value, result, isEnough: result.stop === 'converged' && !result.outage && result.objective >= needed };
  }
  const best = searchRuns({ ...family, most: Math.min(atMost, family.most) }, floor, runAt, ({ value, isEnough }) => {
    tell({ value: isEnough ? value : null, atLeast });
    return !series.interruption();
  });
  return {
    ...optimum,
    value: best.isEnough ? best.value : null,
    policy: { name: maker.name, runs },
    scenario: family.at(best.value),
    result: asResult(best.result),
  };
}
