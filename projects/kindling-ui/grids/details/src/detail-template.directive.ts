import { Directive } from '@angular/core';
import { SlotTemplate, installFeature, provideSlot } from 'kindling-ui/grids/kernel';
import { DetailRows } from './detail-rows';

/** What an expanded row shows below it: `let-record`. */
@Directive({ selector: 'ng-template[igxGridDetail]', providers: [provideSlot(IgxGridDetailTemplateDirective)] })
export class IgxGridDetailTemplateDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'detail';

  constructor() {
    super();
    installFeature((parts) => {
      // Only the flat grid has details, and only those of its own template.
      const isOwn = (): boolean => parts.content.templateFor('detail') === this.template;
      const isFlat = !parts.store.shape.isTree && !parts.childGrids;
      return new DetailRows(parts, { template: () => (isFlat && isOwn() ? this.template : undefined) });
    });
  }
}
