import { InjectionToken, Signal, computed, inject, signal } from '@angular/core';

/** What `changei18n` has set for the page, or for all requests before a server took its first. */
export const appStrings = signal<object>({});

/** What `changei18n` has set for one request to a server. */
export const REQUEST_STRINGS = new InjectionToken('', { factory: () => signal<object>({}) });

/** A component's strings: its own replacements win over the app's, and those over the defaults. */
export function resolveStrings<T extends object>(
  defaults: Required<T>,
  own: () => T | null | undefined,
): Signal<Required<T>> {
  const requestStrings = inject(REQUEST_STRINGS);
  return computed(() => {
    const given = [appStrings(), requestStrings(), own() ?? {}].flatMap(Object.entries);
    return { ...defaults, ...Object.fromEntries(given.filter(([, text]) => text != null)) };
  });
}

/** Fills the `{0}`, `{1}`, ... of a string. */
export function fill(text: string, ...values: unknown[]): string {
  return text.replace(/\{(\d+)\}/g, (_, index: string) => String(values[Number(index)] ?? ''));
}
