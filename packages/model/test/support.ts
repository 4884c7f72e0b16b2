import { awkwardRadioScenario, dice } from '@coopmac/fixtures';
import {
  batteryRules,
  durationAt,
  isAwake,
  parseScenario,
  queueRules,
  rateLimits,
  SCHEME_MODES,
  Store,
  wakingPower,
} from '../src/index.js';

export const zeros = (slots) => new Array(slots).fill(0);
export const silent = (slots) => ({ bits: zeros(slots), ownPower: zeros(slots), commonPower: zeros(slots) });

/** The schedule whose users hold the totals and the means of these phases. */
export function fromPhases(phases, extras = [{}, {}]) {
  const sum = (user, name) =>
    phases[0].share.map((_, slot) =>
      phases.reduce((all, { share, users }) => all + (name === 'bits' ? 1 : share[slot]) * users[user][name][slot], 0),
    );
  const users = [0, 1].map((user) => ({
    bits: sum(user, 'bits'),
    ownPower: sum(user, 'ownPower'),
    commonPower: sum(user, 'commonPower'),
    ...extras[user],
  }));
  return { users, phases };
}

/** An awkward scenario with a random feasible schedule: some energy is passed, and each slot has a burst in one mode. */
export function randomSchedule(seed, maxSlots = 12) {
  const scenario = parseScenario(awkwardRadioScenario(seed, maxSlots));
  const { slots, users } = scenario;
  const roll = dice(seed);
  const phases = SCHEME_MODES[scenario.scheme].map((mode) => ({
    mode,
    share: zeros(slots),
    users: [silent(slots), silent(slots)],
  }));
  const passed = [zeros(slots), zeros(slots)];
  const batteries = [0, 1].map((k) => new Store(batteryRules(scenario, k)));
  const queues = [0, 1].map((k) => users[k].data && new Store(queueRules(scenario, k)));
  for (let slot = 0; slot < slots; slot++) {
    const seconds = durationAt(scenario, slot);
    const held = batteries.map((battery) => Math.max(0, battery.receive(slot)));
    const waiting = queues.map((queue) => (queue ? Math.max(0, queue.receive(slot)) : Infinity));
    const giver = roll.pick(0, 1);
    if (users[giver].transferEfficiency) passed[giver][slot] = held[giver] * roll.pick(0, roll.uniform());
    const given = [0, 1].map((k) => passed[k][slot] - (users[1 - k].transferEfficiency ?? 0) * passed[1 - k][slot]);
    const { mode, share, users: parts } = roll.pick(...phases);
    const budget = held.map((joules, k) => (isAwake(mode, k) ? (joules - given[k]) * roll.pick(1, roll.uniform()) : 0));
    const waking = users.map((user, k) => (isAwake(mode, k) ? wakingPower(user, mode) : 0));
    const part = Math.min(1, ...waking.map((watts, k) => (watts > 0 ? budget[k] / (2 * watts * seconds) : 1)));
    const power = users.map(({ amplifierEfficiency = 1, peakPower = Infinity }, k) =>
      part > 0 ? Math.min(peakPower, (budget[k] / (part * seconds) - waking[k]) * amplifierEfficiency) : 0,
    );
    const common = power.map((watts) => (mode === 'cooperative' ? watts * roll.uniform() : 0));
    const own = power.map((watts, k) => watts - common[k]);
    const { each, sum } = rateLimits(scenario, slot, own, common, mode, part);
    const first = Math.min(each[0], sum, waiting[0]);
    const bits = [first, Math.min(each[1], sum - first, waiting[1])];
    share[slot] = part;
    users.forEach(({ amplifierEfficiency = 1 }, k) => {
      [parts[k].bits[slot], parts[k].ownPower[slot], parts[k].commonPower[slot]] = [bits[k], own[k], common[k]];
      batteries[k].take(slot, given[k] + part * seconds * (power[k] / amplifierEfficiency + waking[k]));
      queues[k]?.take(slot, bits[k]);
    });
  }
  return {
    scenario,
    schedule: fromPhases(
      phases,
      passed.map((passedEnergy) => ({ passedEnergy })),
    ),
  };
}

/**
 * Hunts for a hole in a bound: random changes to the prices are kept whenever they lower it.
 * Returns the lowest that was found.
 */
export function huntLowest(bound, slots, start, trials) {
  const roll = dice(slots);
  let prices = start.map((price) => ({ energyPrice: new Array(slots).fill(price), dataPrice: zeros(slots) }));
  let lowest = bound(prices) ?? Infinity;
  for (let trial = 0; trial < trials; trial++) {
    const [from, to] = [roll.uniform(), roll.uniform()].map((share) => share * (slots + 2) - 1).sort((a, b) => a - b);
    const factor = roll.pick(0, -1, roll.spread(0.01, 100), roll.spread(0.5, 2), roll.spread(0.95, 1.05), 1, 1);
    const fresh = roll.uniform() * 1.1;
    const [users, kind] = [roll.pick([0], [1], [0], [1], [0, 1]), roll.pick('energyPrice', 'dataPrice')];
    const moved = (price) => (factor === 1 && kind === 'dataPrice' ? fresh : price * factor);
    const change = (price, slot) => (slot >= from && slot <= to ? moved(price) : price);
    const tried = prices.map((own, user) => (users.includes(user) ? { ...own, [kind]: own[kind].map(change) } : own));
    const value = bound(tried) ?? Infinity;
    if (value < lowest) [prices, lowest] = [tried, value];
  }
  return lowest;
}
