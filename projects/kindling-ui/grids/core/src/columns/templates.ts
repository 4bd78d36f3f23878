import { Directive, TemplateRef, inject } from '@angular/core';
import { IgxCellTemplateContext, IgxColumnTemplateContext } from '../types';

/** A column's cell content: `<ng-template igxCell let-value let-cell="cell">`. */
@Directive({ selector: 'ng-template[igxCell]' })
export class IgxCellTemplateDirective {
  readonly template = inject<TemplateRef<IgxCellTemplateContext>>(TemplateRef);

  static ngTemplateContextGuard(
    _directive: IgxCellTemplateDirective,
    _context: unknown,
  ): _context is IgxCellTemplateContext {
    return true;
  }
}

/** A column's header content: `<ng-template igxHeader let-column>`. */
@Directive({ selector: 'ng-template[igxHeader]' })
export class IgxCellHeaderTemplateDirective {
  readonly template = inject<TemplateRef<IgxColumnTemplateContext>>(TemplateRef);

  static ngTemplateContextGuard(
    _directive: IgxCellHeaderTemplateDirective,
    _context: unknown,
  ): _context is IgxColumnTemplateContext {
    return true;
  }
}
