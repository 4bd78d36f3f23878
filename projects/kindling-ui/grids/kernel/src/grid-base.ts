import { Directive, Input, computed, untracked } from '@angular/core';
import {
  GridSaveHandler,
  IFilteringExpressionsTree,
  IFilteringOperation,
  IGridSaveOptions,
  IGridSaveOutcome,
  ISortingExpression,
  IgxTransactionService,
} from 'kindling-ui/core';
import { Untyped, toText } from 'kindling-ui/internal';
import type { IgxPaginatorComponent } from 'kindling-ui/paginator';
import { IgxColumnComponent } from './columns/column.component';
import { RowKind, kindOf } from './data/entries';
import { mapIndexes } from './data/row-indexes';
import { GridKeydownTargetType } from './event-args';
import { GridColumnApi } from './grid-column-api';
import { found } from './handles/found';
import { GridRow } from './handles/grid-row';
import { CellType, GridSelectionRange, ISearchInfo, RowType } from './types';

type ColumnTest<T> = ((column: IgxColumnComponent<T>) => boolean) | null;
interface IGridNavigation {
  readonly activeNode: { row: number; column: number };
  setActiveNode(node: { row: number; column?: number }): void;
}
interface ICellPosition {
  rowIndex: number;
  visibleColumnIndex: number;
}

/** The methods and properties that all grids share. Each hands the work to a feature. */
@Directive()
export abstract class GridBase<T = Untyped> extends GridColumnApi<T> {
  private readonly viewItems = computed<Untyped[]>(() => {
    const { store, rows, summaries, features } = this.current;
    const { entries, count, top, body } = rows.list();
    const { records } = store.set();
    const items = Array.from({ length: count - Number(summaries.showsTotal()) }, (_, index) =>
      kindOf(entries.at(index)) === RowKind.Record ? records[entries.at(index)] : this.#rowAt(index)?.viewItem,
    );
    items.splice(top + body - 1, Number(!!features.blankRow()));
    return items;
  });

  // Rows and cells

  /** The records that pass the filter, in sorted order, on all pages. */
  get filteredSortedData(): T[] {
    return this.current.arranger.matchingRecords();
  }

  /** What the visible rows hold, by row index: records, and the items of group, summary and detail rows. */
  get dataView(): Untyped[] {
    return this.viewItems();
  }

  /** The paginator in the grid, if it has one. */
  get paginator(): IgxPaginatorComponent {
    return this.commands.pager.paginator() as IgxPaginatorComponent;
  }

