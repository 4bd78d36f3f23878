import { Directive, Input, TemplateRef, booleanAttribute, numberAttribute, untracked } from '@angular/core';
import {
  FilteringExpressionsTree,
  FilteringLogic,
  GridCellMergeMode,
  GridSummaryCalculationMode,
  IFilteringExpressionsTree,
  IFilteringStrategy,
  IGridMergeStrategy,
  IGridResourceStrings,
  IGridSortingStrategy,
  ISortingExpression,
  ISortingOptions,
} from 'kindling-ui/core';
import { Length, Untyped, reactive } from 'kindling-ui/internal';
import type { ColumnDef } from './columns/column-def';
import type { IgxColumnComponent } from './columns/column.component';
import {
  FilterMode,
  GridPagingMode,
  GridSelectionMode,
  GridSummaryPosition,
  GridValidationTrigger,
  IClipboardOptions,
  IPinningConfig,
  RowRules,
} from './types';

/** The inputs that grids and row islands share. A child grid follows these fields of its island. */
@Directive()
export abstract class GridProperties<T> {
  /** The field that identifies a record. */
  @Input() primaryKey: string | null | undefined;
  /** The columns as data. They come before any `igx-column` elements. To change them, bind a new array. */
  @Input() columnDefs: readonly ColumnDef<T>[] | null | undefined;
  /** Makes a column of each field, when none is declared or defined. */
  @Input({ transform: booleanAttribute }) autoGenerate = false;
  /** The fields that `autoGenerate` makes no column for. */
  @Input() autoGenerateExclude: readonly string[] = [];
  /** Any CSS length, or `null` to be as wide as the columns. */
  @Input() width: Untyped = '100%';
  /** Any CSS length, or `null` to be as tall as the rows. */
  @Input() height: Untyped = '100%';
  /** In pixels. Without one, the theme and `--ig-size` decide. */
  @Input() rowHeight: Untyped;
  /** The width of columns that have none. */
  @Input() columnWidth: Length | null | undefined;
  /** The locale for formatting and sorting. Without one, the app's `LOCALE_ID`. */
  @Input() locale: string | null | undefined;
  /** Replaces some of the built-in texts, for this instance only. */
  @Input() resourceStrings: IGridResourceStrings | null | undefined;
  /** Shows a spinner, or the `loadingGridTemplate`. */
  @Input({ transform: booleanAttribute }) isLoading = false;
  /** Replaces the spinner that `isLoading` shows. */
  @Input() loadingGridTemplate: TemplateRef<unknown> | null | undefined;
  /** Replaces the message of a grid without data. */
  @Input() emptyGridMessage = '';
  /** Replaces the message that shows when no row passes the filter. */
  @Input() emptyFilteredGridMessage = '';
  /** What is shown without rows, in place of either message. */
  @Input() emptyGridTemplate: TemplateRef<unknown> | null | undefined;
  /** By CSS class, whether a row has it: a value, or a function of the row. */
  @Input() rowClasses: RowRules<T> | null | undefined;
  /** By CSS property, a row's style: a value, or a function of the row. */
  @Input() rowStyles: RowRules<T> | null | undefined;
  /** The name that screen readers announce. */
  @Input('aria-label') ariaLabel: string | null | undefined;
  /** The id of an element whose text names it for screen readers. */
  @Input('aria-labelledby') ariaLabelledBy: string | null | undefined;

  /** Lets users move columns. */
  @Input({ transform: booleanAttribute }) moving = false;
  /** Gives each row a handle to drag it by. It must stand in the template, which is what brings its code. */
  @Input({ transform: booleanAttribute }) rowDraggable = false;
  /** Replaces the picture on that handle. */
  @Input() dragIndicatorIconTemplate: TemplateRef<unknown> | null | undefined;
  /** The sides at which columns and rows are pinned. */
  @Input() pinning: IPinningConfig | null | undefined = {};

  /** The fields to sort by, of which the first counts most. It can be bound both ways. */
  @Input() sortingExpressions: ISortingExpression[] = [];
  /** Whether a click on a header or a call of `sort` adds to the sort, or with the mode `single` replaces it. */
  @Input() sortingOptions: ISortingOptions = { mode: 'multiple' };
  /** Replaces the whole sort. `NoopSortingStrategy` leaves it to a server. */
  @Input() sortStrategy: IGridSortingStrategy | null | undefined;

  /** When the columns with `merge` show equal neighbours as one cell. */
  @Input() cellMergeMode: GridCellMergeMode = 'onSort';
  /** Decides which neighbouring cells merge, in columns with `merge`. */
  @Input() mergeStrategy: IGridMergeStrategy | null | undefined;

