import { Directive, Provider, TemplateRef, Type, inject } from '@angular/core';
import { Untyped } from 'kindling-ui/internal';

export type Slot =
  | 'cell'
  | 'header'
  | 'editor'
  | 'error'
  | 'filter'
  | 'summary'
  | 'indicator'
  | 'groupRow'
  | 'detail'
  | 'rowSelector'
  | 'headSelector'
  | 'rowEditText'
  | 'rowEditActions'
  | 'dragGhost'
  | 'dragIcon'
  | 'toolbar';

/** A template for one place in a column or grid. One query finds them all. */
@Directive()
export abstract class SlotTemplate {
  abstract readonly slot: Slot;
  /** The template that the directive stands on. */
  readonly template = inject<TemplateRef<Untyped>>(TemplateRef);
}

export function provideSlot(directive: Type<SlotTemplate>): Provider {
  return { provide: SlotTemplate, useExisting: directive };
}

export function templateIn(templates: readonly SlotTemplate[], slot: Slot): TemplateRef<Untyped> | undefined {
  return templates.find((each) => each.slot === slot)?.template;
}
