import { linkedSignal } from '@angular/core';
import { ComponentLoader, GridFeature, GridParts, thresholds } from 'kindling-ui/grids/kernel';

/** Loads the code that makes a grid with many records quick. */
export function largeData<T>({ store, query }: GridParts<T>): GridFeature<T> {
  const load: ComponentLoader = () =>
    import('./large-data.component').then(
      ({ LargeDataComponent }) => LargeDataComponent,
      (error) => {
        query.canLag.set(false);
        throw error;
      },
    );
  // It stays true, so that data that is emptied for a reload comes back to a grid that is ready for it.
  const hasHadManyRecords = linkedSignal<boolean, boolean>({
    source: () => store.set().length >= thresholds.manyRecords,
    computation: (hasMany, previous) => hasMany || !!previous?.value,
  });
  return { lazyOverlay: () => hasHadManyRecords() && !store.remote() && load };
}
