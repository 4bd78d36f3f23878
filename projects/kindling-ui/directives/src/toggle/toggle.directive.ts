import { Directive, Input } from '@angular/core';
import { injectId, reactive } from 'kindling-ui/internal';
import { PopupOwner } from 'kindling-ui/internal/overlay';

/** Hides an element, and shows it as a pop-up on `open()`. */
@Directive({ selector: '[igxToggle]', exportAs: 'toggle', host: { class: 'igx-toggle', '[attr.id]': 'id' } })
export class IgxToggleDirective extends PopupOwner {
  /** The id in the DOM. A unique one is made by default. */
  @Input() id: string = injectId('igx-toggle');

  constructor() {
    super();
    reactive(this);
  }
}
