import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { Placed, injectParts } from 'kindling-ui/grids/kernel';
import { FilterCellComponent } from './filter-cell.component';

@Component({
  selector: 'div[igxFilterRow]',
  imports: [FilterCellComponent],
  template: `
    <!-- Not recycled: an input may hold a half-typed date. -->
    @for (placed of cells; track placed.column) {
      @let isActive = placed.slot.index === activeColumn;
      <igx-grid-filter-cell
        [column]="placed.column"
        [isActive]="isActive"
        [attr.class]="placed.classes + ' igx-grid__filter' + (isActive ? ' igx-grid__td--active' : '')"
        [attr.id]="isActive ? activeId : null"
        [attr.aria-colindex]="placed.ariaIndex"
        [style]="placed.style"
      />
    }
    @if (parts.viewport.gutter(); as gutter) {
      <div class="igx-grid__gutter" [style.inline-size.px]="gutter"></div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'row',
    class: 'igx-grid__header-row igx-grid__header-row--filters',
    '[attr.aria-rowindex]': 'ariaIndex',
  },
})
export class FilterRowComponent<T> {
  @Input() cells: readonly Placed<T>[] = [];
  @Input() activeColumn: number | null = null;
  @Input() activeId: string | null = null;
  @Input() ariaIndex = 0;

  protected readonly parts = injectParts('allowFiltering');
}
