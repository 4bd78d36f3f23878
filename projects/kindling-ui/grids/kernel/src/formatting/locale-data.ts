import { formatNumber } from '@angular/common';

/** Whether the app has registered Angular's data for a locale. Without it, the browser's own data is used. */
export function hasLocaleData(locale: string): boolean {
  try {
    formatNumber(0, locale);
    return true;
  } catch {
    return false;
  }
}
