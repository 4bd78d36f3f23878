import { Directive, Input, OnChanges, OnDestroy } from '@angular/core';
import { GridFeature, injectParts, installFeature } from 'kindling-ui/grids/kernel';
import { HeaderSlot } from 'kindling-ui/grids/saving';
import { Untyped, reactive } from 'kindling-ui/internal';
import { forgetLines } from './lines';
import type { RecordEditor } from './record-editor';

/** Makes a grid's rows the lines of a `RecordEditor`'s record. It turns on `batchEditing`, and gives the grid its data. */
@Directive({ selector: 'igx-grid[igxLinesOf], igx-tree-grid[igxLinesOf], igx-hierarchical-grid[igxLinesOf]' })
export class IgxLinesOfDirective implements OnChanges, OnDestroy {
  /** The editor that loads and saves the lines. */
  @Input({ required: true }) igxLinesOf: RecordEditor<Untyped> | undefined = undefined;
  /** The record's field that holds the lines. A save names it as their `island`. */
  @Input() linesField = 'lines';

  readonly #parts = injectParts('igxLinesOf');
  #unlink?: () => void;

  constructor() {
    reactive(this);
    Object.assign(this.#parts.settings, { batchEditing: true, primaryKey: this.#parts.settings.primaryKey ?? 'id' });
    installFeature((): GridFeature<Untyped> & HeaderSlot => ({
      header: () => this.igxLinesOf?.lines,
      isReadonly: () => !!this.igxLinesOf?.isReadonly(),
      hasUnsavedChanges: () => !!this.igxLinesOf?.header.hasUnsavedChanges(),
    }));
  }

  ngOnChanges(): void {
    if (this.#unlink) {
      this.#unlink();
      forgetLines(this.#parts);
    }
    this.#unlink = this.igxLinesOf?.lines.link({ island: this.linesField, parts: this.#parts });
  }

  ngOnDestroy(): void {
    this.#unlink?.();
  }
}
