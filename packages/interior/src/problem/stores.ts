import { bitsPerNat, durationAt, queueCapacities, type Scenario } from '@coopmac/model';
import { initialEnergyOf, mustSurvive, sleepEnergy, spareOf } from '@coopmac/model/internal';
import { blankSeries } from '../workspace.js';
import { TUNING } from '../tuning.js';

// The solver's form of a store is linear. What arrives is clipped to the capacity, and the level after a slot must
// leave room for the next arrival. Whatever would overflow is spilled a moment earlier, which loses nothing.

/** A battery in joules, or a queue in bits. */
export interface Store {
  /** What enters the store in each slot. Empty for the queue of a backlogged user. */
  readonly arrivals: readonly number[];
  /** The highest level after each slot. Empty where there is no limit. */
  readonly room: readonly number[];
  /** A harvest that may be spent at once, but loses by being stored. Empty where there is none. */
  readonly fresh: readonly number[];
  /** η: what is kept of fresh or received energy that is stored. */
  readonly efficiency: number;
  /** Per second. */
  readonly leakage: number;
  /** Joules or bits in one of the solver's units. */
  readonly unit: number;
  /** The first slot in which anything arrives: 0 for a backlogged user, and the number of slots if nothing does. */
  readonly opens: number;
  /** For a node that must stay alive, the level from which all else is measured. `arrivals` and `fresh` may then be negative. */
  readonly base?: Float64Array | undefined;
}

/** Indexes of the four stores: battery 1, battery 2, queue 1, queue 2. User k has battery k and queue `QUEUE + k`. */
export const QUEUE = 2;
export const STORES = 4;

const NONE: readonly number[] = blankSeries(0);
const { NO_ROOM } = TUNING.problem;

function firstArrival(arrivals: readonly number[]): number {
  let slot = 0;
  while (slot < arrivals.length && arrivals[slot] === 0) slot++;
  return slot;
}

function largestOf(arrivals: readonly number[]): number {
  let largest = 0;
  for (let slot = 0; slot < arrivals.length; slot++) if (arrivals[slot] > largest) largest = arrivals[slot];
  return largest;
}

/** δ: the share of its level that a store keeps from the end of this slot to the next. */
export function keptShare(scenario: Scenario, { leakage }: Pick<Store, 'leakage'>, slot: number): number {
  return leakage > 0 ? Math.exp(-leakage * durationAt(scenario, slot)) : 1;
}

/** The same from the end of slot `first` to the beginning of slot `end`. */
export function keptOver(scenario: Scenario, { leakage }: Store, first: number, end: number): number {
  if (leakage === 0) return 1;
  let seconds = 0;
  for (let slot = first; slot < end; slot++) seconds += durationAt(scenario, slot);
  return Math.exp(-leakage * seconds);
}

/** The battery of a node that must stay alive, measured from its base. Its sleep comes out of what arrives. */
function spareBattery(scenario: Scenario, user: 0 | 1, efficiency: number): Omit<Store, 'leakage' | 'unit' | 'opens'> {
  const { slots } = scenario;
  const { energy, bypass, battery, leakage = 0 } = scenario.users[user];
  const spare = spareOf(scenario, user);
  const isHelped = scenario.users[1 - user].transferEfficiency !== undefined;
  const arrivals = blankSeries(slots);
  const fresh = blankSeries(efficiency < 1 ? slots : 0);
  const room = blankSeries(battery === undefined ? 0 : slots);
  let most = 0;
  for (let slot = 0; slot < slots; slot++) {
    arrivals[slot] = spare.gain[slot];
    if (room.length > 0) room[slot] = slot < slots - 1 ? spare.room[slot] : Infinity;
    if (fresh.length === 0) continue;
    if (slot > 0) most = Math.min(most, spare.room[slot - 1]) * keptShare(scenario, { leakage }, slot - 1);
    most += spare.gain[slot];
    // Sleep is drawn where the radio draws, so what the partner passes covers it without the loss of storing.
    const net = (bypass ? energy[slot] : 0) - sleepEnergy(scenario, user, slot);
    // A harvest far beyond what can be spared is stored in any case, and would only drown the rest in its rounding.
    fresh[slot] = isHelped ? net : Math.max(Math.min(net, (2 * most) / efficiency), 0);
    arrivals[slot] -= fresh[slot] > 0 ? efficiency * fresh[slot] : fresh[slot];
  }
  return { arrivals, fresh, room, efficiency, base: spare.base };
}

