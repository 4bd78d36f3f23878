import { DestroyRef, PendingTasks, effect, signal, untracked } from '@angular/core';
import { FeatureFactory, Pacing, thresholds } from 'kindling-ui/grids/kernel';

/** Loads the kernels and the pacing once a grid has many records. They stay, for data that is emptied for a reload. */
export const largeData: FeatureFactory = (parts) => {
  const { injector } = parts.host;
  const pacing = signal<Pacing | undefined>(undefined);
  const hasFailed = signal(false);
  const destroyRef = injector.get(DestroyRef);
  const load = async (): Promise<void> => {
    try {
      const { GridPacing } = await import('./grid-pacing');
      pacing.set(destroyRef.destroyed ? undefined : new GridPacing(parts));
    } catch (error) {
      hasFailed.set(true);
      throw error;
    }
  };
  const waiting = effect(
    () => {
      if (!parts.store.remote() && parts.store.set().length >= thresholds.manyRecords) {
        waiting.destroy();
        untracked(() => injector.get(PendingTasks).run(load));
      }
    },
    { injector },
  );
  const isPaced = (): boolean => !hasFailed() && !parts.store.remote();
  return { isPaced, pacing: () => (isPaced() ? pacing() : undefined) };
};
