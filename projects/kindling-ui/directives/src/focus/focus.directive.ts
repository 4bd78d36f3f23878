import { Directive, ElementRef, Input, afterRenderEffect, booleanAttribute, inject, untracked } from '@angular/core';
import { reactive } from 'kindling-ui/internal';

const CONTROL = 'input, select, textarea, button, a[href], [tabindex], [contenteditable]';

/** Focuses the element, or the first control in it, whenever its value turns true. */
@Directive({ selector: '[igxFocus]', exportAs: 'igxFocus' })
export class IgxFocusDirective {
  /** Focuses the element whenever it turns true. */
  @Input({ alias: 'igxFocus', transform: booleanAttribute }) focused = true;

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    reactive(this);
    afterRenderEffect(() => this.focused && untracked(() => this.trigger()));
  }

  /** Focuses the element now, or the first control in it. */
  trigger(): void {
    (this.element.matches(CONTROL) ? this.element : this.element.querySelector<HTMLElement>(CONTROL))?.focus();
  }
}
