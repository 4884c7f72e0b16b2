// The rows of a network's linear program. Each slot has its time, the duty cycles and the stores, and for each store
//
//     drawn + carry − δ·(the last slot's carry) + spilled = supply.
//
// A carry is the level above what must stay in the store anyway, and the supply is what arrives and fits. So in silence
// all carries may be 0. A lossy battery that can gain in a slot has two limits, as it gains η of a surplus and loses all
// of a deficit. Its own row then counts η of what is drawn, and its row of losses holds the difference of the two.
import { batteryRules, total, type Network, type StoreRules } from '@coopmac/model';
import { floorAt, leastLevels, mustSurvive, sleepEnergy } from '@coopmac/model/internal';
import { TUNING } from '../tuning.js';
import type { Places } from './places.js';

/** What is known of each row. */
export interface Rows {
  /** Its supply. That of the program is a trace more where there would be nothing at all. */
  readonly exact: Float64Array;
  /** That trace. */
  readonly trace: Float64Array;
  /** The share of what is drawn that it counts: η where its row of losses is in use, and else 1. */
  readonly counted: Float64Array;
  /** δ, and the most that its carry can be. */
  readonly kept: Float64Array;
  readonly room: Float64Array;
  /** What later sleep needs beyond the floor: negative where that is set aside, and positive where the carry holds it. */
  readonly needed: Float64Array;
}

/** What a store's rows depend on beyond its rules. */
interface StoreUse {
  readonly place: number;
  readonly loss: number;
  /** The least level from which it survives in silence, where that can be above 0. */
  readonly least: Float64Array | undefined;
  /** The joules that sleep takes in each slot. */
  readonly sleep: Float64Array | undefined;
  /** Whether it can be given something. It may then go below that level, and be repaid. */
  readonly receives: boolean;
  /** A supply that counts as next to nothing. */
  readonly trace: number;
}

function fillStore(rows: Rows, width: number, rules: StoreRules, use: StoreUse): void {
  const { arrivals, capacities, efficiency, bypass, retentions } = rules;
  const { place, loss, least, sleep, receives } = use;
  const slots = rows.exact.length / width;
  let carried = rules.initial;
  for (let slot = 0, n = place; slot < slots; slot++, n += width) {
    const capacity = capacities ? capacities[slot] : rules.capacity;
    const floor = floorAt(rules, slot, slots);
    const base = least && !receives ? least[slot] : floor;
    const stored = bypass ? carried : Math.min(capacity, carried + efficiency * arrivals[slot]);
    // What would only spill when this slot's harvest arrives is not worth carrying.
    if (slot > 0 && !bypass && rows.kept[n - width] > 0)
      rows.room[n - width] = Math.min(rows.room[n - width], (capacity - stored) / rows.kept[n - width]);
    const asleep = sleep ? sleep[slot] : 0;
    const fresh = (bypass ? arrivals[slot] : 0) - asleep;
    const counted = loss >= 0 && (receives || fresh > 0) ? efficiency : 1;
    const supply = stored + counted * fresh - base;
    const isRounding = Math.abs(supply) <= TUNING.rounding * (base + asleep);
    rows.exact[n] = isRounding || (supply < 0 && !receives) ? 0 : supply;
    if (counted < 1) rows.exact[n - place + loss] = (1 - counted) * fresh;
    rows.trace[n] = use.trace + TUNING.floorTrace * (base + asleep);
    rows.counted[n] = counted;
    rows.kept[n] = retentions ? retentions[slot] : rules.retention;
    rows.room[n] = slot < slots - 1 && rows.kept[n] > 0 ? capacity - base : 0;
    if (least) rows.needed[n] = receives ? least[slot] - floor : floor - least[slot];
    carried = rows.kept[n] * base;
  }
}

/** Lets the users pass each other twice of all that they can have. What is a trace to one is then a trace to both. */
function fillPassing({ exact, trace, kept, room }: Rows, places: Places, received: Float64Array): void {
  const { passing, battery, loss, width } = places;
  for (let slot = 0, joules = 0, base = 0; slot < received.length; slot++, base += width) {
    joules += received[slot];
    for (const place of [...battery, ...loss]) if (place >= 0) joules += Math.max(exact[base + place], 0);
    exact[base + passing] = 2 * joules;
    const [first, second] = [base + battery[0], base + battery[1]];
    trace[first] = trace[second] = trace[base + passing] = Math.max(trace[first], trace[second]);
    joules =
      Math.max(kept[first], kept[second]) * Math.min(joules, Math.max(room[first], 0) + Math.max(room[second], 0));
  }
}

function fillPlace(series: Float64Array, width: number, place: number, value: number): void {
  for (let n = place; place >= 0 && n < series.length; n += width) series[n] = value;
}

/** A trace that is carried on is still one. */
function carryTraces({ trace, kept, room }: Rows, width: number): void {
  for (let n = 0; n + width < trace.length; n++) {
    if (room[n] > 0) trace[n + width] = Math.max(trace[n + width], kept[n] * trace[n]);
  }
}

function sleepOf(network: Network, user: number): Float64Array {
  const joules = new Float64Array(network.slots);
  for (let slot = 0; slot < joules.length; slot++) joules[slot] = sleepEnergy(network, user, slot);
  return joules;
}

/** `receives` says which users can be given energy, and `received` the most joules that beacons give in each slot. */
export function rowsOf(
  network: Network,
  places: Places,
  queues: readonly (StoreRules | undefined)[],
  receives: readonly boolean[],
  received: Float64Array,
): Rows {
  const { slots, users, bandwidth, slotDuration } = network;
  const { width } = places;
  const make = (): Float64Array => new Float64Array(slots * width);
  const rows = {
    exact: make(),
    trace: make().fill(TUNING.trace),
    counted: make().fill(1),
    kept: make(),
    room: make(),
    needed: make(),
  };
  const batteries = users.map((_, user) => batteryRules(network, user));
  const joules = total(received) + total(batteries.map(({ initial, arrivals }) => initial + total(arrivals))) || 1;
  const bits = total(queues.map((rules) => (rules ? total(rules.arrivals) : 0))) || bandwidth * slotDuration;

  fillPlace(rows.exact, width, places.time, 1);
  users.forEach((radio, user) => {
    fillPlace(rows.exact, width, places.duty[user], radio.dutyCycle ?? 1);
    const queue = queues[user];
    if (queue) {
      const [place, trace] = [places.queue[user], TUNING.trace * bits];
      fillStore(rows, width, queue, { place, loss: -1, least: undefined, sleep: undefined, receives: false, trace });
    }
    if (places.battery[user] < 0) return;
    fillStore(rows, width, batteries[user], {
      place: places.battery[user],
      loss: places.loss[user],
      least: mustSurvive(radio) ? leastLevels(network, user) : undefined,
      sleep: radio.sleepPower ? sleepOf(network, user) : undefined,
      receives: receives[user],
      trace: TUNING.trace * joules,
    });
  });
  if (places.passing >= 0) fillPassing(rows, places, received);
  carryTraces(rows, width);
  return rows;
}
