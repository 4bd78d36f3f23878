/** This near an edge, in pixels, a container scrolls by up to `MAX_STEP` a frame. */
const EDGE = 32;
const MAX_STEP = 20;

function stepAt(position: number, start: number, end: number): number {
  const edge = Math.min(EDGE, (end - start) / 4);
  const depth = Math.max(0, position - (end - edge)) - Math.max(0, start + edge - position);
  return Math.round(MAX_STEP * Math.max(-1, Math.min(1, depth / edge)));
}

/** Scrolls an element if the pointer is near one of its edges, and tells whether it moved. */
export function scrollNearEdge(element: Element, { clientX, clientY }: MouseEvent, isVerticalOnly: boolean): boolean {
  const style = getComputedStyle(element);
  const isPage = element === element.ownerDocument.scrollingElement;
  const scrolls = (overflow: string): boolean => isPage || overflow === 'auto' || overflow === 'scroll';
  const { left, top } = isPage ? { left: 0, top: 0 } : element.getBoundingClientRect();
  const { scrollLeft, scrollTop, clientWidth, clientHeight } = element;
  // What is sticky, such as a grid's header, hides the content under it.
  const [above, below] = [style.scrollPaddingTop, style.scrollPaddingBottom].map((size) => parseFloat(size) || 0);
  const step = {
    left: scrolls(style.overflowX) && !isVerticalOnly ? stepAt(clientX, left, left + clientWidth) : 0,
    top: scrolls(style.overflowY) ? stepAt(clientY, top + above, top + clientHeight - below) : 0,
  };
  if (step.left || step.top) {
    element.scrollBy({ ...step, behavior: 'instant' });
  }
  return element.scrollLeft !== scrollLeft || element.scrollTop !== scrollTop;
}
