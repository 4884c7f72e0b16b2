// The rows of a network's linear program. Each slot has its time, the duty cycles and the stores, and for each store
//
//     drawn + carry − δ·(the last slot's carry) + spilled = supply.
//
// A carry is the level above what must stay in the store anyway, and the supply is what arrives and fits. So in silence
// all carries may be 0. A lossy battery that can gain in a slot has two limits, as it gains η of a surplus and loses all
// of a deficit. Its own row then counts η of what is drawn, and its row of losses holds the difference of the two.
import { batteryRules, durationAt, total, type StoreRules } from '@coopmac/model';
import {
  floorAt,
  leastLevels,
  netDraw,
  queuesOf,
  sleepEnergy,
  type Physics,
  type PricedMode,
} from '@coopmac/model/internal';
import type { Setting } from '../program/columns.js';
import type { Program } from '../program/program.js';
import { TUNING } from '../tuning.js';
import { fixedModes, mostShares, type Fixed } from './fixed.js';

/** A mode at a setting, in one slot. */
export interface Point {
  readonly slot: number;
  /** Its index in the modes of the physics. */
  readonly mode: number;
  readonly setting: Setting;
}

/** Where a slot has each row, or −1. Lists are by user. */
export interface Places {
  readonly time: number;
  readonly duty: readonly number[];
  /** Limits the joules that the users pass each other, far above any use. Without loss they would circle for ever. */
  readonly passing: number;
  readonly loss: readonly number[];
  readonly battery: readonly number[];
  readonly queue: readonly number[];
  readonly locals: number;
  readonly width: number;
}

