import type { DisplayUnit } from '@coopmac/plot';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { typed } from '../format.js';
import { useDrag } from './drag.js';

/** Up to this many bars are wide enough to grab one. With more, a drag paints across them. */
const MOST_SINGLE_BARS = 32;
/** Up to this many have room for their values, and each for its number. */
const MOST_LABELLED_BARS = 12;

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
  /** Sets slots `from` to `to`, both included and in either order. All changes of one drag have one `gesture`. */
  readonly onChange: (from: number, to: number, value: number, gesture?: object) => void;
}

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));
const snap = (value: number, step: number): number => Number((Math.round(value / step) * step).toPrecision(12));

/** The slots' numbers, counted from 1: all of them, or round ones as far apart as they need. */
function SlotNumbers({ first, count }: { first: number; count: number }): JSX.Element {
  const room = first + count < 100 ? MOST_LABELLED_BARS : 7;
  const stride = [1, 2, 5, 10, 20].find((each) => count / each <= room) ?? 25;
  const numbers = Array.from({ length: count }, (_, i) => first + i + 1).filter((number) => number % stride === 0);
  return (
    <div class="slot-numbers" aria-hidden="true">
      {numbers.map((number) => (
        <span style={{ left: `${(100 * (number - first - 0.5)) / count}%` }}>{number}</span>
      ))}
    </div>
  );
}

/** Arrivals as bars to drag. To the keyboard it is one slider: left and right choose the slot, up and down set it. */
export function Bars({ label, values, first, selected, unit, onSelect, onChange, ...props }: BarsProps): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const isDense = values.length > MOST_SINGLE_BARS;
  const value = values[selected - first];
  /** The scale must not move under the pointer. */
  const heldScale = useRef(props.scale);

  function locate({ clientX, clientY }: PointerEvent): [slot: number, value: number] {
    const { left, bottom, width, height } = holder.current?.getBoundingClientRect() ?? new DOMRect();
    const { top, step } = heldScale.current;
    const slot = first + clamp(Math.floor(((clientX - left) / width) * values.length), 0, values.length - 1);
    return [slot, snap(clamp((bottom - clientY) / height, 0, 1) * top, step)];
  }

  const isHeld = useDrag(holder, (press) => {
    // Text that was typed for the selected slot must take effect before the selection moves.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    let [slot] = locate(press);
    onSelect(slot);
    return (move) => {
      const [under, height] = locate(move);
      onChange(slot, isDense ? under : slot, height, press);
      if (isDense) onSelect((slot = under));
    };
  });
  if (!isHeld) heldScale.current = props.scale;
  const scale = heldScale.current;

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
    <>
      <div
        ref={holder}
        class={isDense ? 'bars dense' : 'bars'}
        data-held={isHeld}
        role="slider"
        tabIndex={0}
        aria-label={label}
        aria-orientation="vertical"
        aria-valuemin={0}
        aria-valuemax={scale.top}
        aria-valuenow={value}
        aria-valuetext={`Slot ${selected + 1}: ${typed(value / unit.size)} ${unit.name}`}
        onKeyDown={type}
      >
        {values.map((amount, i) => (
          <div class={first + i === selected ? 'slot selected' : 'slot'}>
            <div class={amount > 0 ? 'bar' : 'bar zero'} style={{ height: `${(100 * amount) / scale.top}%` }}>
              {values.length <= MOST_LABELLED_BARS && <span>{+(amount / unit.size).toPrecision(3)}</span>}
            </div>
          </div>
        ))}
      </div>
      <SlotNumbers first={first} count={values.length} />
    </>
  );
}
