import { presentUsers, total, type Network } from '@coopmac/model';
import type { NetworkDelivery } from '@coopmac/study';
import { formatNumber } from './format.js';

/** How far the best schedule falls short of a goal, and who lacks what. */
export function shortfallSentences(found: NetworkDelivery, scenario: Network, proven: boolean): string[] {
  const { goalBits, deliveredBits, shortfall, shortfallByUser: parts } = found;
  const isBest = proven && goalBits - shortfall <= (1 + 1e-6) * deliveredBits;
  const reached = `The best schedule ${isBest ? '' : 'found '}delivers ${formatNumber(deliveredBits)} of ${formatNumber(goalBits)} bits.`;
  const neverArrives = parts ? goalBits - deliveredBits - total(parts) : 0;
  const lack = (bits: number): string => formatNumber(bits > 1e-7 * goalBits ? bits : 0);
  return [
    reached,
    proven && `Proven shortfall: ${formatNumber(shortfall)} bits.`,
    parts &&
      presentUsers(scenario).length > 1 &&
      `In that schedule ${parts.map((bits, user) => `${user === parts.length - 1 ? 'and ' : ''}user ${user + 1} lacks ${lack(bits)}${user === 0 ? ' bits' : ''}`).join(', ')}.`,
    neverArrives > 1e-6 * goalBits &&
      `The goal is ${formatNumber(neverArrives)} bits more than all the data that arrives.`,
  ].filter((sentence) => typeof sentence === 'string');
}
