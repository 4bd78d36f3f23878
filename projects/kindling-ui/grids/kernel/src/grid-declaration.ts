import { Directive, EventEmitter, Output, contentChild, contentChildren } from '@angular/core';
import { IFilteringExpressionsTree, ISortingExpression } from 'kindling-ui/core';
import { ACTION_STRIP, Untyped } from 'kindling-ui/internal';
import { IgxColumnComponent } from './columns/column.component';
import {
  IActiveNodeChangeEventArgs,
  IColumnMovingEndEventArgs,
  IColumnMovingEventArgs,
  IColumnMovingStartEventArgs,
  IColumnResizeEventArgs,
  IColumnSelectionEventArgs,
  IColumnVisibilityChangedEventArgs,
  IColumnVisibilityChangingEventArgs,
  IFilteringEventArgs,
  IGridCellEventArgs,
  IGridClipboardEvent,
  IGridContextMenuEventArgs,
  IGridEditDoneEventArgs,
  IGridEditEventArgs,
  IGridFormGroupCreatedEventArgs,
  IGridKeydownEventArgs,
  IGridPasteDoneEventArgs,
  IGridRowEventArgs,
  IGridToolbarExportEventArgs,
  IGridValidationStatusEventArgs,
  IPinColumnCancellableEventArgs,
  IPinColumnEventArgs,
  IPinRowEventArgs,
  IRecordsChangeEventArgs,
  IRowDataCancelableEventArgs,
  IRowDataEventArgs,
  IRowDragEndEventArgs,
  IRowDragStartEventArgs,
  IRowSelectionEventArgs,
  IRowToggleEventArgs,
  ISortingEventArgs,
} from './event-args';
import { GridProperties } from './grid-properties';
import { SlotTemplate } from './templates/slots';
import { GridSelectionRange } from './types';

/** All that a template can say about a grid or a row island: the inputs, and here the outputs and the content. */
@Directive()
export abstract class GridDeclaration<T> extends GridProperties<T> {
  /** A column is about to be shown for the first time: the place to set up generated ones. */
  @Output() readonly columnInit = new EventEmitter<IgxColumnComponent<T>>();
  /** The user clicked a cell. */
  @Output() readonly cellClick = new EventEmitter<IGridCellEventArgs<T>>();
  /** The user double-clicked a cell. */
  @Output() readonly doubleClick = new EventEmitter<IGridCellEventArgs<T>>();
  /** The user clicked a row. */
  @Output() readonly rowClick = new EventEmitter<IGridRowEventArgs<T>>();
  /** The user asked for a cell's context menu. Call `preventDefault` on its `event` to show your own. */
  @Output() readonly contextMenu = new EventEmitter<IGridContextMenuEventArgs<T>>();
  /** Another cell or header has become active. The `row` of a header is -1. */
  @Output() readonly activeNodeChange = new EventEmitter<IActiveNodeChangeEventArgs>();
  /** The grid is about to act on a key. A handler can cancel that. */
  @Output() readonly gridKeydown = new EventEmitter<IGridKeydownEventArgs>();

  /** The user or `sort` is about to change the sort. A handler can cancel that. `clearSort` does not emit it. */
  @Output() readonly sorting = new EventEmitter<ISortingEventArgs>();
  /** Emits the whole new sort, for `[(sortingExpressions)]`. */
  @Output() readonly sortingExpressionsChange = new EventEmitter<ISortingExpression[]>();
  /** Follows a `sorting` that was not cancelled, with only the expressions that were changed. */
  @Output() readonly sortingDone = new EventEmitter<ISortingExpression | ISortingExpression[]>();
  /** The user or a method is about to change a filter. A handler can cancel that. */
  @Output() readonly filtering = new EventEmitter<IFilteringEventArgs>();
  /** Emits the columns' new filters, for `[(filteringExpressionsTree)]`. */
  @Output() readonly filteringExpressionsTreeChange = new EventEmitter<IFilteringExpressionsTree>();
  /** Emits the new advanced filter, for `[(advancedFilteringExpressionsTree)]`. */
  @Output() readonly advancedFilteringExpressionsTreeChange = new EventEmitter<IFilteringExpressionsTree>();
  /** Follows a `filtering` that was not cancelled, with only the filter that was changed. */
  @Output() readonly filteringDone = new EventEmitter<IFilteringExpressionsTree>();

  /** A column was resized, or fitted to its content. */
  @Output() readonly columnResized = new EventEmitter<IColumnResizeEventArgs<T>>();
  /** A column is about to be pinned or unpinned. A handler can cancel that. Setting `pinned` does not emit it. */
  @Output() readonly columnPin = new EventEmitter<IPinColumnCancellableEventArgs<T>>();
  /** A column was pinned or unpinned. */
  @Output() readonly columnPinned = new EventEmitter<IPinColumnEventArgs<T>>();
  /** A column is about to be hidden or shown. A handler can cancel that. Setting `hidden` does not emit it. */
  @Output() readonly columnVisibilityChanging = new EventEmitter<IColumnVisibilityChangingEventArgs<T>>();
  /** A column was hidden or shown. */
  @Output() readonly columnVisibilityChanged = new EventEmitter<IColumnVisibilityChangedEventArgs<T>>();
  /** The user began to drag a column's header. */
  @Output() readonly columnMovingStart = new EventEmitter<IColumnMovingStartEventArgs<T>>();
  /** Emits while a header is dragged. A handler can cancel the drag. */
  @Output() readonly columnMoving = new EventEmitter<IColumnMovingEventArgs<T>>();
  /** A column is about to move to its new place. A handler can cancel that. */
  @Output() readonly columnMovingEnd = new EventEmitter<IColumnMovingEndEventArgs<T>>();

