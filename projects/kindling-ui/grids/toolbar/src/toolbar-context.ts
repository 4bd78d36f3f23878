// What a toolbar's parts share.
import { InjectionToken, WritableSignal } from '@angular/core';
import { GridHost, stringsOf } from 'kindling-ui/grids/kernel';
import { TOOLBAR_STRINGS } from 'kindling-ui/grids/toolbar/strings';

/** An export's progress in percent, or null while none runs. */
export const EXPORT_PROGRESS = /* @__PURE__ */ new InjectionToken<WritableSignal<number | null>>('igx-grid-toolbar');

/** Whether a list of columns pins them. Otherwise it hides them. */
export const PINS_COLUMNS = /* @__PURE__ */ new InjectionToken<boolean>('igxColumnPinning');

export function toolbarStringsOf(host: GridHost): typeof TOOLBAR_STRINGS {
  return stringsOf(host, TOOLBAR_STRINGS);
}