  /** Finds a row by its place among the visible rows, rendered or not. It gives undefined for no match. */
  getRowByIndex(index: number): RowType<T> {
    return found(this.#rowAt(index));
  }

  /** Finds a row by its record's key, rendered or not. It gives undefined for no match. */
  getRowByKey(key: Untyped): RowType<T> {
    return found(this.#rowAt(this.current.rows.indexOf(key)));
  }

  /** The record with this key, with its pending values, also when it is not visible. */
  getRowData(key: Untyped): T {
    const { store } = this.commands;
    store.catchUp();
    return found(store.recordOf(key));
  }

  /** Finds a cell by its row's index and its field. It gives undefined for no match. */
  getCellByColumn(rowIndex: number, field: string): CellType<T> {
    const [row, column] = [this.#rowAt(rowIndex), this.commands.cols.byField(field)];
    return found(column && row?.isRecord ? row.cell(column) : undefined);
  }

  /** Finds a cell by its record's key and its field. It gives undefined for no match. */
  getCellByKey(key: Untyped, field: string): CellType<T> {
    return this.getCellByColumn(this.current.rows.indexOf(key), field);
  }

  /** Gives the next cell whose column passes the test, or the given position when there is none. */
  getNextCell(rowIndex: number, visibleColumnIndex: number, test?: ColumnTest<T>): ICellPosition {
    return this.current.navigation.neighbour(rowIndex, visibleColumnIndex, 1, ({ handle }) => test?.(handle) ?? true);
  }

  /** Gives the nearest earlier cell whose column passes the test, or the given position when there is none. */
  getPreviousCell(rowIndex: number, visibleColumnIndex: number, test?: ColumnTest<T>): ICellPosition {
    return this.current.navigation.neighbour(rowIndex, visibleColumnIndex, -1, ({ handle }) => test?.(handle) ?? true);
  }

  /** The active cell. `activeNode` is null without one, and a `row` of -1 is the header. */
  get navigation(): IGridNavigation {
    const { navigation } = this.current;
    return {
      get activeNode(): Untyped {
        const active = navigation.active();
        return active && { row: Math.max(active.row, -1), column: active.column };
      },
      setActiveNode: ({ row, column = 0 }) => untracked(() => navigation.activate({ row, column })),
    };
  }

  /** Scrolls to a row, or to one of its cells, and calls back once it is rendered. */
  navigateTo(
    rowIndex: number,
    visibleColumnIndex = -1,
    callback?: (args: { targetType: GridKeydownTargetType; target: Untyped }) => void,
  ): void {
    untracked(() => {
      const row = this.#rowAt(rowIndex);
      const column = this.visibleColumns[Math.max(0, visibleColumnIndex)];
      if (row && column) {
        const args = { targetType: this.current.navigation.tagOf(rowIndex), target: row.cell(column) };
        this.commands.viewport.reveal(rowIndex, visibleColumnIndex);
        this.commands.host.afterRender(() => callback?.(args));
      }
    });
  }

  /** The pinned rows that pass the filter. */
  get pinnedRows(): RowType<T>[] {
    return this.current.rowPinner
      .shown()
      .flatMap((index) => GridRow.of(this.parts, this.current.rows.ofRecord(index)) ?? []);
  }

  /** Keeps a row in view, at an index among the pinned rows, and tells whether that changed anything. */
  pinRow(key: Untyped, index?: number): boolean {
    return this.current.rowPinner.setPinned(key, true, index);
  }

  /** Returns a pinned row to its place, and tells whether that changed anything. */
  unpinRow(key: Untyped): boolean {
    return this.current.rowPinner.setPinned(key, false);
  }

  /** Shows the details, children or child grids of the row with this key. */
  expandRow(key: Untyped): void {
    this.current.expansion.setExpanded(key, true);
  }

  /** Hides the details, children or child grids of the row with this key. */
  collapseRow(key: Untyped): void {
    this.current.expansion.setExpanded(key, false);
  }

  /** Expands the row with this key if it is collapsed, and else collapses it. */
  toggleRow(key: Untyped): void {
    const { expansion, store } = untracked(() => this.current);
    untracked(() => expansion.setExpanded(key, !expansion.isExpanded(store.indexOf(key))));
  }

  /** Shows the details, children or child grids of every row. */
  expandAll(): void {
    this.commands.expansion.setAll(true);
  }

  /** Hides the details, children or child grids of every row. */
  collapseAll(): void {
    this.commands.expansion.setAll(false);
  }

  // Sorting, filtering and search

  /** Sorts by a field, or with `SortingDirection.None` stops that. Other fields stay, unless the mode is `single`. */
  sort(expression: ISortingExpression | ISortingExpression[]): void {
    this.commands.sorter.sort(expression);
  }

  /** Stops sorting by one field, or by all. */
  clearSort(field?: string): void {
    this.commands.sorter.clear(field);
  }

  /** Replaces a field's filter. Without a condition, the field's current one is used. Case is ignored by default. */
  filter(
    field: string,
    value: Untyped,
    condition?: IFilteringOperation | IFilteringExpressionsTree | null,
    ignoreCase?: boolean,
  ): void {
    this.commands.filterer.filter(field, value, condition, ignoreCase);
  }

  /** Removes the filter of one field, or of all. The advanced filter stays. */
  clearFilter(field?: string): void {
    this.commands.filterer.clear(field);
  }

  /** Replaces all column filters with one condition on each filterable column. `filteringLogic` joins them. */
  filterGlobal(value: Untyped, condition: IFilteringOperation, ignoreCase?: boolean): void {
    this.commands.filterer.filterAll(value, condition, ignoreCase);
  }

  /** Opens the dialog of the advanced filter, whose code loads on first use. */
  openAdvancedFilteringDialog(): void {
    untracked(() => this.commands.features.recordTest()?.openDialog());
  }

  /** Closes the dialog. When it is to apply the changes, it stays open while a condition lacks its value. */
  closeAdvancedFilteringDialog(applyChanges = false): void {
    untracked(() => this.commands.features.recordTest()?.closeDialog(applyChanges));
  }

  /** What the last search looked for, and which match is active. */
  get lastSearchInfo(): ISearchInfo {
    return this.commands.features.finders()[0].info();
  }

  /** Highlights a text, goes to its next match, and returns how many there are. */
  findNext(text: string, caseSensitive = false, exactMatch = false): number {
    return this.commands.features.finders()[0].find(1, { searchText: toText(text), caseSensitive, exactMatch });
  }

  /**
   * Like `findNext`, but it searches many records without holding the page. A later search takes its place, and it then
   * gives the number of matches that are showing.
   */
  findNextAsync(text: string, caseSensitive = false, exactMatch = false): Promise<number> {
    return this.commands.features.finders()[0].findAsync({ searchText: toText(text), caseSensitive, exactMatch });
  }

  /** Highlights a text, scrolls to its previous match, and returns the number of matches. */
  findPrev(text: string, caseSensitive = false, exactMatch = false): number {
    return this.commands.features.finders()[0].find(-1, { searchText: toText(text), caseSensitive, exactMatch });
  }

  /** Searches again after records were changed in place, and returns the number of matches. */
  refreshSearch(_updateActiveInfo?: boolean): number {
    this.markForCheck();
    return untracked(() => this.lastSearchInfo.matchCount);
  }

  /** Ends the search, and removes its highlights. */
  clearSearch(): void {
    this.commands.features.finders()[0].clear();
  }

  // Selection

  /** The keys of the selected rows. */
  @Input()
  get selectedRows(): Untyped[] {
    return this.commands.rowSelector.settledKeys();
  }
  set selectedRows(keys: readonly Untyped[] | null | undefined) {
    this.commands.rowSelector.bind(keys);
  }

  /** Adds the rows with these keys to the selection, or replaces it. */
  selectRows(keys: readonly Untyped[], clearCurrentSelection = false): void {
    this.current.rowSelector.setKeys(keys, true, clearCurrentSelection);
  }

  /** Takes the rows with these keys out of the selection. */
  deselectRows(keys: readonly Untyped[]): void {
    this.current.rowSelector.setKeys(keys, false);
  }

  /** Selects the rows that pass the filter, or with false all rows. */
  selectAllRows(onlyFiltered = true): void {
    this.current.rowSelector.setAll(true, onlyFiltered);
  }

  /** Deselects the rows that pass the filter, or with false all rows. */
  deselectAllRows(onlyFiltered = true): void {
    this.current.rowSelector.setAll(false, onlyFiltered);
  }

  /** The selected cells of the visible rows, rendered or not. Rows that a filter or the paging hides are left out. */
  get selectedCells(): CellType<T>[] {
    return this.current.cellSelector
      .selectedRows()
      .flatMap(({ index, columns }) => columns.flatMap((column) => this.#rowAt(index)?.cell(column) ?? []));
  }

  /** Adds ranges to the selected cells. Without any, it clears them. */
  selectRange(range?: GridSelectionRange | GridSelectionRange[] | null): void {
    return range ? this.current.cellSelector.select([range].flat()) : this.commands.cellSelector.clear();
  }

  /** Gives the selected cells as rectangles of row and column indexes. */
  getSelectedRanges(): GridSelectionRange[] {
    return this.current.cellSelector.rectangles();
  }

  /** An object for each row with selected cells, by field or by header. */
  getSelectedData(formatters = false, headers = false): Untyped[] {
    return this.commands.cellSelector.extract(this.current.cellSelector.selectedRows(), formatters, headers);
  }

  /** Deselects all cells. Selected rows and columns stay. */
  clearCellSelection(): void {
    this.commands.cellSelector.clear();
  }

  /** Gives the values of the selected columns for each matching record, optionally formatted and named by header. */
  getSelectedColumnsData(formatters = false, headers = false): Untyped[] {
    const columns = this.selectedColumns();
    const { store, arranger, cellSelector } = this.current;
    const rows = mapIndexes(arranger.matching(), store.set().length, (record) => ({ record, columns }));
    return cellSelector.extract(columns.length > 0 ? rows : [], formatters, headers);
  }

  // Editing

  /** With `batchEditing`, the changes that wait to be committed. */
  get transactions(): IgxTransactionService {
    return this.commands.pending.transactions;
  }

  /** Adds a record to the data, or to the batch, and emits `rowAdded`. */
  addRow(record: T): void {
    this.commands.writer.addRow(record);
  }

  /** Merges fields into the record with a key. It throws for an unknown key. */
  updateRow(value: Partial<T>, key: Untyped): void {
    this.commands.writer.updateRow(value, key);
  }

  /** Replaces a field's value, and runs its column's `setValue`. It throws for an unknown key or a read-only row. */
  updateCell(value: Untyped, key: Untyped, field: string): void {
    this.commands.writer.updateCell(value, key, field);
  }

  /** Merges changes from elsewhere into the records with their keys, and moves only those rows. Unknown keys are left out. */
  applyUpdates(updates: readonly Partial<T>[]): void {
    this.commands.writer.applyUpdates(updates);
  }

  /** Returns the record, unless there is none or `rowDelete` was cancelled. */
  deleteRow(key: Untyped): T {
    return found(this.commands.writer.deleteRow(key));
  }

  /**
   * Opens a new row under the one with a key; with `null` at the top, and with none under the first in view.
   * It needs `rowEditable` and a `primaryKey`.
   */
  beginAddRow(key?: Untyped): void {
    this.current.adder.beginAt(key);
  }

  /** The current igx name of `beginAddRow`. */
  beginAddRowById(key: Untyped): void {
    this.current.adder.beginAt(key);
  }

  /**
   * Saves or discards what is being edited. As in igx, it returns true when the edit could not end. In the click handler
   * of an outside button, `false` also takes back the edit that the press on that button has saved.
   */
  endEdit(commit = true, event?: Event): boolean {
    const { editor, leaveWatcher } = this.commands;
    untracked(() => {
      leaveWatcher.settle(commit, event);
      return commit ? editor.finish(event) : editor.cancel(event);
    });
    return !!untracked(editor.draft);
  }

  /** Whether leaving would lose something that was typed or is pending, here or in a child grid. It is for route guards. */
  get hasUnsavedChanges(): boolean {
    return this.commands.features.hasUnsavedChanges();
  }

  /** Whether a call of `saveChanges` has yet to finish. */
  get isSaving(): boolean {
    return this.commands.features.savers()[0].isSaving();
  }

  /** Sends the pending changes to `save`, or to the data source. The promise is rejected when that fails. */
  saveChanges(save?: GridSaveHandler<T>, options?: IGridSaveOptions): Promise<IGridSaveOutcome<T>> {
    return this.commands.features.savers()[0].save(save, options);
  }

  // Painting

  /** Sorts, filters and paints again, after records were changed in place. */
  markForCheck(): void {
    this.commands.store.reread();
  }

  /** Measures the grid now. It also does so by itself whenever its size changes. */
  reflow(): void {
    this.commands.viewport.view?.measure();
  }

  #rowAt(index: number): GridRow<T> | undefined {
    return GridRow.of(this.parts, this.current.rows.at(index));
  }
}