/** Makes no copy of a harvest that arrives as it is. */
function plainBattery(scenario: Scenario, user: 0 | 1, efficiency: number): Omit<Store, 'leakage' | 'unit' | 'opens'> {
  const { slots } = scenario;
  const { energy, battery = Infinity, bypass = false, leakage = 0, storageEfficiency = 1 } = scenario.users[user];
  const initialEnergy = initialEnergyOf(scenario.users[user]);
  const harvest = energy.length > slots ? energy.slice(0, slots) : energy;
  const fresh = bypass && efficiency < 1 ? harvest : NONE;
  const [stored, capacity] = bypass ? [fresh === NONE ? 1 : 0, Infinity] : [storageEfficiency, battery];

  let arrivals = harvest;
  if (stored < 1 || capacity < Infinity || initialEnergy > 0) {
    const entering = blankSeries(slots);
    for (let slot = 0; slot < slots; slot++) {
      const amount = stored * harvest[slot] + (slot === 0 ? initialEnergy : 0);
      entering[slot] = amount < capacity ? amount : capacity;
    }
    arrivals = entering;
  }

  const room = blankSeries(battery < Infinity ? slots : 0);
  for (let slot = 0; slot < room.length - 1; slot++) {
    const free = bypass ? battery : battery - arrivals[slot + 1];
    const kept = keptShare(scenario, { leakage }, slot);
    room[slot] = kept * battery <= free ? battery : free > NO_ROOM * battery ? free / kept : 0;
  }
  if (room.length > 0) room[slots - 1] = Infinity;

  return { arrivals, room, fresh, efficiency };
}

function batteryOf(scenario: Scenario, user: 0 | 1): Store {
  const { battery = Infinity, bypass = false, leakage = 0, storageEfficiency = 1 } = scenario.users[user];
  const receives = scenario.users[1 - user].transferEfficiency !== undefined;
  const loss = battery > 0 && (bypass || receives) ? storageEfficiency : 1;
  const build = mustSurvive(scenario.users[user]) ? spareBattery : plainBattery;
  const { arrivals, room, fresh, efficiency, base } = build(scenario, user, loss);
  const opens = Math.min(firstArrival(arrivals), fresh.length === 0 ? scenario.slots : firstArrival(fresh));
  const unit = Math.max(largestOf(arrivals), largestOf(fresh));
  return { arrivals, room, fresh, efficiency, leakage, unit, opens, base };
}

function queueOf(scenario: Scenario, user: 0 | 1): Store {
  const { slots } = scenario;
  const { data = NONE } = scenario.users[user];
  const capacities = queueCapacities(scenario, user);
  const room = blankSeries(capacities ? slots : 0);
  let arrivals = data.length > slots ? data.slice(0, slots) : data;
  if (capacities) {
    const entering = blankSeries(slots);
    for (let slot = 0; slot < slots; slot++) {
      entering[slot] = Math.min(data[slot], capacities[slot]);
      const free = capacities[slot] - entering[slot];
      if (slot > 0) room[slot - 1] = free > NO_ROOM * capacities[slot] ? free : 0;
    }
    room[slots - 1] = Infinity;
    arrivals = entering;
  }
  const unit = bitsPerNat(scenario);
  return {
    arrivals,
    room,
    fresh: NONE,
    efficiency: 1,
    leakage: 0,
    unit,
    opens: firstArrival(arrivals),
    base: undefined,
  };
}

/** The scenario's four stores. The solver counts data in nats, and each user's energy in its largest arrival. */
export function storesOf(scenario: Scenario): Store[] {
  const batteries = [batteryOf(scenario, 0), batteryOf(scenario, 1)];
  return [
    ...batteries.map((battery, k) => (battery.unit > 0 ? battery : { ...battery, unit: batteries[1 - k].unit || 1 })),
    queueOf(scenario, 0),
    queueOf(scenario, 1),
  ];
}
