import { minimisingFault, PluginError, type OuterOptimizer } from '@coopmac/decomp';
import type { NetworkResult } from '@coopmac/model';

/** A solve that stalls nearer than this has been searching the right way. */
const SUSPICIOUS_GAP = 1e-4;

/** Where a solve fails or stalls because its outer optimizer minimises, the error or a warning says so. */
export function explainingMinimiser(outer: OuterOptimizer | undefined, solve: () => NetworkResult): NetworkResult {
  if (!outer) return solve();
  let result: NetworkResult;
  try {
    result = solve();
  } catch (error) {
    const fault = error instanceof PluginError && error.message.includes(`"${outer.name}"`) && minimisingFault(outer);
    if (fault) error.message = `${fault}\n${error.message}`;
    throw error;
  }
  const fault = result.stop === 'stalled' && (result.relativeGap ?? 1) > SUSPICIOUS_GAP && minimisingFault(outer);
  return fault ? { ...result, warnings: [...result.warnings, fault] } : result;
}
