import { durationAt, type Network } from '@coopmac/model';
import type { Axis } from './axes.js';
import { displayUnit, formatIn } from './units.js';

/** Where slots are merged. A narrower step would not be seen. */
const PIXELS_PER_SPAN = 2;

/** Neighbouring slots, `first` to `end − 1`, that are drawn as one. `from` and `to` are on the time axis. */
export interface Span {
  readonly first: number;
  readonly end: number;
  readonly from: number;
  readonly to: number;
}

/** A scenario's time axis. */
export interface Timeline {
  readonly x: Axis;
  /** Its length. */
  readonly pixels: number;
  /** No more than a panel can show, however many slots there are. */
  readonly spans: readonly Span[];
  /** The same axis under means over the spans. Its label says how long they are. */
  readonly xOfMeans: Axis;
  /** The mean of a series over the time of a span. */
  meanOver(series: ArrayLike<number>, span: Pick<Span, 'first' | 'end'>): number;
}

/** At least `least` seconds. Whole days where that is close, since other lengths beat against a daily rhythm. */
function spanSeconds(least: number, { durations, slotDuration }: Network): number {
  const day = 86_400;
  if (least > day / 4 && (durations || Number.isInteger(day / slotDuration))) return Math.ceil(least / day) * day;
  return durations ? Number(least.toPrecision(1)) : Math.ceil(least / slotDuration) * slotDuration;
}

/** Slots merged until they last `seconds`. One that lasts so long by itself stands alone. */
function spansOf(scenario: Network, seconds: number, unitSize: number): Span[] {
  const spans: Span[] = [];
  const enough = seconds * (1 - 1e-9);
  let [first, start, length] = [0, 0, 0];
  for (let end = 1; end <= scenario.slots; end++) {
    length += durationAt(scenario, end - 1);
    if (end < scenario.slots && length < enough && durationAt(scenario, end) < enough) continue;
    spans.push({ first, end, from: start / unitSize, to: (start + length) / unitSize });
    [first, start, length] = [end, start + length, 0];
  }
  return spans;
}

/** The time axis of a panel that has so many pixels between its sides. */
export function timelineOf(scenario: Network, pixels: number): Timeline {
  const { slots, slotDuration, durations } = scenario;
  const horizon = durations ? durations.reduce((sum, seconds) => sum + seconds) : slots * slotDuration;
  const seconds = slots <= pixels ? 0 : spanSeconds((PIXELS_PER_SPAN * horizon) / pixels, scenario);
  const unit = displayUnit(horizon, 's');
  const spans = spansOf(scenario, seconds, unit.size);
  const x = { label: `Time (${unit.name})`, scale: { domain: [0, horizon / unit.size] } };
  const length = (durations ? 'about ' : '') + formatIn(seconds, displayUnit(seconds, 's'));
  return {
    x,
    pixels,
    spans,
    xOfMeans: spans.length === slots ? x : { ...x, label: `${x.label}, mean over ${length}` },
    meanOver(series, { first, end }) {
      let [sum, time] = [0, 0];
      for (let slot = first; slot < end; slot++) {
        sum += series[slot] * durationAt(scenario, slot);
        time += durationAt(scenario, slot);
      }
      return sum / time;
    },
  };
}

export function spanName({ first, end }: Span): string {
  return end === first + 1 ? `Slot ${end}` : `Slots ${first + 1} to ${end}`;
}
