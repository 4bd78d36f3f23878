import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { FreshOutletDirective, RowRef, injectParts } from 'kindling-ui/grids/kernel';

@Component({
  selector: 'igx-grid-detail',
  imports: [FreshOutletDirective],
  template: `
    @if (parts.features.detailView(); as view) {
      <ng-template
        [igxFreshOutlet]="view.template"
        [owner]="row.trackId"
        [context]="{ $implicit: row.stored, index: row.index, row }"
      />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[style.display]': '"contents"' },
})
export class DetailContentComponent<T> {
  @Input({ required: true }) row!: RowRef<T>;

  protected readonly parts = injectParts('igxGridDetail');
}
