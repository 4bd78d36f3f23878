import { handleKey } from './keys';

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
