// The least value with which the optimum meets a goal.
import { simulate } from '@coopmac/baselines';
import { DEFAULT_GAP, verify, type Network } from '@coopmac/model';
import { findThreshold, type NetworkThreshold, type Series } from '@coopmac/region';
import type { SizeFamily } from './family.js';
import { asResult } from './firmware.js';
import { findInterval, type Interval } from './interval.js';
import { TOLERANCE, type Bracket, type Finding } from './sizing.js';
import { deathIn, type Survivors } from './survival.js';

/** Where 0 is no value, one that is enough at this share of the first stands for it. */
const VANISHING = 1e-15;

/** The finding where a node dies at every value, such as that of this scenario. */
export function noSurvivor(scenario: Network): Finding {
  const error = deathIn(scenario);
  const result = simulate(scenario, { name: 'silence', decide: (now) => now.spend(now.battery.map(() => 0)) });
  const death = error && { user: error.user, slot: error.slot, shortfall: error.shortfall, message: error.message };
  return {
    value: null,
    atLeast: null,
    ...(death && { death }),
    ceiling: 0,
    scenario,
    result: { ...asResult(result), warnings: [] },
  };
}

/** Shows that any value is enough in one solve, where a search down to a vanishing one takes dozens and loses digits. */
function byBareNetwork(family: SizeFamily, needed: number, series: Series): Finding | undefined {
  const { bare, includesLeast, first } = family;
  if (!bare || includesLeast || deathIn(bare)) return undefined;
  const [{ result }, value] = [series.decide(bare, needed), VANISHING * first];
  const scenario = family.at(value);
  const { feasible, objective, upperBound, relativeGap } = verify(scenario, result);
  if (!feasible || objective < needed) return undefined;
  // Its proof was of the bare network.
  const status = (relativeGap ?? 1) <= DEFAULT_GAP ? 'optimal' : 'approximate';
  return { value, atLeast: 0, ceiling: Infinity, scenario, result: { ...result, status, upperBound, relativeGap } };
}

export function sizeOptimum(
  { family, diesUpTo, diesFrom }: Survivors,
  { needed, wantsUpperEnd }: { readonly needed: number; readonly wantsUpperEnd: boolean },
  series: Series,
  tell: (sofar: Bracket) => void,
): Finding {
  const any = byBareNetwork(family, needed, series);
  if (any) return any;
  const bracket = ({ value, atLeast, ceiling }: NetworkThreshold): Bracket => ({
    value,
    atLeast: ceiling < needed ? null : atLeast === family.least ? (diesUpTo ?? atLeast) : atLeast,
  });
  const afterSolve = (sofar: NetworkThreshold): void => {
    tell(bracket(sofar));
  };
  const searched = needed === 0 ? { ...family, first: family.least } : family;
  const tolerance = TOLERANCE / 10;
  const found: Interval = family.hasPeak
    ? findInterval(searched, { needed, tolerance, wantsUpperEnd }, series, afterSolve)
    : findThreshold(searched, needed, tolerance, series, afterSolve);
  const { largest, atMost = family.most, ceiling, best } = found;
  return {
    ...bracket(found),
    ...(largest !== undefined && {
      largest,
      atMost: atMost < (1 - 1e-12) * family.most ? atMost : (diesFrom ?? atMost),
    }),
    ceiling: ceiling < needed ? ceiling : Infinity,
    scenario: family.at(best.value),
    result: best.result,
  };
}

/** A search that went down by many decades and never failed has found that any value is enough. */
export const settled = ({ includesLeast, first }: SizeFamily, { value, atLeast }: Finding): number | null =>
  value !== null && !includesLeast && atLeast === 0 && value <= VANISHING * first ? 0 : value;
