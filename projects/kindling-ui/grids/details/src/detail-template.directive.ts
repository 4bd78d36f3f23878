import { Directive } from '@angular/core';
import { IfTyped, RecordTemplate, installFeature, provideSlot } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';
import { DetailRows } from './detail-rows';

/** What an expanded row shows below it: `let-record`. */
@Directive({ selector: 'ng-template[igxGridDetail]', providers: [provideSlot(IgxGridDetailTemplateDirective)] })
export class IgxGridDetailTemplateDirective<T = Untyped> extends RecordTemplate<T> {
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

  static ngTemplateContextGuard<T>(
    _directive: IgxGridDetailTemplateDirective<T>,
    _context: unknown,
  ): _context is IfTyped<T, { $implicit: T; index: number; row: Untyped }> {
    return true;
  }
}
