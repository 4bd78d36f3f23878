/** A pointer must travel this far before its direction counts. */
const SLOP = 8;

export interface SwipeHandlers {
  /** Tells whether a swipe may begin in this direction. */
  start(distance: number): boolean;
  move(distance: number): void;
  end(cancelled: boolean): void;
}

/** Follows one press. It becomes a swipe only when it first moves more sideways than up or down. */
export function trackSwipe(down: PointerEvent, element: HTMLElement, handlers: SwipeHandlers): () => void {
  const listeners = new AbortController();
  let isSwiping = false;
  const listen = (type: 'pointermove' | 'pointerup' | 'pointercancel', handle: (event: PointerEvent) => void): void =>
    element.ownerDocument.addEventListener(type, (event) => event.pointerId === down.pointerId && handle(event), {
      signal: listeners.signal,
    });
  const finish = ({ type }: PointerEvent): void => {
    listeners.abort();
    if (isSwiping) {
      handlers.end(type === 'pointercancel');
    }
  };

  listen('pointermove', (event) => {
    const [across, along] = [event.clientX - down.clientX, event.clientY - down.clientY];
    if (!isSwiping && Math.hypot(across, along) >= SLOP) {
      isSwiping = Math.abs(across) > Math.abs(along) && handlers.start(across);
      if (isSwiping) {
        element.ownerDocument.getSelection()?.removeAllRanges();
      } else {
        listeners.abort();
      }
    }
    if (isSwiping) {
      handlers.move(across);
    }
  });
  // A press on selected text would start a native drag, which cancels the pointer.
  element.addEventListener('dragstart', (event) => event.preventDefault(), { signal: listeners.signal });
  listen('pointerup', finish);
  listen('pointercancel', finish);
  return () => listeners.abort();
}
