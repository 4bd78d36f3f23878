import { APP_ID, Injectable, inject } from '@angular/core';

// A service, so that every server render counts from zero as the browser does.
@Injectable({ providedIn: 'root' })
class Ids {
  readonly #app = inject(APP_ID);
  readonly #counts = new Map<string, number>();

  next(prefix: string): string {
    const count = this.#counts.get(prefix) ?? 0;
    this.#counts.set(prefix, count + 1);
    return this.#app === 'ng' ? `${prefix}-${count}` : `${prefix}-${this.#app}-${count}`;
  }
}

export function injectId(prefix: string): string {
  return inject(Ids).next(prefix);
}

/** Version 4. `crypto.randomUUID` is missing on pages that are not served securely. */
export function createGuid(): string {
  const digits = [...crypto.getRandomValues(new Uint8Array(32))].map((byte, at) =>
    (at === 12 ? 4 : at === 16 ? 8 + (byte & 3) : byte & 15).toString(16),
  );
  return digits.join('').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