  /** The user selected a cell. */
  @Output() readonly selected = new EventEmitter<IGridCellEventArgs<T>>();
  /** The user selected a range of cells. */
  @Output() readonly rangeSelected = new EventEmitter<GridSelectionRange>();
  /** The user is changing the selected rows. A handler may cancel it, or replace `newSelection`. */
  @Output() readonly rowSelectionChanging = new EventEmitter<IRowSelectionEventArgs<T>>();
  /** Emits the keys of the selected rows, for `[(selectedRows)]`. */
  @Output() readonly selectedRowsChange = new EventEmitter<Untyped[]>();
  /** The user is changing the selected columns. A handler can cancel that. */
  @Output() readonly columnSelectionChanging = new EventEmitter<IColumnSelectionEventArgs>();

  /** A row is about to expand or collapse. A handler can cancel that. `expandAll` and `collapseAll` do not emit it. */
  @Output() readonly rowToggle = new EventEmitter<IRowToggleEventArgs>();
  /** Emits the new map from key to state, for `[(expansionStates)]`. */
  @Output() readonly expansionStatesChange = new EventEmitter<Map<Untyped, boolean>>();
  /** The user is about to drag a row. A handler can cancel that. */
  @Output() readonly rowDragStart = new EventEmitter<IRowDragStartEventArgs<T>>();
  /** The drag of a row has ended. Set `animation` to have the ghost fly back. */
  @Output() readonly rowDragEnd = new EventEmitter<IRowDragEndEventArgs<T>>();
  /** A row is about to be pinned or unpinned. A handler can cancel that. */
  @Output() readonly rowPinning = new EventEmitter<IPinRowEventArgs<T>>();
  /** A row was pinned or unpinned. */
  @Output() readonly rowPinned = new EventEmitter<IPinRowEventArgs<T>>();

  /** A cell's editor is about to open. Cancelling it keeps the editor closed. */
  @Output() readonly cellEditEnter = new EventEmitter<IGridEditEventArgs<T>>();
  /** A cell's new value is about to be saved. A handler may replace `newValue`, or cancel to keep the editor open. */
  @Output() readonly cellEdit = new EventEmitter<IGridEditEventArgs<T>>();
  /** A cell's new value was accepted. In a row edit, it is saved with the row. */
  @Output() readonly cellEditDone = new EventEmitter<IGridEditDoneEventArgs<T>>();
  /** A cell's edit has ended, whether it was saved or discarded. */
  @Output() readonly cellEditExit = new EventEmitter<IGridEditDoneEventArgs<T>>();
  /** A row edit is about to begin. A handler can cancel that. */
  @Output() readonly rowEditEnter = new EventEmitter<IGridEditEventArgs<T>>();
  /** A row's changes are about to be saved. A handler may replace `newValue`, or cancel to keep the edit open. */
  @Output() readonly rowEdit = new EventEmitter<IGridEditEventArgs<T>>();
  /** A row's changes were saved to the data, or to the batch. */
  @Output() readonly rowEditDone = new EventEmitter<IGridEditDoneEventArgs<T>>();
  /** A row edit has ended, whether it was saved or not. */
  @Output() readonly rowEditExit = new EventEmitter<IGridEditEventArgs<T>>();
  /** A row that the user made is about to be added. A handler can cancel that. */
  @Output() readonly rowAdd = new EventEmitter<IRowDataCancelableEventArgs<T>>();
  /** A record was added to the data, or to the batch. */
  @Output() readonly rowAdded = new EventEmitter<IRowDataEventArgs<T>>();
  /** A record is about to be deleted. A handler can cancel that. */
  @Output() readonly rowDelete = new EventEmitter<IRowDataCancelableEventArgs<T>>();
  /** A record was deleted from the data, or in the batch. */
  @Output() readonly rowDeleted = new EventEmitter<IRowDataEventArgs<T>>();
  /** With `immutable`, the records that were added, updated or removed. */
  @Output() readonly recordsChange = new EventEmitter<IRecordsChangeEventArgs<T>>();
  /** A record got its `FormGroup`. Add rules across fields here. */
  @Output() readonly formGroupCreated = new EventEmitter<IGridFormGroupCreatedEventArgs>();
  /** The grid as a whole has turned valid or invalid. */
  @Output() readonly validationStatusChange = new EventEmitter<IGridValidationStatusEventArgs>();

  /** Cells are about to be copied. A handler may change the texts, or cancel. */
  @Output() readonly gridCopy = new EventEmitter<IGridClipboardEvent>();
  /** Texts are about to be pasted. A handler may change them, or cancel. */
  @Output() readonly gridPaste = new EventEmitter<IGridClipboardEvent>();
  /** A paste has ended. It tells how many cells were pasted, and which were rejected. */
  @Output() readonly gridPasteDone = new EventEmitter<IGridPasteDoneEventArgs<T>>();
  /** The toolbar is about to export. A handler may change the options, or cancel. */
  @Output() readonly toolbarExporting = new EventEmitter<IGridToolbarExportEventArgs>();

  /** @internal */
  readonly declaredColumns = contentChildren<IgxColumnComponent<T>>(IgxColumnComponent);
  /** @internal */
  readonly declaredTemplates = contentChildren(SlotTemplate);
  /** @internal */
  readonly declaredStrip = contentChild(ACTION_STRIP, { descendants: false });
}
