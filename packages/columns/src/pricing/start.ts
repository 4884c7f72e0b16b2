// The first columns, and the first iterate.
import { priceOf, type PricedMode } from '@coopmac/model/internal';
import type { Layout, Point } from '../layout/layout.js';
import { centre, livesOnTrace, spread } from '../layout/spread.js';
import { Writer } from '../layout/writer.js';
import { Columns, NO_SETTING } from '../program/columns.js';
import { Path } from '../program/path.js';
import { TUNING } from '../tuning.js';
import { askedModes, Bidding } from './bidding.js';
import { Quote } from './quote.js';

/** The slacks, the transfers, the modes without a setting, and these points. */
function columnsOf(layout: Layout, points: readonly Point[]): Columns {
  const { slots, width } = layout.program;
  const writer = new Writer(layout);
  const expected = slots * (width + layout.fixed[0].length) + points.length;
  const columns = new Columns(slots, expected, 3 * expected);
  const sorted = points.filter(({ mode }) => !layout.physics.modes[mode].isFixed).sort((a, b) => a.slot - b.slot);
  for (let slot = 0, next = 0; slot < slots; slot++) {
    writer.basics(columns, slot);
    for (const { mode, outcome } of layout.fixed[slot]) writer.point(columns, slot, mode, NO_SETTING, outcome);
    for (; next < sorted.length && sorted[next].slot === slot; next++) {
      writer.point(columns, slot, sorted[next].mode, sorted[next].setting);
    }
    columns.endSlot(slot);
  }
  return columns;
}

const turnover = ({ columns, program }: Path): number => columns.turnover() / program.slots;

/** Spreads the path. A floor's trace can be enough to send something on, so the points that would do that are left out. */
function spreadOn(layout: Layout, path: Path): Path {
  spread(layout, path);
  const { columns } = path;
  const isReal = (j: number): boolean =>
    columns.kind[j] < 0 || columns.x[j] < TUNING.faintest || !livesOnTrace(layout, columns, j);
  for (let j = 0; j < columns.count; j++) {
    if (isReal(j)) continue;
    path.columns = columns.filter(isReal);
    spread(layout, path);
    break;
  }
  return path;
}

/** Takes a path to well inside the program on its present columns. */
export function restart(layout: Layout, path: Path): Path {
  centre(path, TUNING.startGap * turnover(spreadOn(layout, path)) || 1);
  return path;
}

/** A path on these points and no others, ready for its first step. */
export const pathOn = (layout: Layout, points: Iterable<Point>): Path =>
  restart(layout, new Path(layout.program, columnsOf(layout, [...layout.beacons, ...points])));

/**
 * The factor on a spread path's prices at which a slot's profit about equals that factor, which is what each of its
 * stores is then worth. The profit falls as the factor rises, so each trial brackets the answer. Gives 0 if nothing pays.
 */
function priceScale(layout: Layout, prices: Float64Array, stride: number): number {
  const { network } = layout.physics;
  const bidding = new Bidding(layout);
  const profitAt = (scale: number): number => {
    let [sum, count] = [0, 0];
    for (let slot = stride >> 1; slot < network.slots; slot += stride, count++) {
      sum += bidding.atGuess(slot, prices, scale).at(0)?.excess ?? 0;
    }
    return sum / count;
  };
  const guess = Math.max(...network.weights) * network.bandwidth * network.slotDuration;
  let [low, high] = [0, Infinity];
  for (let scale = guess / 10, fall = 10; !(high < 3 * low); fall *= fall) {
    if (scale < TUNING.faintest * guess) return stride > 1 ? priceScale(layout, prices, 1) : 0;
    const profit = profitAt(scale);
    low = Math.max(low, Math.min(scale, profit));
    high = Math.min(high, Math.max(scale, profit));
    scale = low > 0 ? Math.sqrt(low) * Math.sqrt(high) : scale / Math.min(fall, 1e4);
  }
  return low;
}

/** For each stream into a queue, a point that sends on it if any can. Without one, that queue would seem to stay empty. */
function handingPoints(layout: Layout, asked: readonly number[], { prices }: Path, scale: number): Point[] {
  const { physics } = layout;
  const quote = new Quote(layout);
  const weight = Math.max(...physics.network.weights);
  const sending = (mode: PricedMode, stream: number, slot: number): number[] | undefined => {
    const worth = mode.streams.map((_, each) => (each === stream ? weight : 0));
    for (let cheaper = 1; cheaper > TUNING.faintest; cheaper /= 100) {
      const { setting } = mode.best(slot, worth, priceOf(physics, quote.ask(slot, prices, scale * cheaper), 0));
      if (mode.at(slot, setting).rates[stream] > 0) return setting;
    }
    return undefined;
  };
  const points: Point[] = [];
  for (const mode of asked) {
    physics.modes[mode].streams.forEach(({ to }, stream) => {
      for (let slot = 0; to !== undefined && slot < physics.network.slots; slot++) {
        const setting = sending(physics.modes[mode], stream, slot);
        if (setting) points.push({ slot, mode, setting });
      }
    });
  }
  return points;
}

/** A path on the points that pay at a first guess of the prices. */
export function firstPath(layout: Layout): Path {
  const asked = askedModes(layout);
  if (asked.length === 0) return pathOn(layout, []);
  const { slots } = layout.program;
  const stride = Math.ceil(slots / TUNING.sample);
  const points = [...layout.beacons];
  const path = spreadOn(layout, new Path(layout.program, columnsOf(layout, points)));
  const respread = (more: readonly Point[]): void => {
    for (const point of more) points.push(point);
    path.columns = columnsOf(layout, points);
    spreadOn(layout, path);
  };
  let scale = priceScale(layout, path.prices, stride);
  if (layout.physics.handsOn && scale > 0) {
    respread(handingPoints(layout, asked, path, scale));
    scale = priceScale(layout, path.prices, stride) || scale;
  }
  const bidding = new Bidding(layout);
  const found = (slot: number): Point[] =>
    bidding.atGuess(slot, path.prices, scale).map(({ mode, setting }) => ({ slot, mode, setting }));
  if (scale > 0) respread(Array.from({ length: slots }, (_, slot) => found(slot)).flat());
  centre(path, TUNING.startGap * Math.max(turnover(path), scale) || 1);
  return path;
}