/** What is known of each row. */
interface Rows {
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

/** A network as a linear program without columns. */
export interface Layout extends Rows {
  readonly physics: Physics;
  readonly energyCost: number;
  /** For each user and slot, the weighted bits charged for a bit delivered then. Such a program proves nothing. */
  readonly lateness?: readonly Float64Array[];
  readonly places: Places;
  readonly program: Program;
  /** For each slot, the modes without a setting that can pay. */
  readonly fixed: readonly (readonly Fixed[])[];
  /** Points at which some user receives power. */
  readonly beacons: readonly Point[];
  /** Whether a column can add to a store. */
  readonly hasInflow: boolean;
  /** 1 for a row in which there can never be anything. The start finds that out. */
  readonly isEmpty: Uint8Array;
}

/** Finds the points that give power, and the most joules that they give in each slot. Marks who gets them. */
function findBeacons(physics: Physics, receives: boolean[], joules: Float64Array): Point[] {
  const { network, modes } = physics;
  const price = network.users.map(() => 1);
  const beacons: Point[] = [];
  modes.forEach((mode, index) => {
    const worth = mode.streams.map(() => 0);
    for (let slot = 0; slot < network.slots && !mode.isBuiltIn; slot++) {
      const { setting } = mode.best(slot, worth, price);
      const outcome = mode.at(slot, setting);
      const given = receives.map((_, user) => Math.max(0, -netDraw(physics, mode, outcome, user)));
      if (!given.some((watts) => watts > 0)) continue;
      given.forEach((watts, user) => (receives[user] ||= watts > 0));
      joules[slot] = Math.max(joules[slot], total(given) * durationAt(network, slot));
      beacons.push({ slot, mode: index, setting });
    }
  });
  return beacons;
}

function placesOf(
  physics: Physics,
  fixed: Layout['fixed'],
  queues: readonly (StoreRules | undefined)[],
  receives: readonly boolean[],
): Places {
  const { network, modes } = physics;
  const [mostTime = Infinity, ...mostOnAir] = mostShares(physics, fixed, queues) ?? [];
  const { users } = network;
  let width = 0;
  const placeIf = (isNeeded: boolean): number => (isNeeded ? width++ : -1);
  const duties = users.map(({ dutyCycle = 1 }) => dutyCycle);
  const isLimited = duties.map(
    (duty, user) => (mostOnAir.at(user) ?? Infinity) > duty && modes.some(({ airtime }) => airtime[user] > duty),
  );
  const limited = (shares: readonly number[]): number => total(shares.filter((_, user) => isLimited[user]));
  const allowed = limited(duties);
  const passes = users.some(({ transferEfficiency }) => transferEfficiency !== undefined);
  const wakes = (mode: PricedMode, user: number): boolean =>
    !mode.isBuiltIn || mode.senders.includes(user) || mode.waking[user] > 0;
  const draws = users.map((_, user) => passes || modes.some((mode) => wakes(mode, user)));

  // Duty cycles that add up to less than any mode is on air leave the slot's time to spare.
  const time = placeIf(
    modes.length === 0 || (mostTime > 1 && modes.some(({ airtime }) => limited(airtime) <= allowed)),
  );
  const duty = isLimited.map(placeIf);
  const passing = placeIf(passes);
  const loss = users.map(({ storageEfficiency = 1, bypass = false }, user) =>
    placeIf(draws[user] && storageEfficiency < 1 && (bypass || receives[user])),
  );
  const locals = width;
  const battery = draws.map(placeIf);
  const queue = queues.map((rules) => placeIf(rules !== undefined));
  return { time, duty, passing, loss, battery, queue, locals, width };
}

/** What a store's rows depend on beyond its rules. */
interface StoreUse {
  readonly place: number;
  readonly loss: number;
  /** The least level from which it survives in silence, where that can be above 0. */
  readonly least?: Float64Array;
  readonly sleep?: (slot: number) => number;
  /** Whether it can be given something. It may then go below that level, and be repaid. */
  readonly receives?: boolean;
  /** A supply that counts as next to nothing. */
  readonly trace: number;
}

function fillStore(rows: Rows, width: number, rules: StoreRules, use: StoreUse): void {
  const { arrivals, capacities, efficiency, bypass, retentions } = rules;
  const { place, loss, least, sleep, receives = false } = use;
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
    const asleep = sleep ? sleep(slot) : 0;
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

function programOf(slots: number, { width, locals }: Places, { exact, trace, kept, room }: Rows): Program {
  let count = 0;
  const found = new Int32Array(slots * (width - locals));
  for (let n = 0; n < room.length; n++) if (room[n] > trace[n]) found[count++] = n;
  const carries = { row: found.subarray(0, count), kept: new Float64Array(count), room: new Float64Array(count) };
  for (let i = 0; i < count; i++) {
    carries.kept[i] = kept[found[i]];
    carries.room[i] = room[found[i]];
  }
  return { slots, width, locals, supply: exact.slice(), carries };
}

export function layoutOf(physics: Physics, energyCost: number): Layout {
  const { network } = physics;
  const { slots, users } = network;
  const queues = queuesOf(physics);
  const batteries = users.map((_, user) => batteryRules(network, user));
  const receives = users.map((_, user) => users.length === 2 && users[1 - user].transferEfficiency !== undefined);
  const received = new Float64Array(slots);
  const beacons = findBeacons(physics, receives, received);
  const fixed = fixedModes(physics);
  const places = placesOf(physics, fixed, queues, receives);
  const { width } = places;
  const make = (value: number): Float64Array => new Float64Array(slots * width).fill(value);
  const rows = {
    exact: make(0),
    trace: make(TUNING.trace),
    counted: make(1),
    kept: make(0),
    room: make(0),
    needed: make(0),
  };
  const fill = (series: Float64Array, place: number, value: number): void => {
    for (let n = place; place >= 0 && n < series.length; n += width) series[n] = value;
  };

  const joules = total(received) + total(batteries.map(({ initial, arrivals }) => initial + total(arrivals))) || 1;
  const bits =
    total(queues.map((rules) => (rules ? total(rules.arrivals) : 0))) || network.bandwidth * network.slotDuration;
  fill(rows.exact, places.time, 1);
  users.forEach(({ dutyCycle = 1, sleepPower, reserve, finalCharge }, user) => {
    fill(rows.exact, places.duty[user], dutyCycle);
    const queue = queues[user];
    if (queue) fillStore(rows, width, queue, { place: places.queue[user], loss: -1, trace: TUNING.trace * bits });
    if (places.battery[user] < 0) return;
    fillStore(rows, width, batteries[user], {
      place: places.battery[user],
      loss: places.loss[user],
      receives: receives[user],
      trace: TUNING.trace * joules,
      ...((sleepPower || reserve || finalCharge) && {
        least: leastLevels(network, user),
        sleep: (slot: number) => sleepEnergy(network, user, slot),
      }),
    });
  });
  if (places.passing >= 0) fillPassing(rows, places, received);
  // A trace that is carried on is still one.
  const { trace, kept, room } = rows;
  for (let n = 0; n + width < trace.length; n++) {
    if (room[n] > 0) trace[n + width] = Math.max(trace[n + width], kept[n] * trace[n]);
  }
  const program = programOf(slots, places, rows);
  const hasInflow = physics.handsOn || receives.includes(true);
  return {
    ...rows,
    physics,
    energyCost,
    places,
    program,
    fixed,
    beacons,
    hasInflow,
    isEmpty: new Uint8Array(slots * width),
  };
}
