import { handleKey, isRtl } from './keys';
import { hideWhileOutOfView } from './out-of-view';

const GAP = 4;

function itemsOf(menu: HTMLElement): HTMLElement[] {
  return [...menu.querySelectorAll<HTMLElement>('[role=menuitem]:not(:disabled, [aria-disabled])')];
}

/** Makes menu items of whatever the app's templates rendered. */
export function markItems(menu: HTMLElement): void {
  for (const item of menu.querySelectorAll(':scope > :not([role=none], [role=separator]), :scope > [role=none] > *')) {
    item.setAttribute('role', 'menuitem');
    item.setAttribute('tabindex', '-1');
  }
}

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

export function focusMenu(menu: HTMLElement): void {
  (itemsOf(menu)[0] ?? menu.querySelector('input') ?? menu).focus({ preventScroll: true });
}

export function handleMenuKey(event: KeyboardEvent, menu: HTMLElement, close: () => void): void {
  const items = itemsOf(menu);
  const current = items.indexOf(event.target as HTMLElement);
  const go = (index: number) => (): void => items.at(index % items.length)?.focus();
  const choose = (): void => items[current]?.click();
  handleKey(event, {
    ArrowDown: go(current + 1),
    ArrowUp: go(current - 1),
    Home: go(0),
    End: go(-1),
    Enter: choose,
    Space: choose,
    Escape: close,
    Tab: close,
    'Shift+Tab': close,
  });
}
