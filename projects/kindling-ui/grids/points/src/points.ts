// From columns and cells to points in the grid's view, and back. Distances are from the scroller's start corner.
import { CellPosition, ColumnSlot, GridParts, covers } from 'kindling-ui/grids/kernel';

type PointNeeds<T> = Pick<GridParts<T>, 'viewport'>;

export function startInView<T>({ viewport }: PointNeeds<T>, slot: ColumnSlot<T>): number {
  const geometry = viewport.geometry();
  const { offset, viewport: width } = viewport.x;
  const pin = geometry.pinOf(slot);
  return geometry.startOf(slot.track) - (pin === 'start' ? 0 : pin === 'end' ? geometry.total - width : offset);
}

export function trackInView<T>({ viewport }: PointNeeds<T>, x: number): number {
  const geometry = viewport.geometry();
  const { offset, viewport: width } = viewport.x;
  const isAtStart = x >= 0 && x < geometry.startWidth;
  const isAtEnd = x <= width && x > width - geometry.endWidth;
  return geometry.trackAt(x + (isAtStart ? 0 : isAtEnd ? geometry.total - width : offset));
}

/** The body's cell at a point, or beyond the scroller's edges the one that scrolling would bring there. */
export function cellInView<T>(needs: Pick<GridParts<T>, 'rows' | 'viewport'>, x: number, y: number): CellPosition<T> {
  const { rows, viewport } = needs;
  const { sizes } = viewport;
  const { lines, blockAt } = viewport.geometry().arrangement;
  const offset = y - viewport.topHeight + viewport.y.offset;
  const place = sizes.indexAt(offset);
  const line = Math.floor(((offset - sizes.offsetOf(place)) / viewport.rowHeight) * lines);
  const track = trackInView(needs, x);
  const { cells } = blockAt[track];
  return {
    row: rows.list().top + place,
    column: (cells.find((cell) => covers(cell, track, line)) ?? cells[0]).index,
  };
}
