import { Directive, Input, QueryList, untracked } from '@angular/core';
import {
  ColumnPinningPosition,
  IFilteringExpressionsTree,
  IFilteringOperation,
  ISortingExpression,
  IgxTransactionService,
} from 'kindling-ui/core';
import { Untyped, toText } from 'kindling-ui/internal';
import type { IgxPaginatorComponent } from 'kindling-ui/paginator';
import { IgxColumnComponent } from './columns/column.component';
import { mapIndexes } from './data/row-indexes';
import { GridKeydownTargetType } from './event-args';
import { GridAssembly } from './grid-assembly';
import { CellType, DropPosition, GridSelectionRange, ISearchInfo, RowType } from './types';

type ColumnRef<T> = string | IgxColumnComponent<T>;
type ColumnTest<T> = ((column: IgxColumnComponent<T>) => boolean) | null;
interface ICellPosition {
  rowIndex: number;
  visibleColumnIndex: number;
}

/** The methods and properties that all grids share. Each hands the work to a feature. */
@Directive()
export abstract class GridBase<T = Untyped> extends GridAssembly<T> {
  // Columns

  /** Groups and layouts too, each before its columns. */
  get columns(): IgxColumnComponent<T>[] {
    return this.cols.all();
  }

  get columnList(): QueryList<IgxColumnComponent<T>> {
    return this.cols.queryList;
  }

  /** The columns that show cells, by visible index. */
  get visibleColumns(): IgxColumnComponent<T>[] {
    return this.cols.visible();
  }

  get pinnedColumns(): IgxColumnComponent<T>[] {
    return this.visibleColumns.filter(({ pinned }) => pinned);
  }

  get unpinnedColumns(): IgxColumnComponent<T>[] {
    return this.visibleColumns.filter(({ pinned }) => !pinned);
  }

  getColumnByName(field: string): IgxColumnComponent<T> {
    return found(this.cols.byField(field));
  }

  getColumnByVisibleIndex(index: number): IgxColumnComponent<T> {
    return this.visibleColumns[index];
  }

  pinColumn(column: ColumnRef<T>, index?: number, position?: ColumnPinningPosition): boolean {
    return !!this.cols.resolve(column)?.pin(index, position);
  }

  unpinColumn(column: ColumnRef<T>): boolean {
    return !!this.cols.resolve(column)?.unpin();
  }

  moveColumn(
    column: IgxColumnComponent<T>,
    target: IgxColumnComponent<T>,
    position = DropPosition.AfterDropTarget,
  ): void {
    this.mover.move(column, target, position);
  }

  // Rows and cells

  /** The records that pass the filter, in sorted order, on all pages. */
  get filteredSortedData(): T[] {
    return this.rows.matchingRecords();
  }

  /** What the rows on show hold, by row index: records, and the items of group, summary and detail rows. */
  get dataView(): Untyped[] {
    return this.rows.view();
  }

  get paginator(): IgxPaginatorComponent {
    return this.pager.paginator() as IgxPaginatorComponent;
  }

  getRowByIndex(index: number): RowType<T> {
    return found(this.rows.at(index));
  }

  getRowByKey(key: Untyped): RowType<T> {
    return found(this.rows.at(this.rows.indexOf(key)));
  }

  /** The record with this key, with its pending values, also when it is not on show. */
  getRowData(key: Untyped): T {
    const { set } = this.rows.current();
    return set.at(set.keys.indexOf(key));
  }

  getCellByColumn(rowIndex: number, field: string): CellType<T> {
    const [row, column] = [this.rows.at(rowIndex), this.cols.byField(field)];
    return found(column && row?.isRecord ? row.cell(column) : undefined);
  }

  getCellByKey(key: Untyped, field: string): CellType<T> {
    return this.getCellByColumn(this.rows.indexOf(key), field);
  }

