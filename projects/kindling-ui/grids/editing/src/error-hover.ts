import { signal } from '@angular/core';
import { ColumnState, GridParts, hitOf } from 'kindling-ui/grids/kernel';

type ErrorHoverNeeds<T> = Pick<GridParts<T>, 'host' | 'cols' | 'viewport'>;

/** Knows the invalid cell under the pointer, whose message shows. Over valid cells it changes no signal. */
export class ErrorHover<T> {
  readonly invalidCell = signal<{ readonly trackId: unknown; readonly column?: ColumnState<T> } | null>(null);

  constructor(private readonly parts: ErrorHoverNeeds<T>) {}

  connect(view: HTMLElement, signal: AbortSignal): void {
    const options = { signal, passive: true };
    view.addEventListener('pointerover', ({ target }) => this.#pointAt(target as Element), options);
    view.addEventListener('pointerleave', () => this.#pointAt(view), options);
  }

  #pointAt(target: Element): void {
    if (!target.closest('.igx-grid__error')) {
      const hit = target.closest('.igx-grid__td--invalid') && hitOf(this.parts, target);
      this.invalidCell.set(hit && { trackId: hit.row.trackId, column: hit.column });
    }
  }
}
