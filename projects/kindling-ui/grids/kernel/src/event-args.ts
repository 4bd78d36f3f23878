import type { FormGroup } from '@angular/forms';
import {
  CancelableEventArgs,
  IBaseEventArgs,
  IFilteringExpressionsTree,
  IGroupingExpression,
  ISortingExpression,
  IgxBaseExporter,
  IgxExporterOptionsBase,
} from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';
import type { IgxColumnComponent } from './columns/column.component';
import type { CellType, GridType, ICellId, RowType } from './types';

/** Tells which cell the user acted on. */
export interface IGridCellEventArgs<T = Untyped> extends IBaseEventArgs {
  /** The cell, with its value, row and column. */
  cell: CellType<T>;
  /** The DOM event behind it. */
  event: Event;
}

/** Tells which row the user acted on. */
export interface IGridRowEventArgs<T = Untyped> extends IBaseEventArgs {
  /** The row, with its key and record. */
  row: RowType<T>;
  /** The DOM event behind it. */
  event: Event;
}

/** Tells on which cell and row the user asked for a context menu. */
export interface IGridContextMenuEventArgs<T = Untyped> extends IGridCellEventArgs<T>, IGridRowEventArgs<T> {}

/** The parts of a grid that can be active. */
export type GridKeydownTargetType =
  'dataCell' | 'groupRow' | 'summaryCell' | 'headerCell' | 'filterCell' | 'masterDetailRow' | 'hierarchicalRow';

/** Tells where the keyboard now is in the grid. */
export interface IActiveNodeChangeEventArgs {
  /** The row's index, or -1 for the header and the filter row. */
  row: number;
  /** The column's visible index. */
  column: number;
  /** The kind of part that is active. */
  tag: GridKeydownTargetType;
}

/** A key that the grid is about to act on. Cancel it to act yourself. */
export interface IGridKeydownEventArgs extends IBaseEventArgs, CancelableEventArgs {
  /** The kind of part that `target` is. */
  targetType: GridKeydownTargetType;
  /** A cell; a column for a header or filter cell; else a row. */
  target: Untyped;
  /** The key press. */
  event: KeyboardEvent;
}

/** The sort is about to change. A handler can cancel that. */
export interface ISortingEventArgs extends IBaseEventArgs, CancelableEventArgs {
  /** The sort that is about to apply. */
  sortingExpressions: ISortingExpression[];
}

/** Describes a change of the grouping. */
export interface IGroupingDoneEventArgs {
  /** The levels of grouping after the change. */
  expressions: IGroupingExpression[];
  /** The columns that the change groups by. */
  groupedColumns: IgxColumnComponent[];
  /** The columns that are no longer grouped by. */
  ungroupedColumns: IgxColumnComponent[];
}

/** A filter is about to change. A handler can cancel that. */
export interface IFilteringEventArgs extends IBaseEventArgs, CancelableEventArgs {
  /** The filter that is about to apply. */
  filteringExpressions: IFilteringExpressionsTree;
}

/** Describes a change of a column's width. */
export interface IColumnResizeEventArgs<T = Untyped> extends IBaseEventArgs {
  /** The column that was resized. */
  column: IgxColumnComponent<T>;
  /** The width before, as CSS. */
  prevWidth: string;
  /** The width now, as CSS. */
  newWidth: string;
}

/** Tells that a column was pinned or unpinned. */
export interface IPinColumnEventArgs<T = Untyped> extends IBaseEventArgs {
  /** The column that is pinned or unpinned. */
  column: IgxColumnComponent<T>;
  /** At the time of the event: before the change in `columnPin`, and after it in `columnPinned`. */
  isPinned: boolean;
  /** Its place among the columns on that side. A handler of `columnPin` may change it. */
  insertAtIndex?: number;
}

/** A column is about to be pinned or unpinned. A handler can cancel that. */
export interface IPinColumnCancellableEventArgs<T = Untyped> extends IPinColumnEventArgs<T>, CancelableEventArgs {}

/** Tells that a column was hidden or shown. */
export interface IColumnVisibilityChangedEventArgs<T = Untyped> extends IBaseEventArgs {
  /** The column that is hidden or shown. */
  column: IgxColumnComponent<T>;
  /** Whether it is hidden. */
  newValue: boolean;
}

