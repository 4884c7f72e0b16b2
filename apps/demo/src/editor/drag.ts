import type { RefObject } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

/** Pixels that a press may wander and still be a click. */
const CLICK_TOLERANCE = 3;
/** Milliseconds for which a finger must rest before it drags. One that moves sooner scrolls the page. */
const HOLD = 400;

/** What a press on an element does. `begin` starts a gesture, and returns what each of its moves does. */
export type Begin = (press: PointerEvent) => (move: PointerEvent) => void;

/** Listens until the pointer is lifted or the browser takes it for a scroll. */
function followPress(element: HTMLElement, press: PointerEvent, begin: Begin, setHeld: (held: boolean) => void): void {
  const isTouch = press.pointerType !== 'mouse';
  const ended = new AbortController();
  const options = { signal: ended.signal };
  let drag: ReturnType<Begin> | undefined;
  let hasMoved = false;
  // By the events' own times: on a busy page the timer can run before a move that came earlier.
  const isDrag = (event: Event): boolean => hasMoved || !isTouch || event.timeStamp - press.timeStamp >= HOLD;
  function grab(): ReturnType<Begin> {
    setHeld(true);
    return (drag ??= begin(press));
  }
  const timer = isTouch ? setTimeout(grab, HOLD) : void grab();
  function end(): void {
    clearTimeout(timer);
    ended.abort();
    setHeld(false);
  }
  function move(event: PointerEvent): void {
    if (!hasMoved && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) <= CLICK_TOLERANCE)
      return;
    hasMoved = isDrag(event);
    if (hasMoved) grab()(event);
    else end();
  }
  function holdStill(event: Event): void {
    if (isDrag(event) && event.cancelable) event.preventDefault();
  }
  element.setPointerCapture(press.pointerId);
  element.addEventListener('pointermove', move, options);
  element.addEventListener('pointerup', grab, options);
  element.addEventListener('lostpointercapture', end, options);
  element.addEventListener('touchmove', holdStill, { ...options, passive: false });
  element.addEventListener('contextmenu', holdStill, options);
}

/** Drags with a mouse at once, and with a finger or a pen after a hold. Returns whether one is under way. */
export function useDrag(holder: RefObject<HTMLElement | null>, begin: Begin): boolean {
  const [isHeld, setHeld] = useState(false);
  const newest = useRef(begin);
  newest.current = begin;
  useEffect(() => {
    const element = holder.current;
    element?.addEventListener('pointerdown', (press) => {
      if (press.button === 0 && press.isPrimary) followPress(element, press, newest.current, setHeld);
    });
    // A browser lets a touch be held back from scrolling only where such a listener was there before it began.
    element?.addEventListener('touchmove', () => undefined, { passive: false });
  }, []);
  return isHeld;
}
