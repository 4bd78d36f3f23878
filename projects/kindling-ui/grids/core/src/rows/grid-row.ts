import { untracked } from '@angular/core';
import { IGroupByRecord, IgxSummaryResult } from 'kindling-ui/core';
import { Untyped, getOrCreate } from 'kindling-ui/internal';
import { IgxColumnComponent } from '../columns/column.component';
import { RowKind, kindOf, numberOf } from '../data/entries';
import type { Group } from '../grouping/groups';
import { GridType, IGridValidationState, RowType } from '../types';
import { GridCell } from './grid-cell';

const objectIds = new WeakMap<object, number>();
let nextObjectId = 0;

/** Text that stands for a key, which may be an object. */
function idOf(key: unknown): string {
  return Object(key) === key
    ? `#${getOrCreate(objectIds, key as object, () => nextObjectId++)}`
    : `${typeof key} ${String(key)}`;
}

/** A row, made only for what is rendered or asked for. It stays with its record's key. */
export class GridRow<T> implements RowType<T> {
  readonly kind: RowKind;
  /** Where its record stood when it was made, or -1. */
  readonly sourceIndex: number = -1;
  readonly key: Untyped;
  /** A group row's group, or the one that a summary is about. */
  readonly groupRow: Group<T> | undefined;
  /** The same for all rows that show the same thing. */
  readonly trackId: unknown;
  #record: T;
  #cells?: Map<IgxColumnComponent<T>, GridCell<T>>;

  constructor(
    readonly grid: GridType<T>,
    readonly index: number,
    readonly entry: number,
  ) {
    const kind = (this.kind = kindOf(entry));
    const set = grid.rows.set();
    if (kind === RowKind.Draft) {
      this.key = grid.editor.draft()?.key;
    } else if (kind === RowKind.Group || (kind === RowKind.Summary && !grid.model.isTree)) {
      this.groupRow = grid.model.grouping?.at(numberOf(entry));
    } else if (kind !== RowKind.Total && kind !== RowKind.Placeholder) {
      this.sourceIndex = numberOf(entry);
      this.key = set.keys.keyAt(this.sourceIndex);
    }
    this.#record = set.at(this.sourceIndex);
    const subject = (): unknown => this.groupRow?.id ?? (this.sourceIndex < 0 ? entry : idOf(this.key));
    this.trackId = this.isRecord ? this.key : `\0${kind} ${String(subject())}`;
  }

  get isRecord(): boolean {
    return this.kind === RowKind.Record || this.kind === RowKind.Draft;
  }

  /** Where its record stands now, or -1. */
  get recordIndex(): number {
    const hasKey = this.sourceIndex >= 0 || (this.kind === RowKind.Draft && !this.addRowUI);
    return hasKey ? this.grid.rows.set().keys.indexOf(this.key, this.sourceIndex) : -1;
  }

  get data(): T {
    return this.draft?.record() ?? this.stored;
  }

  /** The record without what is being typed. One that has left the data stays as it was last seen. */
  get stored(): T {
    return (this.#record = this.grid.rows.current().set.at(this.recordIndex) ?? this.#record);
  }

  get cells(): GridCell<T>[] {
    return this.isRecord ? this.grid.visibleColumns.map((column) => this.cell(column)) : [];
  }

  get selected(): boolean {
    return this.grid.rowSelector.stateOf(this) === true;
  }
  set selected(selected: boolean) {
    untracked(() => this.grid.rowSelector.select(this, selected));
  }

  get expanded(): boolean {
    const { model, expansion } = this.grid;
    return this.groupRow ? !!model.grouping?.isExpanded(this.groupRow) : expansion.isExpanded(this.recordIndex);
  }
  set expanded(expanded: boolean) {
    this.setExpanded(expanded);
  }

  get pinned(): boolean {
    return this.isRecord && this.grid.rowPinner.isPinned(this.key);
  }
  set pinned(pinned: boolean) {
    this.grid.rowPinner.setPinned(this.key, pinned);
  }

  get deleted(): boolean {
    return this.grid.pending.isDeleted(this.recordIndex);
  }

  get inEditMode(): boolean {
    return !!this.draft?.isRowEdit;
  }

  get addRowUI(): boolean {
    return !!this.draft?.addition;
  }

  get validation(): IGridValidationState {
    return this.grid.validation.stateOf(this.key);
  }

  get isGroupByRow(): boolean {
    return this.kind === RowKind.Group;
  }

  get isSummaryRow(): boolean {
    return this.kind === RowKind.Summary || this.kind === RowKind.Total;
  }

  get summaries(): Map<string, IgxSummaryResult[]> | undefined {
    const { summaries } = this.grid;
    return this.isSummaryRow
      ? new Map(summaries.columns().map((column) => [column.field, summaries.resultsOf(column, this.entry)]))
      : undefined;
  }

  get level(): number {
    const { model } = this.grid;
    const parentKey = this.draft?.addition?.parentKey;
    if (parentKey !== undefined) {
      return model.levelOf(this.grid.rows.set().keys.indexOf(parentKey)) + 1;
    }
    return this.groupRow?.level ?? (this.recordIndex < 0 ? 0 : model.levelOf(this.recordIndex));
  }

  get hasChildren(): boolean {
    return this.isGroupByRow || (this.kind === RowKind.Record && this.grid.model.isExpandable(this.recordIndex));
  }

  get parent(): GridRow<T> | undefined {
    return this.grid.rows.ofRecord(this.grid.model.parentOf(this.recordIndex));
  }

  get children(): GridRow<T>[] {
    return this.grid.model.childrenOf(this.recordIndex).flatMap((index) => this.grid.rows.ofRecord(index) ?? []);
  }

  get nativeElement(): HTMLElement | undefined {
    return this.grid.viewport.view?.elementAt(this.grid.rows.locate(this));
  }

  /** What `dataView` holds for it. */
  get viewItem(): T | IGroupByRecord<T> | object | undefined {
    if (this.isSummaryRow) {
      return { summaries: this.summaries };
    }
    return this.kind === RowKind.Detail ? { detailsData: this.stored } : (this.groupRow ?? this.data);
  }

  private get draft(): ReturnType<GridType<T>['editor']['draftOf']> {
    return this.isRecord ? this.grid.editor.draftOf(this.key, this.sourceIndex) : null;
  }

  cell(column: IgxColumnComponent<T>): GridCell<T> {
    return getOrCreate((this.#cells ??= new Map()), column, () => new GridCell(this, column));
  }

  setExpanded(expanded: boolean, event?: Event): void {
    if (this.groupRow) {
      this.grid.model.grouping?.setExpanded(this.groupRow, expanded);
    } else if (this.hasChildren) {
      this.grid.expansion.setExpanded(this.key, expanded, event);
    }
  }

  update(value: Partial<T>): void {
    this.grid.writer.updateRow(value, this.key, this.sourceIndex);
  }

  delete(): void {
    this.grid.writer.deleteRow(this.key, this.sourceIndex);
  }

  pin(): boolean {
    return this.grid.rowPinner.setPinned(this.key, true);
  }

  unpin(): boolean {
    return this.grid.rowPinner.setPinned(this.key, false);
  }

  beginAddRow(): void {
    this.grid.adder.begin(this);
  }
}
