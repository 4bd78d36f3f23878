import { inject, ProviderToken } from '@angular/core';
import { misuse } from './errors';

/** Injects the component that a part belongs in, or fails with the names of both. */
export function injectParent<T>(token: ProviderToken<T>, child: string, parent: string): T {
  const found = inject(token, { optional: true });
  if (!found) {
    throw misuse(child, `it stands outside ${parent}.`, `Put it between <${parent}> and </${parent}>.`);
  }
  return found;
}