/** A column is about to be hidden or shown. A handler can cancel that. */
export interface IColumnVisibilityChangingEventArgs<T = Untyped>
  extends IColumnVisibilityChangedEventArgs<T>, CancelableEventArgs {}

/** Tells which column the user began to drag. */
export interface IColumnMovingStartEventArgs<T = Untyped> extends IBaseEventArgs {
  /** The column that moves. */
  source: IgxColumnComponent<T>;
}

/** A column is being dragged. A handler can cancel the drag. */
export interface IColumnMovingEventArgs<T = Untyped> extends IColumnMovingStartEventArgs<T>, CancelableEventArgs {}

/** Tells where a moved column lands. */
export interface IColumnMovingEndEventArgs<T = Untyped> extends IColumnMovingEventArgs<T> {
  /** The column that it lands beside. */
  target: IgxColumnComponent<T>;
}

/** The lists hold records, and are made only when they are read. */
export interface IRowSelectionEventArgs<T = Untyped> extends IBaseEventArgs, CancelableEventArgs {
  /** The records that were selected before. */
  readonly oldSelection: T[];
  /** The records that will be selected. A handler may replace them. */
  newSelection: T[];
  /** The records that the change selects. */
  readonly added: T[];
  /** The records that the change deselects. */
  readonly removed: T[];
  /** Whether the change leaves every row selected. */
  readonly allRowsSelected: boolean;
  /** The DOM event behind it, if the user caused it. */
  readonly event?: Event;
}

/** The lists hold fields. */
export interface IColumnSelectionEventArgs extends IBaseEventArgs, CancelableEventArgs {
  /** The fields of the columns that were selected before. */
  readonly oldSelection: string[];
  /** The fields of the columns that will be selected. */
  newSelection: string[];
  /** The fields of the columns that the change selects. */
  readonly added: string[];
  /** The fields of the columns that the change deselects. */
  readonly removed: string[];
  /** The DOM event behind it, if the user caused it. */
  readonly event?: Event;
}

interface RowKeyArgs extends IBaseEventArgs {
  /** The record's `primaryKey` value, or without one the record itself. */
  rowKey: Untyped;
  /** The older name of `rowKey`. */
  rowID: Untyped;
}

/** A row is about to expand or collapse. A handler can cancel that. */
export interface IRowToggleEventArgs extends RowKeyArgs, CancelableEventArgs {
  /** The state that it is about to have. */
  expanded: boolean;
  /** The DOM event behind it, if the user caused it. */
  event?: Event;
}

/** Describes the pinning or unpinning of a row. */
export interface IPinRowEventArgs<T = Untyped> extends RowKeyArgs, CancelableEventArgs {
  /** The row, if the grid shows it. */
  row: RowType<T> | undefined;
  /** The state that it is about to have. */
  isPinned: boolean;
  /** Its place among the pinned rows. */
  insertAtIndex?: number;
}

/** Tells which record was added or deleted. */
export interface IRowDataEventArgs<T = Untyped> extends RowKeyArgs {
  /** The record of the row. */
  rowData: T;
  /** The older name of `rowData`. */
  data: T;
  /** The older name of `rowKey`. */
  primaryKey: Untyped;
}

/** A record is about to be added or deleted. A handler can cancel that. */
export interface IRowDataCancelableEventArgs<T = Untyped> extends IRowDataEventArgs<T>, CancelableEventArgs {
  /** In `rowAdd`, whether the new row passes validation. */
  valid?: boolean;
  /** The DOM event behind it, if the user caused it. */
  event?: Event;
}

/** Describes one step in the edit of a cell or a row. */
export interface IGridEditDoneEventArgs<T = Untyped> extends IRowDataEventArgs<T> {
  /** A value in cell events, and a record in row events. */
  oldValue: Untyped;
  /** The value or record after the edit. Handlers of `cellEdit` and `rowEdit` may replace it. */
  newValue?: Untyped;
  /** Identifies the cell, in the events of a cell. */
  cellID?: ICellId;
  /** The cell's column, in the events of a cell. */
  column?: IgxColumnComponent<T>;
  /** The DOM event behind it, if the user caused it. */
  event?: Event;
  /** Whether the edit passes validation. An invalid one is saved unless you cancel it. */
  valid: boolean;
  /** Whether the row is a new one that is being added. */
  isAddRow: boolean;
  /** The older name of `isAddRow`. */
  addRow: boolean;
  /** The older name of `isAddRow`. */
  newRow: boolean;
}

