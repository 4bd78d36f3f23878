import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FeatureOutletDirective, injectParts } from 'kindling-ui/grids/kernel';

/** The bar that headers are dragged to. Its chips load on demand, so that a grid without groups does not ship them. */
@Component({
  selector: 'igx-grid-group-area',
  imports: [FeatureOutletDirective],
  template: `
    @if (parts.headerGrouper()?.views(); as views) {
      <ng-container [igxFeatureOutlet]="views.GroupChipsComponent" />
    }
    {{ message }}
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

  /** It shows while no chips do. */
  protected get message(): string {
    const grouper = this.parts.headerGrouper();
    return grouper?.views() && grouper.expressions().length
      ? ''
      : this.parts.host.strings().igx_grid_groupByArea_message;
  }
}
