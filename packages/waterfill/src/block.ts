import { findCrossing } from './crossing.js';
import { leftOver, sum } from './stock.js';
import type { InnerLink } from './types.js';

/** What a battery and a queue hold. */
export interface Stock {
  readonly energy: number;
  readonly data: number;
}

/** Slots `start` to `end − 1` at one level, which empties the battery or the queue by their end. */
export interface Block {
  readonly start: number;
  readonly end: number;
  readonly level: number;
  /** What the block passes on. */
  readonly left: Stock;
}

/** Fills blocks of one link. */
export interface Filler {
  /** The rates of the blocks filled last. */
  readonly rate: Float64Array;
  /** The energy that those rates take. */
  readonly spent: Float64Array;
  /** Raises one level over the slots until all of the energy or all of the data is used, or every rate is at its ceiling. */
  fill(start: number, end: number, stock: Stock, guess: number): Block;
  /** Sets one more slot to the level of the block filled last. */
  extend(slot: number): void;
}

/** A depth that wets only the straight pieces with which the lowest slots begin. */
const hairAbove = (floor: number): number => 4 * Number.EPSILON * floor + 1e-300;

/** Sets up the work space for one link. */
export function createFiller({ energy, data, cost }: InnerLink): Filler {
  const slots = energy.length;
  const ground = new Float64Array(slots);
  for (let slot = 0; slot < slots; slot++) ground[slot] = cost.slope(0, slot);
  const rate = new Float64Array(slots);
  const spent = new Float64Array(slots);
  const used = { energy: 0, data: 0 };

  /** The level of the last block. Where use jumps there, as a straight piece of the cost makes it, it is a mix of two. */
  const water = { low: 0, high: 0, mix: 0 };

  const rateAt = (level: number, slot: number): number => (level > ground[slot] ? cost.rateAt(level, slot) : 0);
  const energyOf = (slot: number): number => (rate[slot] > 0 ? cost.energy(rate[slot], slot) : 0);

  function pour(start: number, end: number, level: number): void {
    let energyUse = 0;
    let dataUse = 0;
    for (let slot = start; slot < end; slot++) {
      dataUse += rate[slot] = rateAt(level, slot);
      energyUse += spent[slot] = energyOf(slot);
    }
    used.energy = energyUse;
    used.data = dataUse;
  }

  function pourBetween(start: number, end: number, supply: Stock): void {
    pour(start, end, water.high);
    const most = { ...used, rate: rate.slice(start, end) };
    pour(start, end, water.low);
    const share = (name: keyof Stock): number =>
      most[name] > supply[name] ? Math.max(0, (supply[name] - used[name]) / (most[name] - used[name])) : 1;
    water.mix = Math.min(share('energy'), share('data'));
    used.energy = used.data = 0;
    for (let slot = start; slot < end; slot++) {
      used.data += rate[slot] += water.mix * (most.rate[slot - start] - rate[slot]);
      used.energy += spent[slot] = energyOf(slot);
    }
    if (water.mix === 1) water.low = water.high;
  }

  /** A rate that was found by search may lie a few last digits below its ceiling. */
  function atCeilings(start: number, end: number): boolean {
    for (let slot = start; slot < end; slot++) if (cost.slope(rate[slot] * (1 + 1e-14), slot) < Infinity) return false;
    return true;
  }

  /** Brackets the depth above the lowest ground. Use is about proportional to it, also at a very low SNR. */
  function findDepth(start: number, end: number, supply: Stock, floor: number, guess: number): [number, number] {
    const state = { lastUse: NaN, saturated: false };
    function excess(depth: number): number {
      pour(start, end, floor + depth);
      const found = Math.max(used.energy / supply.energy, used.data / supply.data) - 1;
      state.saturated = found < 0 && Math.abs(used.data - state.lastUse) <= 1e-13 * used.data && atCeilings(start, end);
      state.lastUse = used.data;
      return state.saturated ? 0 : found;
    }
    if (supply.energy <= 0 || (guess === floor && excess(hairAbove(floor)) > 0)) return [0, hairAbove(floor)];
    const first = guess > floor + hairAbove(floor) && guess < Infinity ? guess - floor : floor || 1;
    const bracket = findCrossing(excess, first, { origin: floor });
    return state.saturated ? [Infinity, Infinity] : bracket;
  }

  function fill(start: number, end: number, stock: Stock, guess: number): Block {
    const supply = {
      energy: Math.max(0, stock.energy + sum(energy, start, end)),
      data: data ? stock.data + sum(data, start, end) : Infinity,
    };
    let floor = Infinity;
    for (let slot = start; slot < end; slot++) floor = Math.min(floor, ground[slot]);

    water.low = water.high = floor;
    water.mix = 0;
    // Even without energy, a cost that is flat at first lets some data go.
    if ((supply.energy > 0 || floor === 0) && supply.data > 0 && floor < Infinity) {
      const [below, above] = findDepth(start, end, supply, floor, guess);
      water.low += below;
      water.high += above;
      if (above > below) pourBetween(start, end, supply);
    } else pour(start, end, floor);

    const left = { energy: leftOver(supply.energy, used.energy), data: leftOver(supply.data, used.data) };
    return { start, end, level: water.low, left };
  }

  function extend(slot: number): void {
    rate[slot] = rateAt(water.low, slot);
    if (water.mix > 0) rate[slot] += water.mix * (rateAt(water.high, slot) - rate[slot]);
    spent[slot] = energyOf(slot);
  }

  return { rate, spent, fill, extend };
}
