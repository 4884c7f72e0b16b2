// Lyapunov's method. The drift of Σ Q² + Σ (target − E)² over the queues Q and batteries E, less a multiple of the bits
// delivered, is least where a slot maximises Σ worth·bits − price·joules: with a worth that grows with the queue, and a
// price that grows with what the battery lacks. Queues and batteries are measured in slots of their own mean arrivals,
// so that one setting suits any scale.
import {
  checkOptions,
  InputError,
  mapPair,
  mapSeries,
  total,
  type Gain,
  type Network,
  type Scenario,
} from '@coopmac/model';
import { isPairwise } from '@coopmac/model/internal';
import { checkKeepBack, type KeepBackOptions } from '../options.js';
import type { Actions, NetworkSituation, Policy } from '../policy.js';
import { burstPower } from '../slot/burst.js';
import { chooserOf } from '../slot/choose.js';
import { bestMix } from '../slot/mix.js';
import { afterPassing } from '../slot/plan.js';
import { deliveredBy } from '../slot/points.js';
import { forAnyNetwork, presentOf, spareOf } from './shared.js';

/** The settings of {@link driftPlusPenalty}. */
export interface DriftPlusPenaltyOptions extends KeepBackOptions {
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
/** The usual prices need only be rough. */
const STEADY_GAP = 1e-3;

const meanOf = (series: Gain): number => (typeof series === 'number' ? series : total(series) / series.length);

/** Weighted bits that one more joule is worth to each user, where both steadily spend so many joules in a mean slot. */
function pairPrices(past: Scenario, joules: readonly number[]): number[] {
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

/** The mean slot, in which each user spends so many joules. */
interface Steady {
  /** What one more joule is worth to each user. */
  readonly price: readonly number[];
  /** What a bit that leaves each queue is worth at most. */
  readonly worth: readonly number[];
  /** For each user that is handed bits, the bits that reach the receiver in a slot. */
  readonly flow: readonly (number | undefined)[];
}

function steadyOf(past: Network, joules: readonly number[]): Steady {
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

/** Weighted bits that one bit of each queue is worth: its full weight once the queue is `reach` slots long. */
function worthsOf(
  { queue }: NetworkSituation,
  { users, slotDuration }: Network,
  steady: Steady,
  reach: number,
): number[] {
  return users.map(({ data = [0], deadline = Infinity, buffer = Infinity }, user) => {
    if (queue[user] === 0 || queue[user] === Infinity) return queue[user] && steady.worth[user];
    const arriving = steady.flow[user] ?? meanOf(data);
    const long = Math.min(arriving * Math.min(reach / 2, deadline / slotDuration / 2), buffer / 2);
    return steady.worth[user] * Math.min(1, queue[user] / long);
  });
}

/** A joule's price beside the usual one: twice that in an empty battery, and next to nothing at the target. */
const scarcity = (joules: number, target: number): number =>
  Math.max(joules > 0 ? 2 * (1 - joules / target) : 2, LEAST_PRICE);

function decide(now: NetworkSituation, { tradeOff, keepBack }: DriftPlusPenaltyOptions): Actions {
  const { slotsLeft } = now;
  const past = presentOf(now, WINDOW);
  const battery = spareOf(now, keepBack).slice(0, past.users.length);
  // Nothing is worth keeping beyond the last slot.
  const reach = Math.min(tradeOff ?? Math.sqrt(now.slot + slotsLeft), (slotsLeft - 1) / 2);
  const own = past.users.map(({ energy, sleepPower = 0 }, user) =>
    Math.max(meanOf(energy) - meanOf(sleepPower) * past.slotDuration, battery[user] / slotsLeft),
  );
  // A user with little of its own may count on half of what its partner could give.
  const harvest = own.map((joules, user) => {
    const alpha = own.length === 2 ? past.users[1 - user].transferEfficiency : undefined;
    return alpha ? Math.max(joules, (alpha * own[1 - user]) / 2) : joules;
  });
  const silence = battery.map(() => 0);
  if (total(battery) === 0 || total(now.queue) === 0) return now.spend(silence);
  const steady = steadyOf(past, harvest);
  const [worth, usual] = [worthsOf(now, past, steady, reach), steady.price];
  if (total(worth) === 0 || total(usual) === 0) return now.spend(silence);

  // A packet is sent whole, so a slot must be let draw one.
  const packet = past.users.map(({ packets = [] }) => Math.max(0, ...packets.map(({ energy }) => energy)));
  const target = past.users.map(({ battery: capacity = Infinity, leakage = 0 }, user) => {
    // What is kept back takes room in the battery.
    const kept = (now as Partial<NetworkSituation>).level ? now.level[user] - battery[user] : 0;
    return Math.min(
      Math.max(capacity - kept, 0),
      2 * harvest[user] * Math.min(reach, 1 / (leakage * past.slotDuration)),
    );
  });
  const pricesAt = (held: readonly number[]): number[] =>
    held.map((joules, user) => usual[user] * scarcity(joules, target[user]));
  const before = pricesAt(battery);
  const passed = past.users.map(({ transferEfficiency: alpha }, user) => {
    if (!alpha) return 0;
    const gain = alpha * before[1 - user] - before[user];
    if (gain <= 0) return 0;
    // As much as closes the gap between the prices, each of which falls by 2·usual over its target.
    const closing = (2 * usual[user]) / target[user] + (2 * alpha ** 2 * usual[1 - user]) / target[1 - user];
    return Math.min(closing < Infinity ? gain / closing : battery[user] / 2, battery[user]);
  });
  const held = afterPassing(past, battery, passed);
  // The drift is linearised, which holds only while a slot moves the battery little.
  const allowed = held.map((joules, user) => {
    const income = harvest[user] + Math.max(joules - battery[user], 0);
    const step = Math.max((MOST_DRAWN * income * now.seconds) / past.slotDuration, packet[user]);
    return Math.min(joules, Math.max(joules - target[user], 0) + step);
  });
  return now.spend(allowed, passed, { worth, price: pricesAt(held) });
}

/**
 * Drift-plus-penalty, the usual online baseline, which needs no forecast. In each slot it maximises the bits, each
 * worth more the longer its queue, less the joules, each dearer the emptier its battery. It passes energy to a partner
 * whose price is the higher even after the loss.
 *
 * Where a battery holds the mean harvest of V = `tradeOff` slots, a joule's price is what it would earn if the user spent
 * just its mean harvest in every slot. The price falls to nothing where the battery holds twice that, or is full. Towards
 * the last slot V shrinks to zero, since nothing is worth keeping beyond it.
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
  checkOptions(options, { owner: 'driftPlusPenalty', keys: ['tradeOff', 'keepBack'] });
  const { tradeOff, keepBack } = options;
  checkKeepBack(keepBack);
  if (tradeOff !== undefined && !(typeof tradeOff === 'number' && tradeOff > 0)) {
    const message = `The trade-off is ${String(tradeOff)}. Give a number of slots above 0, such as 10.`;
    throw new InputError([{ path: 'tradeOff', message }]);
  }
  return forAnyNetwork({ name: 'drift-plus-penalty', decide: (now) => decide(now, { tradeOff, keepBack }) });
}
