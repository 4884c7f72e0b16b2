import type { DisplayUnit } from '@coopmac/plot';
import type { JSX, TargetedPointerEvent } from 'preact';
import { useRef } from 'preact/hooks';
import { typed } from '../format.js';

/** Up to this many bars are wide enough to grab one. With more, a drag paints across them. */
const MOST_SINGLE_BARS = 32;
/** Up to this many have room for their numbers. */
const MOST_LABELLED_BARS = 12;
/** Pixels that a press may wander and still only select. */
const CLICK_TOLERANCE = 3;

export interface BarsProps {
  readonly label: string;
  /** The slots on show, of which `first` is the earliest. */
  readonly values: readonly number[];
  readonly first: number;
  readonly selected: number;
  /** The value at full height, and the step of a drag or an arrow key. */
  readonly scale: { readonly top: number; readonly step: number };
  readonly unit: DisplayUnit;
  readonly onSelect: (slot: number) => void;
  /** Sets slots `from` to `to`, both included and in either order. */
  readonly onChange: (from: number, to: number, value: number) => void;
}

interface Drag {
  readonly startX: number;
  readonly startY: number;
  /** The scale must not move under the pointer. */
  readonly scale: BarsProps['scale'];
  slot: number;
  moved: boolean;
}

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));
const snap = (value: number, step: number): number => Number((Math.round(value / step) * step).toPrecision(12));

/** Arrivals as bars to drag. To the keyboard it is one slider: left and right choose the slot, up and down set it. */
export function Bars({ label, values, first, selected, unit, onSelect, onChange, ...props }: BarsProps): JSX.Element {
  const drag = useRef<Drag | null>(null);
  const scale = drag.current?.scale ?? props.scale;
  const value = values[selected - first];

  function locate({ currentTarget, clientX, clientY }: TargetedPointerEvent<HTMLElement>): [number, number] {
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    const slot = first + clamp(Math.floor(((clientX - left) / width) * values.length), 0, values.length - 1);
    return [slot, snap(clamp((bottom - clientY) / height, 0, 1) * scale.top, scale.step)];
  }

  function press(event: TargetedPointerEvent<HTMLElement>): void {
    if (event.button !== 0) return;
    // Text that was typed for the selected slot must take effect before the selection moves.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    const [slot] = locate(event);
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { startX: event.clientX, startY: event.clientY, scale, slot, moved: false };
    onSelect(slot);
  }

  function move(event: TargetedPointerEvent<HTMLElement>): void {
    const held = drag.current;
    if (!held) return;
    held.moved ||= Math.hypot(event.clientX - held.startX, event.clientY - held.startY) > CLICK_TOLERANCE;
    if (!held.moved) return;
    const [under, height] = locate(event);
    const slot = values.length > MOST_SINGLE_BARS ? under : held.slot;
    if (slot !== held.slot || height !== values[slot - first]) onChange(held.slot, slot, height);
    held.slot = slot;
    onSelect(slot);
  }

  function type(event: KeyboardEvent): void {
    const steps = (count: number): number => Math.max(0, snap(value + count * scale.step, scale.step));
    const heights: Partial<Record<string, number>> = {
      ArrowUp: steps(1),
      ArrowDown: steps(-1),
      PageUp: steps(10),
      PageDown: steps(-10),
      Home: 0,
      End: scale.top,
    };
    const height = heights[event.key];
    if (height !== undefined) onChange(selected, selected, height);
    else if (event.key === 'ArrowLeft') onSelect(selected - 1);
    else if (event.key === 'ArrowRight') onSelect(selected + 1);
    else return;
    event.preventDefault();
  }

  return (
    <div
      class={values.length > MOST_SINGLE_BARS ? 'bars dense' : 'bars'}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuemin={0}
      aria-valuemax={scale.top}
      aria-valuenow={value}
      aria-valuetext={`Slot ${selected + 1}: ${typed(value / unit.size)} ${unit.name}`}
      onPointerDown={press}
      onPointerMove={move}
      onLostPointerCapture={() => (drag.current = null)}
      onKeyDown={type}
    >
      {values.map((amount, i) => (
        <div class={first + i === selected ? 'slot selected' : 'slot'}>
          <div class="bar" style={{ height: `${(100 * amount) / scale.top}%` }}>
            {values.length <= MOST_LABELLED_BARS && amount > 0 && <span>{+(amount / unit.size).toPrecision(3)}</span>}
          </div>
        </div>
      ))}
    </div>
  );
}
