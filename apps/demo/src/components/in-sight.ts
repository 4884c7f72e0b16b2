import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

/** Whether any of the element is on the screen. It is false until the browser has said so. */
export function useInSight(element: RefObject<Element | null>): boolean {
  const [inSight, setInSight] = useState(false);
  useLayoutEffect(() => {
    const observer = new IntersectionObserver((changes) => {
      setInSight(changes[changes.length - 1].isIntersecting);
    });
    if (element.current) observer.observe(element.current);
    return () => {
      observer.disconnect();
    };
  }, []);
  return inSight;
}
