import { Directive } from '@angular/core';
import { SlotTemplate, provideSlot } from 'kindling-ui/grids/kernel';

/** What follows the pointer while rows are dragged: `let-record`, and `let-rows="rows"`. */
@Directive({ selector: 'ng-template[igxRowDragGhost]', providers: [provideSlot(IgxRowDragGhostDirective)] })
export class IgxRowDragGhostDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'dragGhost';
}

/** The picture on each row's handle. */
@Directive({ selector: 'ng-template[igxDragIndicatorIcon]', providers: [provideSlot(IgxDragIndicatorIconDirective)] })
export class IgxDragIndicatorIconDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'dragIcon';
}
