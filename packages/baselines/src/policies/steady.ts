// What joules and bits are worth to users that spend their mean harvest in every slot.
import { mapPair, mapSeries, total, type Gain, type Network, type Scenario } from '@coopmac/model';
import { isPairwise } from '@coopmac/model/internal';
import { affordable, burstPower } from '../slot/burst.js';
import { chooserOf } from '../slot/chooser.js';
import { bestMix } from '../slot/mix.js';
import { deliveredBy } from '../slot/points.js';

/** The least price, as a share of the usual one. It keeps a full battery from spending what the queues cannot use. */
export const LEAST_PRICE = 1e-4;
/** The usual prices need only be rough. */
const STEADY_GAP = 1e-3;

export const meanOf = (series: Gain): number => (typeof series === 'number' ? series : total(series) / series.length);

/**
 * Weighted bits that one more joule is worth to each user, where both steadily spend so many joules in a mean slot. The
 * prices of the best mix would serve too, but they make the policy slower by about half, and lose 2% on the paper's example.
 */
function pairPrices(past: Scenario, joules: readonly number[]): number[] {
  const { users, weights, scheme } = past;
  const h = mapPair(users, ({ receiverGain }) => meanOf(receiverGain) / past.receiverNoise);
  const steady = mapPair(users, (radio, user) => affordable(radio, joules[user] / past.slotDuration));
  const prices = mapPair(users, (radio, user) => {
    const { circuitPower = 0, amplifierEfficiency = 1, peakPower = Infinity } = radio;
    const burst = Math.min(burstPower(radio, h[user]), peakPower);
    const snr = Math.max(h[user] * burst, h[0] * steady[0] + h[1] * steady[1]);
    const marginal = (amplifierEfficiency * h[user]) / (1 + snr);
    // Where the peak holds a burst back, a joule buys less than the slope of the rate says.
    const mean = burst > 0 ? Math.log1p(h[user] * burst) / (burst / amplifierEfficiency + circuitPower) : Infinity;
    const weight = scheme === 'cooperative' || scheme === 'adaptive' ? Math.max(...weights) : weights[user];
    return (weight * past.bandwidth * Math.min(marginal, mean)) / Math.LN2;
  });
  return mapPair(prices, (price, user) => price || prices[1 - user]);
}

/** The mean slot, in which each user spends so many joules. */
export interface Steady {
  /** What one more joule is worth to each user. */
  readonly price: readonly number[];
  /** What a bit that leaves each queue is worth at most. */
  readonly worth: readonly number[];
  /** For each user that is handed bits, the bits that reach the receiver in a slot. */
  readonly flow: readonly (number | undefined)[];
}

export function steadyOf(past: Network, joules: readonly number[]): Steady {
  if (isPairwise(past)) return { price: pairPrices(past as Scenario, joules), worth: past.weights, flow: [] };
  const chooser = chooserOf(mapSeries(past, (series) => [meanOf(series)]));
  const { physics, worth } = chooser;
  const airtime = past.users.map(({ dutyCycle = 1 }) => dutyCycle);
  const bits = physics.handed.map((handed, user) => (handed && !past.users[user].data?.some(Boolean) ? 0 : Infinity));
  const budget = { joules, bits, room: bits.map(() => Infinity), airtime, time: 1 };
  const usable = chooser.withJoules(joules);
  const mix = bestMix(usable, usable.modes, 0, budget, { worth, price: bits.map(() => 0) }, STEADY_GAP);
  const flow = total(bits.map((_, user) => deliveredBy(mix.uses, user, past.slotDuration)));
  // A user that is short of something else still gets a price: a small part of what its joules bring.
  const price = mix.scarcity.map((each, user) =>
    joules[user] > 0 ? Math.max(each, (LEAST_PRICE * mix.value) / joules[user]) : 0,
  );
  return { price, worth, flow: physics.handed.map((handed) => (handed ? flow : undefined)) };
}
