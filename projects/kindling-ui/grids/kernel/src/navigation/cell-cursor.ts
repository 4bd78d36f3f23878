import { clamp } from 'kindling-ui/internal';
import { ColumnSlot } from '../columns/arrangement';
import { covers } from '../columns/layout-areas';
import { RowKind } from '../data/entries';
import { Needs } from '../host/needs';
import { RowRef } from '../rows/row-ref';
import { SelectionEffect } from '../selection/cell-selector';
import { CellPosition, HEADER_ROW } from '../viewport/cell-position';

/** A spot on the grid of tracks and lines that the cells of a row cover. */
interface Point {
  readonly row: number;
  readonly track: number;
  readonly line: number;
}

export type CursorNeeds<T> = Needs<T, 'cols' | 'rows' | 'cellSelector' | 'viewport' | 'navigation' | 'features'>;

/**
 * Moves the active cell. It goes by a point within that cell, which it remembers, so that crossing
 * a cell that spans several tracks or lines, and turning back, leads to the cell where it started.
 */
export class CellCursor<T> {
  #remembered?: Point & { readonly position: CellPosition<T> | null };

  constructor(private readonly needs: CursorNeeds<T>) {}

  across(direction: 1 | -1, event: KeyboardEvent): void {
    const point = this.#point();
    const slot = this.#slotAt(point);
    const start = slot ? (direction > 0 ? slot.trackEnd : slot.track - 1) : point.track + direction;
    const next = this.needs.rows.at(point.row)?.isWide
      ? point
      : this.#seek({ ...point, track: start }, 'track', direction);
    this.#go(next ?? point, event);
  }

  toEdge(direction: 1 | -1, event: KeyboardEvent): void {
    const point = this.#point();
    const track = direction > 0 ? this.needs.cols.arrangement().trackCount - 1 : 0;
    this.#go(this.#seek({ ...point, track }, 'track', -direction) ?? point, event);
  }

  along(direction: 1 | -1, event: KeyboardEvent): void {
    const { navigation, features } = this.needs;
    const point = this.#point();
    const slot = this.#hasLines(point.row) ? this.#slotAt(point) : undefined;
    const within =
      slot && this.#seek({ ...point, line: direction > 0 ? slot.lineEnd : slot.line - 1 }, 'line', direction);
    const row = within ? point.row : this.#rowAfter(point.row, direction);
    if (row === undefined) {
      const leaveGrid = (): void => features.leaveGrid(direction);
      if (navigation.beforeMove.allows({ event, retry: leaveGrid })) {
        leaveGrid();
      }
      return;
    }
    this.#go(within ?? this.#arrivalAt(row, point.track, direction), event);
    const arrived = navigation.activeRow();
    if (arrived?.kind === RowKind.Detail && !event.shiftKey) {
      features.detailView()?.enter?.(arrived, direction);
    }
  }

  /** To the first or last row of the body: in the same column, or with `toCorner` the first or last. */
  toEnd(direction: 1 | -1, event: KeyboardEvent, toCorner = false): void {
    const { cols, rows } = this.needs;
    let row = direction > 0 ? rows.list().count - 1 : 0;
    const isEnd = (last?: RowRef<T>): unknown =>
      last?.isRecord || last?.isGroupByRow || last?.kind === RowKind.Placeholder;
    while (row > 0 && !isEnd(rows.at(row))) {
      row--;
    }
    const corner = direction > 0 ? cols.arrangement().trackCount - 1 : 0;
    const point = this.#point();
    const line = point.row < 0 ? 0 : point.line;
    this.#go(toCorner ? this.#arrivalAt(row, corner, -direction) : { ...point, row, line }, event);
  }

  page(direction: 1 | -1, event: KeyboardEvent): void {
    const point = this.#point();
    const row = Math.max(point.row, HEADER_ROW) + this.needs.viewport.scrollPage(direction);
    this.#go({ ...point, row: point.row < 0 && row < 0 ? point.row : Math.max(row, 0) }, event);
  }

  #point(): Point {
    const { cols, navigation } = this.needs;
    const position = navigation.active();
    if (position && this.#remembered?.position === position) {
      return this.#remembered;
    }
    const row = position?.row ?? HEADER_ROW;
    const column = navigation.activeColumn();
    const { slots, cells, hasLayouts } = cols.arrangement();
    const slot = row === HEADER_ROW ? column && slots.get(column) : cells[position?.column ?? 0];
    const line = row === HEADER_ROW && slot && !hasLayouts ? slot.lineEnd - 1 : slot?.line;
    return { row, track: slot?.track ?? 0, line: line ?? 0 };
  }

  #go(point: Point, event: KeyboardEvent): void {
    const { cellSelector, navigation } = this.needs;
    const slot = this.#slotAt(point) ?? this.needs.cols.arrangement().blockAt[point.track]?.cells[0];
    const selection: SelectionEffect = event.shiftKey ? 'extend' : 'replace';
    const group = slot?.column.columnGroup ? slot.column : undefined;
    if (slot && navigation.activate({ row: point.row, column: slot.index, group }, { event, selection })) {
      const position = navigation.active();
      this.#remembered = { ...point, row: position?.row ?? point.row, position };
      if (event.shiftKey && point.row >= 0) {
        cellSelector.announceRange();
      }
    }
  }

  #slotAt({ row, track, line }: Point): ColumnSlot<T> | undefined {
    const { headers, blockAt, lines } = this.needs.cols.arrangement();
    return row === HEADER_ROW
      ? headers.find((slot) => covers(slot, track, line))
      : blockAt[track]?.cells.find((slot) =>
          covers(slot, track, this.#hasLines(row) ? line : clamp(line, 0, lines - 1)),
        );
  }

  /** The first point from here on that has a cell. A faulty layout may have gaps. */
  #seek(from: Point, axis: 'track' | 'line', step: number): Point | undefined {
    const { trackCount, headerLines, lines } = this.needs.cols.arrangement();
    const end = axis === 'track' ? trackCount : from.row === HEADER_ROW ? headerLines : lines;
    for (let point = from; point[axis] >= 0 && point[axis] < end; point = { ...point, [axis]: point[axis] + step }) {
      if (this.#slotAt(point)) {
        return point;
      }
    }
    return undefined;
  }

  #arrivalAt(row: number, track: number, direction: number): Point {
    const { headerLines, lines } = this.needs.cols.arrangement();
    const point = { row, track, line: direction > 0 ? 0 : (row === HEADER_ROW ? headerLines : lines) - 1 };
    return this.#seek(point, 'line', direction) ?? point;
  }

  #rowAfter(row: number, direction: 1 | -1): number | undefined {
    const { count } = this.needs.rows.list();
    const head = [HEADER_ROW, ...this.needs.features.headerRows().map((_, place) => HEADER_ROW - 1 - place)];
    // Counted from the top of the header.
    const place = (row < 0 ? head.indexOf(row) : head.length + row) + direction;
    return place < 0 || place >= head.length + count ? undefined : (head[place] ?? place - head.length);
  }

  #hasLines(row: number): boolean {
    return row === HEADER_ROW || !!this.needs.rows.at(row)?.isRecord;
  }
}
