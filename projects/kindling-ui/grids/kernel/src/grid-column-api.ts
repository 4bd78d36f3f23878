import { Directive, QueryList, computed } from '@angular/core';
import { ColumnPinningPosition } from 'kindling-ui/core';
import { Untyped } from 'kindling-ui/internal';
import { IgxColumnComponent } from './columns/column.component';
import { GridAssembly } from './grid-assembly';
import { found } from './handles/found';
import { DropPosition } from './types';

type ColumnRef<T> = string | IgxColumnComponent<T>;

type SummaryColumn = string | { fieldName: string; customSummary?: Untyped };

/** The methods and properties about columns that all grids share. */
@Directive()
export abstract class GridColumnApi<T> extends GridAssembly<T> {
  readonly #allColumns = computed(() => this.parts.cols.all().map(({ handle }) => handle));
  readonly #shownColumns = computed(() => this.parts.cols.visible().map(({ handle }) => handle));

  /** Groups and layouts too, each before its columns. */
  get columns(): IgxColumnComponent<T>[] {
    return this.#allColumns();
  }

  /** The columns as a `QueryList`, whose `changes` you can subscribe to. */
  get columnList(): QueryList<IgxColumnComponent<T>> {
    return this.parts.cols.queryList;
  }

  /** The columns that show cells, by visible index. */
  get visibleColumns(): IgxColumnComponent<T>[] {
    return this.#shownColumns();
  }

  /** The visible columns that are pinned. */
  get pinnedColumns(): IgxColumnComponent<T>[] {
    return this.visibleColumns.filter(({ pinned }) => pinned);
  }

  /** The visible columns that scroll. */
  get unpinnedColumns(): IgxColumnComponent<T>[] {
    return this.visibleColumns.filter(({ pinned }) => !pinned);
  }

  /** Finds a column by its field. It gives undefined for no match. */
  getColumnByName(field: string): IgxColumnComponent<T> {
    return found(this.parts.cols.byField(field)?.handle);
  }

  /** Finds a column by its place among those that are shown. */
  getColumnByVisibleIndex(index: number): IgxColumnComponent<T> {
    return this.visibleColumns[index];
  }

  /** Pins a column, given as itself or by its field, and tells whether that changed anything. */
  pinColumn(column: ColumnRef<T>, index?: number, position?: ColumnPinningPosition): boolean {
    return !!this.parts.cols.resolve(column)?.handle.pin(index, position);
  }

  /** Unpins a column, given as itself or by its field, and tells whether that changed anything. */
  unpinColumn(column: ColumnRef<T>): boolean {
    return !!this.parts.cols.resolve(column)?.handle.unpin();
  }

  /** Puts a column before or after another one of the same group. */
  moveColumn(
    column: IgxColumnComponent<T>,
    target: IgxColumnComponent<T>,
    position = DropPosition.AfterDropTarget,
  ): void {
    this.parts.mover.move(column, target, position);
  }

  /** Gives the columns that are selected as a whole. */
  selectedColumns(): IgxColumnComponent<T>[] {
    return this.parts.columnSelector.selected().map(({ handle }) => handle);
  }

  /** Adds columns, or their fields, to the selection, or replaces it. */
  selectColumns(columns: readonly ColumnRef<T>[], clearCurrentSelection = false): void {
    this.parts.columnSelector.select(columns, clearCurrentSelection);
  }

  /** Takes columns, or their fields, out of the selection. */
  deselectColumns(columns: readonly ColumnRef<T>[]): void {
    this.parts.columnSelector.set(columns, false);
  }

  /** Leaves no column selected. */
  deselectAllColumns(): void {
    this.selectColumns([], true);
  }

  /** Selects every column that is shown and selectable. */
  selectAllColumns(): void {
    this.selectColumns(this.visibleColumns);
  }

  /** How many columns are hidden, without their groups. */
  get hiddenColumnsCount(): number {
    return this.parts.cols.leaves().filter(({ hidden }) => hidden).length;
  }

  /** Gives columns a summary. `customSummary` replaces that of the data type. */
  enableSummaries(columns: string | readonly SummaryColumn[], customSummary?: Untyped): void {
    this.#setSummaries(columns, true, customSummary);
  }

  /** Takes the summary of columns away. */
  disableSummaries(columns: string | readonly SummaryColumn[]): void {
    this.#setSummaries(columns, false);
  }

  #setSummaries(columns: string | readonly SummaryColumn[], hasSummary: boolean, operand?: Untyped): void {
    for (const each of [columns].flat()) {
      const { fieldName, customSummary } =
        typeof each === 'string' ? { fieldName: each, customSummary: operand } : each;
      const column = this.parts.cols.resolve(fieldName);
      if (column) {
        column.hasSummary = hasSummary;
        column.summaries = customSummary ?? column.ownSummaries;
      }
    }
  }
}
