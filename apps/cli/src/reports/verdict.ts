import { presentUsers, total, type Result, type Scenario, type StopReason, type Verification } from '@coopmac/model';
import { formatCount, formatGap, formatNumber, formatSeconds, roundUp } from './format.js';
import { NEGLIGIBLE } from './ledger.js';
import { styled } from './text.js';

const WHY_NOT_OPTIMAL: Record<StopReason, string> = {
  converged: 'The method converged, but its prices do not prove the gap that was asked for.',
  'iteration-limit': 'It stopped at the iteration limit. --max-iterations raises that.',
  'time-limit': 'It stopped at the time limit. --time-limit raises that.',
  stalled: 'The method made no more progress. A looser --gap or another --method may be proven.',
  cancelled: 'It was cancelled.',
};

/** Such as `6,022,715 bits`, or `weighted bits` where the weights are not both 1. */
export function formatObjective(bits: number, scenario: Scenario): string {
  return `${formatNumber(bits)} ${scenario.weights.every((weight) => weight === 1) ? '' : 'weighted '}bits`;
}

/** What the prices prove, in a sentence. */
export function proofSentence(proof: Pick<Verification, 'upperBound' | 'relativeGap'>, scenario: Scenario): string {
  if (proof.upperBound === null || proof.relativeGap === null) {
    return 'No prices prove how far from the optimum this is.';
  }
  return `Proven gap ${formatGap(proof.relativeGap)}: no schedule exceeds ${formatObjective(roundUp(proof.upperBound), scenario)}.`;
}

/** The answer, its proof and how it was found. */
export function verdict(scenario: Scenario, result: Result): string {
  const optimal = result.status === 'optimal';
  const answer = `${optimal ? 'Optimal' : 'Approximate'}: ${formatObjective(result.objective, scenario)}`;
  const effort = `${formatCount(result.iterations, 'iteration')} in ${formatSeconds(result.seconds)}`;
  return [
    styled(['bold', optimal ? 'green' : 'yellow'], answer),
    proofSentence(result, scenario),
    ...(optimal ? [] : [WHY_NOT_OPTIMAL[result.stop]]),
    styled('dim', `Method: ${result.method}, ${effort}.`),
  ].join('\n');
}

/** Where all data gets through, many schedules are optimal, and what this one spends says little. */
export function slackNote(scenario: Scenario, { users }: Result): string | undefined {
  const arrived = total(presentUsers(scenario).map((user) => total(scenario.users[user].data ?? [Infinity])));
  if (arrived === 0 || total(users.map(({ bits }) => total(bits))) < (1 - NEGLIGIBLE) * arrived) return undefined;
  return 'All the data is delivered, perhaps with energy to spare. coopmac least-energy finds the thriftiest schedule.';
}
