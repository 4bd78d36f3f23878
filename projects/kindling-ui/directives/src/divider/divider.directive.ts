import { Directive, Input, booleanAttribute, inject } from '@angular/core';
import { ItemCollection, Length, reactive, toCssLength } from 'kindling-ui/internal';

/** A line between two parts of a page. */
@Directive({
  selector: 'igx-divider',
  host: {
    class: 'igx-divider',
    '[attr.role]': 'isAmongItems ? "none" : "separator"',
    '[attr.aria-orientation]': 'vertical && !isAmongItems ? "vertical" : null',
    '[class.igx-divider--vertical]': 'vertical',
    '[class.igx-divider--dashed]': 'type === "dashed"',
    '[style.--_start]': 'toCssLength(inset)',
    '[style.--_end]': 'middle ? toCssLength(inset) : null',
  },
})
export class IgxDividerDirective {
  /** The style of the line. */
  @Input() type: 'solid' | 'dashed' = 'solid';
  /** Stands the line upright. */
  @Input({ transform: booleanAttribute }) vertical = false;
  /** The margin at the start. */
  @Input() inset: Length | null | undefined;
  /** Puts the inset at both ends. */
  @Input({ transform: booleanAttribute }) middle = false;

  /** Lists and list boxes may hold only items. */
  protected readonly isAmongItems = !!inject(ItemCollection, { optional: true });
  protected readonly toCssLength = toCssLength;

  constructor() {
    reactive(this);
  }
}
