import { effect } from '@angular/core';
import { Needs } from '../host/needs';

type WarningNeeds<T> = Needs<T, 'settings' | 'host' | 'features' | 'isChild'>;

/** It listens only while there are changes, because Firefox keeps no page with such a listener for the Back button. */
export function warnBeforeUnload<T>({ settings, host, features, isChild }: WarningNeeds<T>): void {
  const ask = (event: Event): unknown => features.hasUnsavedChanges() && event.preventDefault();
  effect(
    (onCleanup) => {
      // The root grid asks for its children, which are not checked while they are out of view.
      if (features.hasUnsavedChanges() && settings.warnOnLeave && !isChild()) {
        const view = host.element.ownerDocument.defaultView;
        view?.addEventListener('beforeunload', ask);
        onCleanup(() => view?.removeEventListener('beforeunload', ask));
      }
    },
    { injector: host.injector },
  );
}
