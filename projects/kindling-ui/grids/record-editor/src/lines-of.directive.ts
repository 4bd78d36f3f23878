import { Directive, Input, OnChanges, OnDestroy, untracked } from '@angular/core';
import { GridFeature, injectParts } from 'kindling-ui/grids/kernel';
import { HeaderSlot } from 'kindling-ui/grids/saving';
import { Untyped, reactive } from 'kindling-ui/internal';
import { HeldLines } from './held-lines';
import { forgetLines } from './lines';
import type { LinkedGrid, LinkedGrids } from './linked-grids';
import type { RecordEditor } from './record-editor';

/** Makes a grid's rows the lines of a `RecordEditor`'s record. It turns on `batchEditing`, and gives the grid its data. */
@Directive({ selector: 'igx-grid[igxLinesOf], igx-tree-grid[igxLinesOf], igx-hierarchical-grid[igxLinesOf]' })
export class IgxLinesOfDirective implements OnChanges, OnDestroy {
  /** The editor that loads and saves the lines. */
  @Input({ required: true }) igxLinesOf: RecordEditor<Untyped> | undefined = undefined;
  /** The record's field that holds the lines. A save names it as their `island`. */
  @Input() linesField = 'lines';

  readonly #parts = injectParts('igxLinesOf');
  readonly #held = new HeldLines(this.#parts);
  #link?: { readonly lines: LinkedGrids; readonly grid: LinkedGrid };

  constructor() {
    reactive(this);
    const { settings, features } = this.#parts;
    Object.assign(settings, { batchEditing: true, primaryKey: settings.primaryKey ?? 'id' });
    const feature: GridFeature<Untyped> & HeaderSlot = {
      header: () => this.igxLinesOf?.lines,
      isReadonly: () => !!this.igxLinesOf?.isReadonly() || !!this.igxLinesOf?.lines.isAbsent(this.linesField),
      hasUnsavedChanges: () => !!this.igxLinesOf?.lines.hasChangesOutsideGrids(),
      forChildGrids: this.#held.forChildGrids,
    };
    // For good, or a save that outlives the grid would send its lines as if they were headers.
    features.install(feature);
  }

  ngOnChanges(): void {
    if (this.#link) {
      this.#link.lines.unlink(this.#link.grid);
      forgetLines(this.#parts);
    }
    const grid = { island: this.linesField, parts: this.#parts };
    this.#link = this.igxLinesOf && { lines: this.igxLinesOf.lines, grid };
    this.#link?.lines.link(grid);
  }

  ngOnDestroy(): void {
    untracked(() => {
      this.#parts.editor.leave();
      this.#link?.lines.unlink(this.#link.grid, this.#held);
    });
  }
}
