import { gainAt, InputError, prefixedUnit, presentUsers, quote, type Network } from '@coopmac/model';
import { forAnyNetwork, presentOf } from '../policies/shared.js';
import type { Policy } from '../policy.js';
import { classOf, timeOf } from './markov.js';

/**
 * A policy for one link as plain data, in SI units. A **layer** has the joules to spend in each state, listed by the
 * harvest's class, then the gain's class, the queue, and last the battery, which so varies fastest. A value's class is the
 * count of edges at or below it. Between the points of the queue and the battery, the joules are interpolated.
 */
export interface PolicyTable {
  /** Tells the file from a scenario. */
  readonly format: 'coopmac-policy';
  /** Format version. */
  readonly version: 1;
  /** What it was learned for, and refuses to run without. An unlimited battery is `null`. */
  readonly radio: {
    /** Joules. */
    readonly battery: number | null;
    /** Seconds. */
    readonly slotDuration: number;
    /** Whether it always has data. */
    readonly backlogged: boolean;
  };
  /** The slots after which the harvest repeats, or 1. */
  readonly period: number;
  /** The `ending` holds for runs whose count of slots leaves this remainder by the period. */
  readonly endsAt: number;
  /** Whether the values had settled when learning stopped. Otherwise `steady` looks a long but limited time ahead. */
  readonly settled: boolean;
  /** Between the classes of the slot's harvest, in joules. There are none where it tells nothing. */
  readonly harvestEdges: readonly number[];
  /** Between the classes of the gain. */
  readonly gainEdges: readonly number[];
  /** Bits that wait, rising from 0. */
  readonly queues: readonly number[];
  /** Joules that can be drawn, rising from 0. Beyond the last, what is spent grows in proportion. */
  readonly batteries: readonly number[];
  /** A layer for each of the equal parts of the period. */
  readonly steady: readonly (readonly number[])[];
  /** A layer for the last slot of a run, one for the slot before it, and so on. */
  readonly ending: readonly (readonly number[])[];
}

/** What the look-up needs to know. `slotsLeft` counts the present slot, and is 0 where there is no end. */
export interface LinkState {
  readonly slot: number;
  readonly slotsLeft: number;
  readonly battery: number;
  readonly queue: number;
  readonly harvest: number;
  readonly gain: number;
}

/** The point at or below a value, and how far it is to the next. */
function placeIn(points: readonly number[], value: number): [number, number] {
  const at = Math.max(classOf(points, value) - 1, 0);
  return [at, at + 1 < points.length ? (value - points[at]) / (points[at + 1] - points[at]) : 0];
}

/** The joules to spend. `as-c.ts` says the same in C. */
export function lookUp(table: PolicyTable, { slot, slotsLeft, battery, queue, harvest, gain }: LinkState): number {
  const { period, endsAt, harvestEdges, gainEdges, queues, batteries, steady, ending } = table;
  const isEnding = slotsLeft > 0 && slotsLeft <= ending.length && (slot + slotsLeft) % period === endsAt;
  const layer = isEnding ? ending[slotsLeft - 1] : steady[timeOf({ period, times: steady.length }, slot)];
  const classes = classOf(harvestEdges, harvest) * (gainEdges.length + 1) + classOf(gainEdges, gain);
  const [[q, toNextQueue], [b, toNext]] = [placeIn(queues, queue), placeIn(batteries, battery)];
  const along = (row: number): number => {
    const at = (classes * queues.length + row) * batteries.length + b;
    return toNext > 0 ? layer[at] + toNext * (layer[at + 1] - layer[at]) : layer[at];
  };
  const joules = toNextQueue > 0 ? along(q) + toNextQueue * (along(q + 1) - along(q)) : along(q);
  return Math.min(joules * Math.max(battery / batteries[batteries.length - 1], 1), battery);
}

