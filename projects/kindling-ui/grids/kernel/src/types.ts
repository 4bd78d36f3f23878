import type { TemplateRef } from '@angular/core';
import type { FormControl, ValidationErrors } from '@angular/forms';
import { ColumnPinningPosition, IGroupByRecord, IgxSummaryResult } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';
import type { IgxColumnComponent } from './columns/column.component';
import type { GridBase } from './grid-base';

/** What all grids have in common. */
export type GridType<T = Untyped> = GridBase<T>;

/** How many rows, cells or columns the user can select. */
export const GridSelectionMode = {
  none: 'none',
  single: 'single',
  multiple: 'multiple',
  /** For a tree grid's rows: a parent follows its children. */
  multipleCascade: 'multipleCascade',
} as const;
export type GridSelectionMode = (typeof GridSelectionMode)[keyof typeof GridSelectionMode];

/** Whether users filter in a row of inputs, or in an Excel-style menu. */
export const FilterMode = { quickFilter: 'quickFilter', excelStyleFilter: 'excelStyleFilter' } as const;
export type FilterMode = (typeof FilterMode)[keyof typeof FilterMode];

/** Whether the grid cuts its data into pages, or `data` is one page that the app loads. */
export const GridPagingMode = { Local: 'local', Remote: 'remote' } as const;
export type GridPagingMode = (typeof GridPagingMode)[keyof typeof GridPagingMode];

/** Whether a group's summary stands above or below its rows. */
export const GridSummaryPosition = { top: 'top', bottom: 'bottom' } as const;
export type GridSummaryPosition = (typeof GridSummaryPosition)[keyof typeof GridSummaryPosition];

/** Whether an edit is validated at each change, or only when its editor closes. */
export type GridValidationTrigger = 'change' | 'blur';

/** Whether pinned rows stand above or below the others. */
export enum RowPinningPosition {
  Top,
  Bottom,
}

/** The side of the target on which a moved column lands. */
export enum DropPosition {
  BeforeDropTarget,
  AfterDropTarget,
}

/** Where a grid puts its pinned columns and rows. */
export interface IPinningConfig {
  /** The side for columns that have no `pinningPosition`. It is the start by default. */
  columns?: ColumnPinningPosition;
  /** The place of pinned rows. It is the top by default. */
  rows?: RowPinningPosition;
}

/** By class or CSS property: a value, or a function of the row that gives one. */
export type RowRules<T = Untyped> = Readonly<
  Record<string, ((row: RowType<T>) => unknown) | string | number | boolean>
>;

/** A rectangle of cells, with both of its ends. */
export interface GridSelectionRange {
  /** The index of the first row. */
  rowStart: number;
  /** The index of the last row. */
  rowEnd: number;
  /** A visible index, or a field. */
  columnStart: number | string;
  /** The last column, as a visible index or a field. */
  columnEnd: number | string;
}

/** How a grid copies and pastes. */
export interface IClipboardOptions {
  /** Whether the grid copies and pastes at all. */
  enabled?: boolean;
  /** False turns pasting off, and leaves copying on. */
  paste?: boolean;
  /** Whether other programs get a line of headers. */
  copyHeaders?: boolean;
  /** Whether they get what a column's `formatter` makes of a value. */
  copyFormatters?: boolean;
  /** What stands between copied cells. It is a tab by default. */
  separator?: string;
}

/** Where a grid's search stands. */
export interface ISearchInfo {
  /** The text that is looked for. */
  searchText: string;
  /** Whether upper and lower case are told apart. */
  caseSensitive: boolean;
  /** Whether a cell's whole text must match. */
  exactMatch: boolean;
  /** The number of matches, in rows that are not rendered too. */
  matchCount: number;
  /** Which match is active, from 0. */
  activeMatchIndex: number;
  /** One entry for each match, in reading order. */
  readonly matchInfoCache: { row: Untyped; column: string; index: number }[];
}

/** Whether a cell or a row is valid, and why not. */
export interface IGridValidationState {
  /** `PENDING` while an async validator has yet to answer. */
  readonly status: 'VALID' | 'INVALID' | 'PENDING';
  /** The errors that the validators gave, or null. A row's are those across fields. */
  readonly errors: ValidationErrors | null;
}

/** The validation state of one field of a record. */
export interface IFieldValidationState extends IGridValidationState {
  /** The field that the state is about. */
  readonly field: string;
  /** Whether the field passes its validators. */
  readonly valid: boolean;
}

/** The validation state of one edited record. */
export interface IRecordValidationState extends IGridValidationState {
  /** The record's `primaryKey` value, or without one the record itself. */
  readonly key: Untyped;
  /** Whether the record and all of its fields pass their validators. */
  readonly valid: boolean;
  /** The state of each of the record's fields. */
  readonly fields: IFieldValidationState[];
  /** The older name of `key`. */
  readonly id: Untyped;
  /** The older name of `fields`. */
  readonly state: IFieldValidationState[];
}

