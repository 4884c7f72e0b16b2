import { hasDutyCycle } from '../radio/modes.js';
import { sleepEnergy } from '../radio/taken.js';
import { checkProofOptions, type ProofOptions } from '../run/options.js';
import { total, type ChannelPhase } from '../run/result.js';
import { checkScenario } from '../scenario/check-scenario.js';
import { durationAt, type Network } from '../scenario/scenario.js';
import { channelValues } from './channel-value.js';
import { CANCELLATION, storeEarnings } from './earnings.js';
import { Judge } from './judge.js';
import { pairValues } from './pair/slot-value.js';
import { PRICES, raisePrices, raiseTransferPrices, type AllowedPrices, type Prices } from './prices.js';

/**
 * A channel is never asked at a price of 0, where it has no best. The least price makes all the energy that there is
 * worth this many bits. So a bound of that order is one of 0.
 */
const DUST = 1e-60;

/** The prices raised to allowed ones, or `undefined` where they are not finite. */
function allowedPrices(
  judge: Judge,
  prices: readonly Prices[],
  least: number,
  energyCost: number,
): AllowedPrices | undefined {
  const { network, batteries, queues, energyPrices: energy, dataPrices: data } = judge;
  const { slots, users } = network;
  let isFinite = users.some(({ transferEfficiency }) => transferEfficiency !== undefined)
    ? raiseTransferPrices(network, batteries, prices, least, energy)
    : batteries.every((rules, user) => raisePrices(slots, rules, prices[user].energyPrice, least, energy[user]));
  queues.forEach((rules, user) => {
    if (rules) isFinite &&= raisePrices(slots, rules, prices[user].dataPrice, 0, data[user]);
  });
  const airtime = prices.map(({ airtimePrice }, user) =>
    airtimePrice && hasDutyCycle(users[user])
      ? new Float64Array(airtimePrice).map((rent) => Math.max(rent, 0))
      : undefined,
  );
  return isFinite ? { energy, data, airtime, energyCost } : undefined;
}

/** What a user earns whatever the channel does: by its stores and its allowance of airtime, less the cost of its sleep. */
function userEarnings({ network, batteries, queues }: Judge, prices: AllowedPrices, user: number): number {
  const { slots } = network;
  const { sleepPower, dutyCycle = 1 } = network.users[user];
  const [energy, rent, queue] = [prices.energy[user], prices.airtime[user], queues[user]];
  let earned =
    storeEarnings(slots, batteries[user], energy) + (queue ? storeEarnings(slots, queue, prices.data[user]) : 0);
  for (let slot = 0; rent && slot < slots; slot++) earned += rent[slot] * dutyCycle * durationAt(network, slot);
  let sleep = 0;
  for (let slot = 0; sleepPower && slot < slots; slot++) sleep += energy[slot] * sleepEnergy(network, user, slot);
  return earned - sleep * (1 - CANCELLATION);
}

/** {@link upperBound} for a judge. The `best` of a user's own channel must beat the `known` points. */
export function boundFrom(
  judge: Judge,
  given: readonly Prices[],
  energyCost: number,
  known: readonly ChannelPhase[] = [],
): number | null {
  const { network, pair, batteries } = judge;
  const prices = network.users.map((_, user): Prices => given.at(user) ?? {});
  let hasAny = false;
  for (const part of prices) {
    for (const name of PRICES) {
      if (part[name] && part[name].length !== network.slots) return null;
      if (part[name]) hasAny = true;
    }
  }
  if (!hasAny || !(pair ?? judge.physics.proves)) return null;

  const dust = pair ? 0 : DUST * Math.max(...network.weights);
  const supply = pair ? 1 : total(batteries.map(({ initial, arrivals }) => initial + total(arrivals)));
  const allowed = allowedPrices(judge, prices, dust / (supply || 1), energyCost);
  if (!allowed) return null;
  let bound = pair ? pairValues(pair, allowed) : channelValues(judge, allowed, known);
  for (let user = 0; user < prices.length; user++) bound += userEarnings(judge, allowed, user);
  if (!Number.isFinite(bound)) return null;
  return Math.abs(bound) <= 1e6 * dust ? 0 : bound;
}

/**
 * Weighted bits that no schedule exceeds, from any prices, in O(N). Prices that are negative, or at which storing or
 * passing energy would earn without end, are raised to the nearest that are allowed. Returns `null` where they prove
 * nothing: they are absent, of the wrong length or not finite, or let a user send for free, or a mode is searched and not
 * concave.
 */
export function upperBound(network: Network, prices: readonly Prices[], options?: ProofOptions): number | null {
  checkScenario(network);
  return boundFrom(new Judge(network), prices, checkProofOptions(options, 'upperBound'));
}
