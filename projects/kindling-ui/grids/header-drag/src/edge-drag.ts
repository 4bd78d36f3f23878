import { signal } from '@angular/core';
import { ColumnState, GridParts, within } from 'kindling-ui/grids/kernel';
import { startInView } from 'kindling-ui/grids/points';
import { pointIn, trackDrag } from 'kindling-ui/internal/pointer';

/** Drags the edge of a header. The width changes on release. */
export class EdgeDrag<T> {
  /** While dragging, the distance of the line from the grid's start edge. */
  readonly line = signal<number | null>(null);

  constructor(private readonly needs: Pick<GridParts<T>, 'host' | 'viewport' | 'resizer'>) {}

  start(down: PointerEvent, column: ColumnState<T>): void {
    const { host, viewport, resizer } = this.needs;
    const slot = resizer.slotOf(column);
    if (!slot) {
      return;
    }
    const width = viewport.geometry().widthOf(slot);
    // A column that is pinned at the end grows toward the start.
    const growth = slot.pin === 'end' ? -1 : 1;
    const edge = startInView(this.needs, slot) + (growth > 0 ? width : 0);
    const from = pointIn(host.element, down).x;
    const widthAt = (event: PointerEvent): number =>
      Math.round(within(resizer.limits(slot), width + (pointIn(host.element, event).x - from) * growth));
    trackDrag(down, {
      threshold: 2,
      move: (event) => this.line.set(edge + growth * (widthAt(event) - width)),
      end: (event) => {
        this.line.set(null);
        if (event) {
          resizer.resize(slot, widthAt(event));
        }
      },
    });
  }
}
