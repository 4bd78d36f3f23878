import { Untyped } from 'kindling-ui/internal';
import { IgxColumnComponent } from '../columns/column.component';
import { CellType, GridType, RowType } from '../types';

/** A row, made only for what is rendered or asked for. */
export class GridRow<T> implements RowType<T> {
  #cells?: Map<IgxColumnComponent<T>, CellType<T>>;

  constructor(
    readonly grid: GridType<T>,
    readonly index: number,
    readonly sourceIndex: number,
    readonly data: T,
    readonly key: Untyped,
  ) {}

  get cells(): CellType<T>[] {
    return this.grid.visibleColumns.map((column) => this.cell(column));
  }

  cell(column: IgxColumnComponent<T>): CellType<T> {
    const cell = (this.#cells ??= new Map()).get(column) ?? new GridCell(this, column);
    this.#cells.set(column, cell);
    return cell;
  }
}

class GridCell<T> implements CellType<T> {
  constructor(
    readonly row: GridRow<T>,
    readonly column: IgxColumnComponent<T>,
  ) {}

  get grid(): GridType<T> {
    return this.row.grid;
  }

  get value(): Untyped {
    return this.column.reader()(this.row.data);
  }

  get id(): CellType<T>['id'] {
    return { rowID: this.row.key, columnID: this.column.index, rowIndex: this.row.index };
  }

  get active(): boolean {
    const active = this.grid.navigation.active();
    return (
      active?.column === this.column.visibleIndex && active.row >= 0 && active.row === this.grid.rows.locate(this.row)
    );
  }

  activate(): void {
    this.grid.navigation.focusCell(this.row, this.column);
  }
}
