import { ChangeDetectionStrategy, Component, DestroyRef, ElementRef, afterNextRender, inject } from '@angular/core';
import { injectParts } from 'kindling-ui/grids/kernel';
import { addDropTarget } from 'kindling-ui/internal/dragging';
import { Landing } from './drop-places';
import { RowReorder, reorders } from './row-reorder';

/** Makes the grid's view take rows, and shows where they would land. */
@Component({
  selector: 'igx-grid-drop-line',
  template: `
    @if (reorder.landing(); as landing) {
      <div
        class="igx-grid-drag__line"
        [class.igx-grid-drag__line--inside]="landing.side === 'inside'"
        [style]="styleOf(landing)"
      ></div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DropLineComponent {
  readonly #parts = injectParts('rowReorder');

  protected readonly reorder = reorders.get(this.#parts) as RowReorder;

  constructor() {
    const { nativeElement: element } = inject<ElementRef<HTMLElement>>(ElementRef);
    const destroyRef = inject(DestroyRef);
    afterNextRender(() => {
      const view = element.parentElement as HTMLElement;
      const target = this.reorder.dropTarget(() => view.getBoundingClientRect().top);
      destroyRef.onDestroy(addDropTarget(view, target));
    });
  }

  protected styleOf({ rowIndex, side, place }: Landing): Record<string, string> {
    const { store, viewport } = this.#parts;
    const height = rowIndex < 0 ? 0 : viewport.recordHeightAt(rowIndex);
    const top = rowIndex < 0 ? 0 : viewport.topInView(rowIndex) + (side === 'after' ? height : 0);
    const level = side === 'inside' ? 0 : store.set().ancestry(place.parent).length;
    return {
      'inset-block-start': `${Math.max(viewport.topHeight, top)}px`,
      'inset-inline-start': `${level * 24 + (level && viewport.lead())}px`,
      'block-size': `${side === 'inside' ? height : 0}px`,
    };
  }
}