  /** Shows the filter row, or the menus. */
  @Input({ transform: booleanAttribute }) allowFiltering = false;
  /** Whether `allowFiltering` gives a row of inputs, or an Excel-style menu in each header. */
  @Input() filterMode: FilterMode = 'quickFilter';
  /** The filters of the columns. It can be bound both ways. */
  @Input() filteringExpressionsTree: IFilteringExpressionsTree = new FilteringExpressionsTree(FilteringLogic.And);
  /** Puts the advanced filter's button into the default toolbar. */
  @Input({ transform: booleanAttribute }) allowAdvancedFiltering = false;
  /** Conditions on any fields, which a row must pass as well as the columns' filters. */
  @Input() advancedFilteringExpressionsTree: IFilteringExpressionsTree | null | undefined;
  /** Replaces the matching. `NoopFilteringStrategy` leaves it to a server. */
  @Input() filterStrategy: IFilteringStrategy | null | undefined;
  /** Supplies the values of a menu's list, such as from a server. The tree holds the other columns' filters. */
  @Input() uniqueColumnValuesStrategy:
    | ((column: IgxColumnComponent<T>, tree: IFilteringExpressionsTree, done: (values: Untyped[]) => void) => void)
    | null
    | undefined;

  /** How many rows the user can select. */
  @Input() rowSelection: GridSelectionMode = 'none';
  /** Whether the user can select no cell, one cell, or ranges. */
  @Input() cellSelection: GridSelectionMode = 'multiple';
  /** How many columns the user can select, by a click on the header. */
  @Input() columnSelection: GridSelectionMode = 'none';
  /** Hides the checkboxes of a grid with `rowSelection`. */
  @Input({ transform: booleanAttribute }) hideRowSelectors = false;
  /** Whether a click anywhere on a row selects it, and not only one on its checkbox. */
  @Input({ transform: booleanAttribute }) selectRowOnClick = true;

  /** With `remote`, the data is one page, which the app loads. */
  @Input() pagingMode: GridPagingMode = 'local';
  /** With remote paging, how many records the server has. */
  @Input({ transform: numberAttribute }) totalRecords = NaN;
  /** By key, the rows that were expanded or collapsed. */
  @Input() expansionStates: Map<Untyped, boolean> = new Map();

  /** Whether summaries are shown for the whole grid, for its groups and tree levels, or both. */
  @Input() summaryCalculationMode: GridSummaryCalculationMode = 'rootAndChildLevels';
  /** Whether a group's summary stands above or below its rows. */
  @Input() summaryPosition: GridSummaryPosition = 'bottom';
  /** The height of a summary row, in pixels. By default it fits the results. */
  @Input() summaryRowHeight: Length | null | undefined;
  /** Keeps a group's summary in view while the group is collapsed. */
  @Input({ transform: booleanAttribute }) showSummaryOnCollapse = false;

  /** Saves a row's changes together, makes the columns editable by default, and allows `beginAddRow`. */
  @Input({ transform: booleanAttribute }) rowEditable = false;
  /** Refuses every change, addition and deletion, by users and by the API. New data and `applyUpdates` still arrive. */
  @Input({ transform: booleanAttribute }) readonly = false;
  /** Tells which records cannot be changed, moved or deleted. */
  @Input() rowReadonly: ((record: T) => unknown) | null | undefined;
  /** Makes the record of each row that a user adds or pastes. For a child row, it gets the parent's record. */
  @Input() newRecord: ((parent: Untyped) => Partial<NoInfer<T>>) | null | undefined;
  /** Keeps changes in `transactions` until they are committed. */
  @Input({ transform: booleanAttribute }) batchEditing = false;
  /** Saves the open edit when the user presses or focuses anything outside it. With false, the edit stays open. */
  @Input({ transform: booleanAttribute }) saveOnLeave = true;
  /** Has the browser ask before the tab is closed or reloaded with unsaved changes. Only the root grid's counts. */
  @Input({ transform: booleanAttribute }) warnOnLeave = true;
  /** Never writes to `data` or its records, and emits `recordsChange` and `dataChange` instead. */
  @Input({ transform: booleanAttribute }) immutable = false;
  /** Whether an edit is validated at each change, or only when its editor closes. */
  @Input() validationTrigger: GridValidationTrigger = 'change';
  /** How long the grid offers to show an added row, in milliseconds. */
  @Input({ transform: numberAttribute }) snackbarDisplayTime = 6000;

  /** Turns copying and pasting off, or changes what is copied. */
  @Input() clipboardOptions: IClipboardOptions | null | undefined;

  /** What joins the filters of the columns: And or Or. */
  @Input()
  get filteringLogic(): FilteringLogic {
    return this.filteringExpressionsTree?.operator ?? FilteringLogic.And;
  }
  set filteringLogic(operator: FilteringLogic) {
    const { filteringOperands = [] } = untracked(() => this.filteringExpressionsTree) ?? {};
    this.filteringExpressionsTree = Object.assign(new FilteringExpressionsTree(operator), { filteringOperands });
  }

  /** The older name of `rowEditable`. */
  @Input({ transform: booleanAttribute })
  set rowEditing(editable: boolean) {
    this.rowEditable = editable;
  }

  constructor() {
    reactive(this);
  }
}
