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
import { injectParts } from '../assembly/injection';

/** Says that a row was added, and offers to scroll to it. It stands inside the grid, and looks like `igx-snackbar`. */
@Component({
  selector: 'igx-grid-added-notice',
  template: `
    <span class="igx-snackbar__message">{{ parts.host.strings().igx_grid_snackbar_addrow_label }}</span>
    @if (parts.adder.canShowAdded()) {
      <button type="button" class="igx-snackbar__action" (click)="parts.adder.showAdded()">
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

  #startClock(): void {
    const expire = (): void =>
      this.#element.matches(':hover, :focus-within') ? this.#startClock() : this.parts.adder.added.set(null);
    clearTimeout(this.#timer);
    this.#timer = this.#zone.runOutsideAngular(() => setTimeout(expire, this.parts.settings.snackbarDisplayTime));
  }
}
