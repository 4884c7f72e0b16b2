// Lyapunov's method. The drift of Σ Q² + Σ (target − E)² over the queues Q and batteries E, less a multiple of the bits
// delivered, is least where a slot maximises Σ worth·bits − price·joules: with a worth that grows with the queue, and a
// price that grows with what the battery lacks. Queues and batteries are measured in slots of their own mean arrivals,
// so that one setting suits any scale.
import { checkOptions, InputError, total, type Network } from '@coopmac/model';
import { checkKeepBack, type KeepBackOptions } from '../options.js';
import type { Actions, NetworkSituation, Policy } from '../policy.js';
import { afterPassing } from '../slot/plan.js';
import { forAnyNetwork, levelOf, presentOf, spareOf } from './shared.js';
import { LEAST_PRICE, meanOf, steadyOf, type Steady } from './steady.js';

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
/** The most that a slot draws from a battery below its target, in mean harvests. */
const MOST_DRAWN = 3;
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

/** The joules that each user can count on in a slot: what its sleep leaves of its mean harvest, or a share of its battery. */
function incomesOf({ users, slotDuration }: Network, battery: readonly number[], slotsLeft: number): number[] {
  const own = users.map(({ energy, sleepPower = 0 }, user) =>
    Math.max(meanOf(energy) - meanOf(sleepPower) * slotDuration, battery[user] / slotsLeft),
  );
  // A user with little of its own may count on half of what its partner could give.
  return own.map((joules, user) => {
    const alpha = own.length === 2 ? users[1 - user].transferEfficiency : undefined;
    return alpha ? Math.max(joules, (alpha * own[1 - user]) / 2) : joules;
  });
}

/** For each user, the usual price of a joule, and the joules at which its price has fallen to nothing. */
interface Pricing {
  readonly usual: readonly number[];
  readonly target: readonly number[];
}

const pricesAt = ({ usual, target }: Pricing, held: readonly number[]): number[] =>
  held.map((joules, user) => usual[user] * scarcity(joules, target[user]));

/** The joules that each user passes to a partner whose price is the higher even after the loss. */
function passedBy({ users }: Network, pricing: Pricing, battery: readonly number[]): number[] {
  const { usual, target } = pricing;
  const price = pricesAt(pricing, battery);
  return users.map(({ transferEfficiency: alpha }, user) => {
    if (!alpha) return 0;
    const gain = alpha * price[1 - user] - price[user];
    if (gain <= 0) return 0;
    // As much as closes the gap between the prices, each of which falls by 2·usual over its target.
    const closing = (2 * usual[user]) / target[user] + (2 * alpha ** 2 * usual[1 - user]) / target[1 - user];
    return Math.min(closing < Infinity ? gain / closing : battery[user] / 2, battery[user]);
  });
}

function decide(now: NetworkSituation, { tradeOff, keepBack }: DriftPlusPenaltyOptions): Actions {
  const { slotsLeft } = now;
  const past = presentOf(now, WINDOW);
  const battery = spareOf(now, keepBack).slice(0, past.users.length);
  const silence = battery.map(() => 0);
  if (total(battery) === 0 || total(now.queue) === 0) return now.spend(silence);

  // Nothing is worth keeping beyond the last slot.
  const reach = Math.min(tradeOff ?? Math.sqrt(now.slot + slotsLeft), (slotsLeft - 1) / 2);
  const harvest = incomesOf(past, battery, slotsLeft);
  const steady = steadyOf(past, harvest);
  const worth = worthsOf(now, past, steady, reach);
  if (total(worth) === 0 || total(steady.price) === 0) return now.spend(silence);

  const target = past.users.map(({ battery: capacity = Infinity, leakage = 0 }, user) => {
    // What is kept back takes room in the battery.
    const room = Math.max(capacity - (levelOf(now, user) - battery[user]), 0);
    return Math.min(room, 2 * harvest[user] * Math.min(reach, 1 / (leakage * past.slotDuration)));
  });
  const pricing = { usual: steady.price, target };
  const passed = passedBy(past, pricing, battery);
  const held = afterPassing(past, battery, passed);
  // The drift is linearised, which holds only while a slot moves the battery little.
  const allowed = past.users.map(({ packets = [] }, user) => {
    const income = harvest[user] + Math.max(held[user] - battery[user], 0);
    // A packet is sent whole, so a slot must be let draw one.
    const step = Math.max(
      (MOST_DRAWN * income * now.seconds) / past.slotDuration,
      ...packets.map(({ energy }) => energy),
    );
    return Math.min(held[user], Math.max(held[user] - target[user], 0) + step);
  });
  return now.spend(allowed, passed, { worth, price: pricesAt(pricing, held) });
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
