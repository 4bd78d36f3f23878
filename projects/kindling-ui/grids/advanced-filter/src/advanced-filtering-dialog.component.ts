import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Input, PendingTasks, Type, inject, signal } from '@angular/core';
import type { GridType } from 'kindling-ui/grids/kernel';
import { reactive } from 'kindling-ui/internal';

/** A grid's advanced filter, anywhere in the page. */
@Component({
  selector: 'igx-advanced-filtering-dialog',
  imports: [NgComponentOutlet],
  template: `
    @if (grid?.parts; as parts) {
      <ng-container *ngComponentOutlet="filter(); inputs: { parts }" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-advanced-filter__inline' },
})
export class IgxAdvancedFilteringDialogComponent {
  /** The grid whose advanced filter the form edits. */
  @Input() grid: GridType | null | undefined;

  protected readonly filter = signal<Type<unknown> | null>(null);

  constructor() {
    reactive(this, ['grid']);
    inject(PendingTasks).run(async () =>
      this.filter.set((await import('./advanced-filter.component')).AdvancedFilterComponent),
    );
  }
}
