import { untracked } from '@angular/core';
import type { ValidationErrors } from '@angular/forms';
import { Untyped } from 'kindling-ui/internal';
import { GridParts } from '../assembly/grid-parts';
import { ColumnHandle } from '../host/needs';
import { RowRef } from '../rows/row-ref';
import { CellType, GridType, ICellId, IGridValidationState, RowType } from '../types';

/** A cell as apps know it. */
export class GridCell<T> implements CellType<T> {
  readonly #parts: GridParts<T>;

  constructor(
    parts: GridParts<T>,
    readonly row: RowType<T> & RowRef<T> & { dataFor(column: ColumnHandle<T>): T },
    readonly column: ColumnHandle<T>,
  ) {
    this.#parts = parts;
  }

  get grid(): GridType<T> {
    return this.row.grid;
  }

  get value(): Untyped {
    return this.column.reader()(this.row.dataFor(this.column));
  }

  set value(value: Untyped) {
    this.update(value);
  }

  get selectionNode(): { row: number; column: number } {
    return { row: this.row.index, column: this.column.visibleIndex };
  }

  get editValue(): Untyped {
    return this.#parts.editor.openCellOf(this.row, this.column)?.value;
  }
  set editValue(value: Untyped) {
    untracked(() => this.#parts.editor.openCellOf(this.row, this.column)?.offer(value));
  }

  get editMode(): boolean {
    return !!this.#parts.editor.openCellOf(this.row, this.column);
  }
  set editMode(editMode: boolean) {
    untracked(() => {
      if (editMode) {
        this.#parts.editor.open(this.row, this.column);
      } else if (this.editMode) {
        this.#parts.editor.finishCell();
      }
    });
  }

  get editable(): boolean {
    return this.#parts.editor.canEdit(this.row, this.column);
  }

  get id(): ICellId {
    return { rowID: this.row.key, columnID: this.column.index, rowIndex: this.row.index };
  }

  get active(): boolean {
    const { navigation, rows } = this.#parts;
    const active = navigation.active();
    return active?.column === this.column.visibleIndex && active.row >= 0 && active.row === rows.locate(this.row);
  }

  get selected(): boolean {
    return this.#parts.cellSelector.columnsOf(this.row).has(this.column);
  }
  set selected(selected: boolean) {
    untracked(() => this.#parts.cellSelector.setSelected(this.row, this.column, selected));
  }

  get validation(): IGridValidationState {
    return this.#parts.validation.stateOf(this.row.key, this.column.field);
  }

  get errors(): ValidationErrors | null {
    return this.validation.errors;
  }

  get nativeElement(): HTMLElement | undefined {
    const { viewport, rows } = this.#parts;
    return viewport.view?.elementAt(rows.locate(this.row), this.column.visibleIndex);
  }

  activate(): void {
    this.#parts.navigation.focusCell(this.row, this.column);
  }

  update(value: Untyped): void {
    this.#parts.writer.updateCell(value, this.row.key, this.column.field, this.row.sourceIndex);
  }
}
