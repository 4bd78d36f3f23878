import { PendingTasks } from '@angular/core';
import { GridParts } from '../assembly/grid-parts';

/** Browsers give no time to load code when printing starts, so it is loaded as soon as the grid shows. */
export function connectPrinting<T>(parts: GridParts<T>, signal: AbortSignal): void {
  parts.host.injector.get(PendingTasks).run(async () => {
    // Without it, the grid prints as it is on the screen.
    const loaded = await import('./printout').catch(() => undefined);
    loaded?.replaceWhilePrinting(parts, signal);
  });
}
