/** In pixels: how near to the window's edge an opening swipe starts, and how far any swipe travels. */
const EDGE = 32;
const DISTANCE = 48;

export interface SwipeTarget {
  readonly isOpen: boolean;
  isOnLeft(): boolean;
  open(): void;
  close(): void;
}

/** Opens on a swipe in from the drawer's edge, and closes on one back. Returns the function that stops it. */
export function watchSwipes(page: Document, drawer: SwipeTarget): () => void {
  const listeners = new AbortController();
  const options = { passive: true, signal: listeners.signal };
  let start: Touch | undefined;
  const finish = ({ changedTouches: [end] }: TouchEvent): void => {
    if (!start) {
      return;
    }
    const isOnLeft = drawer.isOnLeft();
    const inward = (end.clientX - start.clientX) * (isOnLeft ? 1 : -1);
    const fromEdge = isOnLeft ? start.clientX : page.documentElement.clientWidth - start.clientX;
    const needed = Math.max(DISTANCE, 2 * Math.abs(end.clientY - start.clientY));
    if (drawer.isOpen && -inward > needed) {
      drawer.close();
    } else if (!drawer.isOpen && fromEdge <= EDGE && inward > needed) {
      drawer.open();
    }
  };
  // Touch events, since pointer events stop as soon as the browser takes the swipe for scrolling.
  page.addEventListener(
    'touchstart',
    ({ touches }) => (start = touches.length === 1 ? touches[0] : undefined),
    options,
  );
  page.addEventListener('touchend', finish, options);
  return () => listeners.abort();
}
