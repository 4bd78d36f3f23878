import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  NgZone,
  OnDestroy,
  effect,
  inject,
  untracked,
} from '@angular/core';
import { injectParts } from 'kindling-ui/grids/kernel';

/** Says that a row was added, and offers to scroll to it. It stands inside the grid, and looks like `igx-snackbar`. */
@Component({
  selector: 'igx-grid-added-notice',
  template: `
    <span class="igx-snackbar__message">{{ parts.host.strings().igx_grid_snackbar_addrow_label }}</span>
    @if (canShow()) {
      <button type="button" class="igx-snackbar__action" (click)="show()">
        {{ parts.host.strings().igx_grid_snackbar_addrow_actiontext }}
      </button>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-snackbar igx-grid__notice' },
})
export class AddedNoticeComponent implements OnDestroy {
  protected readonly parts = injectParts('igx-grid-added-notice');

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #zone = inject(NgZone);
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    // Another added row restarts the clock.
    effect(() => this.parts.adder.added() && untracked(() => this.#startClock()));
  }

  ngOnDestroy(): void {
    clearTimeout(this.#timer);
  }

  /** Whether the filter lets the added record through. */
  protected canShow(): boolean {
    const index = this.parts.store.indexOf(this.parts.adder.added()?.key);
    return index >= 0 && (this.parts.arranger.matching()?.includes(index) ?? true);
  }

  protected show(): void {
    const { store, rows, navigation, cols } = this.parts;
    const row = rows.at(rows.uncover(store.indexOf(this.parts.adder.added()?.key)));
    this.parts.adder.added.set(null);
    if (row) {
      navigation.focusCell(row, cols.visible()[0]);
    }
  }

  #startClock(): void {
    const expire = (): void =>
      this.#element.matches(':hover, :focus-within') ? this.#startClock() : this.parts.adder.added.set(null);
    clearTimeout(this.#timer);
    this.#timer = this.#zone.runOutsideAngular(() => setTimeout(expire, this.parts.settings.snackbarDisplayTime));
  }
}
