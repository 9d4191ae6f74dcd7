import { useLayoutEffect, useState, type RefObject } from 'react';

/** Browsers cap an element's height, Firefox at about 17 million pixels. */
const MOST_PIXELS = 8_000_000;
const ROW_IN_REM = 1.625;

export interface RowWindow {
  readonly first: number;
  readonly length: number;
  /** How far the list can be scrolled. */
  readonly travel: number;
}

/** Which rows of a list of even rows are in sight. A very long list scrolls by more than a row per row height. */
export function useRowWindow(scroller: RefObject<HTMLElement | null>, count: number): RowWindow {
  const [seen, setSeen] = useState({ top: 0, height: 0, row: 26 });
  useLayoutEffect(() => {
    const element = scroller.current;
    if (element === null) return undefined;
    const look = (): void => {
      const row = ROW_IN_REM * parseFloat(getComputedStyle(document.documentElement).fontSize);
      setSeen({ top: element.scrollTop, height: element.clientHeight, row });
    };
    const observer = new ResizeObserver(look);
    observer.observe(element);
    element.addEventListener('scroll', look, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', look);
    };
  }, [scroller]);
  // The header takes one row.
  const whole = Math.max(1, Math.floor(seen.height / seen.row) - 1);
  const beyond = Math.max(0, count - whole);
  const travel = Math.min(MOST_PIXELS, beyond * seen.row);
  const first = travel === 0 ? 0 : Math.round(Math.min(1, seen.top / travel) * beyond);
  return { first, length: Math.min(whole + 1, count - first), travel };
}
