// Backward induction. V(h, g, q, b) is the bits to come from a slot with the classes h of harvest and g of gain, q bits
// waiting and b joules to draw. W(h, g, q, b) is their expectation once that slot has left q bits, and b joules above the
// reserve. V is the most of bits + W over the moves, and values between the points of q and b are interpolated.
import { takeable } from '../simulator/stores.js';
import type { Link } from './link.js';
import { timeOf } from './markov.js';

/** A slot below the reserve, or a missed final charge, costs as much as the best slot brings in so many whole runs. */
const OUTAGE_COST = 1;

export interface Induction {
  /** Whether the state has the harvest's class: where it tells of the next, or bypasses the battery. */
  readonly seesHarvest: boolean;
  /** Goes back to the slot with this number, and returns the joules to spend in each of its states. */
  back(slot: number): Float64Array;
  /** V of that slot. */
  readonly values: Float64Array;
  /** Moves that a step weighs. */
  readonly work: number;
}

/** Starts after the last slot. `kept` joules are never spent. */
export function startInduction(link: Link, kept: number): Induction {
  const { rules, sleep, clock, harvest, gain, data, batteries, queues, lasting, moves, radio } = link;
  const { floor = 0, finalFloor = 0, efficiency, bypass, capacity, retention } = rules;
  const seesHarvest = harvest.remembers || bypass;
  const [H, G, Q, B] = [seesHarvest ? harvest.edges.length + 1 : 1, moves.length, queues.length, batteries.length];
  const [top, step] = [batteries[B - 1], queues.at(1) ?? Infinity];
  const size = H * G * Q * B;
  const [V, W, spare] = [0, 1, 2].map(() => new Float64Array(size));
  const outage = OUTAGE_COST * link.slots * Math.max(...moves.flat().map((each) => each[each.length - 1].bits));
  // Without sleep or a leak, a level at the reserve stays there.
  const cost = (short: number): number => (short > 1e-9 * top ? outage * (1 + short / top) : 0);

  /** The value at some joules, in the row of `table` that starts at `row`. */
  function along(table: Float64Array, row: number, joules: number): number {
    if (joules >= top) return table[row + B - 1];
    if (!(joules > 0)) return table[row];
    const at = Math.min(Math.floor(Math.sqrt(joules / top) * (B - 1)), B - 2);
    const part = (joules - batteries[at]) / (batteries[at + 1] - batteries[at]);
    return table[row + at] + part * (table[row + at + 1] - table[row + at]);
  }

  /** Sets W from the V of the slot that follows, at this time: over its data, its gain and its harvest in turn. */
  function expect(time: number): void {
    const add = (
      to: Float64Array,
      row: number,
      from: Float64Array,
      other: number,
      length: number,
      chance: number,
    ): void => {
      for (let i = 0; i < length && chance > 0; i++) to[row + i] += chance * from[other + i];
    };
    W.fill(0);
    queues.forEach((left, q) => {
      data.chances[time][0].forEach((chance, arrival) => {
        const place = Math.min(
          Math.min(Math.min(left, lasting) + data.values[time][arrival], radio.buffer ?? Infinity) / step,
          Q - 1,
        );
        const [at, part] = [Math.floor(place), place % 1];
        for (let rest = 0; rest < H * G; rest++) {
          add(W, (rest * Q + q) * B, V, (rest * Q + at) * B, B, chance * (1 - part));
          add(W, (rest * Q + q) * B, V, (rest * Q + at + 1) * B, B, chance * part);
        }
      });
    });
    spare.fill(0);
    for (let h = 0; h < H; h++) {
      gain.chances[0].forEach((row, g) => {
        row.forEach((chance, next) => {
          add(spare, (h * G + g) * Q * B, W, (h * G + next) * Q * B, Q * B, chance);
        });
      });
    }
    W.fill(0);
    const block = G * Q * B;
    const after = new Float64Array(block);
    harvest.values[time].forEach((joules, next) => {
      if (harvest.chances[time].every((row) => row[next] === 0)) return;
      for (let b = 0; b < B; b++) {
        const level = Math.min(floor + batteries[b], capacity) * retention;
        const stored = bypass ? level : Math.min(level + efficiency * joules, capacity);
        const drawable = takeable(rules, stored, bypass ? joules : 0, floor) - sleep;
        const lost = cost(-drawable);
        for (let row = 0; row < block; row += B)
          after[row + b] = along(spare, (seesHarvest ? next * block : 0) + row, drawable) - lost;
      }
      for (let h = 0; h < H; h++) add(W, h * block, after, 0, block, harvest.chances[time][h][next]);
    });
  }

  /** Sets V from W, which is the cost of the final charge alone in the last slot. */
  function decide(time: number, isLast: boolean): Float64Array {
    const spent = new Float64Array(size);
    for (let state = 0, rest = 0; rest < H * G; rest++) {
      const arrived = bypass ? Math.max(harvest.values[time][Math.floor(rest / G)] - sleep, 0) : 0;
      for (let q = 0; q < Q; q++) {
        const options = moves[rest % G][q];
        for (let b = 0; b < B; b++, state++) {
          const [held, fresh] = [batteries[b], Math.min(arrived, batteries[b])];
          const most = (1 + 1e-12) * Math.max(held - (isLast ? 0 : kept), 0);
          let best = -Infinity;
          for (const { budget, joules, bits } of options) {
            if (budget > most) break;
            const left = Math.min(held - joules - (1 - efficiency) * Math.max(fresh - joules, 0), capacity - floor);
            let value = bits;
            if (isLast) value -= cost(finalFloor - floor - left);
            else if (Q === 1) value += along(W, rest * B, left);
            else {
              const place = Math.max(q - bits / step, 0);
              const [at, row] = [Math.floor(place), (rest * Q + Math.floor(place)) * B];
              const lower = along(W, row, left);
              value += place > at ? lower + (place - at) * (along(W, row + B, left) - lower) : lower;
            }
            // Of two moves that are as good, the one that sends now is safe from a wrong model.
            if (value >= best - 1e-9 * bits) [best, spent[state]] = [value, budget];
          }
          V[state] = best;
        }
      }
    }
    return spent;
  }

  let isLast = true;
  return {
    seesHarvest,
    values: V,
    work: H * B * moves.flat(2).length + size * (G + H + data.edges.length),
    back(slot) {
      if (!isLast) expect(timeOf(clock, slot + 1));
      const spent = decide(timeOf(clock, slot), isLast);
      isLast = false;
      return spent;
    },
  };
}
