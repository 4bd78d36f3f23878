import { Directive, TemplateRef, inject } from '@angular/core';
import { FieldType } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';

/** The variables of an `igxQueryBuilderSearchValue` template. */
export interface IgxQueryBuilderSearchValueContext {
  /** Assign to its `value` to change the condition. */
  $implicit: { value: Untyped };
  /** The field that the condition is on. */
  selectedField: FieldType;
  /** The condition's name. */
  selectedCondition: string;
  /** The built-in input, for the fields that need nothing else. */
  defaultSearchValueTemplate: TemplateRef<unknown>;
}

/** Replaces the input for a condition's value. */
@Directive({ selector: 'ng-template[igxQueryBuilderSearchValue]' })
export class IgxQueryBuilderSearchValueTemplateDirective {
  /** @internal */
  readonly template = inject<TemplateRef<IgxQueryBuilderSearchValueContext>>(TemplateRef);

  static ngTemplateContextGuard(
    _directive: IgxQueryBuilderSearchValueTemplateDirective,
    _context: unknown,
  ): _context is IgxQueryBuilderSearchValueContext {
    return true;
  }
}
