import { Directive, TemplateRef, inject } from '@angular/core';

/** Puts an action into the strip's menu: `<button *igxActionStripMenuItem>`. */
@Directive({ selector: '[igxActionStripMenuItem], [IgxActionStripMenuItem]' })
export class IgxActionStripMenuItemDirective {
  /** The template that the directive stands on. */
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
}
