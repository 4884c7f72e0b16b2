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
  /** Where it runs shortest before its end, as the end of the slots up to there. Absent where it is feasible. */
  readonly split: number | undefined;
}

/** Fills blocks of one link. */
export interface Filler {
  /** The rates of the blocks filled last. */
  readonly rate: Float64Array;
  /** Raises one level over the slots until all of the energy or all of the data is used. */
  fill(start: number, end: number, stock: Stock, guess: number): Block;
}

/** Use above supply by less than this share is rounding. */
const ROUNDING = 1e-11;

/** Sets up the work space for one link. */
export function createFiller({ energy, data, cost }: InnerLink): Filler {
  const slots = energy.length;
  const ground = new Float64Array(slots);
  for (let slot = 0; slot < slots; slot++) ground[slot] = cost.slope(0, slot);
  const rate = new Float64Array(slots);
  const spent = new Float64Array(slots);
  const used = { energy: 0, data: 0 };

  function pour(start: number, end: number, level: number): void {
    used.energy = used.data = 0;
    for (let slot = start; slot < end; slot++) {
      const wet = level > ground[slot];
      used.data += rate[slot] = wet ? cost.rateAt(level, slot) : 0;
      used.energy += spent[slot] = wet ? cost.energy(rate[slot], slot) : 0;
    }
  }

  /** Where use jumps between two neighbouring levels, as a straight piece of the cost makes it, mixes their rates. */
  function pourBetween(start: number, end: number, low: number, high: number, supply: Stock): void {
    pour(start, end, high);
    const most = { ...used, rate: rate.slice(start, end) };
    pour(start, end, low);
    const share = (name: keyof Stock): number =>
      most[name] > supply[name] ? Math.max(0, (supply[name] - used[name]) / (most[name] - used[name])) : 1;
    const mix = Math.min(share('energy'), share('data'));
    used.energy = used.data = 0;
    for (let slot = start; slot < end; slot++) {
      used.data += rate[slot] += mix * (most.rate[slot - start] - rate[slot]);
      used.energy += spent[slot] = cost.energy(rate[slot], slot);
    }
  }

  function worstShortage(start: number, end: number, stock: Stock): number | undefined {
    let { energy: energySupply, data: dataSupply } = stock;
    let energyUse = 0;
    let dataUse = 0;
    let worst = 0;
    let split: number | undefined;
    for (let slot = start; slot < end - 1; slot++) {
      energySupply += energy[slot];
      dataSupply += data ? data[slot] : Infinity;
      energyUse += spent[slot];
      dataUse += rate[slot];
      if (energyUse <= energySupply * (1 + ROUNDING) && dataUse <= dataSupply * (1 + ROUNDING)) continue;
      const shortage = Math.max((energyUse - energySupply) / used.energy, (dataUse - dataSupply) / used.data);
      if (shortage > worst) [worst, split] = [shortage, slot + 1];
    }
    return split;
  }

  function fill(start: number, end: number, stock: Stock, guess: number): Block {
    const supply = {
      energy: stock.energy + sum(energy, start, end),
      data: data ? stock.data + sum(data, start, end) : Infinity,
    };
    let floor = Infinity;
    for (let slot = start; slot < end; slot++) floor = Math.min(floor, ground[slot]);

    let level = floor;
    if (supply.energy > 0 && supply.data > 0 && floor < Infinity) {
      // Use is about proportional to the depth above the lowest ground, also at a very low SNR.
      const excess = (depth: number): number => {
        pour(start, end, floor + depth);
        return Math.max(used.energy / supply.energy, used.data / supply.data) - 1;
      };
      const [below, above] = findCrossing(excess, guess > floor && guess < Infinity ? guess - floor : floor || 1, {
        origin: floor,
      });
      level += below;
      if (above > below) pourBetween(start, end, level, floor + above, supply);
    } else pour(start, end, floor);

    const left = { energy: leftOver(supply.energy, used.energy), data: leftOver(supply.data, used.data) };
    return { start, end, level, left, split: worstShortage(start, end, stock) };
  }

  return { rate, fill };
}
