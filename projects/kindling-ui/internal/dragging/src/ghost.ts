/** A copy of an element to look at. It has no ids, and its radio buttons leave the original's groups alone. */
export function pictureOf(element: HTMLElement): HTMLElement {
  const copy = element.cloneNode(true) as HTMLElement;
  for (const each of [copy, ...copy.querySelectorAll('[id], [name]')]) {
    each.removeAttribute('id');
    each.removeAttribute('name');
  }
  Object.assign(copy.style, { position: 'static', boxSizing: 'border-box', margin: 0 });
  Object.assign(copy.style, { width: `${element.offsetWidth}px`, height: `${element.offsetHeight}px` });
  return copy;
}

/** Shows what follows the pointer above everything, with the theme of `parent`. It starts at the window's corner. */
export function showGhost(parent: Element, content: readonly Node[]): HTMLElement {
  const ghost = Object.assign(parent.ownerDocument.createElement('div'), { popover: 'manual', inert: true });
  Object.assign(ghost.style, {
    inset: '0 auto auto 0',
    margin: 0,
    padding: 0,
    border: 0,
    overflow: 'visible',
    background: 'none',
    color: 'inherit',
    pointerEvents: 'none',
  });
  ghost.append(...content);
  parent.append(ghost);
  ghost.showPopover();
  return ghost;
}

export function placeGhost(ghost: HTMLElement, left: number, top: number): void {
  ghost.style.translate = `${left}px ${top}px`;
}

/** Returns what moves a ghost so that it keeps the place at which the pointer took the box of its original. */
export function followPointer(
  ghost: HTMLElement,
  { left, top }: DOMRect,
  down: MouseEvent,
): (event: MouseEvent) => void {
  return ({ clientX, clientY }) => placeGhost(ghost, left + clientX - down.clientX, top + clientY - down.clientY);
}
