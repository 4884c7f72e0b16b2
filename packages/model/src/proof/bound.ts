import { batteryRules, queueRules } from '../radio/store.js';
import { checkProofOptions, type ProofOptions } from '../run/options.js';
import { checkScenario } from '../scenario/check-scenario.js';
import type { Pair, Scenario } from '../scenario/scenario.js';
import { storeEarnings } from './earnings.js';
import { raiseDataPrices, raiseEnergyPrices, type Prices } from './prices.js';
import { scratch } from './scratch.js';
import { slotValues } from './slot-value.js';

const energySpace = [scratch(), scratch()];
const dataSpace = [scratch(), scratch()];

/** {@link upperBound} for a scenario that is already checked. */
export function boundFrom(scenario: Scenario, prices: Pair<Prices>, energyCost: number): number | null {
  const { slots } = scenario;
  const series = [prices[0].energyPrice, prices[0].dataPrice, prices[1].energyPrice, prices[1].dataPrice];
  if (series.every((each) => !each) || series.some((each) => each && each.length !== slots)) return null;

  const batteries = [batteryRules(scenario, 0), batteryRules(scenario, 1)] as const;
  const energy = [energySpace[0](slots), energySpace[1](slots)] as const;
  const data = [dataSpace[0](slots), dataSpace[1](slots)] as const;
  if (!raiseEnergyPrices(scenario, batteries, prices, energy)) return null;
  let bound = 0;
  for (let user = 0; user < 2; user++) {
    bound += storeEarnings(slots, batteries[user], energy[user]);
    const { dataPrice } = prices[user];
    const queue = dataPrice && queueRules(scenario, user);
    if (!queue) data[user].fill(0, 0, slots);
    else if (raiseDataPrices(slots, queue, dataPrice, data[user])) bound += storeEarnings(slots, queue, data[user]);
    else return null;
  }
  bound += slotValues(scenario, { energy, data, energyCost });
  return Number.isFinite(bound) ? bound : null;
}

/**
 * Weighted bits that no schedule exceeds, from any prices, in O(N). Prices that are negative, or at which storing or
 * passing energy would earn without end, are raised to the nearest that are allowed. Returns `null` where they prove
 * nothing: they are absent, of the wrong length or not finite, or let a user send for free.
 */
export function upperBound(scenario: Scenario, prices: Pair<Prices>, options?: ProofOptions): number | null {
  checkScenario(scenario);
  return boundFrom(scenario, prices, checkProofOptions(options, 'upperBound'));
}
