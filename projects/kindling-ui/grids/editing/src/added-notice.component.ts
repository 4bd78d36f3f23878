import { ChangeDetectionStrategy, Component, ElementRef, NgZone, effect, inject } from '@angular/core';
import { EDITING_STRINGS } from 'kindling-ui/grids/editing/strings';
import { GridStrings, injectParts, stringsOf } from 'kindling-ui/grids/kernel';

/** Says that a row was added, and offers to scroll to it. It stands inside the grid, and looks like `igx-snackbar`. */
@Component({
  selector: 'igx-grid-added-notice',
  template: `
    <span class="igx-snackbar__message">{{ strings.igx_grid_snackbar_addrow_label }}</span>
    @if (canShow()) {
      <button type="button" class="igx-snackbar__action" (click)="show()">
        {{ strings.igx_grid_snackbar_addrow_actiontext }}
      </button>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-snackbar igx-grid__notice' },
})
export class AddedNoticeComponent {
  readonly #parts = injectParts('igx-grid-added-notice');

  constructor() {
    const { settings, adder } = this.#parts;
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const zone = inject(NgZone);
    const expire = (): unknown => element.matches(':hover, :focus-within') || adder.added.set(null);
    // Another added row restarts the clock.
    effect((onCleanup) => {
      adder.added();
      const clock = zone.runOutsideAngular(() => setInterval(expire, settings.snackbarDisplayTime));
      onCleanup(() => clearInterval(clock));
    });
  }

  protected get strings(): GridStrings & typeof EDITING_STRINGS {
    return stringsOf(this.#parts.host, EDITING_STRINGS);
  }

  /** Whether the filter lets the added record through. */
  protected canShow(): boolean {
    const index = this.#parts.store.indexOf(this.#parts.adder.added()?.key);
    return index >= 0 && (this.#parts.arranger.matching()?.includes(index) ?? true);
  }

  protected show(): void {
    const { store, rows, navigation, cols } = this.#parts;
    const row = rows.at(rows.uncover(store.indexOf(this.#parts.adder.added()?.key)));
    this.#parts.adder.added.set(null);
    if (row) {
      navigation.focusCell(row, cols.visible()[0]);
    }
  }
}
