import { GridFeature, GridParts } from 'kindling-ui/grids/kernel';
import { showLoadFailures } from './load-failures';
import { markStaleKeys } from './stale-keys';

/** What a grid does once for all its lookup columns. */
export function watchLookups<T>(parts: GridParts<T>): GridFeature<T> {
  showLoadFailures(parts);
  return markStaleKeys(parts);
}
