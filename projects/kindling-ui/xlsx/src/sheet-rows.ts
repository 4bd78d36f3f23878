import { Cell, SourceRow, checkSize, textOf } from 'kindling-ui/internal/importing';
import { damaged } from './refusals';

/** Puts cells in their places. Some programs write a row in several pieces, or a sheet column by column. */
export class SheetRows {
  /** By their numbers, with gaps. */
  private readonly rows: ({ number: number; cells: Cell[] } | undefined)[] = [];
  private rowCount = 0;
  private cellCount = 0;

  get isEmpty(): boolean {
    return this.rowCount === 0;
  }

  add(number: number, column: number, cell: Cell): void {
    this.rowCount += Number(!this.rows[number]);
    const { cells } = (this.rows[number] ??= { number, cells: [] });
    if (cells[column] && textOf(cells[column]) !== textOf(cell)) {
      throw damaged(`two cells of row ${number} have the same address`);
    }
    this.cellCount += Math.max(0, column + 1 - cells.length);
    checkSize({ cells: this.cellCount, rows: this.rowCount, columns: column + 1 });
    while (cells.length < column) {
      cells.push('');
    }
    cells[column] = cell;
  }

  inOrder(): SourceRow[] {
    return Object.values(this.rows) as SourceRow[];
  }
}
