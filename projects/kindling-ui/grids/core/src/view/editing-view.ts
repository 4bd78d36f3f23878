// What floats over a grid that is being edited. It loads after the first paint, and only for grids that need it.
export { RowOverlayComponent } from '../editing/row-overlay.component';
export { CellErrorsComponent } from '../validation/cell-errors.component';
