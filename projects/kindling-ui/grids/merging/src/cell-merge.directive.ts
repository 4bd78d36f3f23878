import { Directive } from '@angular/core';
import { GridParts, installSharedFeature } from 'kindling-ui/grids/kernel';
import { Untyped } from 'kindling-ui/internal';
import { CellMerger } from './cell-merger';

function mergeCells(parts: GridParts<Untyped>): CellMerger<Untyped> {
  return new CellMerger(parts);
}

/** Brings the code for merged cells. For generated columns, the grid's `cellMergeMode` must stand in the template. */
@Directive({
  selector:
    'igx-column[merge], igx-grid[cellMergeMode], igx-tree-grid[cellMergeMode], igx-hierarchical-grid[cellMergeMode], igx-row-island[cellMergeMode]',
})
export class IgxCellMergeDirective {
  constructor() {
    installSharedFeature(mergeCells);
  }
}
