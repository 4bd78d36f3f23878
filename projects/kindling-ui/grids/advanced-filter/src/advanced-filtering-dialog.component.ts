import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Input, Type } from '@angular/core';
import { GridType, LazyCode } from 'kindling-ui/grids/kernel';
import { reactive } from 'kindling-ui/internal';

const form = /* @__PURE__ */ new LazyCode(() => import('./advanced-filter.component'));

/** A grid's advanced filter, anywhere in the page. */
@Component({
  selector: 'igx-advanced-filtering-dialog',
  imports: [NgComponentOutlet],
  template: `
    @if (grid?.parts; as parts) {
      <ng-container *ngComponentOutlet="form.load(parts.host)?.AdvancedFilterComponent ?? null; inputs: { parts }" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-advanced-filter__inline' },
})
export class IgxAdvancedFilteringDialogComponent {
  /** The grid whose advanced filter the form edits. */
  @Input() grid: GridType | null | undefined;

  protected readonly form: LazyCode<{ AdvancedFilterComponent: Type<unknown> }> = form;

  constructor() {
    reactive(this, ['grid']);
  }
}
