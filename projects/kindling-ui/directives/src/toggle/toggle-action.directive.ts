import { Directive, ElementRef, Input, inject } from '@angular/core';
import { OverlaySettings } from 'kindling-ui/core';
import { misuse, reactive } from 'kindling-ui/internal';
import { ToggleRegistry, Toggleable, mergeSettings } from 'kindling-ui/internal/overlay';

/** Makes a click open and close a toggle, drop-down or dialog, anchored to this element. */
@Directive({
  selector: '[igxToggleAction]',
  exportAs: 'toggle-action',
  host: {
    '[attr.aria-expanded]': 'isButton ? !(target?.collapsed ?? true) : null',
    '[attr.aria-haspopup]': 'isButton ? target?.popupRole : null',
    '(click)': 'toggle()',
  },
})
export class IgxToggleActionDirective {
  /** The thing to open, or its id. */
  @Input() igxToggleAction: Toggleable | string | null | undefined;
  /** Overrides how the pop-up is placed and closed. */
  @Input() overlaySettings: OverlaySettings | null | undefined;
  /** The element to insert the pop-up in, in place of after its anchor. */
  @Input('igxToggleOutlet') outlet: OverlaySettings['outlet'];

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly registry = inject(ToggleRegistry);
  /** ARIA forbids these states on a mere container, such as an input group. */
  protected readonly isButton = /^(a|button)$/i.test(this.element.tagName) || this.element.hasAttribute('role');

  constructor() {
    reactive(this);
  }

  protected get target(): Toggleable | null | undefined {
    const given = this.igxToggleAction;
    return typeof given === 'string' ? this.registry.find(given) : given;
  }

  protected toggle(): void {
    if (typeof this.target?.toggle !== 'function') {
      throw misuse(
        'igxToggleAction',
        'there is nothing to toggle.',
        'Bind a reference such as #menu="toggle", or give the id of a toggle.',
      );
    }
    const excludeFromOutsideClick = [this.element, ...(this.overlaySettings?.excludeFromOutsideClick ?? [])];
    const defaults = { target: this.element, closeOnOutsideClick: true };
    this.target.toggle(mergeSettings(defaults, this.overlaySettings, { excludeFromOutsideClick, outlet: this.outlet }));
  }
}
