import { effect } from '@angular/core';
import { GridHost } from '../host/grid-host';
import { Settings } from '../host/needs';

interface WarningNeeds<T> {
  readonly settings: Settings<T, 'warnOnLeave'>;
  readonly host: Pick<GridHost, 'element' | 'injector'>;
  readonly features: { hasUnsavedChanges(): boolean };
  /** The root grid asks for its children, which are not checked while they are out of view. */
  isChild(): boolean;
}

/** It listens only while there are changes, because Firefox keeps no page with such a listener for the Back button. */
export function warnBeforeUnload<T>({ settings, host, features, isChild }: WarningNeeds<T>): void {
  const ask = (event: Event): unknown => features.hasUnsavedChanges() && event.preventDefault();
  effect(
    (onCleanup) => {
      if (features.hasUnsavedChanges() && settings.warnOnLeave && !isChild()) {
        const view = host.element.ownerDocument.defaultView;
        view?.addEventListener('beforeunload', ask);
        onCleanup(() => view?.removeEventListener('beforeunload', ask));
      }
    },
    { injector: host.injector },
  );
}
