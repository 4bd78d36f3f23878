import { isRtl } from 'kindling-ui/internal';
import { hideWhileOutOfView } from './out-of-view';

const GAP = 4;

function moveToButton(menu: HTMLElement, button: HTMLElement): void {
  const { top, bottom, left, right } = button.getBoundingClientRect();
  const { clientWidth, clientHeight } = menu.ownerDocument.documentElement;
  const start = isRtl(button) ? left : right - menu.offsetWidth;
  menu.style.left = `${Math.max(0, Math.min(start, clientWidth - menu.offsetWidth))}px`;
  menu.style.top = `${bottom + GAP + menu.offsetHeight > clientHeight ? Math.max(0, top - GAP - menu.offsetHeight) : bottom + GAP}px`;
}

/**
 * Puts a native popover under its button, or over it where there is no room, and keeps it there until `signal` aborts.
 * The CDK overlay would do that too, but these menus ship with grids and tabs, which should not have to load it.
 */
export function placeMenu(menu: HTMLElement, button: HTMLElement, signal: AbortSignal): void {
  Object.assign(menu.style, { position: 'fixed', inset: 'auto', margin: 0, maxHeight: '100dvh', overflowY: 'auto' });
  menu.showPopover();
  const follow = (): void => moveToButton(menu, button);
  follow();
  // Scroll events neither bubble nor leave a shadow root.
  for (const root of new Set([menu.ownerDocument, button.getRootNode()])) {
    root.addEventListener('scroll', follow, { capture: true, passive: true, signal });
  }
  hideWhileOutOfView(menu, button, signal);
}
