import { Directive } from '@angular/core';
import { Untyped } from 'kindling-ui/internal';
import type { CellEditorContext, CellErrorContext, IgxCellTemplateContext, IgxColumnTemplateContext } from '../types';
import { CellTemplate, IfTyped, ValueAt } from './record-template.directives';
import { SlotTemplate, provideSlot } from './slots';

/** A column's cell content: `<ng-template igxCell let-value let-cell="cell">`. */
@Directive({ selector: 'ng-template[igxCell]', providers: [provideSlot(IgxCellTemplateDirective)] })
export class IgxCellTemplateDirective<T = Untyped, Field extends string = Untyped> extends CellTemplate<T, Field> {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'cell';

  static ngTemplateContextGuard<T, Field extends string>(
    _directive: IgxCellTemplateDirective<T, Field>,
    _context: unknown,
  ): _context is IgxCellTemplateContext<T, ValueAt<T, Field>> {
    return true;
  }
}

/** A column's header content: `<ng-template igxHeader let-column>`. */
@Directive({ selector: 'ng-template[igxHeader]', providers: [provideSlot(IgxCellHeaderTemplateDirective)] })
export class IgxCellHeaderTemplateDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'header';

  static ngTemplateContextGuard(
    _directive: IgxCellHeaderTemplateDirective,
    _context: unknown,
  ): _context is IgxColumnTemplateContext {
    return true;
  }
}

/** A column's editor: `let-cell="cell" let-formControl="formControl"`. */
@Directive({ selector: 'ng-template[igxCellEditor]', providers: [provideSlot(IgxCellEditorTemplateDirective)] })
export class IgxCellEditorTemplateDirective<T = Untyped, Field extends string = Untyped> extends CellTemplate<
  T,
  Field
> {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'editor';

  static ngTemplateContextGuard<T, Field extends string>(
    _directive: IgxCellEditorTemplateDirective<T, Field>,
    _context: unknown,
  ): _context is IfTyped<T, CellEditorContext<T, ValueAt<T, Field>>> {
    return true;
  }
}

/** A column's error message: `let-cell="cell" let-defaults="defaultErrorTemplate"`. */
@Directive({
  selector: 'ng-template[igxCellValidationError]',
  providers: [provideSlot(IgxCellValidationErrorDirective)],
})
export class IgxCellValidationErrorDirective<T = Untyped, Field extends string = Untyped> extends CellTemplate<
  T,
  Field
> {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'error';

  static ngTemplateContextGuard<T, Field extends string>(
    _directive: IgxCellValidationErrorDirective<T, Field>,
    _context: unknown,
  ): _context is IfTyped<T, CellErrorContext<T, ValueAt<T, Field>>> {
    return true;
  }
}

/** A column's cell in the filter row: `let-column`. */
@Directive({ selector: 'ng-template[igxFilterCellTemplate]', providers: [provideSlot(IgxFilterCellTemplateDirective)] })
export class IgxFilterCellTemplateDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'filter';
}

/** A column's summary: `let-results`. */
@Directive({ selector: 'ng-template[igxSummary]', providers: [provideSlot(IgxSummaryTemplateDirective)] })
export class IgxSummaryTemplateDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'summary';
}

/** The picture on a column group's toggle: `let-column`. */
@Directive({
  selector: 'ng-template[igxCollapsibleIndicator]',
  providers: [provideSlot(IgxCollapsibleIndicatorTemplateDirective)],
})
export class IgxCollapsibleIndicatorTemplateDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'indicator';
}

/** A group row's content: `let-group`. */
@Directive({ selector: 'ng-template[igxGroupByRow]', providers: [provideSlot(IgxGroupByRowTemplateDirective)] })
export class IgxGroupByRowTemplateDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'groupRow';
}

/** In place of a row's checkbox: `let-row`, with `index`, `key` and `selected`. */
@Directive({ selector: 'ng-template[igxRowSelector]', providers: [provideSlot(IgxRowSelectorDirective)] })
export class IgxRowSelectorDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'rowSelector';
}

/** In place of the header's checkbox: `let-head`, with `selectedCount` and `totalCount`. */
@Directive({ selector: 'ng-template[igxHeadSelector]', providers: [provideSlot(IgxHeadSelectorDirective)] })
export class IgxHeadSelectorDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'headSelector';
}

/** The row overlay's text: `let-changedCount`. */
@Directive({ selector: 'ng-template[igxRowEditText]', providers: [provideSlot(IgxRowEditTextDirective)] })
export class IgxRowEditTextDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'rowEditText';
}

/** The row overlay's buttons: `let-endRowEdit`, a function of `commit`. */
@Directive({ selector: 'ng-template[igxRowEditActions]', providers: [provideSlot(IgxRowEditActionsDirective)] })
export class IgxRowEditActionsDirective extends SlotTemplate {
  /** Tells the grid which of its parts the template fills. */
  readonly slot = 'rowEditActions';
}
