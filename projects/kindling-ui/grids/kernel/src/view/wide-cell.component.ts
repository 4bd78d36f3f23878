import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { injectParts } from '../assembly/injection';
import { GridRow } from '../handles/grid-row';
import { FeatureOutletDirective } from './view-parts';

/** The one cell of a group row or a detail row. It stays in place while the columns scroll. */
@Component({
  selector: 'igx-grid-wide-cell',
  imports: [FeatureOutletDirective],
  template: `
    @if (row.groupRow ? parts.grouper?.rowView() : parts.features.detailView()?.component; as component) {
      <ng-container [igxFeatureOutlet]="component" [inputs]="{ row }" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'gridcell',
    class: 'igx-grid__wide',
    'aria-colindex': '1',
    '[attr.aria-colspan]': 'parts.cols.visible().length + parts.viewport.firstAriaColumn - 1',
  },
})
export class WideCellComponent<T> {
  @Input({ required: true }) row!: GridRow<T>;

  protected readonly parts = injectParts('igx-grid-wide-cell');
}
