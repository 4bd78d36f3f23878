import { ComponentRef, EnvironmentInjector, Injector, Type, createComponent, untracked } from '@angular/core';

/** Makes a component that stands in no template. It may be called from a `computed`. */
export function create<C>(type: Type<C>, elementInjector: Injector): ComponentRef<C> {
  return untracked(() =>
    createComponent(type, { environmentInjector: elementInjector.get(EnvironmentInjector), elementInjector }),
  );
}
