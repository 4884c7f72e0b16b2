import { presentUsers, type Scenario } from '@coopmac/model';
import type { Delivery } from '@coopmac/study';
import { formatNumber } from './format.js';

/** How far the best schedule falls short of a goal, and who lacks what. */
export function shortfallSentences(found: Delivery, scenario: Scenario, proven: boolean): string[] {
  const { goalBits, deliveredBits, shortfall, shortfallByUser: parts } = found;
  const isBest = proven && goalBits - shortfall <= (1 + 1e-6) * deliveredBits;
  const reached = `The best schedule ${isBest ? '' : 'found '}delivers ${formatNumber(deliveredBits)} of ${formatNumber(goalBits)} bits.`;
  const neverArrives = parts ? goalBits - deliveredBits - parts[0] - parts[1] : 0;
  const lack = (bits: number): string => formatNumber(bits > 1e-7 * goalBits ? bits : 0);
  return [
    reached,
    proven && `Proven shortfall: ${formatNumber(shortfall)} bits.`,
    parts &&
      presentUsers(scenario).length > 1 &&
      `In that schedule user 1 lacks ${lack(parts[0])} bits, and user 2 lacks ${lack(parts[1])}.`,
    neverArrives > 1e-6 * goalBits &&
      `The goal is ${formatNumber(neverArrives)} bits more than all the data that arrives.`,
  ].filter((sentence) => typeof sentence === 'string');
}
