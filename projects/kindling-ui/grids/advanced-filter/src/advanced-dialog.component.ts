import { ChangeDetectionStrategy, Component, ElementRef, OnDestroy, afterNextRender, viewChild } from '@angular/core';
import { FILTER_MENU_STRINGS } from 'kindling-ui/grids/filter-menu/strings';
import { injectParts, stringsOf } from 'kindling-ui/grids/kernel';
import { AdvancedFilterComponent } from './advanced-filter.component';
import type { AdvancedFilter } from './filter-feature';

/** The advanced filter over its grid. It is loaded when it first opens, and made anew for each opening. */
@Component({
  selector: 'igx-advanced-filter-dialog',
  imports: [AdvancedFilterComponent],
  template: `
    <!-- Escape must not close a dialog around the grid as well. -->
    <dialog
      #dialog
      tabindex="-1"
      class="igx-advanced-filter__dialog"
      [attr.aria-label]="title"
      (close)="close()"
      (keydown.escape)="$event.stopPropagation()"
    >
      <igx-advanced-filter [parts]="parts" (done)="close()" />
    </dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AdvancedDialogComponent implements OnDestroy {
  protected readonly parts = injectParts('igx-advanced-filter-dialog');
  protected readonly title = stringsOf(this.parts.host, FILTER_MENU_STRINGS).igx_grid_advanced_filter_title;

  private readonly dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private readonly filter = viewChild.required(AdvancedFilterComponent);
  readonly #feature = this.parts.features.recordTest() as AdvancedFilter;
  readonly #opener = this.parts.host.element.ownerDocument.activeElement as HTMLElement | null;

  constructor() {
    afterNextRender(() => {
      this.dialog().nativeElement.showModal();
      this.#feature.connectForm(() => this.filter().apply());
    });
  }

  /** A dialog that is removed gives focus to nothing. */
  ngOnDestroy(): void {
    this.#feature.connectForm(undefined);
    const { activeElement, body } = this.parts.host.element.ownerDocument;
    if (activeElement === body || this.dialog().nativeElement.contains(activeElement)) {
      queueMicrotask(() => this.#opener?.focus());
    }
  }

  protected close(): void {
    this.#feature.closeDialog(false);
  }
}
