import { ChangeDetectionStrategy, Component, DestroyRef, ElementRef, inject } from '@angular/core';
import { injectParts } from 'kindling-ui/grids/kernel';
import { ColumnDrag } from './column-drag';
import { EdgeDrag } from './edge-drag';

/** Moves and resizes columns by pointer. It loads once a grid has a header that can be dragged. */
@Component({
  selector: 'igx-grid-header-drag',
  template: `
    @let dragged = columnDrag.picture();
    @let line = edgeDrag.line() ?? dragged?.line ?? null;
    @if (line !== null) {
      <div class="igx-grid__line" [style.inset-inline-start.px]="line"></div>
    }
    @if (dragged) {
      <div class="igx-grid__ghost" [style.inset-inline-start.px]="dragged.x" [style.inset-block-start.px]="dragged.y">
        {{ dragged.title }}
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HeaderDragComponent {
  readonly #parts = injectParts('igx-grid-header-drag');

  protected readonly columnDrag = new ColumnDrag(this.#parts);
  protected readonly edgeDrag = new EdgeDrag(this.#parts);

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const stop = this.#parts.mover.headerPressed.add((event, column) => {
      if (event.button !== 0) {
        return;
      }
      if ((event.target as Element).closest('.igx-grid__resizer')) {
        this.edgeDrag.start(event, column);
      } else if (this.#parts.mover.canDrag(column)) {
        this.columnDrag.start(event, column, element.parentElement as HTMLElement);
      }
    });
    inject(DestroyRef).onDestroy(stop);
  }
}
