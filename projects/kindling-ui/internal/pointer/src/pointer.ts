import { isRtl } from 'kindling-ui/internal';

export interface DragHandlers {
  /** Pixels that the pointer must travel before it counts as a drag. */
  readonly threshold?: number;
  /** Lets the click at the end of the drag through. */
  readonly keepsClick?: boolean;
  move(event: PointerEvent): void;
  /** Called only after a move. The event is null when Escape or the browser broke the drag off. */
  end(event: PointerEvent | null): void;
  /** Called in place of `end` when the pointer has not moved. */
  tap?(event: PointerEvent | null): void;
}

/** Follows the pointer that went down until it is released, anywhere in the page. */
export function trackDrag(down: PointerEvent, { threshold = 1, keepsClick, move, end, tap }: DragHandlers): void {
  const page = (down.target as Element).ownerDocument;
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  let moved = false;

  const finish = (event: PointerEvent | null): void => {
    listeners.abort();
    if (moved && !keepsClick) {
      swallowClick(page, event ? 'now' : 'on release');
    }
    if (moved) {
      end(event);
    } else {
      tap?.(event);
    }
  };
  const onPointer = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) {
      return;
    }
    if (event.type !== 'pointermove') {
      finish(event.type === 'pointerup' ? event : null);
    } else if ((moved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) >= threshold)) {
      move(event);
    }
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape' && moved) {
      event.stopPropagation();
      finish(null);
    }
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    page.addEventListener(type, onPointer, options);
  }
  page.addEventListener('keydown', onKey, options);
}

/** The browser ends a drag with a click on whatever holds both of its ends. */
function swallowClick(page: Document, when: 'now' | 'on release'): void {
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  const stopSoon = (): void => {
    setTimeout(() => listeners.abort());
  };
  page.addEventListener('click', (event) => event.stopPropagation(), options);
  page.addEventListener('pointerdown', () => listeners.abort(), options);
  page.addEventListener('keydown', stopSoon, options);
  if (when === 'now') {
    stopSoon();
  } else {
    page.addEventListener('pointerup', stopSoon, options);
  }
}

/** A pointer's distance from an element's start corner, in the element's own pixels. */
export function pointIn(element: HTMLElement, { clientX, clientY }: MouseEvent): { x: number; y: number } {
  const box = element.getBoundingClientRect();
  const scale = box.width / element.offsetWidth;
  return { x: (isRtl(element) ? box.right - clientX : clientX - box.left) / scale, y: (clientY - box.top) / scale };
}
