import { defaultSolver } from '@coopmac/columns';
import { hasWeakPartnerLink, type Network, type NetworkResult, type SolveOptions } from '@coopmac/model';
import { asScenario, isPairwise } from '@coopmac/model/internal';
import { formatNumber } from './format.js';
import { showProgress } from '../output/progress.js';

/** A smaller lead is a tie, up to rounding. */
const LEAD = 1e-6;

/**
 * A cooperating user must be decoded by its partner, which costs rate where the partner hears it worse than the
 * receiver does. Returns a warning only where the independent scheme beats every cooperative schedule.
 */
export function weakPartnerWarnings(network: Network, result: NetworkResult, limits: SolveOptions): string[] {
  if (!isPairwise(network)) return [];
  const scenario = asScenario(network);
  if (scenario.scheme !== 'cooperative' || result.upperBound === null || !hasWeakPartnerLink(scenario)) return [];
  const toBeat = result.upperBound * (1 + LEAD);
  const independent = defaultSolver().solve(
    { ...scenario, scheme: 'independent' },
    {
      timeLimit: Math.max(0, (limits.timeLimit ?? Infinity) - result.seconds),
      onIteration({ iteration, upperBound }) {
        showProgress(() => `Comparing with the independent scheme: iteration ${iteration}`);
        return upperBound !== null && upperBound <= toBeat ? 'stop' : undefined;
      },
    },
  );
  if (independent.objective <= toBeat) return [];
  return [
    `The partner link is so weak that the independent scheme does better: ${formatNumber(independent.objective)} ` +
      `weighted bits against ${formatNumber(result.objective)} with cooperation. ` +
      'Try --scheme adaptive, which cooperates only where that pays, and is never worse than either.',
  ];
}