  getNextCell(rowIndex: number, visibleColumnIndex: number, test?: ColumnTest<T>): ICellPosition {
    return this.navigation.neighbour(rowIndex, visibleColumnIndex, 1, test ?? Boolean);
  }

  getPreviousCell(rowIndex: number, visibleColumnIndex: number, test?: ColumnTest<T>): ICellPosition {
    return this.navigation.neighbour(rowIndex, visibleColumnIndex, -1, test ?? Boolean);
  }

  /** Scrolls to a row, or to one of its cells, and calls back once it is rendered. */
  navigateTo(
    rowIndex: number,
    visibleColumnIndex = -1,
    callback?: (args: { targetType: GridKeydownTargetType; target: Untyped }) => void,
  ): void {
    untracked(() => {
      const row = this.rows.at(rowIndex);
      const column = this.visibleColumns[Math.max(0, visibleColumnIndex)];
      if (row && column) {
        const args = { targetType: this.navigation.tagOf(rowIndex), target: row.cell(column) };
        this.viewport.reveal(rowIndex, visibleColumnIndex);
        this.afterRender(() => callback?.(args));
      }
    });
  }

  /** Those that pass the filter. */
  get pinnedRows(): RowType<T>[] {
    return this.rowPinner.shown().flatMap((index) => this.rows.ofRecord(index) ?? []);
  }

  pinRow(key: Untyped, index?: number): boolean {
    return this.rowPinner.setPinned(key, true, index);
  }

  unpinRow(key: Untyped): boolean {
    return this.rowPinner.setPinned(key, false);
  }

  expandRow(key: Untyped): void {
    this.expansion.setExpanded(key, true);
  }

  collapseRow(key: Untyped): void {
    this.expansion.setExpanded(key, false);
  }

  toggleRow(key: Untyped): void {
    untracked(() => this.expansion.setExpanded(key, !this.expansion.isExpanded(this.rows.set().keys.indexOf(key))));
  }

  expandAll(): void {
    this.expansion.setAll(true);
  }

  collapseAll(): void {
    this.expansion.setAll(false);
  }

  // Sorting, filtering and search

  /** Adds to the sort, changes a field's direction, or with `SortingDirection.None` removes the field. */
  sort(expression: ISortingExpression | ISortingExpression[]): void {
    this.sorter.sort(expression);
  }

  /** Stops sorting by one field, or by all. */
  clearSort(field?: string): void {
    this.sorter.clear(field);
  }

  /** Replaces a field's filter. Without a condition, the field's current one is used. */
  filter(
    field: string,
    value: Untyped,
    condition?: IFilteringOperation | IFilteringExpressionsTree | null,
    ignoreCase?: boolean,
  ): void {
    this.filterer.filter(field, value, condition, ignoreCase);
  }

  /** Removes the filter of one field, or of all. */
  clearFilter(field?: string): void {
    this.filterer.clear(field);
  }

  get lastSearchInfo(): ISearchInfo {
    return this.search.info();
  }

  /** Highlights a text, goes to its next match, and returns how many there are. */
  findNext(text: string, caseSensitive = false, exactMatch = false): number {
    return this.search.find(1, { searchText: toText(text), caseSensitive, exactMatch });
  }

  findPrev(text: string, caseSensitive = false, exactMatch = false): number {
    return this.search.find(-1, { searchText: toText(text), caseSensitive, exactMatch });
  }

  clearSearch(): void {
    this.search.clear();
  }

  // Selection

  /** The keys of the selected rows. */
  @Input()
  get selectedRows(): Untyped[] {
    return this.rowSelector.selectedKeys();
  }
  set selectedRows(keys: readonly Untyped[] | null | undefined) {
    this.rowSelector.bind(keys);
  }

  selectRows(keys: readonly Untyped[], clearCurrentSelection = false): void {
    this.rowSelector.setKeys(keys, true, clearCurrentSelection);
  }

  deselectRows(keys: readonly Untyped[]): void {
    this.rowSelector.setKeys(keys, false);
  }

