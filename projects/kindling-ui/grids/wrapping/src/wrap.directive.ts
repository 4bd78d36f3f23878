import { Directive, Input, booleanAttribute, inject } from '@angular/core';
import { ColumnFeature, GridFeature, GridParts, IgxColumnComponent } from 'kindling-ui/grids/kernel';
import { Untyped, reactive } from 'kindling-ui/internal';
import { Growth, WrapMeasurer } from './wrap-measurer';

function growRows(parts: GridParts<Untyped>): GridFeature<Untyped> {
  const growth = new Growth();
  return { growth, startMeasuring: (surface) => new WrapMeasurer(parts, surface, growth) };
}

/** For `wrap` and `wrapHeader` in a column definition. */
export const WRAP_TEXT: ColumnFeature = { feature: growRows };

/** Lets a column's text take several lines. */
@Directive({ selector: 'igx-column[wrap], igx-column[wrapHeader]' })
export class IgxColumnWrapDirective {
  /** The cells' text wraps, and each row grows to show all of it. */
  @Input({ transform: booleanAttribute }) wrap = false;
  /** The header's text wraps, and the header grows to show all of it. */
  @Input({ transform: booleanAttribute }) wrapHeader = false;

  constructor() {
    reactive(this, ['wrap', 'wrapHeader']);
    const column = inject(IgxColumnComponent);
    column.supply('wrap', () => this.wrap && WRAP_TEXT);
    column.supply('wrapHeader', () => this.wrapHeader && WRAP_TEXT);
  }
}