/** Throws `InputError` for anything that is not a whole table. */
export function checkTable(given: unknown): asserts given is PolicyTable {
  const table = (given ?? {}) as Partial<Record<keyof PolicyTable, unknown>>;
  const need = (holds: boolean, path: string, wanted: string): void => {
    if (!holds)
      throw new InputError([
        { path, message: `This is not a learned policy: its ${path} must be ${wanted}. Make one with learn.` },
      ]);
  };
  need(table.format === 'coopmac-policy', 'format', '"coopmac-policy"');
  if (table.version !== 1)
    throw new InputError(
      `The policy has version ${quote(table.version)}, and this release reads 1. Update coopmac, or learn it again.`,
    );
  const isAmount = (value: unknown): value is number => typeof value === 'number' && value >= 0 && value < Infinity;
  const isAmounts = (list: unknown): list is number[] => Array.isArray(list) && list.every(isAmount);
  const { battery, slotDuration, backlogged } = (table.radio ?? {}) as Partial<Record<string, unknown>>;
  need(
    (battery === null || isAmount(battery)) && isAmount(slotDuration) && typeof backlogged === 'boolean',
    'radio',
    '{ battery, slotDuration, backlogged }',
  );
  const { period, endsAt } = table;
  need(isAmount(period) && Number.isInteger(period) && period >= 1 && period < 2 ** 24, 'period', 'a count of slots');
  need(isAmount(endsAt) && Number.isInteger(endsAt) && endsAt < Number(period), 'endsAt', 'a slot of the period');
  let size = 1;
  for (const [name, least] of [
    ['harvestEdges', 0],
    ['gainEdges', 0],
    ['queues', 1],
    ['batteries', 2],
  ] as const) {
    const list = table[name];
    const rises =
      isAmounts(list) &&
      list.length >= least &&
      list.every((value, at) => (at > 0 ? value > list[at - 1] : least === 0 || value === 0));
    need(rises, name, least > 0 ? 'a list of numbers that rise from 0' : 'a list of rising numbers');
    size *= (list as number[]).length + Number(least === 0);
  }
  for (const [name, least] of [
    ['steady', 1],
    ['ending', 0],
  ] as const) {
    const layers = table[name];
    const fits =
      Array.isArray(layers) &&
      layers.length >= least &&
      layers.every((layer) => isAmounts(layer) && layer.length === size);
    need(fits, name, `layers of ${size} numbers, none negative`);
  }
}

function shown(value: number | null, unit: string): string {
  if (value === null) return 'no limit';
  const { symbol, size } = prefixedUnit(value, unit);
  return `${Number((value / size).toPrecision(7))} ${symbol}`;
}

function checkFit({ radio }: PolicyTable, network: Network): void {
  const { length } = presentUsers(network);
  if (length > 1)
    throw new InputError(
      `it was learned for one link, and there are ${length} users. Keep the first with --set users=1.`,
    );
  const [{ battery = null, data }] = network.users;
  const sizes = [
    ['battery', radio.battery, battery, 'J'],
    ['slotDuration', radio.slotDuration, network.slotDuration, 's'],
  ] as const;
  for (const [name, learned, given, unit] of sizes) {
    if (learned === given || (learned && given && Math.abs(learned / given - 1) < 1e-6)) continue;
    throw new InputError(
      `it was learned for a ${name} of ${shown(learned, unit)}, and this one has ${shown(given, unit)}. Learn it again for this ${name}.`,
    );
  }
  if (radio.backlogged === !data) return;
  const [has, lacks] = radio.backlogged ? ['a backlogged link', 'has data'] : ['a link with data', 'is backlogged'];
  throw new InputError(`it was learned for ${has}, and this one ${lacks}. Learn it again on draws like this one.`);
}

/**
 * The policy that a table of {@link learn} describes. Throws `InputError` for anything else. The policy refuses a network
 * with more users, another battery or other slots.
 */
export function tablePolicy(table: PolicyTable, name = 'learned'): Policy {
  checkTable(table);
  return forAnyNetwork({
    name,
    decide(now) {
      const known = presentOf(now);
      checkFit(table, known);
      const [{ energy, receiverGain }] = known.users;
      const state = { battery: now.battery[0], queue: now.queue[0], harvest: energy[0], gain: gainAt(receiverGain, 0) };
      return now.spend([lookUp(table, { slot: now.slot, slotsLeft: now.slotsLeft, ...state }), 0]);
    },
  });
}
