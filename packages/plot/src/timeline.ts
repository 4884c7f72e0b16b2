import { InputError, type Scenario, type Schedule } from '@coopmac/model';
import type { Canvas } from './frame.js';
import type { Axis } from './axes.js';
import { RIGHT_MARGIN, Y_AXIS_WIDTH } from './panel.js';
import { formatIn, displayUnit } from './units.js';

const SIDE_BY_SIDE_FROM = 520;
/** Where slots are merged. A narrower step would not be seen. */
const PIXELS_PER_SPAN = 2;

/** Neighbouring slots, `first` to `end − 1`, that are drawn as one. `from` and `to` are on the time axis. */
export interface Span {
  readonly first: number;
  readonly end: number;
  readonly from: number;
  readonly to: number;
}

/** The time axis and the size of two panels over it. */
export interface Timeline {
  readonly width: number;
  readonly height: number;
  readonly x: Axis;
  /** No more than a panel can show, however many slots there are. */
  readonly spans: readonly Span[];
  /** The same axis under means over the spans. Its label says how long they are. */
  readonly xOfMeans: Axis;
  /** Puts two panels side by side, or one above the other. */
  arrange(panels: SVGSVGElement[]): SVGSVGElement[][];
}

/** At least `least` slots. Whole days where that is close, since other lengths beat against a daily rhythm. */
function spanLength(least: number, slotDuration: number): number {
  const perDay = 86_400 / slotDuration;
  return Number.isInteger(perDay) && least > perDay / 4 ? Math.ceil(least / perDay) * perDay : least;
}

export function timelineOf({ slots, slotDuration }: Scenario, canvas: Canvas): Timeline {
  const sideBySide = canvas.width >= SIDE_BY_SIDE_FROM;
  const width = sideBySide ? Math.floor(canvas.width / 2) : canvas.width;
  const pixels = width - Y_AXIS_WIDTH - RIGHT_MARGIN;
  const length = slots <= pixels ? 1 : spanLength(Math.ceil((PIXELS_PER_SPAN * slots) / pixels), slotDuration);
  const unit = displayUnit(slots * slotDuration, 's');
  const time = (slot: number): number => (slot * slotDuration) / unit.size;
  const spans = Array.from({ length: Math.ceil(slots / length) }, (_, i) => {
    const [first, end] = [i * length, Math.min(slots, (i + 1) * length)];
    return { first, end, from: time(first), to: time(end) };
  });
  const x = { label: `Time (${unit.name})`, scale: { domain: [0, time(slots)] } };
  const seconds = length * slotDuration;
  return {
    width,
    height: 150,
    x,
    spans,
    xOfMeans:
      length === 1 ? x : { ...x, label: `${x.label}, mean over ${formatIn(seconds, displayUnit(seconds, 's'))}` },
    arrange: (panels) => (sideBySide ? [panels] : panels.map((panel) => [panel])),
  };
}

export function meanOver(series: ArrayLike<number>, { first, end }: Span): number {
  let sum = 0;
  for (let slot = first; slot < end; slot++) sum += series[slot];
  return sum / (end - first);
}

export function spanName({ first, end }: Span): string {
  return end === first + 1 ? `Slot ${end}` : `Slots ${first + 1} to ${end}`;
}

/** Refuses a schedule of another length, which would be drawn with holes or cut short. */
export function checkLengths(scenario: Scenario, schedule: Schedule): void {
  for (const [user, { bits, ownPower, commonPower, energyPrice, dataPrice }] of schedule.users.entries()) {
    const wrong = [bits, ownPower, commonPower, energyPrice, dataPrice].find((s) => s && s.length !== scenario.slots);
    if (wrong) {
      throw new InputError(
        `User ${user + 1}'s schedule has ${wrong.length} slots and the scenario has ${scenario.slots}. ` +
          'Draw a schedule with the scenario that it was made for.',
      );
    }
  }
}
