// While the gains hold, the optimum changes only where a store is empty or full. So slots are merged into epochs that keep
// only the constraints at their ends, and an epoch is cut wherever an even use of a store would break one inside it.

import { mapPair, total, type Pair } from '@coopmac/model';
import { firstArrival, ownPower, seriesOf, type Plan, type Radio } from './radios.js';

/** Radios whose entries are epochs. */
export interface Epochs {
  /** The first slot of each epoch, and then the number of slots. */
  readonly starts: readonly number[];
  readonly radios: Pair<Radio>;
}

/** A battery or a queue, slot by slot. */
interface Store {
  readonly arrivals: Float64Array;
  readonly capacity: number;
}

/** A smaller breach, as a share of what the store gives out in the epoch, is rounding. */
const ROUNDING = 1e-11;

function merged(slots: Pair<Radio>, cuts: readonly number[]): Epochs {
  const starts = [...new Set(Int32Array.from(cuts).sort())];
  const count = starts.length - 1;
  const durations = seriesOf(count, (i) => starts[i + 1] - starts[i]);
  const summed = (series: Float64Array): Float64Array =>
    seriesOf(count, (i) => total(series.subarray(starts[i], starts[i + 1])));
  const radios = mapPair(slots, (radio) => {
    const { battery, data, h, g } = radio;
    const energy = summed(radio.energy);
    return {
      ...radio,
      durations,
      energy,
      data: data && summed(data),
      // Only an epoch's first arrival must fit beside what is carried into it.
      battery: battery && seriesOf(count, (i) => battery[0] + (energy[i] - radio.energy[starts[i]])),
      h: seriesOf(count, (i) => h[starts[i]]),
      g: seriesOf(count, (i) => g[starts[i]]),
      sendsFrom: starts.indexOf(radio.sendsFrom),
      activeFrom: starts.indexOf(radio.activeFrom),
    };
  });
  return { starts, radios };
}

/**
 * Cuts the slots from `start` to `end − 1` where the most even use of a store changes. It holds `before` and gives out
 * `used`. That use runs empty or full at the worst breach of an even one, and each side is then a case of its own.
 */
function addBends(
  store: Store,
  whole: { start: number; end: number; before: number; used: number },
  cuts: number[],
): void {
  const { arrivals, capacity } = store;
  const open = [whole];
  for (let part = open.pop(); part; part = open.pop()) {
    const { start, end, before, used } = part;
    let arrived = before + arrivals[start];
    let worst = { breach: ROUNDING * whole.used, slot: 0, left: 0, used: 0 };
    for (let slot = start + 1; slot < end; slot++) {
      if (arrivals[slot] === 0) continue;
      const level = arrived - (used * (slot - start)) / (end - start);
      const left = Math.max(0, Math.min(level, capacity - arrivals[slot]));
      if (Math.abs(level - left) > worst.breach)
        worst = { breach: Math.abs(level - left), slot, left, used: arrived - left };
      arrived += arrivals[slot];
    }
    if (worst.slot === 0) continue;
    cuts.push(worst.slot);
    open.push({ start, end: worst.slot, before, used: Math.min(worst.used, used) });
    if (worst.used < used) open.push({ start: worst.slot, end, before: worst.left, used: used - worst.used });
  }
}

const batteryOf = ({ energy, battery }: Radio): Store => ({ arrivals: energy, capacity: battery?.[0] ?? Infinity });

/** The slots at which an epoch must begin, whatever the plans: where a gain changes, and where a user gets going. */
export function fixedCuts(slots: Pair<Radio>): number[] {
  const count = slots[0].energy.length;
  const cuts = slots.flatMap(({ energy, data, sendsFrom, activeFrom }) => [
    firstArrival(energy),
    data ? firstArrival(data) : 0,
    sendsFrom,
    activeFrom,
  ]);
  const gains = slots.flatMap(({ h, g }) => [h, g]);
  for (let slot = 1; slot < count; slot++) if (gains.some((gain) => gain[slot] !== gain[slot - 1])) cuts.push(slot);
  return [0, count, ...cuts];
}

/** Each slot on its own, or else the fewest epochs over which each user can spread its energy. */
export function firstEpochs(slots: Pair<Radio>, merge: boolean): Epochs {
  const count = slots[0].energy.length;
  if (!merge) return { starts: Array.from({ length: count + 1 }, (_, slot) => slot), radios: slots };
  const cuts = fixedCuts(slots);
  for (const radio of slots)
    addBends(batteryOf(radio), { start: 0, end: count, before: 0, used: total(radio.energy) }, cuts);
  return merged(slots, cuts);
}

/** Adds the cuts that this use of a store calls for, if it runs short in any slot. */
function inspect(store: Store, starts: readonly number[], use: (epoch: number) => number, cuts: number[]): void {
  const { arrivals, capacity } = store;
  const wanted: number[] = [];
  let [level, short] = [0, false];
  for (let i = 0, hoped = 0; i + 1 < starts.length; i++) {
    const [start, end, each] = [starts[i], starts[i + 1], use(i)];
    const used = each * (end - start);
    const before = Math.max(0, Math.min(hoped, capacity - arrivals[start]));
    if (end - start > 1) addBends(store, { start, end, before, used }, wanted);
    hoped = before - used;
    for (let slot = start; slot < end; slot++) {
      hoped += arrivals[slot];
      level = Math.min(level + arrivals[slot], capacity) - each;
      short ||= level < -ROUNDING * used;
      if (level < 0) level = 0;
    }
  }
  if (short) for (const slot of wanted) cuts.push(slot);
}

/** Finer epochs, where these plans run a store short inside one. Nothing where they are feasible slot by slot. */
export function refined(slots: Pair<Radio>, { starts, radios }: Epochs, plans: Pair<Plan>): Epochs | undefined {
  if (starts.length > slots[0].energy.length) return undefined;
  const cuts: number[] = [];
  slots.forEach((radio, k) => {
    const { rate, commonPower } = plans[k];
    inspect(batteryOf(radio), starts, (i) => ownPower(rate[i], radios[k].g[i]) + commonPower[i], cuts);
    if (radio.data) inspect({ arrivals: radio.data, capacity: Infinity }, starts, (i) => rate[i], cuts);
  });
  return cuts.length > 0 ? merged(slots, [...starts, ...cuts]) : undefined;
}

/** Turns each user's series on some epochs into the same on finer ones. */
export type Stretch = <T extends Record<keyof T, Float64Array>>(users: Pair<T>) => Pair<T>;

/** The {@link Stretch} from these epochs to finer ones. */
export function stretchBetween(coarse: Epochs, fine: Epochs): Stretch {
  let parent = 0;
  const parents = seriesOf(fine.starts.length - 1, (i) =>
    fine.starts[i] === coarse.starts[parent + 1] ? ++parent : parent,
  );
  return <T extends Record<keyof T, Float64Array>>(users: Pair<T>) =>
    mapPair(users, (user) => {
      const entries = Object.entries<Float64Array>(user).map(([name, series]) => [name, parents.map((i) => series[i])]);
      return Object.fromEntries(entries) as T;
    });
}
