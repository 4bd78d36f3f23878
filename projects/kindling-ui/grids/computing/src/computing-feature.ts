import { PendingTasks } from '@angular/core';
import { FeatureFactory } from 'kindling-ui/grids/kernel';

/** Loads what computed columns can do without at first, once a grid has one. Their values come from the kernel. */
export const computing: FeatureFactory = (parts) => {
  const { host, cols, features } = parts;
  const load = async (): Promise<unknown> => features.install((await import('./extras')).extras(parts));
  host.when(
    () => host.isBound() && cols.computed().length > 0,
    () => host.injector.get(PendingTasks).run(load),
  );
  return {};
};
