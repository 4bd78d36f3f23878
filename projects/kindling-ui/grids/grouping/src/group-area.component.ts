import { ChangeDetectionStrategy, Component, Type } from '@angular/core';
import { LazyDirective, injectParts } from 'kindling-ui/grids/kernel';

/** The bar that headers are dragged to. Its chips load on demand, so that a grid without groups does not ship them. */
@Component({
  selector: 'igx-grid-group-area',
  imports: [LazyDirective],
  template: `
    <ng-template [igxLazy]="loadChips" />
    @if (!parts.headerGrouper()?.expressions()?.length) {
      {{ parts.host.strings().igx_grid_groupByArea_message }}
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'group',
    class: 'igx-grid__group-area',
    '[attr.aria-label]': 'parts.host.strings().igx_grid_groupByArea_label',
  },
})
export class GroupAreaComponent {
  protected readonly parts = injectParts('igx-grid-group-area');
  protected readonly loadChips = (): Promise<Type<unknown>> =>
    import('./group-chips.component').then(({ GroupChipsComponent }) => GroupChipsComponent);
}
