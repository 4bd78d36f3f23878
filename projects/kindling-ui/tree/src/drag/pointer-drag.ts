import { TreeItem } from '../model/tree-item';
import { Destination, TreeMoves } from './tree-moves';

/** A mouse must travel this far to drag. A finger that does so before its long press is scrolling. */
const SLOP = 6;
const LONG_PRESS_MS = 400;
const OPEN_AFTER_MS = 700;
const SCROLL_EDGE = 28;
const SCROLL_STEP = 10;

/** The item that each rendered row shows. */
export const itemsByRow = new WeakMap<Element, () => TreeItem>();

function destinationAt(root: HTMLElement, x: number, y: number): Destination | null {
  const row = (root.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y)?.closest('.igx-tree__row');
  const target = row && root.contains(row) ? itemsByRow.get(row)?.() : undefined;
  if (!row || !target) {
    return null;
  }
  const { top, height } = row.getBoundingClientRect();
  const share = (y - top) / height;
  if (share > 0.72 && target.isExpanded && target.items.length > 0) {
    // The line is drawn above the first child, so that is where the node must go.
    return { target: target.items[0], position: 'before' };
  }
  return { target, position: share < 0.28 ? 'before' : share > 0.72 ? 'after' : 'inside' };
}

function scrollerOf(root: HTMLElement): Element | null {
  let element: Element | null = root.querySelector(':scope > igx-display-container') ?? root;
  while (
    element &&
    !(element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY))
  ) {
    element = element.parentElement;
  }
  return element;
}

function scrollNearEdges(scroller: Element | null, y: number): void {
  const { top, bottom } = scroller?.getBoundingClientRect() ?? { top: 0, bottom: innerHeight };
  const step = SCROLL_STEP * (Number(y > bottom - SCROLL_EDGE) - Number(y < top + SCROLL_EDGE));
  if (step !== 0) {
    (scroller ?? window).scrollBy({ top: step, behavior: 'instant' });
  }
}

/** Follows one press on a row, which may become a drag. Returns the function that abandons it. */
export function trackDrag(down: PointerEvent, item: TreeItem, root: HTMLElement, moves: TreeMoves): () => void {
  const listeners = new AbortController();
  const options = { signal: listeners.signal, capture: true, passive: false };
  const document = root.ownerDocument;
  const isTouch = down.pointerType === 'touch';
  let pointer = down;
  let isDragging = false;
  let aimed: Destination | null = null;
  let aimedSince = 0;

  const end = (cancelled: boolean): void => {
    listeners.abort();
    if (isDragging) {
      isDragging = false;
      moves.finish(cancelled);
      const swallow = (click: Event): void => {
        click.stopPropagation();
        click.preventDefault();
      };
      root.addEventListener('click', swallow, { capture: true, signal: AbortSignal.timeout(0) });
    }
  };

  const aim = (): void => {
    const destination = destinationAt(root, pointer.clientX, pointer.clientY);
    if (destination?.target !== aimed?.target || destination?.position !== aimed?.position) {
      [aimed, aimedSince] = [destination, performance.now()];
      moves.aim(destination);
    } else if (
      aimed?.position === 'inside' &&
      aimed.target !== item &&
      !aimed.target.disabled &&
      performance.now() - aimedSince > OPEN_AFTER_MS
    ) {
      aimedSince = Infinity;
      aimed.target.expand();
    }
  };

  const begin = (): void => {
    isDragging = !listeners.signal.aborted && moves.start(item);
    const scroller = scrollerOf(root);
    // Each frame, because rows scroll and open under a pointer that rests.
    const follow = (): void => {
      if (isDragging) {
        scrollNearEdges(scroller, pointer.clientY);
        aim();
        requestAnimationFrame(follow);
      }
    };
    return isDragging ? follow() : end(true);
  };

  const onMove = (event: PointerEvent): void => {
    pointer = event.pointerId === down.pointerId ? event : pointer;
    if (isDragging) {
      aim();
    } else if (Math.hypot(pointer.clientX - down.clientX, pointer.clientY - down.clientY) > SLOP) {
      return isTouch ? end(true) : begin();
    }
  };
  const onKeydown = (event: KeyboardEvent): void => {
    if (isDragging && event.key === 'Escape') {
      event.preventDefault();
      end(true);
    }
  };
  const preventWhileDragging = (event: Event): void => {
    if (isDragging) {
      event.preventDefault();
    }
  };

  document.addEventListener('pointermove', onMove, options);
  document.addEventListener('pointerup', () => end(false), options);
  document.addEventListener('pointercancel', () => end(true), options);
  document.addEventListener('keydown', onKeydown, options);
  document.addEventListener('touchmove', preventWhileDragging, options);
  document.addEventListener('contextmenu', preventWhileDragging, options);
  // Links and images would start a drag of the browser's own.
  document.addEventListener('dragstart', (event) => event.preventDefault(), options);
  if (isTouch) {
    setTimeout(begin, LONG_PRESS_MS);
  }
  return () => end(true);
}
