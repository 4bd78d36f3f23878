import { Signal, computed, signal } from '@angular/core';

/** The app-wide replacements, which `changei18n` sets. */
export const appStrings = signal<object>({});

/** A component's strings: its own replacements win over the app's, and those over the defaults. */
export function resolveStrings<T extends object>(
  defaults: Required<T>,
  own: () => T | null | undefined,
): Signal<Required<T>> {
  return computed(() => {
    const given = [...Object.entries(appStrings()), ...Object.entries(own() ?? {})];
    return { ...defaults, ...Object.fromEntries(given.filter(([, text]) => text != null)) };
  });
}

/** Fills the `{0}`, `{1}`, ... of a string. */
export function fill(text: string, ...values: unknown[]): string {
  return text.replace(/\{(\d+)\}/g, (_, index: string) => String(values[Number(index)] ?? ''));
}
