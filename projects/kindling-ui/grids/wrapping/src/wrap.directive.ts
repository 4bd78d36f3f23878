import { Directive, Input, booleanAttribute, inject } from '@angular/core';
import { GridFeature, GridParts, IgxColumnComponent, installSharedFeature } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';
import { WrapMeasurer, createGrowth } from './wrap-measurer';

function growRows(parts: GridParts<Untyped>): GridFeature<Untyped> {
  const growth = (parts.viewport.growth = createGrowth());
  return { startMeasuring: (surface) => new WrapMeasurer(parts, surface, growth) };
}

/** Lets a column's text take several lines. */
@Directive({ selector: 'igx-column[wrap], igx-column[wrapHeader]' })
export class IgxColumnWrapDirective {
  readonly #column = inject(IgxColumnComponent);

  constructor() {
    installSharedFeature(growRows);
  }

  /** The cells' text wraps, and each row grows to show all of it. */
  @Input({ transform: booleanAttribute })
  get wrap(): boolean {
    return this.#column.wrapsCells;
  }
  set wrap(wraps: boolean) {
    this.#column.wrapsCells = wraps;
  }

  /** The header's text wraps, and the header grows to show all of it. */
  @Input({ transform: booleanAttribute })
  get wrapHeader(): boolean {
    return this.#column.wrapsHeader;
  }
  set wrapHeader(wraps: boolean) {
    this.#column.wrapsHeader = wraps;
  }
}
