// Lyapunov's method. The drift of Σ Q² + Σ (target − E)² over the queues Q and batteries E, less a multiple of the bits
// delivered, is least where a slot maximises Σ worth·bits − price·joules: with a worth that grows with the queue, and a
// price that grows with what the battery lacks. Queues and batteries are measured in slots of their own mean arrivals,
// so that one setting suits any scale.
import { checkOptions, InputError, mapPair, total, type Gain, type Pair, type Scenario } from '@coopmac/model';
import type { Action, Policy, Situation } from '../policy.js';
import { burstPower } from '../slot/burst.js';
import { feasiblePlan } from '../slot/feasible.js';
import { afterPassing, toActions } from '../slot/plan.js';
import { mostProfitable } from '../slot/solved.js';

/** The setting of {@link driftPlusPenalty}. */
export interface DriftPlusPenaltyOptions {
  /**
   * V: how many slots of its mean harvest a battery aims to hold. More smooths the power, and makes data wait longer.
   * Default: the square root of the number of slots.
   */
  readonly tradeOff?: number | undefined;
}

/** Slots over which the means are taken. */
const WINDOW = 96;
/** The least price, as a share of the usual one. It keeps a full battery from spending what the queues cannot use. */
const LEAST_PRICE = 1e-4;
/** The most that a slot draws from a battery below its target, in mean harvests. */
const MOST_DRAWN = 3;

const meanOf = (series: Gain): number => (typeof series === 'number' ? series : total(series) / series.length);

/** Weighted bits that one more joule is worth to each user, where both steadily spend so many joules in a mean slot. */
function usualPrices(past: Scenario, joules: Pair<number>): Pair<number> {
  const { users, weights, scheme } = past;
  const h = mapPair(users, ({ receiverGain }) => meanOf(receiverGain) / past.receiverNoise);
  const steady = mapPair(users, ({ circuitPower = 0, amplifierEfficiency = 1, peakPower = Infinity }, user) =>
    Math.min(Math.max(joules[user] / past.slotDuration - circuitPower, 0) * amplifierEfficiency, peakPower),
  );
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

/** Weighted bits that one bit of each queue is worth: its full weight once the queue is `reach` slots long. */
function worthsOf({ queue }: Situation, { users, weights, slotDuration }: Scenario, reach: number): Pair<number> {
  return mapPair(users, ({ data, deadline = Infinity, buffer = Infinity }, user) => {
    if (!data || queue[user] === 0) return data ? 0 : weights[user];
    const long = Math.min(meanOf(data) * Math.min(reach / 2, deadline / slotDuration / 2), buffer / 2);
    return weights[user] * Math.min(1, queue[user] / long);
  });
}

/** A joule's price beside the usual one: twice that in an empty battery, and next to nothing at the target. */
const scarcity = (joules: number, target: number): number =>
  Math.max(joules > 0 ? 2 * (1 - joules / target) : 2, LEAST_PRICE);

function decide(now: Situation, tradeOff: number | undefined): Pair<Action> {
  const { battery, queue, slotsLeft } = now;
  const [past, present] = [now.history(WINDOW), now.history(1)];
  // Nothing is worth keeping beyond the last slot.
  const reach = Math.min(tradeOff ?? Math.sqrt(now.slot + slotsLeft), (slotsLeft - 1) / 2);
  const own = mapPair(past.users, ({ energy }, user) => Math.max(meanOf(energy), battery[user] / slotsLeft));
  // A user with little of its own may count on half of what its partner could give.
  const harvest = mapPair(own, (joules, user) =>
    Math.max(joules, ((past.users[1 - user].transferEfficiency ?? 0) * own[1 - user]) / 2),
  );
  const [worth, usual] = [worthsOf(now, past, reach), usualPrices(past, harvest)];
  if (battery[0] + battery[1] === 0 || worth[0] + worth[1] === 0 || usual[0] === 0) return now.spend([0, 0]);

  const target = mapPair(past.users, ({ battery: capacity = Infinity, leakage = 0 }, user) =>
    Math.min(capacity, 2 * harvest[user] * Math.min(reach, 1 / (leakage * past.slotDuration))),
  );
  const pricesAt = (held: Pair<number>): Pair<number> =>
    mapPair(held, (joules, user) => usual[user] * scarcity(joules, target[user]));
  const before = pricesAt(battery);
  const passed = mapPair(past.users, ({ transferEfficiency: alpha = 0 }, user) => {
    const gain = alpha * before[1 - user] - before[user];
    if (gain <= 0) return 0;
    // As much as closes the gap between the prices, each of which falls by 2·usual over its target.
    const closing = (2 * usual[user]) / target[user] + (2 * alpha ** 2 * usual[1 - user]) / target[1 - user];
    return Math.min(closing < Infinity ? gain / closing : battery[user] / 2, battery[user]);
  });
  const held = afterPassing(past, battery, passed);
  // The drift is linearised, which holds only while a slot moves the battery little.
  const allowed = mapPair(held, (joules, user) => {
    const income = harvest[user] + Math.max(joules - battery[user], 0);
    const step = (MOST_DRAWN * income * present.slotDuration) / past.slotDuration;
    return Math.min(joules, Math.max(joules - target[user], 0) + step);
  });
  const phases = mostProfitable(present, { battery: allowed, queue }, worth, pricesAt(held));
  return toActions(present, feasiblePlan(present, 0, now, { phases, passed }));
}

/**
 * Drift-plus-penalty, the usual online baseline, which needs no forecast. In each slot it maximises the bits, each
 * worth more the longer its queue, less the joules, each dearer the emptier its battery. It passes energy to a partner
 * whose price is the higher even after the loss.
 *
 * @example
 * ```ts
 * import { driftPlusPenalty, simulate } from '@coopmac/baselines';
 * import { paperExample } from '@coopmac/model';
 *
 * console.log(simulate(paperExample, driftPlusPenalty()).objective);
 * ```
 */
export function driftPlusPenalty(options: DriftPlusPenaltyOptions = {}): Policy {
  checkOptions(options, { owner: 'driftPlusPenalty', keys: ['tradeOff'] });
  const { tradeOff } = options;
  if (tradeOff !== undefined && !(typeof tradeOff === 'number' && tradeOff > 0)) {
    const message = `The trade-off is ${String(tradeOff)}. Give a number of slots above 0, such as 10.`;
    throw new InputError([{ path: 'tradeOff', message }]);
  }
  return { name: 'drift-plus-penalty', decide: (now) => decide(now, tradeOff) };
}
