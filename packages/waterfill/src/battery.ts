// From a given start, a level that is too high runs short before the battery overflows, and one that is too low
// overflows first. The right level lies between. It either empties a store and would overflow later, so the level rises
// there, or it fills the battery and would run short later, so the level falls there.

import { createFiller, type Filler, type Stock } from './block.js';
import { endsOfRuns, leftOver, ROUNDING, sum } from './stock.js';
import type { InnerLink } from './types.js';

/** The end of a run of slots. After an `empty` one the level may rise, after a `full` one fall, and after a `spill` both. */
interface Edge {
  readonly end: number;
  readonly kind: 'empty' | 'full' | 'spill';
}

/** Each trial narrows the range of levels, so only rounding could take this many. */
const MAX_TRIALS = 200;

/** The most that may be left after each slot for the next arrival to fit. Whatever the last slot leaves is lost. */
function roomAfter(energy: ArrayLike<number>, battery: ArrayLike<number>): Float64Array {
  const room = new Float64Array(energy.length);
  for (let slot = 1; slot < room.length; slot++) room[slot - 1] = Math.max(0, battery[slot] - energy[slot]);
  return room;
}

/**
 * Follows the level that was filled for the edge `tried`, on past that edge. Returns where the run ends if the level is
 * right, and otherwise the edge to try next: the worst breach of the kind that came first.
 */
function follow(
  { energy, data }: InnerLink,
  room: Float64Array,
  filler: Filler,
  from: { start: number; stock: Stock; level: number },
  tried: Edge,
): { edge: Edge; settled: boolean } {
  const { start } = from;
  let { energy: energySupply, data: dataSupply } = from.stock;
  let energyUse = 0;
  let dataUse = 0;
  const touched = { empty: 0, full: 0 };
  let breach: Edge | undefined;
  let worst = 0;
  for (let slot = start, horizon = room.length; slot < horizon; slot++) {
    if (slot >= tried.end) filler.extend(slot);
    energySupply += energy[slot];
    dataSupply += data ? data[slot] : Infinity;
    energyUse += filler.spent[slot];
    dataUse += filler.rate[slot];
    const crumb = ROUNDING * energySupply;
    const queueEmpty = dataUse >= dataSupply * (1 - ROUNDING);
    // The level was made to fit the edge that was tried, whatever rounding in the cost says now.
    const fitted = slot + 1 === tried.end && from.level > 0 && from.level < Infinity && !queueEmpty && energyUse > 0;
    const left = fitted ? (tried.kind === 'full' ? room[slot] : 0) : energySupply - energyUse;
    const short = !(left >= -crumb && dataUse <= dataSupply * (1 + ROUNDING));
    // At level 0 more data could go for nothing, so only the queue is a limit.
    const exhausted = queueEmpty || (left <= crumb && from.level > 0);
    if (!short && (slot + 1 < room.length ? left <= room[slot] + crumb : exhausted)) {
      if (exhausted) touched.empty = slot + 1;
      if (left >= room[slot] - crumb) touched.full = slot + 1;
      continue;
    }

    const kind = short ? 'empty' : 'full';
    const unavoidable = !short && (queueEmpty || from.level === Infinity);
    if (!breach) {
      if (unavoidable) return { edge: { end: slot + 1, kind: 'spill' }, settled: true };
      const other = short ? 'full' : 'empty';
      if (touched[other] > 0) return { edge: { end: touched[other], kind: other }, settled: true };
      // A breach of the other kind before the edge that was tried shows that the run ends before that edge.
      horizon = slot < tried.end && kind !== tried.kind ? tried.end : Math.min(horizon, 2 * slot - start + 8);
    } else if (breach.kind !== kind || unavoidable) break;
    const size = short
      ? Math.max(energyUse / energySupply || 0, dataUse / dataSupply || 0)
      : Math.min((energySupply - room[slot]) / energyUse || Infinity, dataSupply / dataUse);
    if (!breach || size > worst) [breach, worst] = [{ end: slot + 1, kind }, size];
  }
  return { edge: breach ?? { end: room.length, kind: 'empty' }, settled: !breach };
}

/** The best schedule with a finite battery. The guess only saves time: with the right runs, each is filled once. */
export function fillWithBattery(
  link: InnerLink,
  battery: ArrayLike<number>,
  guess?: ArrayLike<number>,
): Record<'rate' | 'level', Float64Array> {
  const { energy, data } = link;
  const slots = energy.length;
  const room = roomAfter(energy, battery);
  const filler = createFiller(link);
  const level = new Float64Array(slots);
  const ends = endsOfRuns(slots, guess);
  let stock: Stock = { energy: 0, data: 0 };
  let last: Edge = { end: 0, kind: 'spill' };

  while (last.end < slots) {
    const start = last.end;
    while (ends[ends.length - 1] <= start) ends.pop();
    // A guessed run that has broken up may have broken into many, and must not be filled anew for each of them.
    const end = guess && (start === 0 || guess[start] !== guess[start - 1]) ? ends[ends.length - 1] : start + 1;
    let edge: Edge = { end, kind: guess && guess[end] < guess[start] ? 'full' : 'empty' };
    let water = guess ? guess[start] : level[Math.max(start - 1, 0)];
    for (let trial = 0; trial < MAX_TRIALS; trial++) {
      const tried = edge;
      const kept = tried.kind === 'full' ? room[tried.end - 1] : 0;
      water = filler.fill(start, tried.end, { energy: stock.energy - kept, data: stock.data }, water).level;
      const found = follow(link, room, filler, { start, stock, level: water }, tried);
      edge = found.edge;
      if (found.settled || (edge.end === tried.end && edge.kind === tried.kind)) break;
    }

    // Where a range of levels gives the same rates, the one that was found may lie on the wrong side of the last.
    if (last.kind === 'empty') water = Math.max(water, level[start - 1]);
    if (last.kind === 'full') water = Math.min(water, level[start - 1]);
    level.fill(water, start, edge.end);
    const left = leftOver(stock.energy + sum(energy, start, edge.end), sum(filler.spent, start, edge.end));
    stock = {
      energy: Math.min(left, room[edge.end - 1]),
      data: data ? leftOver(stock.data + sum(data, start, edge.end), sum(filler.rate, start, edge.end)) : 0,
    };
    last = edge;
  }
  return { rate: filler.rate, level };
}
