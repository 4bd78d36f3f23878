import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { reactive } from 'kindling-ui/internal';

/** A bar over a query builder, with a title and any further content. */
@Component({
  selector: 'igx-query-builder-header',
  template: '<span class="igx-query-builder__title">{{ title }}</span><ng-content />',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'igx-query-builder__header', '[attr.title]': 'null' },
})
export class IgxQueryBuilderHeaderComponent {
  /** The heading over the query. */
  @Input() title = '';

  constructor() {
    reactive(this);
  }
}
