import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { injectParts } from 'kindling-ui/grids/kernel';

/** Keeps the filter row's place until its code has arrived, so that the rows under it do not move. */
@Component({
  selector: 'div[igxEmptyFilterRow]',
  template: `<div
    role="gridcell"
    [attr.id]="activeColumn === null ? null : activeId"
    [attr.aria-label]="parts.host.strings().igx_grid_loading"
  ></div>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'row',
    class: 'igx-grid__header-row igx-grid__header-row--filters',
    '[attr.aria-rowindex]': 'ariaIndex',
  },
})
export class EmptyRowComponent {
  @Input() cells: unknown;
  @Input() activeColumn: number | null = null;
  @Input() activeId: string | null = null;
  @Input() ariaIndex = 0;

  protected readonly parts = injectParts('allowFiltering');
}
