import { DestroyRef, inject } from '@angular/core';

/** The lifetime of the component or service that is being constructed, if one is. */
export function injectLifetime(): DestroyRef | undefined {
  try {
    return inject(DestroyRef);
  } catch {
    // Angular has no way to ask whether this is an injection context.
    return undefined;
  }
}

/**
 * The element of the app's component whose event handler is running, or else of the routed page that has focus.
 * It is not the button itself, which may go while its component stays.
 */
export function findOpener(page: Document): Element | undefined {
  const listener = page.defaultView?.event?.currentTarget;
  let element = listener instanceof Element ? listener.parentElement : null;
  while (element && !/^(?!igx-).+-/.test(element.localName)) {
    element = element.parentElement;
  }
  return element ?? page.activeElement?.closest('router-outlet + *') ?? undefined;
}
