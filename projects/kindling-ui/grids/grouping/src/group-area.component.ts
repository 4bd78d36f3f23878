import { ChangeDetectionStrategy, Component, Type, computed } from '@angular/core';
import { FeatureOutletDirective, LazyCode, injectParts } from 'kindling-ui/grids/kernel';

const chipsCode = /* @__PURE__ */ new LazyCode(() => import('./group-chips.component'));

/** The bar that headers are dragged to. Its chips load on demand, so that a grid without groups does not ship them. */
@Component({
  selector: 'igx-grid-group-area',
  imports: [FeatureOutletDirective],
  template: `
    @if (chips(); as component) {
      <ng-container [igxFeatureOutlet]="component" />
    }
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
  protected readonly chips = computed(
    (): Type<unknown> | undefined => chipsCode.load(this.parts.host)?.GroupChipsComponent,
  );
}
