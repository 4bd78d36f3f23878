import { GridParts } from 'kindling-ui/grids/kernel';
import { cellInView } from 'kindling-ui/grids/points';
import { pointIn, trackDrag } from 'kindling-ui/internal/pointer';

type RangeNeeds<T> = Pick<GridParts<T>, 'rows' | 'cellSelector' | 'viewport' | 'navigation'>;

/** Each frame takes the cell under the pointer, so holding it past an edge keeps the grid scrolling. */
export function dragRange<T>(needs: RangeNeeds<T>, down: PointerEvent, cell: Element, scroller: HTMLElement): void {
  const { cellSelector, navigation } = needs;
  let latest: PointerEvent | undefined;
  let frame = 0;
  let hasGrown = false;
  const stretch = (event: PointerEvent): void => {
    const { x, y } = pointIn(scroller, event);
    const position = cellInView(needs, x, y);
    const active = navigation.active();
    if (position.row !== active?.row || position.column !== active.column) {
      hasGrown = navigation.activate(position, { event, selection: 'extend' });
    }
  };
  const eachFrame = (): void => {
    frame = requestAnimationFrame(eachFrame);
    stretch(latest ?? down);
  };
  trackDrag(down, {
    threshold: 6,
    keepsClick: true,
    move: (event) => {
      // Within the cell where it started, which may be a pinned one, a move is only an unsteady click.
      if (!latest && cell.contains(event.target as Element)) {
        return;
      }
      latest = event;
      frame ||= requestAnimationFrame(eachFrame);
    },
    end: (event) => {
      cancelAnimationFrame(frame);
      if (event && latest) {
        stretch(event);
      }
      if (hasGrown) {
        cellSelector.announceRange();
      }
    },
  });
}
