import { PendingTasks } from '@angular/core';
import { GridFeature, GridParts } from 'kindling-ui/grids/kernel';

/** Browsers give no time to load code when printing starts, so it is loaded as soon as the grid shows. */
export function printing<T>(parts: GridParts<T>): GridFeature<T> {
  return {
    listen: (_scroller, signal) =>
      parts.host.injector.get(PendingTasks).run(async () => {
        // Without it, the grid prints as it is on the screen.
        const loaded = await import('./printout').catch(() => undefined);
        loaded?.replaceWhilePrinting(parts, signal);
      }),
  };
}
