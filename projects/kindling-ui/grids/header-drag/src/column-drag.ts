import { signal } from '@angular/core';
import { ColumnState, DropPosition, GridParts, isCancelled, withLayout } from 'kindling-ui/grids/kernel';
import { startInView, trackInView } from 'kindling-ui/grids/points';
import { pointIn, trackDrag } from 'kindling-ui/internal/pointer';

/** This near an edge, the columns scroll by `SCROLL_STEP` a frame. */
const EDGE = 32;
const SCROLL_STEP = 12;

/** In pixels from the start corner of the grid's view. */
export interface DragPicture {
  readonly title: string;
  readonly x: number;
  readonly y: number;
  /** Where the column would land. */
  readonly line: number | null;
}

type ColumnDragNeeds<T> = Pick<GridParts<T>, 'outputs' | 'host' | 'cols' | 'headerGrouper' | 'viewport' | 'mover'>;

/** Drags a header to another place, or to the area that groups by it. */
export class ColumnDrag<T> {
  readonly picture = signal<DragPicture | null>(null);
  #drop?: () => void;

  constructor(private readonly needs: ColumnDragNeeds<T>) {}

  start(down: PointerEvent, source: ColumnState<T>, view: HTMLElement): void {
    const { outputs, host } = this.needs;
    let latest: PointerEvent | undefined;
    let frame = 0;
    let hasStopped = false;
    const stop = (): void => {
      cancelAnimationFrame(frame);
      this.picture.set(null);
    };
    const keepScrolling = (): void => {
      frame = requestAnimationFrame(keepScrolling);
      if (latest && this.#scrollNearEdge(this.picture()?.x ?? NaN)) {
        this.#moveTo(latest, source, view);
      }
    };
    trackDrag(down, {
      threshold: 5,
      move: (event) => {
        if (!latest) {
          outputs.columnMovingStart.emit({ source: source.handle, owner: host.owner });
          keepScrolling();
        }
        latest = event;
        hasStopped ||= isCancelled(outputs.columnMoving, { source: source.handle, cancel: false, owner: host.owner });
        return hasStopped ? stop() : this.#moveTo(event, source, view);
      },
      end: (event) => {
        stop();
        if (event && !hasStopped) {
          this.#drop?.();
        }
      },
    });
  }

  #moveTo(event: PointerEvent, source: ColumnState<T>, view: HTMLElement): void {
    const { host, cols, headerGrouper, viewport, mover } = this.needs;
    const { x, y } = pointIn(view, event);
    const area = view.ownerDocument.elementFromPoint(event.clientX, event.clientY)?.closest('.igx-grid__group-area');
    const arrangement = cols.arrangement();
    const under = y >= 0 && mover.isEnabled ? arrangement.blockAt[trackInView(this.needs, x)]?.owner : undefined;
    const target =
      under && mover.mayDrop(withLayout(source), under) ? mover.siblingAt(withLayout(source), under) : null;
    const slot = target && arrangement.extentOf(target);
    let line: number | null = null;
    this.#drop = undefined;
    if (slot) {
      const start = startInView(this.needs, slot);
      const width = viewport.geometry().widthOf(slot);
      const isAfter = x > start + width / 2;
      line = isAfter ? start + width : start;
      this.#drop = () =>
        mover.move(source, slot.column, isAfter ? DropPosition.AfterDropTarget : DropPosition.BeforeDropTarget);
    } else if (area?.closest('.igx-grid') === host.element) {
      this.#drop = () => headerGrouper()?.setGrouped(source, true);
    }
    this.picture.set({ title: source.title(), x, y, line });
  }

  #scrollNearEdge(x: number): boolean {
    const { viewport } = this.needs;
    const { startWidth, endWidth } = viewport.geometry();
    const [start, end] = [startWidth, viewport.x.viewport - endWidth];
    const isNearStart = x > start && x < start + EDGE;
    const isNearEnd = x > end - EDGE && x < end + viewport.gutter();
    const direction = Number(isNearEnd) - Number(isNearStart);
    if (direction) {
      viewport.x.scrollTo(viewport.x.offset + direction * SCROLL_STEP);
      viewport.view?.render();
    }
    return direction !== 0;
  }
}
