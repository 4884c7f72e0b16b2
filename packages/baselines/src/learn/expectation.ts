// The expectation of a slot's values over what it brings. Data, gain and harvest are independent, so each is a step of its own.
import { takeable } from '../simulator/stores.js';
import type { Grid } from './grid.js';
import type { Link } from './link.js';

/** Adds `chance` times so many entries of `from`, starting at `other`, to those of `to` that start at `row`. */
function add(to: Float64Array, row: number, from: Float64Array, other: number, length: number, chance: number): void {
  for (let i = 0; i < length && chance > 0; i++) to[row + i] += chance * from[other + i];
}

/** From values by the bits that wait in a slot at this time, to values by those that the slot before it left. */
function overData(
  { data, queues, lasting, radio }: Link,
  { H, G, Q, B, step }: Grid,
  time: number,
  values: Float64Array,
): Float64Array {
  const expected = new Float64Array(values.length);
  queues.forEach((left, q) => {
    data.chances[time][0].forEach((chance, arrival) => {
      const waiting = Math.min(Math.min(left, lasting) + data.values[time][arrival], radio.buffer ?? Infinity);
      const place = Math.min(waiting / step, Q - 1);
      const [at, part] = [Math.floor(place), place % 1];
      for (let rest = 0; rest < H * G; rest++) {
        add(expected, (rest * Q + q) * B, values, (rest * Q + at) * B, B, chance * (1 - part));
        add(expected, (rest * Q + q) * B, values, (rest * Q + at + 1) * B, B, chance * part);
      }
    });
  });
  return expected;
}

/** From values by a slot's class of gain, to values by that of the slot before it. */
function overGain({ gain }: Link, { H, G, Q, B }: Grid, values: Float64Array): Float64Array {
  const expected = new Float64Array(values.length);
  for (let h = 0; h < H; h++) {
    gain.chances[0].forEach((row, g) => {
      row.forEach((chance, next) => {
        add(expected, (h * G + g) * Q * B, values, (h * G + next) * Q * B, Q * B, chance);
      });
    });
  }
  return expected;
}

/** From values by a slot's harvest and the joules that it can draw, to values by the harvest and the joules left before it. */
function overHarvest(
  { rules, sleep, harvest, batteries }: Link,
  grid: Grid,
  time: number,
  values: Float64Array,
): Float64Array {
  const { floor = 0, efficiency, bypass, capacity, retention } = rules;
  const { seesHarvest, H, G, Q, B, along, cost } = grid;
  const expected = new Float64Array(values.length);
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
        after[row + b] = along(values, (seesHarvest ? next * block : 0) + row, drawable) - lost;
    }
    for (let h = 0; h < H; h++) add(expected, h * block, after, 0, block, harvest.chances[time][h][next]);
  });
  return expected;
}

/** W of the slot before one at this time, from that one's V. */
export function expectation(link: Link, grid: Grid, time: number, V: Float64Array): Float64Array {
  return overHarvest(link, grid, time, overGain(link, grid, overData(link, grid, time, V)));
}