  selectAllRows(onlyFiltered = true): void {
    this.rowSelector.setAll(true, onlyFiltered);
  }

  deselectAllRows(onlyFiltered = true): void {
    this.rowSelector.setAll(false, onlyFiltered);
  }

  get selectedCells(): CellType<T>[] {
    return this.cellSelector
      .selectedRows()
      .flatMap(({ index, columns }) => columns.flatMap((column) => this.rows.at(index)?.cell(column) ?? []));
  }

  /** Adds ranges to the selected cells. Without any, it clears them. */
  selectRange(range?: GridSelectionRange | GridSelectionRange[] | null): void {
    return range ? this.cellSelector.select([range].flat()) : this.cellSelector.clear();
  }

  getSelectedRanges(): GridSelectionRange[] {
    return this.cellSelector.rectangles();
  }

  /** An object for each row with selected cells, by field or by header. */
  getSelectedData(formatters = false, headers = false): Untyped[] {
    return this.cellSelector.extract(this.cellSelector.selectedRows(), formatters, headers);
  }

  clearCellSelection(): void {
    this.cellSelector.clear();
  }

  selectedColumns(): IgxColumnComponent<T>[] {
    return this.columnSelector.selected();
  }

  selectColumns(columns: readonly ColumnRef<T>[], clearCurrentSelection = false): void {
    this.columnSelector.set(clearCurrentSelection ? untracked(this.cols.leaves) : [], false);
    this.columnSelector.set(columns, true);
  }

  deselectColumns(columns: readonly ColumnRef<T>[]): void {
    this.columnSelector.set(columns, false);
  }

  deselectAllColumns(): void {
    this.selectColumns([], true);
  }

  getSelectedColumnsData(formatters = false, headers = false): Untyped[] {
    const columns = this.selectedColumns();
    const rows = mapIndexes(this.model.matching(), this.rows.set().length, (record) => ({ record, columns }));
    return this.cellSelector.extract(columns.length > 0 ? rows : [], formatters, headers);
  }

  // Editing

  /** With `batchEditing`, the changes that wait to be committed. */
  get transactions(): IgxTransactionService {
    return this.pending.transactions;
  }

  addRow(record: T): void {
    this.writer.addRow(record);
  }

  /** Merges fields into the record with a key. */
  updateRow(value: Partial<T>, key: Untyped): void {
    this.writer.updateRow(value, key);
  }

  updateCell(value: Untyped, key: Untyped, field: string): void {
    this.writer.updateCell(value, key, field);
  }

  /** Merges changes from elsewhere into the records with their keys, and moves only those rows. Unknown keys are left out. */
  applyUpdates(updates: readonly Partial<T>[]): void {
    this.writer.applyUpdates(updates);
  }

  /** Returns the record, unless there is none or `rowDelete` was cancelled. */
  deleteRow(key: Untyped): T {
    return found(this.writer.deleteRow(key));
  }

  /** Opens a new row under the one with a key; with `null` at the top, and with none under the first in view. */
  beginAddRow(key?: Untyped): void {
    this.adder.beginAt(key);
  }

  /** The current igx name of `beginAddRow`. */
  beginAddRowById(key: Untyped): void {
    this.adder.beginAt(key);
  }

  /** Saves or discards what is being edited. As in igx, it returns true when the edit could not end. */
  endEdit(commit = true, event?: Event): boolean {
    untracked(() => (commit ? this.editor.finish(event) : this.editor.cancel(event)));
    return !!untracked(this.editor.draft);
  }

  // Painting

  /** Sorts, filters and paints again, after records were changed in place. */
  markForCheck(): void {
    this.rows.invalidate();
  }

  /** Measures the grid now. It also does so by itself whenever its size changes. */
  reflow(): void {
    this.viewport.view?.measure();
  }
}

/** Lookups give `undefined` for no match, but are typed as in igx, where apps use the result unchecked. */
function found<V>(value: V | undefined): V {
  return value as V;
}
