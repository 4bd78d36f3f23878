import { LOCALE_ID, Signal, computed, inject } from '@angular/core';
import { Reporter } from 'kindling-ui/internal';

/** A component's `locale` input, or else the app's. */
export function injectLocale(report: Reporter, read: () => string | null | undefined): Signal<string> {
  const fallback = inject(LOCALE_ID).replaceAll('_', '-');
  return computed(() => {
    const locale = read()?.replaceAll('_', '-') || fallback;
    try {
      return Intl.getCanonicalLocales(locale)[0];
    } catch {
      report(`"${locale}" is no locale.`, 'Use a language tag such as en-GB.');
      return fallback;
    }
  });
}
