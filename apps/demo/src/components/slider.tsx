import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';

interface SliderProps {
  readonly class?: string;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly value: number;
  readonly 'aria-valuetext'?: string;
  /** All changes of one drag have one `gesture`. */
  readonly onSlide: (value: number, gesture: object) => void;
}

/** A browser moves a range's thumb as soon as it is touched. This one waits to see whether the finger means to scroll. */
export function Slider({ onSlide, ...props }: SliderProps): JSX.Element {
  const gesture = useRef({});
  const undecided = useRef<PointerEvent | null>(null);
  function slide({ currentTarget: { valueAsNumber } }: { currentTarget: HTMLInputElement }): void {
    if (!undecided.current && valueAsNumber !== props.value) onSlide(valueAsNumber, gesture.current);
  }
  function decide(event: { currentTarget: HTMLInputElement }): void {
    if (!undecided.current) return;
    undecided.current = null;
    slide(event);
  }
  return (
    <input
      {...props}
      type="range"
      onInput={slide}
      onChange={() => (gesture.current = {})}
      onPointerDown={(press) => (undecided.current = press.pointerType === 'mouse' ? null : press)}
      onPointerMove={(move) => {
        const { clientX, clientY } = undecided.current ?? move;
        if (Math.abs(move.clientX - clientX) > Math.abs(move.clientY - clientY) + 3) decide(move);
      }}
      onPointerUp={decide}
      onPointerCancel={({ currentTarget }) => {
        undecided.current = null;
        currentTarget.valueAsNumber = props.value;
      }}
    />
  );
}
