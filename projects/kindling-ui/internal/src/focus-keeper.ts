import { ElementRef, afterEveryRender, afterNextRender, inject, untracked } from '@angular/core';

const CONTROLS = ':is([tabindex], button, input, a[href]):not(:disabled)';
/** Focus comes back from these, as after a question whether to delete. */
const POPUPS = 'dialog, [popover]';

function isShown(element: Element): boolean {
  return element.getClientRects().length > 0;
}

function focusIn(item: HTMLElement): boolean {
  const control = item.matches(CONTROLS) ? item : item.querySelector<HTMLElement>(CONTROLS);
  control?.focus({ preventScroll: true });
  return !!control?.matches(':focus');
}

interface FocusOptions {
  /** May focus something else, and tells whether it did. */
  instead?(): boolean;
  /** With `igxFor`, how many records there are. An item that goes while there are as many was only scrolled away. */
  count?(): number;
}

/** An item that is removed or hidden would drop focus on the page. `handOn` then gets the items, and its place. */
export function whenFocusDrops(
  itemSelector: string,
  handOn: (items: HTMLElement[], place: number, host: HTMLElement) => void,
  watchParking?: () => (host: HTMLElement) => boolean,
): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const page = host.ownerDocument;
  const items = (): HTMLElement[] => [...host.querySelectorAll<HTMLElement>(itemSelector)];
  let held: { element: Element; item: Element; place: number; isParked?: (host: HTMLElement) => boolean } | undefined;

  const hold = (element: Element): void => {
    const item = element.closest<HTMLElement>(itemSelector);
    if (item && host.contains(item)) {
      held = { element, item, place: items().indexOf(item), isParked: watchParking?.() };
    }
  };
  const releaseIfLeft = (): void => {
    const active = page.activeElement;
    const isDropped = held && active === page.body && (!isShown(held.element) || held.element.matches(':disabled'));
    if (!isDropped && active !== held?.element && !active?.closest(POPUPS)) {
      held = undefined;
    }
  };

  afterNextRender(() => {
    host.addEventListener('focusin', ({ target }) => hold(target as Element));
    // Only later is it known whether the user left, or the item did.
    host.addEventListener('focusout', () => setTimeout(releaseIfLeft));
  });
  afterEveryRender(() => {
    const active = held && page.activeElement;
    if (held && (active === page.body || active === held.element || held.isParked?.(host)) && !isShown(held.item)) {
      const { place } = held;
      held = undefined;
      handOn(items(), place, host);
    } else if (held && active !== page.body) {
      releaseIfLeft();
    }
  });
}

/** Gives the focus of an item that goes to the one that takes its place, or to the host when none is left. */
export function keepFocusAmong(itemSelector: string, options: FocusOptions = {}): void {
  const handOn = (all: HTMLElement[], place: number, host: HTMLElement): void => {
    if (!options.instead?.() && ![...all.slice(place), ...all.slice(0, place).reverse()].some(focusIn)) {
      // The host is not to take the focus of later clicks.
      if (!host.hasAttribute('tabindex')) {
        host.tabIndex = -1;
        host.addEventListener('blur', () => host.removeAttribute('tabindex'), { once: true });
      }
      host.focus({ preventScroll: true });
    }
  };
  // An igxFor gives focus to its container before it removes an item.
  const watchParking = (): ((host: HTMLElement) => boolean) => {
    const count = (): number => untracked(() => options.count?.()) ?? 0;
    const before = count();
    return (host) => host.contains(host.ownerDocument.activeElement) && count() < before;
  };
  whenFocusDrops(itemSelector, handOn, watchParking);
}