/** A step in the edit of a cell or a row that a handler can cancel. */
export interface IGridEditEventArgs<T = Untyped> extends IGridEditDoneEventArgs<T>, CancelableEventArgs {}

/** One changed record, for a store to apply. */
export interface IRecordUpdate<T = Untyped> {
  /** The key that the record had before the change. */
  readonly key: Untyped;
  /** The new record. */
  readonly record: T;
  /** The top-level fields that changed, each with its whole new value. */
  readonly changes: Partial<T>;
}

/** What an edit added, changed and removed, for a store to apply. */
export interface IRecordsChangeEventArgs<T = Untyped> extends IBaseEventArgs {
  /** The new records. */
  readonly added: T[];
  /** In a tree grid, the key of each added record's parent, or undefined for a root. */
  readonly parentKeys: Untyped[];
  /** The changed records, each with its former key and its changes. */
  readonly updated: IRecordUpdate<T>[];
  /** With the descendants that went with them. */
  readonly removed: T[];
}

/** Hands out a record's form, so that you can add rules across fields. */
export interface IGridFormGroupCreatedEventArgs extends IBaseEventArgs {
  /** Has the controls of the record's fields. That of `address.city` is named `address_city`. */
  formGroup: FormGroup;
}

/** Tells that the grid has turned valid or invalid. */
export interface IGridValidationStatusEventArgs extends IBaseEventArgs {
  /** The state of the grid as a whole. */
  status: 'VALID' | 'INVALID';
}

/** Cells are about to be copied or pasted. A handler may change the texts, or cancel. */
export interface IGridClipboardEvent extends IBaseEventArgs, CancelableEventArgs {
  /** The texts, by row and column. A handler may change them. */
  data: string[][];
}

/** A cell that a paste left as it was. */
export interface IRejectedCell<T = Untyped> {
  /** Neither is set for text that lay beyond the last row or column. */
  row?: RowType<T>;
  /** The column that the text was meant for, if there is one. */
  column?: IgxColumnComponent<T>;
  /** The text that was not taken. */
  text: string;
  /** Why the text was not taken. */
  reason: 'unreadable' | 'invalid' | 'cancelled' | 'failed' | 'no room';
  /** In the grid's language. */
  message: string;
}

/** Tells what a paste changed, and what it could not. */
export interface IGridPasteDoneEventArgs<T = Untyped> extends IBaseEventArgs {
  /** How many cells changed. */
  pasted: number;
  /** The cells that kept their values, each with the reason. */
  rejected: IRejectedCell<T>[];
}

/** The toolbar is about to export. A handler may change the options, or cancel. */
export interface IGridToolbarExportEventArgs extends IBaseEventArgs, CancelableEventArgs {
  /** The grid that is exported. */
  grid: GridType;
  /** The service that writes the file, whose events you can subscribe to. */
  exporter: IgxBaseExporter;
  /** The settings of this export, which a handler may change. */
  options: IgxExporterOptionsBase;
}

/** A drag of rows, as the events of a drop area have it in `drag`. */
export interface IRowDrag<T = Untyped> {
  /** The row whose handle was taken. */
  readonly data: RowType<T>;
  /** That row or, if it is selected, all selected rows that are visible. */
  readonly rows: RowType<T>[];
  /** The element that follows the pointer. */
  readonly ghostElement?: HTMLElement;
}

interface IRowDragEventArgs<T> extends IBaseEventArgs {
  /** The drag, whose `rows` are all that are dragged. */
  dragDirective: IRowDrag<T>;
  /** The row whose handle was taken. */
  dragData: RowType<T>;
  /** The element that is dragged. */
  dragElement: HTMLElement;
}

/** A row is about to be dragged. A handler can cancel that. */
export interface IRowDragStartEventArgs<T = Untyped> extends IRowDragEventArgs<T>, CancelableEventArgs {}

/** The drag of a row has ended. */
export interface IRowDragEndEventArgs<T = Untyped> extends IRowDragEventArgs<T> {
  /** Set it to have the ghost fly back to its row. */
  animation: boolean;
}
