import { computed } from '@angular/core';
import { ItemSizes, Virtualizer, clamp, listedSizes, memo, toPixels, uniformSizes } from 'kindling-ui/internal';
import { columnWidths } from '../columns/column-widths';
import { IgxColumnComponent } from '../columns/column.component';
import type { GridBase } from '../grid-base';
import { CellPosition } from '../navigation/grid-navigation';
import { GridRow } from '../rows/grid-row';
import { RowList } from '../rows/grid-rows';

/** What the first render assumes, on the server and in the browser alike, so that it hydrates. */
const ESTIMATE = { width: 1280, rows: 20, rowHeight: 40 };
/** A grid whose percentage height has nothing to refer to shows this many rows. */
const FALLBACK_ROWS = { min: 3, max: 10 };
/** With `height` null the grid grows with its rows, up to this many; then it scrolls. */
const MAX_UNBOUNDED_ROWS = 2000;
const MARGIN_ROWS = 4;
const MARGIN_PIXELS = 80;

export interface Measurements {
  readonly width: number;
  readonly height: number;
  /** The theme's row height, which the header has too. */
  readonly rowHeight: number;
}

export interface PlacedColumn<T> {
  readonly key: unknown;
  readonly column: IgxColumnComponent<T>;
  readonly index: number;
  readonly start: number;
  readonly width: number;
}

/** What the viewport needs from the rendered grid. */
export interface ViewHandle {
  repaint(): void;
  focus(): void;
  measure(): void;
}

/** The indexes of a range, and one more that stays rendered wherever it is. */
function indexesOf(start: number, end: number, kept: number): number[] {
  const indexes = Array.from({ length: end - start }, (_, offset) => start + offset);
  if (kept >= 0 && kept < start) {
    indexes.unshift(kept);
  } else if (kept >= end) {
    indexes.push(kept);
  }
  return indexes;
}

/**
 * Which rows and columns are rendered, and where.
 * Scroll state is kept out of signals on purpose: writing one would schedule change detection for the app.
 */
export class GridViewport<T> {
  readonly x = new Virtualizer();
  readonly y = new Virtualizer();
  view?: ViewHandle;
  measured?: Measurements;

  private readonly givenRowHeight = computed(() => {
    const { rowHeight } = this.grid;
    const pixels = toPixels(rowHeight);
    if (rowHeight != null && !(pixels > 0)) {
      this.grid.report(`[rowHeight] is "${rowHeight}".`, 'Use a positive number of pixels.');
    }
    return pixels;
  });
  // A new function whenever a width changes, which is what tells the memo below.
  private readonly widthsFor = computed(() => {
    const columns = this.grid.cols.visible();
    const defaultWidth = this.grid.columnWidth;
    columns.forEach((column) => column.width);
    // Memoized on the widths too, so that a resize which changes none of them renders no cell again.
    const sizesOf = memo((...widths: number[]) => listedSizes(widths));
    return memo((available: number) => sizesOf(...columnWidths(columns, defaultWidth, available, this.grid.report)));
  });
  private readonly rowSizes = memo(uniformSizes);
  private readonly rowCache = memo((_list: RowList<T>, _keyOf: unknown) => ({ rows: new Map<number, GridRow<T>>() }));

  constructor(private readonly grid: GridBase<T>) {}

  get headerHeight(): number {
    return this.measured?.rowHeight || ESTIMATE.rowHeight;
  }

  get rowHeight(): number {
    return this.givenRowHeight() || this.headerHeight;
  }

  /** The scroller's height when the grid's own does not stretch it. */
  get naturalHeight(): number | null {
    const { count } = this.grid.rows.list();
    if (this.grid.height === null && count > 0 && count <= MAX_UNBOUNDED_ROWS) {
      return null;
    }
    const most = this.grid.height === null ? MAX_UNBOUNDED_ROWS : FALLBACK_ROWS.max;
    return this.headerHeight + clamp(count, FALLBACK_ROWS.min, most) * this.rowHeight;
  }

  /** Brings both axes up to date with the data, the columns and the measurements. */
  layout(): void {
    const width = this.measured?.width ?? (toPixels(this.grid.width) || ESTIMATE.width);
    this.x.layout(this.widthsFor()(this.grid.width === null ? 0 : width), width);
    this.y.layout(this.rowSizes(this.grid.rows.list().count, this.rowHeight), this.bodyHeight());
  }

  /** The rows to render. The array and its rows stay the same for as long as nothing changes. */
  rows(): readonly GridRow<T>[] {
    const { start, end } = this.y.range(MARGIN_ROWS * this.rowHeight);
    const cache = this.rowCache(this.grid.rows.list(), this.grid.rows.keyOf());
    return this.rowsIn(cache, start, end, this.grid.navigation.active()?.row ?? -1);
  }

  columns(): readonly PlacedColumn<T>[] {
    const { start, end } = this.x.range(MARGIN_PIXELS);
    return this.columnsIn(this.x.sizes, start, end, this.grid.navigation.active()?.column ?? -1);
  }

  firstInView(): CellPosition {
    const first = ({ sizes, offset }: Virtualizer): number => {
      const index = sizes.indexAt(offset);
      return sizes.offsetOf(index) < offset ? index + 1 : index;
    };
    return { row: first(this.y), column: first(this.x) };
  }

  /** Scrolls a cell into view. A negative index leaves that axis alone. */
  reveal(row: number, column: number): void {
    this.layout();
    if (row >= 0) {
      this.y.reveal(row);
    }
    if (column >= 0) {
      this.x.reveal(column);
    }
    this.view?.repaint();
  }

  /** Scrolls by the whole rows that fit, and returns that signed number. */
  scrollPage(direction: 1 | -1): number {
    const rows = direction * Math.max(1, Math.floor(this.y.viewport / this.rowHeight));
    this.y.scrollTo(this.y.offset + rows * this.rowHeight);
    return rows;
  }

  private bodyHeight(): number {
    if (this.grid.height === null) {
      return Math.min(this.grid.rows.list().count, MAX_UNBOUNDED_ROWS) * this.rowHeight;
    }
    const height = this.measured?.height ?? toPixels(this.grid.height);
    return Number.isNaN(height) ? ESTIMATE.rows * this.rowHeight : Math.max(0, height - this.headerHeight);
  }

  private readonly rowsIn = memo(
    (cache: { rows: Map<number, GridRow<T>> }, start: number, end: number, kept: number) => {
      const rows = indexesOf(start, end, kept).flatMap(
        (index) => cache.rows.get(index) ?? this.grid.rows.at(index) ?? [],
      );
      cache.rows = new Map(rows.map((row) => [row.index, row]));
      return rows;
    },
  );

  private readonly columnsIn = memo((sizes: ItemSizes, start: number, end: number, kept: number) =>
    indexesOf(start, end, kept).map((index) => ({
      key: this.grid.cols.visible()[index],
      column: this.grid.cols.visible()[index],
      index,
      start: sizes.offsetOf(index),
      width: sizes.offsetOf(index + 1) - sizes.offsetOf(index),
    })),
  );
}
