import { APP_ID, Injectable, inject } from '@angular/core';

// A service, so that every server render counts from zero as the browser does.
@Injectable({ providedIn: 'root' })
class Ids {
  private readonly app = inject(APP_ID);
  private readonly counts = new Map<string, number>();

  next(prefix: string): string {
    const count = this.counts.get(prefix) ?? 0;
    this.counts.set(prefix, count + 1);
    return this.app === 'ng' ? `${prefix}-${count}` : `${prefix}-${this.app}-${count}`;
  }
}

export function injectId(prefix: string): string {
  return inject(Ids).next(prefix);
}
