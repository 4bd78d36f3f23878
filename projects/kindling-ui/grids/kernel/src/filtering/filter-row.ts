import { signal } from '@angular/core';

/** The state of the advanced filter's dialog. */
export class FilterRow {
  /** Set while the advanced filter's dialog is open. Once loaded, that adds `apply`, which tells whether it could. */
  readonly advancedDialog = signal<{ apply?: () => boolean } | null>(null);

  closeAdvancedDialog(appliesChanges: boolean): void {
    if (!appliesChanges || (this.advancedDialog()?.apply?.() ?? true)) {
      this.advancedDialog.set(null);
    }
  }
}
