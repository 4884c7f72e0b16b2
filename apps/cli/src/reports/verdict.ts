import { interiorCovers } from '@coopmac/interior';
import {
  presentUsers,
  quote,
  total,
  type Network,
  type NetworkResult,
  type StopReason,
  type Verification,
} from '@coopmac/model';
import { physicsOf, queuesOf } from '@coopmac/model/internal';
import { formatCount, formatGap, formatNumber, formatSeconds, roundUp } from './format.js';
import { NEGLIGIBLE } from './ledger.js';
import { styled } from './text.js';

const WHY_NOT_OPTIMAL: Record<StopReason, string> = {
  converged: 'The method converged, but its prices do not prove the gap that was asked for.',
  'iteration-limit': 'It stopped at the iteration limit. --max-iterations raises that.',
  'time-limit': 'It stopped at the time limit. --time-limit raises that.',
  stalled: 'The method made no more progress. A looser --gap may be proven.',
  cancelled: 'It was cancelled.',
};

const isLimit = (stop: StopReason): boolean => stop !== 'converged' && stop !== 'stalled';

/** Why a result is not optimal. After a stall, it names another method that covers the scenario, if there is one. */
function advice(scenario: Network, { stop, method }: NetworkResult): string {
  const general = interiorCovers(scenario) ? ['interior', 'columns'] : ['columns'];
  const other = stop === 'stalled' ? general.find((name) => name !== method) : undefined;
  return WHY_NOT_OPTIMAL[stop] + (other ? ` Or try --method ${other}, which covers this scenario.` : '');
}

/** Such as `6,022,715 bits`, or `weighted bits` where the weights are not all 1. */
export function formatObjective(bits: number, scenario: Network): string {
  return `${formatNumber(bits)} ${scenario.weights.every((weight) => weight === 1) ? '' : 'weighted '}bits`;
}

/** The bound of a user's own channel trusts its code, where that of a built-in one trusts only ours. */
function premiseOf(network: Network): string {
  if (typeof network.channel !== 'object') return '';
  const { name, modes } = physicsOf(network);
  const open = modes.filter(({ isFixed }) => !isFixed);
  const premises = [
    open.some(({ range }) => !range) && 'that best finds the best setting, which was tested but is not proven',
    open.some(({ range }) => range) && 'that the profit is concave within range, as the channel declares',
  ].filter(Boolean);
  return premises.length > 0 ? `\nThe proof rests on your channel ${quote(name)}: ${premises.join(', and ')}.` : '';
}

/** What the prices prove, and what that rests on. */
export function proofSentence(proof: Pick<Verification, 'upperBound' | 'relativeGap'>, scenario: Network): string {
  if (proof.upperBound === null || proof.relativeGap === null) {
    return 'No prices prove how far from the optimum this is.';
  }
  return `Proven gap ${formatGap(proof.relativeGap)}: no schedule exceeds ${formatObjective(roundUp(proof.upperBound), scenario)}.${premiseOf(scenario)}`;
}

/** The answer, its proof and how it was found. */
export function verdict(scenario: Network, result: NetworkResult): string {
  const optimal = result.status === 'optimal';
  const answer = `${optimal ? 'Optimal' : 'Approximate'}: ${formatObjective(result.objective, scenario)}`;
  const effort = `${formatCount(result.iterations, 'iteration')} in ${formatSeconds(result.seconds)}`;
  return [
    styled(['bold', optimal ? 'green' : 'yellow'], answer),
    proofSentence(result, scenario),
    ...(optimal || (result.upperBound === null && !isLimit(result.stop)) ? [] : [advice(scenario, result)]),
    styled('dim', `Method: ${result.method}, ${effort}.`),
  ].join('\n');
}

/** Where all data gets through, many schedules are optimal, and what this one spends says little. */
export function slackNote(scenario: Network, { users }: NetworkResult): string | undefined {
  const queues = scenario.channel
    ? queuesOf(physicsOf(scenario)).map((rules) => rules?.arrivals)
    : scenario.users.map(({ data }) => data);
  const arrived = total(presentUsers(scenario).map((user) => total(queues[user] ?? [Infinity])));
  if (arrived === 0 || total(users.map(({ bits }) => total(bits))) < (1 - NEGLIGIBLE) * arrived) return undefined;
  return 'All the data is delivered, perhaps with energy to spare. coopmac least-energy finds the thriftiest schedule.';
}
