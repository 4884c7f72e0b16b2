// Whether a node survives in silence, on its own harvest.
import { InfeasibleError } from '../errors.js';
import { prefixedUnit } from '../prefixes.js';
import { total } from '../run/result.js';
import { durationAt, type Network } from '../scenario/scenario.js';
import { batteryRules, floorAt, Store, type StoreRules } from './store.js';
import { sleepEnergy, transferTo } from './taken.js';

/** A shortfall below this share of all the energy is rounding. It is far less than `verify` allows. */
const ROUNDING = 1e-14;

/** The least level at the end of each slot, before its leak, from which a user survives all later slots in silence. */
export function leastLevels(network: Network, user: number): Float64Array {
  const { slots } = network;
  const rules = batteryRules(network, user);
  const { arrivals, efficiency, bypass, retention, retentions } = rules;
  const levels = new Float64Array(slots);
  let carried = 0;
  for (let slot = slots - 1; slot >= 0; slot--) {
    const kept = retentions ? retentions[slot] : retention;
    levels[slot] = Math.max(floorAt(rules, slot, slots), carried > 0 ? carried / kept : 0);
    const sleep = sleepEnergy(network, user, slot);
    const net = arrivals[slot] - sleep;
    carried = levels[slot] - (bypass ? Math.min(net, efficiency * net) : efficiency * arrivals[slot] - sleep);
  }
  return levels;
}

/** The first slot that ends below its floor, with the sleep power multiplied by `sleep`. */
function firstShortfall(network: Network, user: number, rules: StoreRules, sleep = 1): [number, number] | undefined {
  const allowed = ROUNDING * (rules.initial + total(rules.arrivals));
  const store = new Store(rules);
  for (let slot = 0; slot < network.slots; slot++) {
    store.receive(slot);
    const level = store.take(slot, sleep * sleepEnergy(network, user, slot)) + store.leaked;
    const shortfall = floorAt(rules, slot, network.slots) - level;
    if (shortfall > allowed) return [slot, shortfall];
  }
  return undefined;
}

/** The factor nearest to 1, on the way to `furthest`, at which a node survives: to three digits, on the safe side. */
function savingFactor(furthest: number, survives: (factor: number) => boolean): number | undefined {
  if (!survives(furthest)) return undefined;
  let [bad, good] = [1, furthest];
  while (Math.abs(Math.log(good / bad)) > 1e-3) {
    const middle = Math.sqrt(good * bad);
    if (survives(middle)) good = middle;
    else bad = middle;
  }
  const digit = 10 ** (Math.floor(Math.log10(good)) - 2);
  return Number(((furthest > 1 ? Math.ceil : Math.floor)(good / digit) * digit).toPrecision(3));
}

function withUnit(value: number, unit: string): string {
  const { symbol, size } = prefixedUnit(value, unit);
  return `${Number((value / size).toPrecision(4))} ${symbol}`;
}

/** The end of a slot as a person counts it. */
function timeOf(network: Network, slot: number): string {
  let seconds = 0;
  for (let earlier = 0; earlier <= slot; earlier++) seconds += durationAt(network, earlier);
  if (seconds > 2 * 86_400) return `on day ${Math.ceil(seconds / 86_400)}`;
  return `after ${seconds >= 3600 ? `${Number((seconds / 3600).toPrecision(4))} h` : `${Number(seconds.toPrecision(4))} s`}`;
}

function remedies(network: Network, user: number, rules: StoreRules, floorName: string | undefined): string {
  const scaled = (factor: number): StoreRules => ({ ...rules, arrivals: rules.arrivals.map((each) => each * factor) });
  const harvest = savingFactor(1e6, (factor) => !firstShortfall(network, user, scaled(factor)));
  const sleep = savingFactor(1e-6, (factor) => !firstShortfall(network, user, rules, factor));
  const known = [harvest && `${harvest} times its energy`, sleep && `${sleep} times its sleepPower`].filter(Boolean);
  const others = `more initial charge${floorName ? `, a lower ${floorName},` : ''} or another battery`;
  return known.length > 0 ? `It survives with ${known.join(', or with ')}. Or try ${others}.` : `Try ${others}.`;
}

/** Throws an {@link InfeasibleError} for the first user that falls below its floor even if it never sends. */
export function checkAlive(network: Network): void {
  network.users.forEach(({ sleepPower, reserve, finalCharge }, user) => {
    if (!sleepPower && !reserve && !finalCharge) return;
    const rules = batteryRules(network, user);
    const found = firstShortfall(network, user, rules);
    if (!found) return;
    const [slot, shortfall] = found;
    const floor = floorAt(rules, slot, network.slots);
    const floorName = floor > (rules.floor ?? 0) ? 'finalCharge' : floor > 0 ? 'reserve' : undefined;
    const lack = floorName ? `its ${floorName} of ${withUnit(floor, 'J')}` : 'what its sleepPower draws';
    const isHelped = transferTo(network, user) > 0 || typeof network.channel === 'object';
    const message =
      `User ${user + 1} cannot stay alive, even if it never sends: at the end of slot ${slot + 1}, ` +
      `${timeOf(network, slot)}, it is ${withUnit(shortfall, 'J')} short of ${lack}. ` +
      remedies(network, user, rules, floorName) +
      (isHelped
        ? ' Energy from a partner or a beacon does not count here: a node must survive on its own harvest.'
        : '');
    throw new InfeasibleError(message, user, slot, shortfall);
  });
}
