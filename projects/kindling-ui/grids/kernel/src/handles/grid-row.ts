import { untracked } from '@angular/core';
import { IGroupByRecord, IgxSummaryResult } from 'kindling-ui/core';
import { getOrCreate, withField } from 'kindling-ui/internal';
import { GridParts } from '../assembly/grid-parts';
import { ColumnState } from '../columns/column-state';
import { RowKind } from '../data/entries';
import { Draft } from '../editing/draft';
import { RowRef } from '../rows/row-ref';
import { GridType, IGridValidationState, RowType } from '../types';
import { GridCell } from './grid-cell';

/** A row as apps know it. It asks the features for all that it tells. */
export class GridRow<T> extends RowRef<T> implements RowType<T> {
  #cells?: Map<ColumnState<T>, GridCell<T>>;

  private constructor(
    readonly parts: GridParts<T>,
    row: RowRef<T>,
  ) {
    super(row.origin);
  }

  static of<T>(parts: GridParts<T>, row: RowRef<T>): GridRow<T>;
  static of<T>(parts: GridParts<T>, row: RowRef<T> | undefined): GridRow<T> | undefined;
  static of<T>(parts: GridParts<T>, row: RowRef<T> | undefined): GridRow<T> | undefined {
    return !row || row instanceof GridRow ? row : new GridRow(parts, row);
  }

  get grid(): GridType<T> {
    return this.parts.host.owner;
  }

  get data(): T {
    return this.#draft?.record() ?? this.stored;
  }

  get cells(): GridCell<T>[] {
    return this.isRecord ? this.parts.cols.visible().map((column) => this.cell(column)) : [];
  }

  get selected(): boolean {
    return this.parts.rowSelector.stateOf(this) === true;
  }
  set selected(selected: boolean) {
    untracked(() => this.parts.rowSelector.select(this, selected));
  }

  get expanded(): boolean {
    const { arranger, expansion } = this.parts;
    return this.groupRow ? arranger.isGroupExpanded(this.groupRow) : expansion.isExpanded(this.recordIndex);
  }
  set expanded(expanded: boolean) {
    this.setExpanded(expanded);
  }

  get pinned(): boolean {
    return this.isRecord && this.parts.rowPinner.isPinned(this.key);
  }
  set pinned(pinned: boolean) {
    this.parts.rowPinner.setPinned(this.key, pinned);
  }

  get deleted(): boolean {
    return this.parts.pending.isDeleted(this.recordIndex);
  }

  get inEditMode(): boolean {
    return !!this.#draft?.isRowEdit;
  }

  get addRowUI(): boolean {
    return !!this.#draft?.addition;
  }

  get validation(): IGridValidationState {
    return this.parts.validation.stateOf(this.key);
  }

  get summaries(): Map<string, IgxSummaryResult[]> | undefined {
    const { summaries } = this.parts;
    return this.isSummaryRow
      ? new Map(summaries.columns().map((column) => [column.field, summaries.resultsOf(column, this.entry)]))
      : undefined;
  }

  get level(): number {
    const { store } = this.parts;
    const parentKey = this.#draft?.addition?.parentKey;
    if (parentKey !== undefined) {
      return store.set().levelOf(store.indexOf(parentKey)) + 1;
    }
    return this.groupRow?.level ?? store.set().levelOf(this.recordIndex);
  }

  get hasChildren(): boolean {
    return this.isGroupByRow || (this.kind === RowKind.Record && this.parts.expansion.isExpandable(this.recordIndex));
  }

  get parent(): GridRow<T> | undefined {
    return this.#rowOf(this.parts.store.set().parentOf(this.recordIndex));
  }

  get children(): GridRow<T>[] {
    return this.parts.arranger.childrenOf(this.recordIndex).flatMap((index) => this.#rowOf(index) ?? []);
  }

  get treeRow(): this {
    return this;
  }

  get nativeElement(): HTMLElement | undefined {
    return this.parts.viewport.view?.elementAt(this.parts.rows.locate(this));
  }

  /** What `dataView` holds for it. */
  get viewItem(): T | IGroupByRecord<T> | object | undefined {
    if (this.isSummaryRow) {
      return { summaries: this.summaries };
    }
    return this.kind === RowKind.Detail ? { detailsData: this.stored } : (this.groupRow ?? this.data);
  }

  get #draft(): Draft<T> | null {
    return this.isRecord ? this.parts.editor.draftOf(this.key, this.sourceIndex) : null;
  }

  cell(column: ColumnState<T>): GridCell<T> {
    return getOrCreate((this.#cells ??= new Map()), column, () => new GridCell(this.parts, this, column.handle));
  }

  /** The record that a column's cell shows. A computed one follows the open editor, key by key. */
  dataFor(column: ColumnState<T>, data = this.data): T {
    const open = column.compute && this.#draft?.cell();
    return open ? withField(data, open.field, open.value) : data;
  }

  setExpanded(expanded: boolean, event?: Event): void {
    if (this.groupRow) {
      this.parts.arranger.setGroupExpanded(this.groupRow, expanded);
    } else if (this.hasChildren) {
      this.parts.expansion.setExpanded(this.key, expanded, event);
    }
  }

  update(value: Partial<T>): void {
    this.parts.writer.updateRow(value, this.key, this.sourceIndex);
  }

  delete(): void {
    this.parts.writer.deleteRow(this.key, this.sourceIndex);
  }

  pin(): boolean {
    return this.parts.rowPinner.setPinned(this.key, true);
  }

  unpin(): boolean {
    return this.parts.rowPinner.setPinned(this.key, false);
  }

  beginAddRow(): void {
    this.parts.adder.begin(this);
  }

  #rowOf(index: number): GridRow<T> | undefined {
    return GridRow.of(this.parts, this.parts.rows.ofRecord(index));
  }
}