/** A row of a grid: a record, a group or a summary. It need not be rendered. */
export interface RowType<T = Untyped> {
  /** The row's place among the visible rows when this object was made, or -1 when it was not among them. */
  readonly index: number;
  /** The value of the grid's `primaryKey`, or the record itself without one. */
  readonly key: Untyped;
  /** The record, with any values that are not committed yet. */
  readonly data: T;
  /** The cells of the visible columns. A row without a record has none. */
  readonly cells: CellType<T>[];
  /** The grid that it belongs to. */
  readonly grid: GridType<T>;
  /** Whether the row is selected. Set it to select or deselect the row. */
  selected: boolean;
  /** Whether the row's details or children show. Set it to expand or collapse the row. */
  expanded: boolean;
  /** Whether the row stays in view. Set it to pin or unpin the row. */
  pinned: boolean;
  /** Deleted in a batch that is not committed yet. */
  readonly deleted: boolean;
  /** Whether the row is in a row edit. */
  readonly inEditMode: boolean;
  /** Whether it is the row that is being added. */
  readonly addRowUI: boolean;
  /** The state of the row's FormGroup, whose `errors` are those of cross-field validators. */
  readonly validation: IGridValidationState;
  /** Whether the row heads a group, and holds no record. */
  readonly isGroupByRow: boolean;
  /** The group that a group row heads. */
  readonly groupRow: IGroupByRecord<T> | undefined;
  /** Whether the row shows summaries, and holds no record. */
  readonly isSummaryRow: boolean;
  /** A summary row's results, by field. */
  readonly summaries: Map<string, IgxSummaryResult[]> | undefined;
  /** In a tree grid, 0 for a root. */
  readonly level: number;
  /** Whether the row has children to expand to. */
  readonly hasChildren: boolean;
  /** In a tree grid, the row one level up. */
  readonly parent: RowType<T> | undefined;
  /** In a tree grid, the rows one level down. */
  readonly children: RowType<T>[];
  /** The row's place in a tree grid, under igx's names. */
  readonly treeRow: ITreeGridRecord<T>;
  /** Undefined while it is not rendered. */
  readonly nativeElement: HTMLElement | undefined;
  /** Merges these fields into the record, as `updateRow` does. */
  update(value: Partial<T>): void;
  /** Deletes the record, as `deleteRow` does. */
  delete(): void;
  /** Keeps the row in view, and tells whether that changed anything. */
  pin(): boolean;
  /** Returns the row to its place, and tells whether that changed anything. */
  unpin(): boolean;
  /** Opens a new row under this one. */
  beginAddRow(): void;
}

/** A tree grid's row, as far as its place in the tree goes. */
export type ITreeGridRecord<T = Untyped> = Pick<
  RowType<T>,
  'key' | 'data' | 'level' | 'expanded' | 'parent' | 'children'
>;

/** igx has a class for each of these. */
export type IgxGridRow<T = Untyped> = RowType<T>;
/** The igx name for a tree grid's `RowType`. */
export type IgxTreeGridRow<T = Untyped> = RowType<T>;
/** The igx name for `CellType`. */
export type IgxGridCell<T = Untyped> = CellType<T>;

/** Identifies a cell by its record and its column. */
export interface ICellId {
  /** The record's `primaryKey` value, or without one the record itself. */
  rowID: Untyped;
  /** The column's `index`. */
  columnID: number;
  /** The row's place among the visible rows. */
  rowIndex: number;
}

/** A cell of a grid. It need not be rendered. */
export interface CellType<T = Untyped, Value = Untyped> {
  /** Setting it is the same as `update()`. */
  value: Value;
  /** Where it stands: its row's index, and its column's visible index. */
  readonly selectionNode: { row: number; column: number };
  /** What the cell's editor holds. */
  editValue: Untyped;
  /** Whether the editor is open. Setting it opens the editor, or saves it. */
  editMode: boolean;
  /** Whether the user can edit this cell. */
  readonly editable: boolean;
  /** The row, whose `data` is the record. */
  readonly row: RowType<T>;
  /** The column, whose `field` the cell shows. */
  readonly column: IgxColumnComponent<T>;
  /** The grid that it belongs to. */
  readonly grid: GridType<T>;
  /** The record's key, with the indexes of the row and the column. */
  readonly id: ICellId;
  /** Whether the keyboard is on this cell. */
  readonly active: boolean;
  /** Whether the cell is in a selected range. */
  selected: boolean;
  /** Whether the cell is valid, and why not. */
  readonly validation: IGridValidationState;
  /** The older name of `validation.errors`. */
  readonly errors: ValidationErrors | null;
  /** Undefined while it is not rendered. */
  readonly nativeElement: HTMLElement | undefined;
  /** Makes this the active cell, scrolls to it and focuses the grid. */
  activate(): void;
  /** Replaces the value, as `updateCell` does. */
  update(value: Untyped): void;
}

/** The variables of an `igxCell` template. */
export interface IgxCellTemplateContext<T = Untyped, Value = Untyped> {
  /** The cell's value. */
  $implicit: Value;
  /** The cell, which leads to its row and record. */
  cell: CellType<T, Value>;
  /** The column's input of that name. */
  additionalTemplateContext?: Untyped;
}

export interface CellEditorContext<T, Value> extends IgxCellTemplateContext<T, Value> {
  formControl: FormControl<Value>;
}

export interface CellErrorContext<T, Value> extends IgxCellTemplateContext<T, Value> {
  defaultErrorTemplate: TemplateRef<unknown>;
}

/** The variables of an `igxHeader` template. */
export interface IgxColumnTemplateContext<T = Untyped> {
  /** The column that the header belongs to. */
  $implicit: IgxColumnComponent<T>;
  /** The column that the header belongs to. */
  column: IgxColumnComponent<T>;
}
